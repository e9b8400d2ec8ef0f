import { request } from "node:http";
import { beforeAll, describe, expect, test } from "vitest";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { ADAPTERS, type Adapter, eventually, listen } from "../support/clients.js";
import { typeErrors } from "../support/typecheck.js";

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(`
    import { createReadStream } from "node:fs";
    import { Readable } from "node:stream";
    interface User { name: string }
    const user = { name: "u", passwordHash: "secret" };
    export enum Power { On = "on", Off = "off" }
    const twice = <T,>(item: T) => new ReadableStream<T>({ start(to) { to.enqueue(item); to.enqueue(item); to.close(); } });
    const block = new Uint8Array(64 * 1024);
    export const seen = { produced: 0, released: 0 };
    function* blocks() { try { for (;;) { seen.produced++; yield block; } } finally { seen.released++; } }

    @RestController() export class C {
      @PostMapping("/entity") entity(): ResponseEntity<User> {
        return ResponseEntity.created("/users/é 1").header("X-A", "1", "2").cookie("a", "x;y", { httpOnly: true }).cookie("b", "2").body(user);
      }
      @GetMapping("/maybe/{found}") async maybe(found: boolean): Promise<ResponseEntity<User>> { return ResponseEntity.of(found ? user : undefined); }
      @GetMapping("/cached") cached() { return ResponseEntity.ok("body").eTag("v1").lastModified(1_000_000); }
      @GetMapping("/header") header(name: string, value: string) { return ResponseEntity.noContent().header(name, value).build(); }
      @GetMapping("/download") download(name: string) { return ResponseEntity.ok().attachment(name).body(block.subarray(0, 1)); }
      @GetMapping("/mixed/{kind}") mixed(kind: string): User | string | Response | ResponseEntity<User[]> | null | undefined {
        const response = new Response("web", { status: 202, headers: [["set-cookie", "a=1"], ["set-cookie", "b=2"]] });
        return { user, text: "text", response, entity: ResponseEntity.ok([user]), null: null }[kind];
      }
      @GetMapping("/unknown/{kind}") unknown(kind: string): unknown {
        return { data: { n: 1n, m: new Map([["a", new Set([1])]]) }, text: "text", entity: ResponseEntity.status(201).body([1]), stream: Readable.from(["a", "b"]) }[kind];
      }
      @GetMapping("/word") word(): "on" | "off" { return "on"; }
      @GetMapping({ path: "/word/typed", produces: ["application/json", "application/xml", "text/plain"] }) typedWord(): Power { return Power.On; }
      @GetMapping({ path: "/word/written", produces: "application/json" }) document(list = true) { return list ? "[1]" : "{}"; }
      @GetMapping("/readonly/entity") frozen(): Readonly<ResponseEntity<User>> { return ResponseEntity.status(201).body(user); }
      @GetMapping("/readonly/bytes") frozenBytes(): Readonly<Uint8Array> { return Uint8Array.of(97); }
      @GetMapping("/readonly/problem") frozenProblem(): Readonly<ProblemDetail> { return ProblemDetail.forStatusAndDetail(409, "Taken"); }
      @GetMapping("/web/users") users(): ReadableStream<User> { return twice(user); }
      @GetMapping("/web/text") texts(): ReadableStream<string> { return twice("a"); }
      @GetMapping("/problem") problem(): ProblemDetail { return { ...ProblemDetail.forStatusAndDetail(409, "Taken"), field: "name" }; }
      @GetMapping("/blob") blob() { return new File(["abc"], "é.txt", { type: "text/csv" }); }
      @GetMapping("/file") file(path: string) { return createReadStream(path); }
      @GetMapping("/endless/node") node(): Readable { return Readable.from(blocks()); }
      @GetMapping("/endless/web") web(): ReadableStream<Uint8Array> {
        return new ReadableStream({ pull(controller) { seen.produced++; controller.enqueue(block); }, cancel() { seen.released++; } });
      }
      @GetMapping("/endless/iterable") async *iterable() { yield* blocks(); }
      @GetMapping("/endless/written") async written(response: HttpResponse, signal: AbortSignal) {
        for (const chunk of blocks()) { await response.write(chunk); if (signal.aborted) break; }
      }
      @GetMapping("/idle") async *idle(signal: AbortSignal): AsyncGenerator<string> {
        try { yield "first"; await new Promise((resolve) => signal.addEventListener("abort", resolve)); yield "unseen"; } finally { seen.released++; }
      }
      @GetMapping("/events") async *events(): AsyncIterable<User | ServerSentEvent<User>> {
        yield user;
        yield new ServerSentEvent(user, { event: "joined", id: 7 });
      }
      @GetMapping({ path: "/lines", produces: "text/event-stream" }) async *lines() { yield "a\\r\\nevent: b\\n\\nc"; }
      @GetMapping("/broken") async *broken() { yield "first"; throw new Error("secret"); }
      @GetMapping("/raw") raw(response: HttpResponse) { response.setStatus(202).setHeader("X-A", "1").addCookie("c", "1").end("whole"); }
      @GetMapping("/raw/pieces") async pieces(response: HttpResponse, fail = false) {
        await response.write("a");
        void response.write("b");
        if (fail) throw new Error("late");
      }
    }`);
});

