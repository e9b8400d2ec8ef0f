import { toExpressMiddleware } from "@premap/runtime/express";
import { toFastifyPlugin } from "@premap/runtime/fastify";
import { serve } from "@premap/runtime/node";
import express from "express";
import Fastify from "fastify";
import { beforeAll, beforeEach, expect, test } from "vitest";
import { type CompiledApplication, compileApplication, diagnose } from "../support/application.js";
import { eventually, listen, overFetch, overPort } from "../support/clients.js";
import { COMPILER_OPTIONS } from "../support/project.js";
import { typeErrors } from "../support/typecheck.js";

/** With this many routes, a router makes its handlers on first use. */
const MANY = Array.from({ length: 70 }, (_, at) => `@GetMapping("/m/${at}") m${at}() {}`).join(
  "\n",
);

const SOURCE = `
  export const log = { events: [] as string[], failing: [] as string[] };
  export async function step(name: string) {
    await new Promise((resolve) => setImmediate(resolve));
    if (log.failing.includes(name)) throw new Error(name + " failed");
    log.events.push(name);
  }
  export interface Store { kind: string }
  export interface Tracer { id: string }
  abstract class Connection {
    @PreDestroy() protected disconnect() { return step("disconnect"); }
    @PostConstruct() connect() { return step("base connect"); }
  }
  @Component() export class Pool extends Connection {
    @PostConstruct migrate() { return step("migrate"); }
    override connect() { return step("connect"); }
    @PreDestroy flush() { return step("flush"); }
  }
  @Repository() export class FileStore implements Store {
    kind = "file";
    constructor(readonly pool: Pool, readonly tracer?: Tracer) {}
    @PostConstruct() load() { return step("load"); }
    @PreDestroy() save() { return step("save"); }
  }
  @Service() export class Jobs {
    constructor(readonly store: Store) {}
    @PostConstruct() schedule() { return step("schedule"); }
    @PreDestroy() cancel() { return step("cancel"); }
  }
  @RestController() export class C {
    constructor(readonly store: Store) {}
    @GetMapping("/events") events() { return log.events; }
    @PostMapping("/events") post(name: RequestBody<{ name: string }>) { return [...log.events, name.name]; }
    @GetMapping("/slow") async slow() { log.events.push("began"); await new Promise((resolve) => setTimeout(resolve, 50)); log.events.push("answered"); }
  }`;

const STARTED = ["connect", "migrate", "load", "schedule"];
const CLOSED = ["cancel", "save", "flush", "disconnect"];
const LOCAL = { port: 0, host: "127.0.0.1", signals: [] };

let app: CompiledApplication;
let log: { events: string[]; failing: string[] };
beforeAll(async () => {
  app = await compileApplication(SOURCE);
  ({ log } = app.exports);
});
beforeEach(() => void Object.assign(log, { events: [], failing: [] }));

test("hooks run once, in the order of dependency and then in its reverse", async () => {
  const { start, close } = app.exports.createRouter();
  expect(log.events).toEqual([]);
  await Promise.all([start(), start()]);
  expect(log.events).toEqual(STARTED);
  await Promise.all([close(), close()]);
  expect(log.events).toEqual([...STARTED, ...CLOSED]);
  await expect(start()).rejects.toThrow("closed");
});

test("closing waits for a start that is under way, and closes nothing that never started", async () => {
  await app.exports.createRouter().close();
  expect(log.events).toEqual([]);
  const router = app.exports.createRouter();
  await Promise.all([router.start(), router.close()]);
  expect(log.events).toEqual([...STARTED, ...CLOSED]);
  expect((await overFetch(router)("/events")).status).toBe(503);
});

const HOSTS = {
  fetch: (router) => overFetch(router),
  node: async (router) => overPort(await listen(router)),
  express: async (router) => overPort(await listen(express().use(toExpressMiddleware(router)))),
};

test.each(Object.keys(HOSTS))("the first requests wait for the start under %s", async (host) => {
  const send = await HOSTS[host](app.exports.createRouter());
  const answers = await Promise.all([
    send("POST /events", { json: { name: "x" } }),
    send("/events"),
  ]);
  expect(answers.map(({ json }) => json)).toEqual([[...STARTED, "x"], STARTED]);
});

test("a failed start closes what had opened, and no handler runs", async () => {
  log.failing = ["schedule"];
  const { router, send, errors } = await app.start();
  expect((await send("/slow")).status).toBe(500);
  expect(errors.map(({ message }) => message)).toEqual(["schedule failed"]);
  await expect((router as never as { start() }).start()).rejects.toThrow("schedule failed");
  await (router as never as { close() }).close();
  expect(log.events).toEqual(["connect", "migrate", "load", "save", "flush", "disconnect"]);
});

test("Express keeps its own routes beside a router that could not start", async () => {
  log.failing = ["connect"];
  const host = express()
    .use(toExpressMiddleware(app.exports.createRouter({ onError() {} })))
    .get("/own", (_request, response) => void response.send("own"));
  const send = overPort(await listen(host));
  expect([(await send("/own")).text, (await send("/events")).status]).toEqual(["own", 500]);
});

