import { writeFileSync } from "node:fs";
import { STATUS_CODES } from "node:http";
import { HttpStatus, ProblemDetail, ResponseEntity } from "@premap/runtime";
import { toExpressMiddleware } from "@premap/runtime/express";
import { toFastifyPlugin } from "@premap/runtime/fastify";
import { staticResources } from "@premap/runtime/static";
import { chromium } from "playwright-core";
import { beforeAll, describe, expect, test } from "vitest";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { ADAPTERS, listen, type Send, overPort } from "../support/clients.js";
import { inExpress, inFastify } from "../support/hosts.js";
import { onCleanUp } from "../support/project.js";
import { describeWith, OFFLINE_FLAGS } from "../support/services.js";

const BEFORE = "Sat, 05 Nov 1994 08:49:37 GMT";
const CHANGED = "Sun, 06 Nov 1994 08:49:37 GMT";
const AFTER = "Mon, 07 Nov 1994 08:49:37 GMT";

const SOURCE = `
import { openAsBlob } from "node:fs";

const changed = new Date(Date.parse("${CHANGED}") + 500);
const digits = () => new TextEncoder().encode("..0123456789").subarray(2);
export const writes: string[] = [];

@RestController()
export class Documents {
  @GetMapping("/entity")
  entity(@RequestParam() tag = "a,b", @RequestParam() status: Int = 200) {
    return ResponseEntity.status(status).eTag(tag).lastModified(changed).cacheControl("max-age=5")
      .header("Content-Language", "en").header("Content-Location", "/en").body({ a: 1 });
  }
  @GetMapping("/response")
  response() { return new Response("text", { headers: { etag: '"a,b"', "last-modified": "${CHANGED}" } }); }
  @GetMapping("/checked")
  checked(request: HttpRequest) { return request.checkNotModified("a,b", changed) ? undefined : { a: 1 }; }

  @PutMapping("/document")
  @ResponseStatus(204)
  put(request: HttpRequest, @RequestParam() exists = true): void {
    if (exists ? request.checkNotModified("a,b", changed) : request.checkNotModified()) return;
    writes.push("put");
  }
  @PutMapping("/unchecked") unchecked() { return ResponseEntity.ok().eTag("new").body("saved"); }

  @GetMapping("/untagged") untagged() { return { a: 1 }; }
  @GetMapping("/bytes") bytes() { return digits(); }
  @GetMapping("/blob") blob() { return new Blob(["012", "3456789"], { type: "video/mp4" }); }
  @GetMapping("/disk") disk(@RequestParam() path: string): Promise<Blob> { return openAsBlob(path); }
  @GetMapping("/tagged")
  tagged(@RequestParam() tag = "v1") { return ResponseEntity.ok().eTag(tag).lastModified(changed).body(new Blob([digits()])); }
  @GetMapping("/whole") whole() { return ResponseEntity.ok().header("Accept-Ranges", "none").body(digits()); }
  @GetMapping("/gone") gone() { return ResponseEntity.status(410).body(digits()); }
  @PostMapping("/bytes") posted() { return digits(); }
}

@Controller()
export class Pages {
  @GetMapping("/page")
  page(request: HttpRequest) { return request.checkNotModified(changed) ? undefined : "redirect:/bytes"; }
}`;

let application: CompiledApplication;
beforeAll(async () => {
  application = await compileApplication(
    SOURCE,
    {},
    {
      "public/digits.txt": "0123456789",
      "public/empty.txt": "",
      "public/docs/index.html": "docs",
      "public/bare/a.txt": "a",
      "public/.env": "secret",
      "public/.well-known/security.txt": "contact",
      "public/.well-known/.hidden": "secret",
      "public/docs/.well-known/a.txt": "secret",
    },
  );
});

