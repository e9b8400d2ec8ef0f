import { gunzipSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { toExpressMiddleware } from "@premap/runtime/express";
import { toFastifyPlugin } from "@premap/runtime/fastify";
import { type Middleware, serve, toNodeListener } from "@premap/runtime/node";
import compression from "compression";
import express from "express";
import { rateLimit } from "express-rate-limit";
import helmet from "helmet";
import passport from "passport";
import { Strategy as BearerStrategy } from "passport-http-bearer";
import { pinoHttp } from "pino-http";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { eventually, listen, overPort } from "../support/clients.js";
import { inExpress, inFastify } from "../support/hosts.js";
import { onCleanUp } from "../support/project.js";
import { typeErrors } from "../support/typecheck.js";

const TYPED = `
  import compression from "compression";
  import express from "express";
  import { rateLimit } from "express-rate-limit";
  import helmet from "helmet";
  import { pinoHttp } from "pino-http";
  import { serve } from "@premap/runtime/node";
  import { createRouter } from "./router.gen.js";

  const router = createRouter();
  await serve(router, { use: [helmet(), compression(), pinoHttp(), rateLimit(), express.json()] });
  await serve(router, { use: [(request, response, next) => next(response.hasHeader(request.url ?? ""))] });
  // @ts-expect-error This is the factory, and not the middleware.
  await serve(router, { use: [(limit: number) => limit] });
  export const worker: (request: Request, env: { KEY: string }, context: object) => Promise<Response> = router.fetch;`;

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(
    `
    export const seen = { calls: 0 };
    @RestController() export class Api {
      @GetMapping("/long") long() { seen.calls++; return "é".repeat(2000); }
      @PostMapping("/echo") echo(@RequestBody() ids: Int[]) { return ids; }
      @GetMapping("/cookies") cookies(response: HttpResponse) { response.addCookie("a", "1").addCookie("b", "2"); return [1]; }
      @GetMapping("/user") user(request: HttpRequest) { return (request.native as { user: string }).user; }
      @GetMapping("/address") address(request: HttpRequest) { return request.remoteAddress ?? "none"; }
      @GetMapping({ path: "/events", produces: "text/event-stream" })
      async *events(request: HttpRequest): AsyncGenerator<string> {
        yield "first";
        await new Promise((resolve) => request.signal.addEventListener("abort", resolve));
      }
    }`,
    {},
    { "src/typed.ts": TYPED },
  );
});

async function start(use: Middleware[], routerOptions = {}, serveOptions = {}) {
  const { router, errors } = await app.start("fetch", routerOptions);
  const server = await serve(router, {
    use,
    port: 0,
    host: "127.0.0.1",
    signals: [],
    shutdownTimeout: 0,
    ...serveOptions,
  });
  onCleanUp(() => server.close());
  return { send: overPort(server.port), url: server.url, errors };
}

test("real middleware needs no cast", () => {
  expect(typeErrors(app.project, /typed\.ts$/, {})).toEqual([]);
});

test.each([false, true])(
  "helmet, compression and pino-http work, with batchWrites %s",
  async (batchWrites) => {
    const lines: string[] = [];
    const logger = pinoHttp({}, { write: (line) => lines.push(line) });
    const { send, errors } = await start([helmet(), compression(), logger], {}, { batchWrites });
    const ask = () => send("/long", { headers: { "accept-encoding": "gzip" } });
    for (const { headers, bytes } of await Promise.all([ask(), ask(), ask()])) {
      expect(gunzipSync(bytes).toString()).toBe("é".repeat(2000));
      expect(headers.get("vary")).toContain("Accept-Encoding");
      expect(headers.get("x-frame-options")).toBe("SAMEORIGIN");
    }
    expect((await send("/nowhere")).headers.get("x-frame-options")).toBe("SAMEORIGIN");
    await eventually(() => lines.length === 4);
    expect(lines.map((line) => JSON.parse(line).res.statusCode)).toEqual([200, 200, 200, 404]);
    expect(errors).toEqual([]);
  },
);

test.each([
  ["serve", async () => (await start([compression()])).url],
  [
    "Express",
    async () => {
      const { router } = await app.start();
      return `http://127.0.0.1:${await inExpress((host) => host.use(compression(), toExpressMiddleware(router)))}`;
    },
  ],
])("an event is not held back by compression in %s", async (_host, urlOf) => {
  const response = await fetch(`${await urlOf()}/events`);
  expect(response.headers.get("content-encoding")).toBe("gzip");
  const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
  expect((await reader.read()).value).toBe("data: first\n\n");
  await reader.cancel();
});

test.each([
  [{}, "Too many requests, please try again later."],
  [{ message: { slow: "down" }, standardHeaders: "draft-8" as const }, '{"slow":"down"}'],
])("express-rate-limit counts each client, with %j", async (options, text) => {
  const complaints: unknown[] = [];
  const complain = (error: unknown) => void complaints.push(error);
  const limiter = rateLimit({ limit: 1, logger: { error: complain, warn: complain }, ...options });
  const { send } = await start([limiter]);
  expect((await send("/long")).status).toBe(200);
  expect(await send("/long")).toMatchObject({ status: 429, text });
  expect(complaints).toEqual([]);
});