test("the router compiles under the strictest flags", () => {
  expect(typeErrors(app.project)).toEqual([]);
});

test.each([
  ["/word", "application/json", 200, "text/plain; charset=utf-8", "on"],
  ["/word/typed", "application/json", 200, "application/json", '"on"'],
  [
    "/word/typed",
    "application/xml",
    200,
    "application/xml",
    expect.stringContaining("<Power>on</Power>"),
  ],
  ["/word/typed", "text/plain", 200, "text/plain; charset=utf-8", "on"],
  ["/word/written", "*/*", 200, "application/json", "[1]"],
  ["/readonly/entity", "*/*", 201, "application/json", '{"name":"u"}'],
  ["/readonly/bytes", "*/*", 200, "application/octet-stream", "a"],
  ["/readonly/problem", "*/*", 409, "application/problem+json", expect.stringContaining("Taken")],
  ["/web/users", "*/*", 200, "application/x-ndjson", '{"name":"u"}\n{"name":"u"}\n'],
  ["/web/text", "*/*", 200, "application/octet-stream", "aa"],
])("%s, asked for as %s, is written by its declared type", async (path, accept, ...wanted) => {
  const { status, headers, text } = await (
    await app.start("fetch")
  ).send(path, { headers: { accept } });
  expect([status, headers.get("content-type"), text]).toEqual(wanted);
});

/** Reads one chunk of an answer, and gives a way to leave. */
async function readOne(adapter: Adapter, path: string) {
  const { router, errors } = await app.start();
  if (adapter === "fetch") {
    const reader = (await router.fetch(new Request(`http://localhost${path}`))).body!.getReader();
    await reader.read();
    return { errors, leave: () => void reader.cancel() };
  }
  const client = request({ host: "127.0.0.1", port: await listen(router), path }).on(
    "error",
    () => {},
  );
  await new Promise((resolve) =>
    client.end().on("response", (response) => response.once("readable", resolve)),
  );
  return { errors, leave: () => void client.destroy() };
}