describe.each(ADAPTERS)("over %s", (adapter) => {
  let send: Send;
  beforeAll(async () => {
    const resources = staticResources(application.project.path("public"));
    ({ send } = await application.start(adapter, { resources }));
  });

  test.each([
    [{}, 200, 204],
    [{ "if-none-match": '"x", W/"a,b"' }, 304, 412],
    [{ "if-none-match": '"a", "b"' }, 200, 204],
    [{ "if-none-match": "*" }, 304, 412],
    [{ "if-none-match": '"x,*,y"' }, 200, 204],
    [{ "if-match": '"x",, "a,b"' }, 200, 204],
    [{ "if-match": 'W/"a,b"' }, 412, 412],
    [{ "if-match": '"x"' }, 412, 412],
    [{ "if-match": "*" }, 200, 204],
    [{ "if-match": '"x"', "if-none-match": '"a,b"' }, 412, 412],
    [{ "if-match": '"a,b"', "if-unmodified-since": BEFORE }, 200, 204],
    [{ "if-unmodified-since": BEFORE }, 412, 412],
    [{ "if-unmodified-since": CHANGED }, 200, 204],
    [{ "if-unmodified-since": "1" }, 200, 204],
    [{ "if-modified-since": CHANGED }, 304, 204],
    [{ "if-modified-since": "Sunday, 06-Nov-94 08:49:37 GMT" }, 304, 204],
    [{ "if-modified-since": "Sun Nov  6 08:49:37 1994" }, 304, 204],
    [{ "if-modified-since": BEFORE }, 200, 204],
    [{ "if-modified-since": "9999" }, 200, 204],
    [{ "if-modified-since": `${AFTER}, ${AFTER}` }, 200, 204],
    [{ "if-modified-since": AFTER, "if-none-match": '"x"' }, 200, 204],
  ])("%j gives a GET %i, and a PUT %i", async (headers, get, put) => {
    for (const line of ["/entity", "HEAD /entity", "/response", "/checked"])
      expect([line, (await send(line, { headers })).status]).toEqual([line, get]);
    const { writes } = application.exports;
    writes.length = 0;
    expect((await send("PUT /document", { headers })).status).toBe(put);
    expect(writes).toEqual(put === 204 ? ["put"] : []);
  });

  test.each([
    ["PUT /document?exists=false", { "if-none-match": "*" }, 204],
    ["PUT /document?exists=false", { "if-match": "*" }, 412],
    ["PUT /unchecked", { "if-match": '"old"' }, 200],
    ["/entity?status=404", { "if-none-match": "*" }, 404],
    ["/entity?status=203", { "if-none-match": "*" }, 304],
    ['/entity?tag=W/"w"', { "if-match": 'W/"w"' }, 412],
    ["/page", { "if-modified-since": CHANGED }, 304],
    ["/page", {}, 302],
    ["/gone", { "if-match": '"x"' }, 410],
    ["/untagged", { "if-match": '"x"' }, 412],
    ["/untagged", { "if-match": "*" }, 200],
    ["/blob", { "if-match": '"x"', range: "bytes=1-2" }, 412],
    ["HEAD /whole", { "if-match": '"x"' }, 412],
  ])("%s with %j gets %i", async (line, headers, status) => {
    expect((await send(line, { headers })).status).toBe(status);
  });

  test("If-Match is compared with an ETag that a filter adds", async () => {
    const tag = async (_request, response, next) => {
      await next();
      response.setHeader("ETag", '"late"');
    };
    const { send } = await application.start(adapter, { filters: [tag] });
    const statusFor = async (tag: string) =>
      (await send("/bytes", { headers: { "if-match": tag } })).status;
    expect([await statusFor('"late"'), await statusFor('"x"')]).toEqual([200, 412]);
  });

  test("a 304 keeps what a cache updates, and drops what describes the body", async () => {
    const { headers } = await send("/entity", { headers: { "if-none-match": '"a,b"' } });
    const own = [...headers].filter(([name]) => !/^(date|connection|keep-alive)$/.test(name));
    expect(Object.fromEntries(own)).toEqual({
      "cache-control": "max-age=5",
      "content-location": "/en",
      etag: '"a,b"',
      "last-modified": CHANGED,
      vary: "Accept",
    });
  });

  test("checkNotModified sends its validators with a GET, and not after a change", async () => {
    const { headers } = await send("/checked");
    expect([headers.get("etag"), headers.get("last-modified")]).toEqual(['"a,b"', CHANGED]);
    expect((await send("PUT /document")).headers.get("etag")).toBeNull();
  });

  const seekable = () => {
    const path = encodeURIComponent(application.project.path("public/digits.txt"));
    return ["/bytes", "/blob", "/tagged", "/digits.txt", `/disk?path=${path}`];
  };

  test.each([
    ["bytes=2-4", 206, "bytes 2-4/10", "234"],
    ["bytes=0-", 206, "bytes 0-9/10", "0123456789"],
    ["Bytes=8-99999999999999999999", 206, "bytes 8-9/10", "89"],
    ["bytes=-3", 206, "bytes 7-9/10", "789"],
    ["bytes=-30", 206, "bytes 0-9/10", "0123456789"],
    ["bytes=20-30, 1-1", 206, "bytes 1-1/10", "1"],
    ["bytes=10-", 416, "bytes */10", expect.stringContaining("Range Not Satisfiable")],
    ["bytes=-0", 416, "bytes */10", expect.stringContaining("Range Not Satisfiable")],
    ["bytes=4-2", 200, null, "0123456789"],
    ["bytes=-", 200, null, "0123456789"],
    ["rows=1-2", 200, null, "0123456789"],
    ["bytes=0-,0-", 200, null, "0123456789"],
  ])("Range: %s gets %i", async (range, status, contentRange, text) => {
    for (const line of seekable()) {
      const answer = await send(line, { headers: { range } });
      const { headers } = answer;
      expect([line, answer.status, headers.get("content-range"), answer.text]).toEqual([
        line,
        status,
        contentRange,
        text,
      ]);
      expect(headers.get("content-length")).toBe(`${answer.bytes.length}`);
      expect(headers.get("accept-ranges")).toBe("bytes");
    }
  });

  test("several ranges are the parts of one answer", async () => {
    for (const line of seekable()) {
      const type = (await send(line)).headers.get("content-type");
      const { status, headers, text } = await send(line, { headers: { range: "bytes=0-1,-2" } });
      const [, boundary] = headers.get("content-type")!.split("multipart/byteranges; boundary=");
      const part = (range: string, bytes: string) =>
        `--${boundary}\r\nContent-Type: ${type}\r\nContent-Range: bytes ${range}/10\r\n\r\n${bytes}\r\n`;
      expect(text).toBe(`${part("0-1", "01")}${part("8-9", "89")}--${boundary}--\r\n`);
      expect([status, headers.get("content-length")]).toEqual([206, `${text.length}`]);
    }
  });

  test.each([
    ["/tagged", { "if-range": '"v1"' }, 206],
    ["/tagged", { "if-range": '"v0"' }, 200],
    ['/tagged?tag=W/"v1"', { "if-range": 'W/"v1"' }, 200],
    ["/tagged", { "if-range": CHANGED }, 206],
    ["/tagged", { "if-range": AFTER }, 200],
    ["/tagged", { "if-none-match": '"v1"' }, 304],
    ["/tagged", { "if-match": '"v0"', range: "bytes=99-" }, 412],
    ["/bytes", { "if-range": '"v1"' }, 200],
    ["HEAD /bytes", {}, 200],
    ["POST /bytes", {}, 200],
    ["/whole", {}, 200],
    ["/gone", {}, 410],
    ["/empty.txt", {}, 200],
  ])("a range of %s with %j gets %i", async (line, headers, status) => {
    expect((await send(line, { headers: { range: "bytes=1-2", ...headers } })).status).toBe(status);
  });

  test("a download of a static file resumes only while the file is the same", async () => {
    const path = application.project.path("public/changing.txt");
    writeFileSync(path, "first");
    const tag = (await send("/changing.txt")).headers.get("etag")!;
    const headers = { range: "bytes=3-", "if-range": tag };
    expect((await send("/changing.txt", { headers })).text).toBe("st");
    writeFileSync(path, "second");
    expect((await send("/changing.txt", { headers })).text).toBe("second");
  });

  test.each([
    ["/.well-known/security.txt", 200, null],
    ["/.well-known/.hidden", 404, null],
    ["/.well-known/%2ehidden", 404, null],
    ["/docs/.well-known/a.txt", 404, null],
    ["/.env", 404, null],
    ["/docs/", 200, null],
    ["/docs?a=%20", 301, "/docs/?a=%20"],
    ["HEAD //docs", 301, "/docs/"],
    ["/bare", 404, null],
  ])("the static path %s gets %i", async (line, status, location) => {
    const answer = await send(line);
    expect([answer.status, answer.headers.get("location")]).toEqual([status, location]);
  });

  test("the redirect to a folder keeps the base path and the prefix", async () => {
    const resources = staticResources(application.project.path("public"), { prefix: "/files" });
    const { send } = await application.start(adapter, { resources, basePath: "/shop" });
    expect((await send("/shop/files/docs")).headers.get("location")).toBe("/shop/files/docs/");
  });

  test.each([
    ["/files", "", "/files"],
    ["/files", "/shop", "/shop/files"],
    ["", "/shop", "/shop"],
  ])("the top folder under %j and %j is redirected to too", async (prefix, basePath, path) => {
    const resources = staticResources(application.project.path("public/docs"), { prefix });
    const { send } = await application.start(adapter, { resources, basePath });
    expect((await send(`${path}?a=/`)).headers.get("location")).toBe(`${path}/?a=/`);
    expect((await send(`${path}/`)).text).toBe("docs");
  });
});

