// Parameters that are streams, and those whose types belong to another framework.
import { gzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import { type CompiledApplication, compileApplication, diagnose } from "../support/application.js";
import { ADAPTERS, eventually } from "../support/clients.js";
import { typeErrors } from "../support/typecheck.js";

let application: CompiledApplication;
beforeAll(async () => {
  application = await compileApplication(
    `import { Readable, Writable } from "node:stream";
    import { text } from "node:stream/consumers";
    import { pipeline } from "node:stream/promises";
    export const endless = new Readable({ read() { this.push("more"); } });
    async function* slowly() { for (const word of ["a", "b"]) { await new Promise(setImmediate); yield word; } }
    @RestController() export class C {
      @PostMapping("/node") node(body: Readable) { return text(body); }
      @PostMapping("/interface") nodeInterface(@RequestBody() body: NodeJS.ReadableStream) { return text(body); }
      @PostMapping("/web") web(body: ReadableStream<Uint8Array>) { return text(body); }
      @PostMapping("/iterable") iterable(body: AsyncIterable<Uint8Array>) { return text(body); }
      @PostMapping("/blob") blob(@RequestBody() body: Blob) { return body.text(); }
      @PostMapping("/events") events(body: Readable) {
        let all = "";
        return new Promise<string>((resolve) => body.on("data", (chunk) => (all += chunk)).on("end", () => resolve(all)));
      }
      @PostMapping("/type") type(body?: Blob) { return body?.type ?? "none"; }

      @GetMapping({ path: "/write", produces: "text/csv" }) write(out: Writable) { out.write("a"); out.write("b"); }
      @GetMapping("/end") end(out: NodeJS.WritableStream) { out.end("ab"); }
      @GetMapping("/pipe") pipe(out: Writable) { Readable.from(slowly()).pipe(out); }
      @GetMapping("/pipeline") pipeline(out: Writable) { return pipeline(slowly(), out); }
      @GetMapping("/writer") writer(out: WritableStream<string>) { void out.getWriter().write("ab"); }
      @GetMapping("/close") async close(out: WritableStream) { const writer = out.getWriter(); await writer.write("ab"); await writer.close(); }
      @GetMapping("/pipeTo") pipeTo(out: WritableStream) { void Readable.toWeb(Readable.from(slowly())).pipeTo(out); }
      @GetMapping("/fail") fail(_out: Writable) { throw new ResponseStatusException(404); }
      @GetMapping("/endless") endless(out: Writable) { endless.pipe(out); }
    }
    @Controller() export class Pages {
      @GetMapping("/silent") silent(_out: Writable) {}
      @PostMapping("/echo") echo(body: Readable, out: Writable) { body.pipe(out); }
    }`,
    { client: "src/client.gen.ts", openapi: "openapi.json" },
  );
});

test("the generated code compiles, and the build has nothing to say", () => {
  expect([application.diagnostics, typeErrors(application.project)]).toEqual([[], []]);
});

describe.each(ADAPTERS)("over %s", (adapter) => {
  test.each(["node", "interface", "web", "iterable", "blob", "events", "echo"])(
    "/%s gets the body, within its limit",
    async (path) => {
      const { send, errors } = await application.start(adapter, { limits: { body: 100 } });
      const post = (body: string | Uint8Array, headers = {}) =>
        send(`POST /${path}`, { body, headers });
      const gzip = { "content-encoding": "gzip" };
      expect((await post("héllo")).text).toBe("héllo");
      expect((await post(gzipSync("hello"), gzip)).text).toBe("hello");
      expect((await post("x".repeat(101))).status).toBe(413);
      expect((await post(gzipSync("x".repeat(5000)), gzip)).status).toBe(413);
      expect(errors).toEqual([]);
    },
  );

  test("a writable stream is the answer", async () => {
    const { send, errors } = await application.start(adapter);
    for (const path of ["write", "end", "pipe", "pipeline", "writer", "close", "pipeTo"])
      expect([path, (await send(`/${path}`)).text]).toEqual([path, "ab"]);
    expect((await send("/write")).headers.get("content-type")).toBe("text/csv");
    expect(await send("HEAD /pipe")).toMatchObject({ status: 200, text: "" });
    expect(await send("/silent")).toMatchObject({ status: 200, text: "" });
    expect((await send("/fail")).status).toBe(404);
    expect(errors).toEqual([]);
  });
});

test("what is piped to a client who has left is closed", async () => {
  const { router, errors } = await application.start();
  await (await router.fetch(new Request("http://localhost/endless"))).body!.cancel();
  await eventually(() => application.exports.endless.destroyed);
  expect(errors).toEqual([]);
});

test("the client and the OpenAPI document have a stream as the body", async () => {
  const { project, start } = application;
  const { createClient } = await project.load("src/client.gen.ts");
  const client = createClient({ baseUrl: "http://localhost", fetch: (await start()).router.fetch });
  expect(await client.C.node({ body: new Blob(["hello"]) })).toBe("hello");
  expect(await client.C.type({})).toBe("none");
  expect(await client.C.type({ body: Uint8Array.of(1) })).toBe("application/octet-stream");
  expect(await (await client.C.write()).text()).toBe("ab");
  const { paths } = JSON.parse(project.read("openapi.json"));
  expect(Object.keys(paths["/node"].post.requestBody.content)).toEqual([
    "application/octet-stream",
  ]);
  expect(Object.keys(paths["/write"].get.responses[200].content)).toEqual(["text/csv"]);
});

test("a type of another framework is answered with premap's counterpart", async () => {
  const counterparts = Object.entries({
    HttpServletRequest: "HttpRequest",
    HttpServletResponse: "HttpResponse",
    OutputStream: "Writable",
    InputStream: "Readable",
    "http.IncomingMessage": "HttpRequest",
    "http.ServerResponse": "HttpResponse",
    "express.Request": "HttpRequest",
    "express.Response": "HttpResponse",
    "express.NextFunction": "@Interceptor",
    AuthedRequest: "HttpRequest",
    FastifyRequest: "HttpRequest",
    FastifyReply: "HttpResponse",
    Request: "HttpRequest",
    Headers: "@RequestHeader",
    URLSearchParams: "@RequestParam",
    FormData: "@ModelAttribute",
    File: "MultipartFile",
  });
  const diagnostics = await diagnose(`
    import type http from "node:http";
    import type express from "express";
    import type { FastifyReply, FastifyRequest } from "fastify";
    interface AuthedRequest extends express.Request { user: string }
    @RestController() export class C {
      ${counterparts.map(([type], at) => `@PostMapping("/${at}") m${at}(value: ${type}) {}`).join("\n")}
    }`);
  expect(diagnostics.map(({ fixes }) => fixes[0])).toEqual(
    counterparts.map(([, counterpart]) => expect.stringContaining(counterpart)),
  );
}, 60_000);