test("a hook that fails to close does not stop the others", async () => {
  const router = app.exports.createRouter();
  await router.start();
  Object.assign(log, { events: [], failing: ["flush"] });
  await expect(router.close()).rejects.toThrow("flush failed");
  expect(log.events).toEqual(["cancel", "save", "disconnect"]);
});

test("serve starts, and closes after its last server's last answer", async () => {
  const router = app.exports.createRouter();
  const [first, second] = [await serve(router, LOCAL), await serve(router, LOCAL)];
  await first.close();
  expect(log.events).toEqual(STARTED);
  const answer = overPort(second.port)("/slow");
  await eventually(() => log.events.includes("began"));
  await Promise.all([second.close(), answer]);
  expect(log.events).toEqual([...STARTED, "began", "answered", ...CLOSED]);
});

test("serve rejects if the start fails, and closes the router if it cannot listen", async () => {
  const port = await listen(() => {});
  await expect(serve(app.exports.createRouter(), { ...LOCAL, port })).rejects.toThrow("EADDRINUSE");
  expect(log.events).toEqual([...STARTED, ...CLOSED]);
  log.failing = ["connect"];
  await expect(serve(app.exports.createRouter(), LOCAL)).rejects.toThrow("connect failed");
});

test("Fastify starts the router when it is ready, and closes it", async () => {
  const mount = () => Fastify().register(toFastifyPlugin(app.exports.createRouter()));
  const fastify = await mount();
  await fastify.ready();
  expect(log.events).toEqual(STARTED);
  await fastify.close();
  expect(log.events).toEqual([...STARTED, ...CLOSED]);
  log.failing = ["load"];
  await expect(mount().ready()).rejects.toThrow("load failed");
});

test("Fastify gets an answer from a router that was closed under it", async () => {
  const router = app.exports.createRouter();
  const fastify = Fastify().register(toFastifyPlugin(router));
  await fastify.ready();
  await router.close();
  expect((await fastify.inject("/events")).statusCode).toBe(503);
  await fastify.close();
});

test("a fake has no hooks, and the class that it replaces is not started", async () => {
  const router = app.exports.createRouter({ beans: { Store: { kind: "fake" }, Pool: {} } });
  await router.start();
  expect(log.events).toEqual(["schedule"]);
});

test("an instance that is passed in has its hooks run, once for all routers that share it", async () => {
  const beans = { Pool: new app.exports.Pool(), Store: { kind: "fake" }, Jobs: {} };
  const [first, second] = [
    app.exports.createRouter({ beans }),
    app.exports.createRouter({ beans }),
  ];
  await Promise.all([first.start(), second.start()]);
  await first.close();
  expect(log.events).toEqual(["connect", "migrate"]);
  await second.close();
  expect(log.events).toEqual(["connect", "migrate", "flush", "disconnect"]);
});

test("router.beans has the typed instances, and the type Router asks for no more than fetch and match", () => {
  const { beans } = app.exports.createRouter();
  expect(beans.C.store).toBe(beans.FileStore);
  expect(beans.Jobs.store).toBe(beans.Store);
  expect(beans.Tracer).toBeUndefined();
  app.project.write({
    "src/use.ts": `import type { Router } from "@premap/runtime"; import { createRouter } from "./router.gen.js";
      const router = createRouter();
      export const kind: string = router.beans.Jobs.store.kind;
      export const plain: Router = router, wrapped: Router = { fetch: router.fetch, match: router.match };
      // @ts-expect-error It may be absent.
      router.beans.Tracer.id;
      // @ts-expect-error There is no such bean.
      router.beans.Nothing;`,
  });
  expect(typeErrors(app.project, /(use|gen)\.ts$/)).toEqual([]);
});

test("a large router with standard decorators starts its controllers and supplied classes too", async () => {
  const compilerOptions = { ...COMPILER_OPTIONS, experimentalDecorators: false };
  const { exports } = await compileApplication(
    `${SOURCE}
    @RestController() export class Many { @PostConstruct() private warm() { return step("warm"); } ${MANY} }
    @Component() export class Alarm { constructor(jobs: Jobs, url: string) {} @PostConstruct() arm() { return step("arm"); } }`,
    {},
    { "tsconfig.json": { compilerOptions, include: ["src"] } },
  );
  const send = overFetch(exports.createRouter({ beans: { Alarm: new exports.Alarm() } }));
  expect((await send("/events")).json).toEqual([...STARTED, "arm", "warm"]);
});

test("a hook that could not run is reported", async () => {
  const diagnostics = await diagnose(`
    export class Plain { @PostConstruct() open() {} }
    @RestController() export class C {
      @GetMapping("/") get() {}
      @PostConstruct() static early() {}
      @PreDestroy() stop(reason: string) {}
    }`);
  expect(diagnostics.map(({ message }) => message)).toEqual([
    "Plain has no @Component, so the router never calls it",
    "C.early is static, so the router cannot call it",
    "C.stop needs an argument, so the router cannot call it",
  ]);
});
