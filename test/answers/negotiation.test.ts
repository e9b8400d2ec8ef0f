import { beforeAll, describe, expect, test } from "vitest";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { ADAPTERS } from "../support/clients.js";
import { typeErrors } from "../support/typecheck.js";

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(
    `import { Readable } from "node:stream";
    import { Feed } from "feed";
    interface Person { name: string }
    const stored = { name: "é<", passwordHash: "secret" };
    @RestController() export class C {
      @GetMapping("/person") person(): Person { return stored; }
      @GetMapping({ path: "/xml-first", produces: ["application/xml", "application/vnd.acme+json;v=2"] }) xmlFirst(): Person { return stored; }
      @GetMapping({ path: "/not-json", produces: "!application/json" }) notJson(): Person { return stored; }
      @GetMapping({ path: "/pdf", produces: "application/pdf" }) pdf(): Person { return stored; }
      @GetMapping({ path: "/form", produces: "application/x-www-form-urlencoded" }) form() { return { a: ["1", "é&"], b: { c: 2 } }; }
      @GetMapping("/text") text(): string { return "<script>"; }
      @GetMapping({ path: "/html", produces: "text/html" }) html(): string { return "<p>é"; }
      @GetMapping("/encoded") encoded(charset: string, text: string) { return ResponseEntity.ok().contentType("text/plain;charset=" + charset).body(text); }
      @GetMapping({ path: "/form-with-nulls", produces: "application/x-www-form-urlencoded" }) formWithNulls() { return { a: null, b: ["x", null] }; }
      @GetMapping({ path: "/latin-xml", produces: "application/xml;charset=ISO-8859-1" }) latinXml(): Person { return stored; }
      @GetMapping({ path: "/latin-word", produces: "application/xml;charset=ISO-8859-1" }) latinWord(): "é" | "a" { return "é"; }
      @GetMapping({ path: "/latin-rows", produces: "text/csv;charset=ISO-8859-1" }) async *latinRows(): AsyncIterable<string> { yield "é;"; yield "ü"; }
      @GetMapping({ path: "/wide-array", produces: "application/json;charset=UTF-16" }) async *wideArray(): AsyncIterable<string> { yield "é"; yield "ü"; }
      @GetMapping({ path: "/latin-stream", produces: "text/csv;charset=ISO-8859-1" }) latinStream(): Readable { return Readable.from(["é;", Uint8Array.of(0xfc)]); }
      @GetMapping({ path: "/latin-events", produces: "text/event-stream;charset=ISO-8859-1" }) async *latinEvents(): AsyncIterable<string> { yield "é"; }
      @GetMapping("/bytes") bytes(): Uint8Array { return Uint8Array.of(0, 255); }
      @GetMapping("/feed") feed(): Feed {
        const feed = new Feed({ id: "urn:news", title: "News & more", link: "https://news.example", copyright: "", updated: new Date(0) });
        feed.addItem({ title: "First", link: "https://news.example/1", date: new Date(0) });
        return feed;
      }
    }`,
    { suffixes: true },
  );
});

const BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";

test("the router compiles under the strictest flags", () => {
  expect(typeErrors(app.project)).toEqual([]);
});

