import { request } from "node:http";
import { beforeAll, describe, expect, test } from "vitest";
import { serve } from "@premap/runtime/node";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { ADAPTERS, eventually, overPort } from "../support/clients.js";
import { launch } from "../support/processes.js";
import { typeErrors } from "../support/typecheck.js";

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(`
    export const gate = { open: () => {}, entered: 0 };
    @RestController() export class C {
      @GetMapping("/") root() { return "root"; }
      @GetMapping("/pets/{id}") async find(@PathVariable() id: Int, @RequestParam() verbose = false) { return { id, verbose }; }
      @GetMapping("/all/{a}/{b}") all(@PathVariable() variables: Record<string, string>) { return variables; }
      @PostMapping("/void") nothing(): void {}
      @DeleteMapping("/gone") @ResponseStatus(204) gone() { return { ignored: true }; }
      @GetMapping("/teapot") @ResponseStatus(410, "Long gone") reason() { return "ignored"; }
      @GetMapping("/throw/{kind}") fail(kind: string) {
        const hostile = new Proxy({}, { get() { throw new Error("secret"); }, getPrototypeOf() { throw new Error("secret"); } });
        throw ({ error: new Error("secret"), string: "secret", hostile, status: new ResponseStatusException(99, "secret") } as Record<string, unknown>)[kind];
      }
      @GetMapping("/reject") async reject() { await 0; throw new Error("secret"); }
      @GetMapping("/thenable") thenable(): PromiseLike<string> { return { then: (resolve) => Promise.resolve("kept").then(resolve) }; }
      @GetMapping("/slow") async slow() { gate.entered++; await new Promise<void>((resolve) => (gate.open = resolve)); return "done"; }
      @GetMapping("/pause") async pause() { console.log("entered"); await new Promise((resolve) => process.once("SIGUSR2", resolve)); return "done"; }
    }`);
});

test("the router compiles under the strictest flags", () => {
  expect(typeErrors(app.project)).toEqual([]);
});

describe.each(ADAPTERS)("over %s", (adapter) => {
  test("objects are JSON, strings are text, and void is an empty 200", async () => {
    const { send } = await app.start(adapter);
    const pet = await send("/pets/7?verbose=true");
    expect([pet.json, pet.headers.get("content-type"), pet.headers.get("content-length")]).toEqual([
      { id: 7, verbose: true },
      "application/json",
      "23",
    ]);
    expect((await send("/all/%C3%A9/b")).json).toEqual({ a: "é", b: "b" });
    expect((await send("/")).headers.get("content-type")).toBe("text/plain; charset=utf-8");
    expect(await send("POST /void")).toMatchObject({ status: 200, text: "" });
    expect((await send("/thenable")).text).toBe("kept");
  });

  test("HEAD and 204 have no body", async () => {
    const { send } = await app.start(adapter);
    const head = await send("HEAD /pets/7");
    expect([head.text, head.headers.get("content-length")]).toEqual(["", "24"]);
    const gone = await send("DELETE /gone");
    expect([gone.status, gone.text, gone.headers.get("content-length")]).toEqual([204, "", null]);
  });

  test("errors are problem details", async () => {
    const { send, errors } = await app.start(adapter);
    const missing = await send("/nowhere?secret=1");
    expect(missing.headers.get("content-type")).toBe("application/problem+json");
    expect(missing.json).toEqual({
      type: "about:blank",
      title: "Not Found",
      status: 404,
      detail: expect.any(String),
      instance: "/nowhere",
    });
    expect((await send("PUT /pets/7")).headers.get("allow")).toBe("GET");
    expect((await send("/teapot")).json).toMatchObject({
      status: 410,
      title: "Gone",
      detail: "Long gone",
    });
    expect(errors).toEqual([]);
  });

  test.each([
    "/throw/error",
    "/throw/string",
    "/throw/undefined",
    "/throw/hostile",
    "/throw/status",
    "/reject",
  ])("%s is a 500 that reveals nothing, and is logged", async (path) => {
    const { send, errors } = await app.start(adapter);
    expect((await send(path)).json).toEqual({
      type: "about:blank",
      title: "Internal Server Error",
      status: 500,
      instance: path,
    });
    expect(errors).toHaveLength(1);
  });

  test("basePath is a prefix of whole segments", async () => {
    const { send, router } = await app.start(adapter, { basePath: "café/v1/" });
    const base = "/caf%C3%A9/v1";
    const statuses = await Promise.all(
      [`${base}/pets/7`, base, `${base}?a`, `${base}/`, `${base}pets/7`, "/pets/7"].map(
        async (target) => (await send(target)).status,
      ),
    );
    expect(statuses).toEqual([200, 200, 200, 200, 404, 404]);
    expect((await send(`${base}/nowhere`)).json.instance).toBe(`${base}/nowhere`);
    expect(router.match("GET", `${base}/pets/7`)).toEqual({
      handler: "C.find",
      variables: { id: "7" },
    });
    expect(router.match("GET", "/pets/7")).toBeUndefined();
  });

  test("onResponse hears of every answer", async () => {
    const events: object[] = [];
    const { send } = await app.start(adapter, { onResponse: (event) => events.push(event) });
    for (const target of ["/pets/7?x", "/nowhere", "/reject"]) await send(target);
    await eventually(() => events.length === 3);
    const duration = expect.any(Number);
    expect(events).toEqual([
      {
        method: "GET",
        path: "/pets/7",
        pattern: "/pets/{id}",
        handler: "C.find",
        status: 200,
        duration,
      },
      { method: "GET", path: "/nowhere", status: 404, duration },
      {
        method: "GET",
        path: "/reject",
        pattern: "/reject",
        handler: "C.reject",
        status: 500,
        duration,
      },
    ]);
  });
});

