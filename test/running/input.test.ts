import { connect } from "node:net";
import { deflateSync, gzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import fc from "fast-check";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { ADAPTERS, eventually, listen } from "../support/clients.js";

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(`
    @RestController() export class C {
      @RequestMapping("/params") params(@RequestParam() all: Record<string, string[]>) { return all; }
      @GetMapping("/late") late(response: HttpResponse) { setTimeout(() => { void response.write("a"); response.setHeader("a", "b").end("c"); }); }
      @PostMapping("/wait") wait(signal: AbortSignal): Promise<void> { return new Promise((resolve) => signal.addEventListener("abort", () => resolve())); }
      @PostMapping("/text") text(@RequestBody() text: string) { return text; }
      @PostMapping("/json") json(@RequestBody() body: { name: string }) { return body; }
      @PostMapping("/raw") async raw(request: HttpRequest) {
        let size = 0;
        for await (const chunk of request.body) size += chunk.length;
        return { size };
      }
      @RequestMapping("/request/{id}") request(request: WebRequest) {
        const { method, path, url, basePath, variables, secure, locale } = request;
        return { method, path, url, basePath, variables, secure, locale, query: request.query.toString(), a: request.getParameter("a"),
          header: request.getHeader("X-A"), same: request.headers.get("x-a"), cookie: request.getCookie("c"), inherited: request.getHeader("constructor") };
      }
    }`);
});

describe("a web request whose body does not end", () => {
  const post = async (source: UnderlyingDefaultSource, signal?: AbortSignal) => {
    const { router } = await app.start("fetch", { limits: { body: 1000 } });
    const headers = { "content-type": "application/json", "content-length": "2" };
    const body = new ReadableStream(source);
    const init = { method: "POST", headers, body, signal, duplex: "half" };
    // This is what Bun's server says of a request that code has made.
    const server = { requestIP: () => null };
    return (await router.fetch(new Request("http://localhost/json", init), server)).status;
  };

  test("is stopped at the limit, whatever its Content-Length says", async () => {
    let chunks = 0;
    const pull = (controller) => {
      controller.enqueue(new Uint8Array(100));
      if (++chunks === 1000) controller.close();
    };
    expect(await post({ pull })).toBe(413);
    expect(chunks).toBeLessThan(20);
  });

  test("is refused even if the caller passes for Bun itself", async () => {
    const { router } = await app.start("fetch", { limits: { body: 1000 } });
    const headers = { "content-type": "application/json", "content-length": "2" };
    const body = JSON.stringify({ name: "x".repeat(1000) });
    const request = new Request("http://localhost/json", { method: "POST", headers, body });
    const server = { requestIP: () => null };
    expect((await router.fetch.call(server, request, server)).status).toBe(413);
  });

  test("is given up when its signal fires, or has fired", async () => {
    const leaving = new AbortController();
    const pull = () => void setTimeout(() => leaving.abort());
    expect(await post({ pull }, leaving.signal)).toBe(400);
    expect(await post({}, leaving.signal)).toBe(400);
  });
});

test("a web response has the length of its text in bytes", async () => {
  const { send } = await app.start("fetch");
  const { headers, text } = await send("POST /json", { json: { name: "é张😀" } });
  expect([text, headers.get("content-length")]).toEqual(['{"name":"é张😀"}', "20"]);
});

const FORM = "application/x-www-form-urlencoded";
const hex = (text: string) => Buffer.from(text, "hex");

