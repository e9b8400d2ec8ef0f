// Sessions on a real Redis, between real processes, and from a real browser.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { RedisSessionStore } from "@premap/runtime/redis";
import { RedisStore } from "connect-redis";
import { Redis } from "ioredis";
import { type Browser, chromium } from "playwright-core";
import { createClient } from "redis";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { listen, overPort, type Send } from "../support/clients.js";
import { launch } from "../support/processes.js";
import { REPOSITORY, temporaryFolder } from "../support/project.js";
import { describeWith, freePort, OFFLINE_FLAGS } from "../support/services.js";
import { typeErrors } from "../support/typecheck.js";
import { carrying, idIn } from "./stores.js";

const APPLICATION = `
  @RestController() export class Api {
    @PostMapping("/begin") begin(session: HttpSession) { session.setAttribute("list", []); }
    @PostMapping("/add/{name}") add(@PathVariable() name: string, session: HttpSession) {
      if (session.isNew) return false;
      session.setAttribute(name, 1);
      session.getAttribute<string[]>("list")?.push(name);
      return true;
    }
    @PostMapping("/login") login(session: HttpSession) { session.regenerate(); }
    @PostMapping("/logout") logout(session: HttpSession) { session.invalidate(); }
    @GetMapping("/contents") contents(session: HttpSession) {
      return { names: session.getAttributeNames().sort(), list: session.getAttribute<string[]>("list")?.toSorted() ?? [] };
    }
  }`;

/** A process that serves the application on each store, and prints the two ports. */
const SERVER = `
  import { serve } from "@premap/runtime/node";
  import { RedisSessionStore } from "@premap/runtime/redis";
  import { RedisStore } from "connect-redis";
  import { Redis } from "ioredis";
  import { createClient } from "redis";
  import { createRouter } from "./src/router.gen.ts";

  const [url, library] = process.argv.slice(2);
  const client = await createClient({ url }).connect();
  const stores = [
    new RedisSessionStore({ client: library === "ioredis" ? new Redis(url) : client }),
    new RedisStore({ client }),
  ];
  const ports = [];
  for (const store of stores) {
    const router = createRouter({ session: { store, timeout: 60_000 } });
    ports.push((await serve(router, { host: "127.0.0.1", port: 0 })).port);
  }
  console.log("ports " + ports.join(" "));`;

const CLIENTS = `
  import { RedisSessionStore } from "@premap/runtime/redis";
  import { Cluster, Redis } from "ioredis";
  import { createClient, createCluster } from "redis";
  export const stores = () =>
    [createClient(), createCluster({ rootNodes: [] }), new Redis(), new Cluster([])].map(
      (client) => new RedisSessionStore({ client }),
    );`;

const NOTHING = { names: [], list: [] };
const NAMES = [..."abcdefgh"];
const holding = (names: string[]) => ({ names: [...names, "list"], list: names });
const begin = async (send: Send) => idIn((await send("POST /begin")).headers);
const contents = async (send: Send, id?: string) => (await send("/contents", carrying(id))).json;

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(APPLICATION, {}, { "src/clients.ts": CLIENTS });
});

test("the store's type takes the clients of both libraries, and the store refuses anything else", () => {
  expect(typeErrors(app.project, /clients\.ts$/, {})).toEqual([]);
  expect(() => new RedisSessionStore({ client: "redis://" as never })).toThrow(
    /node-redis.*ioredis/,
  );
});