describe.each(ADAPTERS)("over %s", (adapter) => {
  test("an entity has its status, headers, cookies and a typed body", async () => {
    const { send } = await app.start(adapter);
    const { status, headers, text } = await send("POST /entity");
    expect([status, text, headers.get("location"), headers.get("x-a")]).toEqual([
      201,
      '{"name":"u"}',
      "/users/%C3%A9%201",
      "1, 2",
    ]);
    expect(headers.getSetCookie()).toEqual(["a=x%3By; Path=/; HttpOnly", "b=2; Path=/"]);
    expect([(await send("/maybe/yes")).text, await send("/maybe/no")]).toMatchObject([
      '{"name":"u"}',
      { status: 404, text: "" },
    ]);
    expect(
      (await send("/download?name=%C3%A9%22%0D%0A.txt")).headers.get("content-disposition"),
    ).toBe(`attachment; filename="____.txt"; filename*=UTF-8''%C3%A9%22%0D%0A.txt`);
  });

  test.each([
    [{ "if-none-match": '"v0", W/"v1"' }, 304],
    [{ "if-none-match": '"v0"', "if-modified-since": new Date(2e6).toUTCString() }, 200],
    [{ "if-modified-since": new Date(1e6).toUTCString() }, 304],
    [{ "if-modified-since": new Date(0).toUTCString() }, 200],
  ])("%j gives %i", async (headers, status) => {
    expect(await (await app.start(adapter)).send("/cached", { headers })).toMatchObject({
      status,
      text: status === 304 ? "" : "body",
    });
  });

  test.each([
    "name=x-a&value=1%0D%0ASet-Cookie:+a=1",
    "name=x-a&value=1%0Ax",
    "name=Set-Cookie:+a=1%0D%0Ax&value=1",
  ])("%s cannot split a header", async (query) => {
    const { send, errors } = await app.start(adapter);
    const { status, headers } = await send(`/header?${query}`);
    expect([status, headers.get("set-cookie"), headers.get("x-a"), errors.length]).toEqual([
      500,
      null,
      null,
      1,
    ]);
  });

  test("each member of a union, and an unknown value, is written in its own way", async () => {
    const { send } = await app.start(adapter);
    const expected = {
      "mixed/user": '{"name":"u"}',
      "mixed/text": "text",
      "mixed/response": "web",
      "mixed/entity": '[{"name":"u"}]',
      "mixed/null": "null",
      "mixed/undefined": "",
      "unknown/data": '{"n":"1","m":{"a":[1]}}',
      "unknown/text": "text",
      "unknown/entity": "[1]",
      "unknown/stream": "ab",
      "unknown/undefined": "",
    };
    for (const [path, text] of Object.entries(expected))
      expect([path, (await send(`/${path}`)).text]).toEqual([path, text]);
    const response = await send("/mixed/response");
    expect([response.status, response.headers.getSetCookie()]).toEqual([202, ["a=1", "b=2"]]);
    const problem = await send("/problem");
    expect([problem.status, problem.headers.get("content-type"), problem.json.field]).toEqual([
      409,
      "application/problem+json",
      "name",
    ]);
  });

  test("files have their type, length and name, and a missing one is an error answer", async () => {
    const { send, errors } = await app.start(adapter);
    const { headers, text } = await send("/blob");
    expect([
      text,
      headers.get("content-type"),
      headers.get("content-length"),
      headers.get("content-disposition"),
    ]).toEqual(["abc", "text/csv", "3", `inline; filename="_.txt"; filename*=UTF-8''%C3%A9.txt`]);
    expect((await send("HEAD /blob")).headers.get("content-length")).toBe("3");
    expect((await send(`/file?path=${app.project.path("package.json")}`)).text).toBe(
      app.project.read("package.json"),
    );
    expect((await send(`/file?path=${app.project.path("missing")}`)).status).toBe(500);
    expect(errors).toMatchObject([{ code: "ENOENT" }]);
  });

  test.each(["node", "web", "iterable", "written"])(
    "an endless %s stream waits for the client, and is released when that leaves",
    async (kind) => {
      const seen = Object.assign(app.exports.seen, { produced: 0, released: 0 });
      const { leave, errors } = await readOne(adapter, `/endless/${kind}`);
      let [last, still] = [0, 0];
      await eventually(
        () => (
          (still = seen.produced === last ? still + 1 : 0),
          (last = seen.produced),
          still >= 5
        ),
      );
      expect([seen.produced < 1000, seen.released]).toEqual([true, 0]);
      leave();
      await eventually(() => seen.released === 1);
      expect(errors).toEqual([]);
    },
  );

  test("HEAD releases a stream unread, and the signal wakes an idle one", async () => {
    const seen = Object.assign(app.exports.seen, { released: 0 });
    const { send } = await app.start(adapter);
    for (const kind of ["web", "written"])
      expect((await send(`HEAD /endless/${kind}`)).text).toBe("");
    await eventually(() => seen.released === 2);
    (await readOne(adapter, "/idle")).leave();
    await eventually(() => seen.released === 3);
  });

  test("an async iterable is NDJSON or server-sent events", async () => {
    const { send } = await app.start(adapter);
    const as = (accept: string) => send("/events", { headers: { accept } });
    expect((await as("*/*")).text).toBe('{"name":"u"}\n{"name":"u"}\n');
    const events = await as("text/event-stream");
    expect([events.headers.get("content-type"), events.text]).toEqual([
      "text/event-stream",
      'data: {"name":"u"}\n\nevent: joined\nid: 7\ndata: {"name":"u"}\n\n',
    ]);
    expect((await as("image/png")).status).toBe(406);
    expect((await send("/lines")).text).toBe("data: a\ndata: event: b\ndata: \ndata: c\n\n");
  });

  test.each(["/broken", "/raw/pieces?fail=true"])(
    "%s fails after its head, so it breaks off and is logged",
    async (path) => {
      const { send, errors } = await app.start(adapter);
      await expect(send(path)).rejects.toBeDefined();
      await eventually(() => errors.length > 0);
      expect(errors).toHaveLength(1);
    },
  );

  test("a handler may write the answer itself", async () => {
    const { send } = await app.start(adapter);
    const { status, headers, text } = await send("/raw");
    expect([status, text, headers.get("x-a"), headers.getSetCookie()]).toEqual([
      202,
      "whole",
      "1",
      ["c=1; Path=/"],
    ]);
    expect((await send("/raw/pieces")).text).toBe("ab");
  });
});