describe("a static index page in a mounted router", () => {
  const site = () =>
    application.exports.createRouter({
      resources: staticResources(application.project.path("public/docs")),
    });

  test.each([
    ["Express", () => inExpress((app) => app.use("/site", toExpressMiddleware(site())))],
    [
      "Fastify",
      () => inFastify((app) => app.register(toFastifyPlugin(site()), { prefix: "/site" })),
    ],
  ])("is redirected to from the prefix alone, in %s", async (_, start) => {
    const send = overPort(await start());
    expect((await send("/site")).headers.get("location")).toBe("/site/");
    expect((await send("/site/")).text).toBe("docs");
  });

  test("is served for a path that the host has rewritten", async () => {
    const port = await inExpress((app) => {
      app.use((request, _response, next) => ((request.url = "/"), next()));
      app.use(toExpressMiddleware(site()));
    });
    expect((await overPort(port)("/some/page")).text).toBe("docs");
  });
});

/** A WAV file of silence: one channel, with 8,000 samples of one byte a second. */
function silence(seconds: number) {
  const file = Buffer.alloc(44 + 8000 * seconds, 128);
  file.write("RIFF....WAVEfmt ");
  file.writeUInt32LE(file.length - 8, 4);
  file.write("1000000001000100401f0000401f000001000800", 16, "hex");
  file.write("data", 36);
  file.writeUInt32LE(file.length - 44, 40);
  return file;
}