describe.each(ADAPTERS)("over %s", (adapter) => {
  test.each([
    ['Text/Plain; CHARSET="UTF-8"', Buffer.from("\ufeffé张"), "é张"],
    ["text/plain;charset=utf-16", Buffer.from("\ufeffé张", "utf16le"), "é张"],
    ["text/plain;charset=utf-16", Buffer.from("aé张", "utf16le").swap16(), "aé张"],
    ["text/plain;charset=UTF-16LE", Buffer.from("é张", "utf16le"), "é张"],
    ["text/plain", Buffer.from("\ufeffé张", "utf16le").swap16(), "é张"],
    ["text/plain;charset=ISO-8859-1", hex("e980"), "é\u0080"],
    ["text/plain;charset=windows-1252", hex("e98093"), "é€“"],
    ["text/plain;charset=GBK", hex("d5c5c8fd"), "张三"],
  ])("a body in %s is decoded", async (type, body, text) => {
    const { send } = await app.start(adapter);
    expect((await send("POST /text", { headers: { "content-type": type }, body })).text).toBe(text);
  });

  test("forms follow their declared charset, and otherwise the default one", async () => {
    const { send } = await app.start(adapter, { defaultCharset: "GBK" });
    // The second byte of 丂 is the ASCII character @.
    expect((await send("/params?a=%D5%C5+%81@")).json).toEqual({ a: ["张 丂"] });
    expect((await send("POST /params", { form: "a=%D5%C5" })).json).toEqual({ a: ["张"] });
    const declared = {
      headers: { "content-type": `${FORM.toUpperCase()}; charset=windows-1252` },
      body: Buffer.from("a=%80\xe9", "latin1"),
    };
    expect((await send("PUT /params?a=1", declared)).json).toEqual({ a: ["1", "€é"] });
  });

  test.each([
    ["/params?a=%E9", {}, 400, 'The parameter "a" is not valid UTF-8.'],
    ["/params?%E9=1", {}, 400, "A parameter's name is not valid UTF-8."],
    [
      "POST /params",
      { headers: { "content-type": FORM }, body: hex("613de9") },
      400,
      "not valid UTF-8",
    ],
    [
      "POST /text",
      { headers: { "content-type": "text/plain;charset=gbk" }, body: hex("d5") },
      400,
      "not valid GBK",
    ],
    [
      "POST /text",
      { headers: { "content-type": "text/plain;charset=klingon" }, body: "a" },
      415,
      '"klingon"',
    ],
    [
      "POST /text",
      { headers: { "content-encoding": "gzip" }, body: "plain" },
      400,
      "not valid gzip",
    ],
    [
      "POST /text",
      { headers: { "content-encoding": "gzip" }, body: gzipSync("text").subarray(0, -6) },
      400,
      "not valid gzip",
    ],
    ["POST /text", { headers: { "content-encoding": "compress" }, body: "a" }, 415, '"compress"'],
  ])("%s %j names the cause", async (line, sent, status, detail) => {
    const { send } = await app.start(adapter);
    expect((await send(line, sent)).json).toMatchObject({
      status,
      detail: expect.stringContaining(detail),
    });
  });

  test.each([
    [{ "content-encoding": "GZIP" }, gzipSync('{"name":"é"}')],
    [{ "content-encoding": "deflate" }, deflateSync('{"name":"é"}')],
    [{ "content-encoding": "identity", "transfer-encoding": "chunked" }, '{"name":"é"}'],
  ])("a body sent with %j is read", async (headers, body) => {
    const { send } = await app.start(adapter);
    expect(
      (
        await send("POST /json", {
          headers: { "content-type": "application/json", ...headers },
          body,
        })
      ).json,
    ).toEqual({ name: "é" });
  });

  test("the body limit is 4 MiB, after decompression too", async () => {
    const { send } = await app.start(adapter);
    const full = Buffer.alloc(4 * 1024 * 1024, "a");
    const over = Buffer.concat([full, Buffer.from("a")]);
    expect((await send("POST /raw", { body: full })).json).toEqual({ size: full.length });
    for (const path of ["/text", "/raw"]) {
      for (const sent of [
        { body: over },
        { body: over, headers: { "transfer-encoding": "chunked" } },
        { body: gzipSync(over), headers: { "content-encoding": "gzip" } },
      ]) {
        expect((await send(`POST ${path}`, sent)).json).toMatchObject({
          status: 413,
          limit: "body",
          detail: expect.stringContaining("4194304"),
        });
      }
    }
  });

  test("parameters and Accept entries are limited", async () => {
    const { send } = await app.start(adapter);
    const form = (count: number) => ({ form: "a=1&".repeat(count) });
    expect((await send("POST /params", form(10_000))).json.a).toHaveLength(10_000);
    expect((await send("POST /params?b", form(10_000))).json).toMatchObject({
      status: 400,
      limit: "parameters",
    });
    const accept = (count: number) => ({ headers: { accept: Array(count).fill("*/*").join() } });
    expect((await send("/params", accept(50))).status).toBe(200);
    expect((await send("/params", accept(51))).json).toMatchObject({
      status: 400,
      limit: "acceptEntries",
    });

    const strict = await app.start(adapter, {
      limits: { parameters: 1, acceptEntries: 1, body: 3 },
    });
    const answers = [
      await strict.send("/params?a&b"),
      await strict.send("/params", accept(50)),
      await strict.send("POST /text", { body: "four" }),
    ];
    expect(answers.map(({ json }) => json.limit)).toEqual(["parameters", "acceptEntries", "body"]);
  });

  test("HttpRequest describes the request, and believes a proxy only when told to", async () => {
    const headers = {
      host: "localhost",
      "x-a": "b",
      cookie: "c=%C3%A9",
      "accept-language": "fr;q=0.5, de-CH",
      "x-forwarded-proto": "https",
      "x-forwarded-host": "shop.example",
    };
    const ask = async (options: object) =>
      (
        await (
          await app.start(adapter, { basePath: "/app", ...options })
        ).send("POST /app/request/%41?q=1", { headers, form: "a=2" })
      ).json;
    expect(await ask({})).toEqual({
      method: "POST",
      path: "/request/%41",
      url: "http://localhost/app/request/%41?q=1",
      basePath: "/app",
      variables: { id: "A" },
      secure: false,
      locale: "de-CH",
      query: "q=1&a=2",
      a: "2",
      header: "b",
      same: "b",
      cookie: "é",
    });
    expect(await ask({ trustProxy: true })).toMatchObject({
      secure: true,
      url: "https://shop.example/app/request/%41?q=1",
    });
  });

  test("a cookie in raw UTF-8 is decoded", async () => {
    const cookie = Buffer.from("c=é+%C3%A9").toString("latin1");
    expect(
      (await (await app.start(adapter)).send("/request/1", { headers: { cookie } })).json.cookie,
    ).toBe("é+é");
  });

  test("writing after the handler has returned is logged once, and throws nothing", async () => {
    const { send, errors } = await app.start(adapter);
    expect(await send("/late")).toMatchObject({ status: 200, text: "" });
    await eventually(() => errors.length > 0);
    expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining("too late")]);
  });

  test("queries parse as URLSearchParams writes them", async () => {
    const { send } = await app.start(adapter);
    const text = fc.string({ unit: "grapheme", maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(text.filter(Boolean), text), { maxLength: 5 }),
        async (pairs) => {
          const query = new URLSearchParams(pairs);
          expect((await send(`/params?${query.toString()}`)).json).toEqual(
            Object.fromEntries(pairs.map(([name]) => [name, query.getAll(name)])),
          );
        },
      ),
      { seed: 4, numRuns: 100 },
    );
  });
});