describe.each(ADAPTERS)("over %s", (adapter) => {
  test.each([
    ["/person", "*/*", "application/json"],
    ["/person", BROWSER, "application/json"],
    ["/person", "application/json, text/plain, */*", "application/json"],
    ["/person", "application/xml", "application/xml"],
    ["/person", "text/*", "text/xml; charset=utf-8"],
    ["/person", "application/json;q=0.1, application/xml;q=0.2", "application/xml"],
    ["/person", "*/*, application/json;q=0", "application/xml"],
    ["/person", "application/hal+json", "application/hal+json"],
    ["/xml-first", "*/*", "application/xml"],
    ["/xml-first", "application/xml;q=0.5, application/*", "application/vnd.acme+json;v=2"],
    ["/not-json", "application/xml", "application/xml"],
    ["/feed", "*/*", "application/atom+xml"],
    ["/feed", "application/rss+xml", "application/rss+xml"],
  ])("%s for %s is %s", async (path, accept, type) => {
    const { headers, text } = await (await app.start(adapter)).send(path, { headers: { accept } });
    expect([headers.get("content-type"), headers.get("vary")]).toEqual([type, "Accept"]);
    if (path === "/feed")
      expect(text).toMatch(
        type.includes("rss") ? /<rss[^]*News &amp; more/ : /<feed[^]*News &amp; more/,
      );
    else if (type.includes("json")) expect(text).toBe('{"name":"é<"}');
    else expect(text).toMatch(/<Person><name>é&lt;<\/name><\/Person>$/);
  });

  test.each([
    "text/html",
    "image/svg+xml",
    "application/xhtml+xml",
    "application/json;q=0",
    "not a type",
  ])("an object for %s is 406", async (accept) => {
    expect((await (await app.start(adapter)).send("/person", { headers: { accept } })).status).toBe(
      406,
    );
  });

  test("a string is never HTML unless the handler says so", async () => {
    const { send } = await app.start(adapter);
    for (const accept of [BROWSER, "text/html"]) {
      const { headers } = await send("/text", { headers: { accept } });
      expect([headers.get("content-type"), headers.get("x-content-type-options")]).toEqual([
        "text/plain; charset=utf-8",
        "nosniff",
      ]);
    }
    expect((await send("/html")).headers.get("content-type")).toBe("text/html; charset=utf-8");
  });

  test("bytes, forms and declared charsets", async () => {
    const { send, errors } = await app.start(adapter);
    const bytes = await send("/bytes");
    expect([bytes.bytes.toString("hex"), bytes.headers.get("content-type")]).toEqual([
      "00ff",
      "application/octet-stream",
    ]);
    expect((await send("/form")).text).toBe("a=1&a=%C3%A9%26&b.c=2");
    for (const [charset, text, encoded] of [
      ["ISO-8859-1", "é", "e9"],
      ["windows-1252", "€", "80"],
      ["GBK", "a张", "61d5c5"],
      ["UTF-16", "é", "feff00e9"],
    ]) {
      expect(
        (
          await send(`/encoded?charset=${charset}&text=${encodeURIComponent(text!)}`)
        ).bytes.toString("hex"),
      ).toBe(encoded);
    }
    expect((await send("/encoded?charset=ISO-8859-1&text=%E5%BC%A0")).status).toBe(500);
    expect(errors[0]?.message).toContain("cannot express");
  });

  test("null is a blank field of a form, which is how one is read", async () => {
    const { send } = await app.start(adapter);
    expect((await send("/form-with-nulls")).text).toBe("a=&b=x&b=");
  });

  test("XML names the charset that it is written in", async () => {
    const { send } = await app.start(adapter);
    for (const path of ["/latin-xml", "/latin-word"]) {
      expect((await send(path)).bytes.toString("latin1")).toMatch(
        /^<\?xml version="1.0" encoding="ISO-8859-1"\?>.*>é/i,
      );
    }
  });

  test("streamed text is in the declared charset, but events are always UTF-8", async () => {
    const { send } = await app.start(adapter);
    expect((await send("/latin-rows")).bytes.toString("latin1")).toBe("é;ü");
    expect((await send("/latin-stream")).bytes.toString("latin1")).toBe("é;ü");
    expect((await send("/latin-events")).bytes.toString()).toBe("data: é\n\n");
    const wide = (await send("/wide-array")).bytes;
    expect(wide.swap16().toString("utf16le")).toBe('\ufeff["é"\n,"ü"\n]');
  });

  test("a custom converter sees only declared properties, and a missing one is the server's fault", async () => {
    const csv = {
      supportedMediaTypes: ["text/csv"],
      canRead: () => false,
      read: () => undefined,
      canWrite: (type, mediaType) => type.kind === "data" && mediaType === "text/csv",
      write: (value, _, type) => Promise.resolve(`${type.name}:${Object.keys(value).join()}`),
    };
    const { send, errors } = await app.start(adapter, { converters: [csv] });
    expect((await send("/person", { headers: { accept: "text/csv" } })).text).toBe("Person:name");
    expect((await send("/person")).json).toEqual({ name: "é<" });
    expect((await send("/pdf")).status).toBe(500);
    expect(errors[0]?.message).toBe("No converter can write Person as application/pdf.");
  });

  test("a suffix chooses the format only when asked to", async () => {
    const typeOf = async (options: object, path: string) =>
      (
        await (await app.start(adapter, options)).send(path, { headers: { accept: BROWSER } })
      ).headers.get("content-type");
    expect(await typeOf({}, "/person.xml")).toBe("application/json");
    expect(await typeOf({ favorPathExtension: true }, "/person.xml?a=b.json")).toBe(
      "application/xml",
    );
    expect(await typeOf({ favorPathExtension: true }, "/person.exe")).toBe("application/json");
    expect(
      await typeOf({ favorPathExtension: { v2: "application/vnd.acme+json" } }, "/xml-first.v2"),
    ).toBe("application/vnd.acme+json;v=2");
    const { router, send } = await app.start(adapter, { favorPathExtension: true });
    expect([
      router.match("GET", "/xml-first.json"),
      (await send("/xml-first.json")).status,
    ]).toEqual([undefined, 406]);
  });
});