describeWith("chromium", "CHROMIUM", (executablePath) => {
  test("a browser can seek in a returned Blob", async () => {
    application.project.write({ "long.wav": silence(600) });
    const port = await listen((await application.start()).router);
    const browser = await chromium.launch({ executablePath, args: OFFLINE_FLAGS });
    onCleanUp(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${port}/response`);
    const source = `/disk?path=${encodeURIComponent(application.project.path("long.wav"))}`;
    const position = await page.evaluate(`new Promise((resolve, reject) => {
      const audio = new Audio(${JSON.stringify(source)});
      audio.onerror = () => reject(new Error(audio.error.message));
      audio.onloadedmetadata = () => (audio.currentTime = 590);
      audio.onseeked = () => resolve(audio.currentTime);
    })`);
    expect(position).toBe(590);
  });
});

test.each([
  ["v1", '"v1"'],
  ['W/"v1"', 'W/"v1"'],
  ["", '""'],
  ['"open', '"%22open"'],
  ['a "b" 🐕', '"a%20%22b%22%20%F0%9F%90%95"'],
])("the tag %s is sent as %s", (tag, sent) => {
  expect(ResponseEntity.ok().eTag(tag).headerList).toEqual([["etag", sent]]);
});

test("every status has its title", () => {
  // RFC 9110 renamed these two, and Node has the earlier names.
  const titles = { ...STATUS_CODES, 413: "Content Too Large", 422: "Unprocessable Content" };
  for (const status of Object.values(HttpStatus))
    expect(ProblemDetail.forStatus(status).title).toBe(titles[status]);
  expect([499, 599].map((status) => ProblemDetail.forStatus(status).title)).toEqual([
    "Client Error",
    "Server Error",
  ]);
});