describe("on a socket", () => {
  const open = async (path: string, headers: string, options = {}) => {
    const statuses: number[] = [];
    const { router, errors } = await app.start("fetch", {
      onResponse: ({ status }) => statuses.push(status),
      ...options,
    });
    const socket = connect(await listen(router), "127.0.0.1").on("error", () => {});
    const seen = { text: "" };
    socket.on("data", (chunk) => (seen.text += chunk.toString()));
    await new Promise((resolve) =>
      socket.write(`POST ${path} HTTP/1.1\r\nHost: localhost\r\n${headers}`, resolve),
    );
    return { socket, seen, statuses, errors };
  };

  test.each([
    ["announced", "Content-Length: 1000000000\r\n\r\n"],
    ["found while reading", "Transfer-Encoding: chunked\r\n\r\n8\r\n12345678\r\n"],
  ])(
    "a body over the limit, %s, is answered before its end, and then cut off",
    async (_, headers) => {
      const { socket, seen } = await open("/text", headers, { limits: { body: 4 } });
      await eventually(() => seen.text.includes("limits.body"));
      expect(seen.text).toMatch(/^HTTP\/1.1 413/);
      await eventually(() => socket.closed);
    },
  );

  test("pipelined requests all hear that the client has left", async () => {
    const { socket, statuses } = await open(
      "/wait",
      `\r\n${"POST /wait HTTP/1.1\r\nHost: localhost\r\n\r\n".repeat(2)}`,
    );
    socket.end();
    await eventually(() => statuses.length > 2);
    expect(statuses).toHaveLength(3);
  });

  test.each(["/text", "/raw"])(
    "a client that leaves halfway through %s ends the exchange quietly",
    async (path) => {
      const { socket, statuses, errors } = await open(path, "Content-Length: 100\r\n\r\nhalf");
      socket.end();
      await eventually(() => statuses.length > 0);
      expect([statuses, errors]).toEqual([[400], []]);
    },
  );
});
