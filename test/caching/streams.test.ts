import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { toExpressMiddleware } from "@premap/runtime/express";
import { toFastifyPlugin } from "@premap/runtime/fastify";
import { beforeAll, expect, test } from "vitest";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { eventually, listen, overPort } from "../support/clients.js";
import { inExpress, inFastify } from "../support/hosts.js";
import { describeWithNginx, proxyTo, startNginx } from "../support/nginx.js";

const SOURCE = `
import { readdirSync } from "node:fs";

/** Each stream waits here after its first item, until the test lets it go on. */
export const waiting: (() => void)[] = [];
const released = () => new Promise<void>((resolve) => waiting.push(resolve));
const pause = () => new Promise((resolve) => setTimeout(resolve, 20));

@RestController()
export class Streams {
  @GetMapping("/items")
  async *items(): AsyncGenerator<number> { yield 1; await released(); yield 2; }

  @GetMapping("/written")
  async written(response: HttpResponse): Promise<void> {
    await response.setContentType("text/event-stream").write("data: 1\\n\\n");
    await released();
  }

  @GetMapping("/rows")
  async *rows(@RequestParam() fail: boolean): AsyncGenerator<Uint8Array> {
    yield Buffer.from("a,b\\n");
    await pause();
    if (fail) throw new Error("midway");
  }

  @GetMapping("/failing")
  async failing(response: HttpResponse): Promise<void> {
    await response.write("a,b\\n");
    throw new Error("midway");
  }

  @GetMapping("/hasty")
  async hasty(response: HttpResponse): Promise<void> {
    for (let row = 0; row < 3000; row++) {
      void response.write(row + ",");
      if (row % 1000 === 0) await pause();
    }
  }

  @PostMapping("/upload")
  async upload(@RequestParam() folder: string, @RequestPart() files: MultipartFile[]) {
    const texts = await Promise.all(files.map(async (file) => Buffer.from(await file.bytes()).toString()));
    return { texts, onDisk: readdirSync(folder).length };
  }

  @GetMapping({ path: "/beta", headers: "X-Beta" }) beta() { return "beta"; }
}`;

const EVENTS = { accept: "text/event-stream" };
let application: CompiledApplication;
beforeAll(async () => {
  application = await compileApplication(SOURCE);
});

/** Reads until the text so far matches, lets the stream go on, and gives all of its text. */
async function readPast(response: Response, awaited: RegExp) {
  let text = "";
  for await (const chunk of response.body!.pipeThrough(new TextDecoderStream())) {
    text += chunk;
    if (!awaited.test(text)) continue;
    for (const release of application.exports.waiting.splice(0)) release();
  }
  return text;
}

test("events get a heartbeat while they are silent, and none is lost", async () => {
  const { router } = await application.start("fetch", { heartbeat: 5 });
  const response = await router.fetch(new Request("http://localhost/items", { headers: EVENTS }));
  expect(await readPast(response, /(:\n\n){3}/)).toMatch(/^data: 1\n\n(:\n\n){3,}data: 2\n\n$/);
});

test.each([
  [0, EVENTS, "data: 1\n\ndata: 2\n\n"],
  [1, {}, "1\n2\n"],
])("there is none with heartbeat: %i and %j", async (heartbeat, headers, text) => {
  const { send } = await application.start("fetch", { heartbeat });
  const answer = send("/items", { headers });
  await eventually(() => application.exports.waiting.length > 0);
  setTimeout(() => application.exports.waiting.pop()(), 20);
  expect((await answer).text).toBe(text);
});

test("writes that are not awaited arrive whole and in order", async () => {
  const { send } = await application.start("socket");
  const rows = Array.from({ length: 3000 }, (_, row) => `${row},`);
  expect((await send("/hasty")).text).toBe(rows.join(""));
});

test("uploads over the threshold go to the folder, which is made and then emptied", async () => {
  const folder = application.project.path("spool/new");
  const uploads = { folder: pathToFileURL(folder), threshold: 4 };
  const { send } = await application.start("socket", { uploads });
  const multipart = new FormData();
  multipart.set("folder", folder);
  for (const text of ["four", "five!"]) multipart.append("files", new Blob([text]), "a.txt");
  const answer = await send("POST /upload", { multipart });
  expect(answer.json).toEqual({ texts: ["four", "five!"], onDisk: 1 });
  await eventually(() => readdirSync(folder).length === 0);
});

test.each([
  [{ heartbeat: -1 }, "heartbeat"],
  [{ heartbeat: Infinity }, "heartbeat"],
  [{ uploads: { threshold: "1mb" } }, "uploads.threshold"],
  [{ uploads: { folder: "" } }, "uploads.folder"],
])("the options %j are refused", (options, name) => {
  expect(() => application.exports.createRouter(options)).toThrow(`${name} must be`);
});

test("a request that is left to Express for its headers says so in Vary", async () => {
  const { router } = await application.start();
  const port = await inExpress((host) =>
    host
      .use(toExpressMiddleware(router, { fallThrough: "requests" }))
      .get("/beta", (_request, response) => void response.send("stable")),
  );
  const answer = await overPort(port)("/beta");
  expect([answer.text, answer.headers.get("vary")]).toEqual(["stable", "X-Beta"]);
});

describeWithNginx(() => {
  test.each([
    ["/items", EVENTS, "data: 1\n\ndata: 2\n\n"],
    ["/items", {}, "1\n2\n"],
    ["/written", {}, "data: 1\n\n"],
  ])("the first item of %s with %j does not wait for the next", async (path, headers, text) => {
    const { url } = await startNginx(proxyTo(await listen((await application.start()).router)));
    expect(await readPast(await fetch(url + path, { headers }), /1/)).toBe(text);
  });

  test.each(["Node", "Fastify"])("a stream that fails on %s is not complete", async (host) => {
    const { router } = await application.start();
    const port =
      host === "Node"
        ? await listen(router)
        : await inFastify((fastify) => fastify.register(toFastifyPlugin(router)));
    const send = overPort((await startNginx(proxyTo(port))).port);

    expect((await send("/rows?fail=false")).text).toBe("a,b\n");
    for (const path of ["/rows?fail=true", "/failing"]) {
      // If nginx learns of the failure before it has sent the head, it answers 502.
      const outcome = await send(path).then(
        ({ status }) => status,
        () => "broken",
      );
      expect(["broken", 502]).toContain(outcome);
    }
  });
});
