import { globalAgent } from "node:http";
import { gzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import { eventually, overFetch, overPort, type Send, withCookies } from "../support/clients.js";
import { testWhatIsAround } from "./around.js";
import { testCaching } from "./caching.js";
import { testBehindProxies } from "./proxies.js";

/** A host that is running the application: on a port of the loopback address, or in this process. */
type Running = number | { fetch: (request: Request) => Promise<Response> };

export interface Traits {
  /** What the host has the router under. */
  prefix?: string;
  /** Whether the host parses bodies, and so answers for malformed ones itself. */
  parses?: boolean;
  /** False for a host whose JSON parser refuses a compressed body. */
  inflates?: boolean;
  /** Whether paths that no mapping has are the host's. */
  mounted?: boolean;
  /**
   * Whether the host ends streams its own way: it drops a request's pending work when the client
   * leaves, `finally` blocks included, and ends an answer properly though its stream has failed.
   */
  ownsStreams?: boolean;
  /** Whether the application was made with neither its filters nor its global CORS policy. */
  bare?: boolean;
  /** Whether `fetch` is called with no host at all, so that there is no client address. */
  inProcess?: boolean;
  /** How many arguments the host passes to `fetch` after the request. */
  hostArguments?: number;
  /** False for a host that has no `AsyncLocalStorage`. */
  hasContext?: boolean;
}

const PROBLEM = "application/problem+json";
const JSON_TYPE = { "content-type": "application/json" };
const REX = { name: "Réx 🐕", age: 3, tags: ["a", "b"], owner: { name: "Ann" } };

/** What must hold of the application in application.ts, whatever runs it. */
export function describeHost(
  name: string,
  start: () => Promise<Running> | Running,
  traits: Traits = {},
) {
  const {
    prefix = "",
    parses = false,
    inflates = true,
    mounted = false,
    ownsStreams = false,
  } = traits;
  let send: Send;
  let open: (target: string, signal?: AbortSignal) => Promise<Response>;
  const journal = async () => (await send("/journal")).json;

  describe(name, () => {
    beforeAll(async () => {
      const host = await start();
      const bare = typeof host === "number" ? overPort(host) : overFetch(host);
      send = (line, sent) => bare(line.replace("/", `${prefix}/`), sent);
      open = (target, signal) =>
        typeof host === "number"
          ? fetch(`http://127.0.0.1:${host}${prefix}${target}`, { signal })
          : host.fetch(new Request(`http://localhost${prefix}${target}`, { signal }));
    });

    test("binds the path, the query and headers", async () => {
      const answer = await send("/pets/7?tag=a+b&tag=%C3%A9", { headers: { "X-Who": "Ann" } });
      expect(answer.json).toEqual({ id: 7, tag: ["a b", "é"], who: "Ann" });
      expect(answer.headers.get("content-type")).toBe("application/json");
      const named = await send("/pets/named/R%C3%A9x%2520");
      expect([named.text, named.headers.get("content-length")]).toEqual(["Réx%20", "7"]);
      expect((await send("/")).text).toBe("home");
    });

    test("answers with a status, headers, or nothing", async () => {
      const entity = await send("/entity");
      expect([entity.status, entity.headers.get("x-kind"), entity.json]).toEqual([
        202,
        "entity",
        { ok: true },
      ]);
      expect(await send("DELETE /pets/1")).toMatchObject({ status: 204, text: "" });
    });

    test("answers HEAD and OPTIONS", async () => {
      const head = await send("HEAD /pets/named/Rex");
      expect([head.status, head.text, head.headers.get("content-length")]).toEqual([200, "", "3"]);
      const options = await send("OPTIONS /pets/7");
      expect(options.status).toBe(200);
      expect(options.headers.get("allow")?.split(", ").sort()).toEqual([
        "DELETE",
        "GET",
        "HEAD",
        "OPTIONS",
      ]);
    });

    test.each([
      ["/pets/seven", 400],
      ["/pets/named/a%2Fb", 400],
      ["PUT /pets/7", 405],
      ["DELETE /pets/0", 409],
    ])("refuses %s with a problem", async (line, status) => {
      const answer = await send(line);
      expect(answer.headers.get("content-type")).toBe(PROBLEM);
      expect(answer.json).toMatchObject({ status, instance: prefix + line.replace(/^\w+ /, "") });
      expect(answer.status).toBe(status);
    });

    test(mounted ? "leaves other paths to the host" : "has no other paths", async () => {
      const answer = await send("/nowhere");
      expect([answer.status, answer.headers.get("content-type") === PROBLEM]).toEqual([
        404,
        !mounted,
      ]);
    });

    test("logs an unexpected error, and reveals nothing", async () => {
      const answer = await send("/fail");
      expect(answer.status).toBe(500);
      expect(answer.text).not.toContain("secret");
      expect((await journal()).errors).toContain("Error: a secret");
    });

    test("reads JSON", async () => {
      expect(await send("POST /pets", { json: REX })).toMatchObject({ status: 201, json: REX });
      const chunked = { json: REX, headers: { "transfer-encoding": "chunked" } };
      expect((await send("POST /pets", chunked)).json).toEqual(REX);
      for (const json of ["[1]", "", 0, null, [], { a: "b" }])
        expect((await send("POST /any", { json })).json).toEqual({ body: json });
      expect((await send("POST /any")).json).toEqual({});
      expect((await send("POST /raw", { json: { a: 1 } })).json).toEqual({ text: '{"a":1}' });
    });

    test("refuses a body that is invalid, malformed, too deep or too large", async () => {
      const invalid = await send("POST /pets", { json: { name: "Rex", age: 1.5 } });
      expect([invalid.status, invalid.headers.get("content-type")]).toEqual([400, PROBLEM]);
      const malformed = await send("POST /pets", { body: "{", headers: JSON_TYPE });
      expect(malformed.status).toBe(400);
      if (!parses) expect(malformed.headers.get("content-type")).toBe(PROBLEM);
      const deep = `${'{"inner":'.repeat(200)}{}${"}".repeat(200)}`;
      expect((await send("POST /nest", { body: deep, headers: JSON_TYPE })).status).toBe(400);
      const large = await send("POST /text", {
        body: "x".repeat(60_000),
        headers: { "content-type": "text/plain" },
      });
      expect([large.status, large.headers.get("content-type")]).toEqual([413, PROBLEM]);
      // A host may drop a connection whose body it has not read, so no later test may be given it.
      globalAgent.destroy();
      await eventually(
        () => Object.keys({ ...globalAgent.sockets, ...globalAgent.freeSockets }).length === 0,
      );
    });

    test("reads a compressed body", async () => {
      const headers = {
        "content-type": inflates ? "application/json" : "application/pet+json",
        "content-encoding": "gzip",
      };
      expect(
        (await send("POST /pets", { body: gzipSync(JSON.stringify(REX)), headers })).json,
      ).toEqual(REX);
    });

    test("reads text, bytes and XML", async () => {
      const as = (type: string, body: string | Uint8Array) => ({
        body,
        headers: { "content-type": type },
      });
      expect((await send("POST /text", as("text/plain", "héllo"))).json).toEqual({ body: "héllo" });
      const latin = as("text/csv; charset=iso-8859-1", Buffer.from("é,ü", "latin1"));
      expect((await send("POST /text", latin)).json).toEqual({ body: "é,ü" });
      const bytes = await send(
        "POST /bytes",
        as("application/octet-stream", Uint8Array.of(0, 200, 255)),
      );
      expect([...bytes.bytes]).toEqual([255, 200, 0]);
      const xml = as("application/xml", "<pet><name>Rex</name><age>3</age></pet>");
      expect((await send("POST /pets", xml)).json).toEqual({ name: "Rex", age: 3 });
    });

    test("reads a form, and routes by its fields", async () => {
      const form = `name=${encodeURIComponent(REX.name)}&age=3&tags=a&tags=b&owner.name=Ann`;
      expect((await send("POST /form?via=query", { form })).json).toEqual({
        pet: REX,
        via: "query",
      });
      expect((await send("POST /pets", { form })).json).toEqual(REX);
      expect((await send("POST /choose", { form: { action: "drop" } })).text).toBe("dropped");
    });

    test("reads an upload", async () => {
      const multipart = new FormData();
      multipart.set("title", "Réx");
      multipart.set("photo", new Blob([new Uint8Array(20_000).fill(200)]), "rex.png");
      const answer = await send("POST /upload", { multipart });
      expect(answer.json).toEqual({
        title: "Réx",
        name: "rex.png",
        size: 20_000,
        sum: 4_000_000,
        isFile: true,
      });
    });

    test("keeps redirects, cookies and URLs under its prefix", async () => {
      const redirect = await send("/old/7");
      expect([redirect.status, redirect.headers.get("location")]).toEqual([
        302,
        `${prefix}/pets/7`,
      ]);
      const { headers } = await send("/cookies", { headers: { cookie: "taste=mint" } });
      const path = `Path=${prefix || "/"}`;
      expect(headers.getSetCookie()).toEqual([`a=1; ${path}`, `b=mint; ${path}`]);
      const { path: own, basePath, url } = (await send("/where?a=1")).json;
      expect([own, basePath, url.replace(/^http:\/\/[^/]+/, "")]).toEqual([
        "/where",
        prefix,
        `${prefix}/where?a=1`,
      ]);
    });

    test("keeps a session", async () => {
      const browser = withCookies(send);
      await browser("/visits");
      expect((await browser("/visits")).json).toEqual({ visits: 2 });
      expect((await send("/visits")).json).toEqual({ visits: 1 });
    });

    test("answers a preflight request", async () => {
      const origin = "https://friend.example";
      const answer = await send("OPTIONS /shared", {
        headers: { origin, "access-control-request-method": "POST" },
      });
      expect([answer.status, answer.headers.get("access-control-allow-origin")]).toEqual([
        200,
        origin,
      ]);
    });

    testBehindProxies((line, sent) => send(line, sent));
    testCaching((line, sent) => send(line, sent));
    if (!traits.bare) testWhatIsAround((line, sent) => send(line, sent), traits);

    test("streams events, and stops when the client leaves", async () => {
      expect((await send("/events/2")).text.match(/\{.*\}/g)).toEqual(['{"n":0}', '{"n":1}']);
      const leaving = new AbortController();
      // Left alone, this one would outlast the test.
      const response = await open("/events/100000", leaving.signal);
      expect(response.headers.get("content-type")).toMatch(/^text\/event-stream/);
      expect((await response.body!.getReader().read()).done).toBe(false);
      leaving.abort();
      if (ownsStreams) expect((await send("/")).text).toBe("home");
      else await eventually(async () => (await journal()).endedStreams.includes("100000"));
    });

    test("logs a stream that fails, and does not pass it off as complete", async () => {
      const reading = open("/events/3?fail=true").then((response) => response.text());
      const broke = await reading.then(
        () => false,
        () => true,
      );
      expect(broke).toBe(!ownsStreams);
      await eventually(async () => (await journal()).errors.includes("Error: midway"));
    });

    test("tells the logger of each answer, once", async () => {
      await send("/pets/41?tag=a");
      await send("PUT /pets/42");
      await send("/events/4");
      const events = async () =>
        (await journal()).responses.filter(({ path }) => /\/(4[12]?|nowhere)$/.test(path));
      await eventually(async () => (await events()).some(({ path }) => path.endsWith("/4")));
      const [found, refused, streamed] = (await events()).slice(-3);
      const duration = expect.any(Number);
      expect(found).toEqual({
        method: "GET",
        path: `${prefix}/pets/41`,
        pattern: "/pets/{id}",
        handler: "PetController.find",
        status: 200,
        duration,
      });
      expect(refused).toEqual({ method: "PUT", path: `${prefix}/pets/42`, status: 405, duration });
      expect(streamed).toMatchObject({ pattern: "/events/{count}", status: 200 });
      await send("/nowhere");
      expect((await events()).some(({ status }) => status === 404)).toBe(!mounted);
    });
  });
}