describeWith("redis-server", "REDIS_SERVER", (executable) => {
  let url: string, nodeRedis, ioRedis: Redis;

  beforeAll(async () => {
    const port = await freePort();
    const args = ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""];
    await launch(executable, args, { cwd: temporaryFolder() }).printed(/ready to accept/i);
    url = `redis://127.0.0.1:${port}`;
    nodeRedis = await createClient({ url }).connect();
    ioRedis = new Redis(url);
    return () => (nodeRedis.destroy(), ioRedis.disconnect());
  });

  const start = async (store: object) =>
    (await app.start("fetch", { session: { store, timeout: 60_000 } })).send;

  describe.each(["node-redis", "ioredis"])("through %s", (library) => {
    const newStore = () =>
      new RedisSessionStore({ client: library === "ioredis" ? ioRedis : nodeRedis });

    test("the store and connect-redis open each other's sessions, and each keeps their expiry", async () => {
      const [ours, theirs] = [
        await start(newStore()),
        await start(new RedisStore({ client: nodeRedis })),
      ];
      const id = await begin(theirs);
      for (const line of ["POST /add/a", "/contents"]) {
        await ioRedis.expire(`sess:${id}`, 100);
        await ours(line, carrying(id));
        expect(await ioRedis.ttl(`sess:${id}`)).toBeGreaterThan(1000);
      }
      expect(await contents(theirs, id)).toEqual(holding(["a"]));
      expect(await ioRedis.ttl(`sess:${await begin(ours)}`)).toBeGreaterThan(1000);
      await ours("POST /logout", carrying(id));
      expect(await contents(theirs, id)).toEqual(NOTHING);
    });

    test("a session in format 1 can be changed and moved, and loses no entry", async () => {
      const recording = readFileSync(join(REPOSITORY, "fixtures/sessions/format-1.json"), "utf8");
      const id = (library === "ioredis" ? "1" : "2").repeat(48);
      await ioRedis.set(`sess:${id}`, recording);
      const send = await start(newStore());
      await send("POST /add/a", carrying(id));
      const newId = idIn((await send("POST /login", carrying(id))).headers);
      expect(JSON.parse(await ioRedis.get(`sess:${newId}`)).entries).toEqual([
        ...JSON.parse(recording).entries,
        ["a:a", "1"],
        ["i:firstId", `"${id}"`],
      ]);
    });
  });

  describe("between two processes", () => {
    const pairs: Record<string, Send[]> = { RedisSessionStore: [], "connect-redis": [] };

    beforeAll(async () => {
      const server = await app.project.bundle(SERVER);
      const started = ["node-redis", "ioredis"].map((library) =>
        launch(process.execPath, [server, url, library]).printed(/ports (\d+) (\d+)\n/),
      );
      for (const [, ours, theirs] of await Promise.all(started)) {
        pairs.RedisSessionStore.push(overPort(Number(ours)));
        pairs["connect-redis"].push(overPort(Number(theirs)));
      }
    });

    /** Sends the requests at once, to the two processes in turn. */
    async function race(pair: Send[], lines: string[]) {
      const id = await begin(pair[0]);
      const answers = await Promise.all(
        lines.map((line, at) => pair[at % 2](`POST ${line}`, carrying(id))),
      );
      expect(answers.map(({ status }) => status)).toEqual(lines.map(() => 200));
      return { id, answers };
    }

    test("no change is lost, even beside a login", async () => {
      const pair = pairs.RedisSessionStore;
      const adds = NAMES.map((name) => `/add/${name}`);
      for (let round = 0; round < 15; round++) {
        expect(await contents(pair[1], (await race(pair, adds)).id)).toEqual(holding(NAMES));
        const { id, answers } = await race(pair, [...adds, "/login"]);
        const added = NAMES.filter((_, at) => answers[at].json);
        expect(await contents(pair[1], idIn(answers.at(-1).headers))).toEqual(holding(added));
        expect(await contents(pair[1], id)).toEqual(NOTHING);
      }
    });

    test.each(Object.keys(pairs))("a logout is final on %s", async (store) => {
      const pair = pairs[store];
      for (let round = 0; round < 40; round++) {
        const { id, answers } = await race(pair, [
          round % 2 ? "/login" : "/add/a",
          "/logout",
          "/add/b",
        ]);
        for (const each of [id, idIn(answers[0].headers)])
          expect(await contents(pair[0], each)).toEqual(NOTHING);
      }
    });
  });

  describeWith("chromium", "CHROMIUM", (executablePath) => {
    let browser: Browser;
    beforeAll(
      async () => void (browser = await chromium.launch({ executablePath, args: OFFLINE_FLAGS })),
    );
    afterAll(() => browser?.close());

    test("parallel fetches keep every change on connect-redis, and a logout among them holds", async () => {
      const store = new RedisStore({ client: nodeRedis });
      const port = await listen(app.exports.createRouter({ session: { store, timeout: 60_000 } }));
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${port}/contents`);
      const post = (paths: string[]) =>
        page.evaluate(
          (paths) =>
            Promise.all(paths.map(async (path) => (await fetch(path, { method: "POST" })).text())),
          paths,
        );
      const seen = () => page.evaluate(async () => (await fetch("/contents")).json());
      for (let round = 0; round < 10; round++) {
        await post(["/begin"]);
        await post(NAMES.map((name) => `/add/${name}`));
        expect(await seen()).toEqual(holding(NAMES));
        await post(["/add/x", "/login", "/logout", "/add/y"]);
        expect(await seen()).toEqual(NOTHING);
      }
    });
  });
});