test("a target in absolute form is routed by its path", async () => {
  const { send } = await app.start("socket");
  expect((await send("GET http://localhost/pets/7?verbose=1")).json).toEqual({
    id: 7,
    verbose: true,
  });
});

test("fetch works unbound, and ignores a fragment", async () => {
  const { fetch } = app.exports.createRouter();
  expect(await (await fetch(new Request("http://localhost/pets/7?verbose=1#x"))).json()).toEqual({
    id: 7,
    verbose: true,
  });
});

test.each([
  [{ limits: { bdy: 1 } }, "limits.bdy"],
  [{ limits: { body: "1mb" } }, "limits.body"],
  [{ basePath: "/a?b" }, "plain path"],
  [{ defaultCharset: "klingon" }, "klingon"],
])("the options %j are refused at once", (options, message) => {
  expect(() => app.exports.createRouter(options)).toThrow(message);
});

describe("serve", () => {
  const start = async (options = {}) => {
    const server = await serve(app.exports.createRouter(), {
      port: 0,
      host: "127.0.0.1",
      signals: [],
      ...options,
    });
    const { entered } = app.exports.gate;
    const slow = overPort(server.port)("/slow");
    await eventually(() => app.exports.gate.entered > entered);
    return { server, slow };
  };

  test("close lets requests in flight finish, and takes no more", async () => {
    const { server, slow } = await start({ shutdownTimeout: 600_000 });
    await overPort(server.port)("/");
    const closed = server.close();
    await expect(
      new Promise((resolve, reject) =>
        request(server.url, { agent: false }, resolve).on("error", reject).end(),
      ),
    ).rejects.toMatchObject({ code: "ECONNREFUSED" });
    app.exports.gate.open();
    expect((await slow).text).toBe("done");
    await closed;
  });

  test("close cuts off those that outlast the timeout", async () => {
    const { server, slow } = await start({ shutdownTimeout: 1 });
    await Promise.all([server.close(), expect(slow).rejects.toMatchObject({ code: "ECONNRESET" })]);
  });

  test("a port that is taken rejects", async () => {
    const first = await serve(app.exports.createRouter(), {
      port: 0,
      host: "127.0.0.1",
      signals: [],
    });
    await expect(
      serve(app.exports.createRouter(), { port: first.port, host: "127.0.0.1" }),
    ).rejects.toMatchObject({ code: "EADDRINUSE" });
    await first.close();
  });

  test("a failing logger does not stop the process, and SIGTERM ends it gracefully", async () => {
    const main = await app.project.bundle(`
      import { serve } from "@premap/runtime/node";
      import { createRouter } from "./src/router.gen.ts";
      const onError = async () => { throw new Error("the logger is broken"); };
      const { port, server } = await serve(createRouter({ onError }), { port: 0, host: "127.0.0.1" });
      setInterval(() => server.listening || console.log("closing"), 10);
      console.log("port " + port);`);
    const { child, printed, ended } = launch(process.execPath, [main]);
    const send = overPort(Number((await printed(/port (\d+)/))[1]));
    expect((await send("/reject")).status).toBe(500);

    const paused = send("/pause");
    await printed(/entered/);
    child.kill("SIGTERM");
    await printed(/closing/);
    child.kill("SIGUSR2");
    expect((await paused).text).toBe("done");
    expect(await ended).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("the logger is broken"),
    });
  });
});

test("a router with no handlers compiles, and answers 404", async () => {
  const empty = await compileApplication("@RestController() export class Pets {}");
  expect(typeErrors(empty.project)).toEqual([]);
  expect((await (await empty.start()).send("/pets")).status).toBe(404);
});