test("request.ip follows trustProxy", async () => {
  const echo: Middleware = (request: express.Request, response) => response.end(request.ip);
  const headers = { "x-forwarded-for": "10.1.1.1" };
  expect((await (await start([echo])).send("/", { headers })).text).toBe("127.0.0.1");
  expect((await (await start([echo], { trustProxy: true })).send("/", { headers })).text).toBe(
    "10.1.1.1",
  );
});

test("a body that middleware has parsed binds, and one that it refuses is a problem", async () => {
  const { send, errors } = await start([express.json({ limit: 10 })], { cors: {} });
  expect((await send("POST /echo", { json: [1, 2] })).json).toEqual([1, 2]);
  const headers = { origin: "https://a.example" };
  const refused = await send("POST /echo", { json: Array(20).fill(1), headers });
  expect(refused.json).toMatchObject({ status: 413, detail: "request entity too large" });
  expect([refused.headers.get("access-control-allow-origin"), errors]).toEqual(["*", []]);
});

const secret = new Error("a secret");

test.each<[string, Middleware]>([
  ["passes an error on", (_request, _response, next) => next(secret)],
  [
    "throws",
    () => {
      throw secret;
    },
  ],
  ["rejects", () => Promise.reject(secret)],
])("middleware that %s gives a logged 500, and nothing else runs", async (_how, failing) => {
  let ran = false;
  const mark = (_request, _response, next) => ((ran = true), next());
  const { send, errors } = await start([failing, mark], { filters: [mark] });
  const answer = await send("/long");
  expect([answer.json.status, answer.text.includes("secret")]).toEqual([500, false]);
  expect([errors, ran]).toEqual([[secret], false]);
});

test("middleware that fails in the middle of its answer has it broken off", async () => {
  const { send, errors } = await start([
    (_request, response, next) => response.write("half", () => next(secret)),
  ]);
  await expect(send("/long")).rejects.toThrow(/aborted|ECONNRESET/);
  expect(errors).toEqual([secret]);
});

test("the handler runs once after a second next, and never after an answer", async () => {
  const before = app.exports.seen.calls;
  const twice = await start([(_request, _response, next) => (next(), next())]);
  expect((await twice.send("/long")).status).toBe(200);
  expect(twice.errors.join()).toMatch(/use\[0\] called next\(\) a second time/);
  const answered = await start([(_request, response, next) => (response.end("mine"), next())]);
  expect((await answered.send("/long")).text).toBe("mine");
  expect(app.exports.seen.calls).toBe(before + 1);
});

test("what is not middleware is refused at once", async () => {
  const { router } = await app.start();
  const listening = (use) => () => toNodeListener(router, { use });
  expect(listening(helmet())).toThrow(/must be a list/);
  expect(listening([helmet(), undefined])).toThrow(/use\[1\] is not a function/);
  expect(listening([(_error, _request, _response, _next) => {}])).toThrow(/onError/);
});

test("toNodeListener keeps the Vary and the cookies that were set further out", async () => {
  const listener = toNodeListener((await app.start()).router);
  const port = await listen((request, response) => {
    listener(request, response.setHeader("Vary", "Cookie").setHeader("Set-Cookie", "outer=1"));
  });
  const { headers } = await overPort(port)("/cookies");
  expect(headers.get("vary")).toBe("Cookie, Accept");
  expect(headers.getSetCookie()).toEqual(["outer=1", "a=1; Path=/", "b=2; Path=/"]);
});

test("request.native has the user that passport or a Fastify hook has found", async () => {
  const { router } = await app.start();
  passport.use(new BearerStrategy((token, done) => done(null, token === "right" && "Ann")));
  const login = passport.authenticate("bearer", { session: false });
  const send = overPort(await inExpress((host) => host.use(login, toExpressMiddleware(router))));
  expect((await send("/user", { headers: { authorization: "Bearer right" } })).text).toBe("Ann");
  expect((await send("/user", { headers: { authorization: "Bearer wrong" } })).status).toBe(401);

  const port = await inFastify((host) => {
    host.addHook(
      "onRequest",
      (request, _reply, done) => (Object.assign(request, { user: "Bob" }), done()),
    );
    host.register(toFastifyPlugin(router));
  });
  expect((await overPort(port)("/user")).text).toBe("Bob");
});

test.each([
  ["Bun", [{ requestIP: () => ({ address: "10.0.0.1" }) }], "10.0.0.1"],
  ["Deno", [{ remoteAddr: { hostname: "10.0.0.2" } }], "10.0.0.2"],
  ["a Worker", [{}, { waitUntil() {} }], "10.0.0.3"],
  ["an unknown host", [null, "other"], "none"],
])("the address comes from what %s passes to fetch", async (_host, hostArguments, address) => {
  const { router } = await app.start();
  const headers = { "cf-connecting-ip": "10.0.0.3" };
  const response = await router.fetch(
    new Request("http://localhost/address", { headers }),
    ...hostArguments,
  );
  expect(await response.text()).toBe(address);
});
