import { createHash, randomBytes } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import fc from "fast-check";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { ADAPTERS, eventually, overPort } from "../support/clients.js";
import { launch } from "../support/processes.js";
import { temporaryFolder } from "../support/project.js";

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(`
    import { createHash } from "node:crypto";
    import { readdirSync } from "node:fs";
    import { tmpdir } from "node:os";
    @RestController() export class C {
      @PostMapping("/upload") async upload(@RequestParam() file: MultipartFile[] = [], @RequestParam() note?: string) {
        const files = [];
        for (const one of file) {
          const hash = createHash("sha1");
          for await (const chunk of one.stream()) hash.update(chunk);
          const again = createHash("sha1").update(await one.bytes()).digest("hex");
          files.push({ name: one.originalFilename, type: one.contentType, size: one.size, empty: one.isEmpty(), hashes: [hash.digest("hex"), again] });
        }
        return { note, files };
      }
      @PostMapping("/keep") async keep(@RequestParam() file: MultipartFile, @RequestParam() to: string) {
        await file.transferTo(to);
        return readdirSync(tmpdir()).length;
      }
      @PostMapping("/fail") fail(@RequestParam() file: MultipartFile): void { throw new ResponseStatusException(409, file.name); }
    }`);
});

const sha1 = (bytes: Uint8Array) => createHash("sha1").update(bytes).digest("hex");
const TYPE = { "content-type": 'Multipart/Form-Data; Boundary="b0undary"' };
const part = (disposition: string, content: string | Uint8Array, type?: string) =>
  Buffer.concat([
    Buffer.from(
      `--b0undary\r\nContent-Disposition: form-data; ${disposition}\r\n${type ? `Content-Type: ${type}\r\n` : ""}\r\n`,
    ),
    Buffer.from(content),
    Buffer.from("\r\n"),
  ]);
const file = (content: string | Uint8Array) => part('name="file"; filename="a.bin"', content);
const multipart = (...parts: Buffer[]) => ({
  headers: TYPE,
  body: Buffer.concat([...parts, Buffer.from("--b0undary--\r\n")]),
});
const LARGE = randomBytes(1024 * 1024 + 1);

describe.each(ADAPTERS)("over %s", (adapter) => {
  test("small and large files arrive whole, beside fields", async () => {
    const { send } = await app.start(adapter);
    const form = new FormData();
    form.append("file", new Blob([LARGE], { type: "image/png" }), 'résumé "张".png');
    form.append("note", "é\r\n");
    form.append("file", new Blob([]), "empty.txt");
    expect((await send("POST /upload", { multipart: form })).json).toEqual({
      note: "é\r\n",
      files: [
        {
          name: 'résumé "张".png',
          type: "image/png",
          size: LARGE.length,
          empty: false,
          hashes: [sha1(LARGE), sha1(LARGE)],
        },
        expect.objectContaining({ name: "empty.txt", size: 0, empty: true }),
      ],
    });
  });

  test.each([
    ['filename="C:\\Users\\pics\\naïve.jpg"', "naïve.jpg"],
    ['filename="../../etc/passwd"', "passwd"],
    ['filename=".."', ""],
    ['filename="say \\"hi\\".txt"', 'say "hi".txt'],
    ["filename=plain.txt", "plain.txt"],
    ["filename=\"_.txt\"; filename*=UTF-8''a%2F%E5%BC%A0%00.txt", "张.txt"],
  ])("%s is named %j", async (parameter, name) => {
    const { send } = await app.start(adapter);
    expect(
      (await send("POST /upload", multipart(part(`name="file"; ${parameter}`, "x")))).json.files[0]
        .name,
    ).toBe(name);
  });

  test("a field's charset and the body's compression are honoured", async () => {
    const { send } = await app.start(adapter);
    const { body } = multipart(
      part('name="note"', Buffer.from("d5c5", "hex"), "text/plain; charset=GBK"),
    );
    expect(
      (
        await send("POST /upload", {
          headers: { ...TYPE, "content-encoding": "gzip" },
          body: gzipSync(body),
        })
      ).json.note,
    ).toBe("张");
    expect(
      (await send("POST /upload", multipart(part('name="note"', Buffer.from("e9", "hex"))))).json,
    ).toMatchObject({ status: 400, detail: 'The field "note" is not valid UTF-8.' });
  });

  test("a part in Base64 is refused, not passed on encoded", async () => {
    const encoded = part('name="note"\r\nContent-Transfer-Encoding: base64', "YWJj");
    expect(
      (await (await app.start(adapter)).send("POST /upload", multipart(encoded))).json,
    ).toMatchObject({ status: 415, detail: expect.stringContaining('"base64"') });
  });

  test("limits are named", async () => {
    const fields = (count: number) => multipart(...Array<Buffer>(count).fill(part('name="x"', "")));
    const usual = await app.start(adapter);
    expect((await usual.send("POST /upload", fields(100))).status).toBe(200);
    expect((await usual.send("POST /upload", fields(101))).json).toMatchObject({
      status: 400,
      limit: "parts",
    });

    const { send } = await app.start(adapter, { limits: { upload: 1000, body: 500 } });
    expect((await send("POST /upload", multipart(file("a".repeat(1000))))).status).toBe(200);
    expect(
      (await send("POST /upload", multipart(file("a".repeat(500)), file("a".repeat(501))))).json,
    ).toMatchObject({ status: 413, limit: "upload" });
    expect(
      (await send("POST /upload", multipart(part('name="note"', "a".repeat(501))))).json,
    ).toMatchObject({ status: 413, limit: "body" });
  });

  test("a damaged body is never a 500 or a hang, and a cut one is never accepted", async () => {
    const { send, errors } = await app.start(adapter);
    const { body } = multipart(part('name="note"', "text"), file("content"), file(""));
    for (let length = 0; length < body.length - 2; length++) {
      expect([
        length,
        (await send("POST /upload", { headers: TYPE, body: body.subarray(0, length) })).status,
      ]).toEqual([length, 400]);
    }
    const noise = fc.constantFrom(
      "",
      "\r\n",
      "\r\n\r\n",
      "--b0undary",
      "\r\n--b0undary\r\n",
      "\r\n--b0undary--",
      '"',
      ":",
      "\0",
      "\xff",
      "%",
      "; filename*=x''%",
    );
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.nat(body.length), fc.nat(40), noise), { maxLength: 3 }),
        async (edits) => {
          const damaged = edits.reduce(
            (text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut),
            body.toString("latin1"),
          );
          expect([200, 400, 415]).toContain(
            (await send("POST /upload", { headers: TYPE, body: Buffer.from(damaged, "latin1") }))
              .status,
          );
        },
      ),
      { seed: 7, numRuns: 300 },
    );
    expect(
      (await send("POST /upload", { headers: { "content-type": "multipart/form-data" }, body }))
        .json.detail,
    ).toContain("boundary");
    expect(errors).toEqual([]);
  });
});

test("content that looks like a boundary survives however the body is split", async () => {
  const { router } = await app.start();
  const content = fc
    .array(fc.constantFrom("\r", "\r\n", "\r\n-", "\r\n--b0", "\r\n--b0undarx", "-", "a", "xyz"), {
      maxLength: 12,
    })
    .map((pieces) => Buffer.from(pieces.join("")));
  await fc.assert(
    fc.asyncProperty(
      fc.array(content, { minLength: 1, maxLength: 3 }),
      fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 }),
      async (contents, sizes) => {
        const { body } = multipart(...contents.map(file));
        let [at, turn] = [0, 0];
        const chunks = new ReadableStream({
          pull: (controller) =>
            at >= body.length
              ? controller.close()
              : controller.enqueue(body.subarray(at, (at += sizes[turn++ % sizes.length]!))),
        });
        const response = await router.fetch(
          new Request("http://localhost/upload", {
            method: "POST",
            headers: TYPE,
            body: chunks,
            duplex: "half",
          }),
        );
        expect(await response.json()).toMatchObject({
          files: contents.map((bytes) => ({ hashes: [sha1(bytes), sha1(bytes)] })),
        });
      },
    ),
    { seed: 11, numRuns: 400 },
  );
});

test("files over 1 MiB go to temporary files, which are removed however the request ends", async () => {
  const [spool, kept] = [temporaryFolder(), join(temporaryFolder(), "kept")];
  const main = await app.project.bundle(`
    import { serve } from "@premap/runtime/node";
    import { createRouter } from "./src/router.gen.ts";
    console.log("port " + (await serve(createRouter({ limits: { upload: 3_000_000 } }), { port: 0, host: "127.0.0.1" })).port);`);
  const { printed, output } = launch(process.execPath, [main], { env: { TMPDIR: spool } });
  const port = Number((await printed(/port (\d+)/))[1]);
  const send = overPort(port);
  const isClean = () => readdirSync(spool).length === 0;

  for (const [content, temporaryFiles] of [
    [LARGE.subarray(1), 0],
    [LARGE, 1],
  ] as const) {
    expect(
      (await send(`POST /keep?to=${encodeURIComponent(kept)}`, multipart(file(content)))).json,
    ).toBe(temporaryFiles);
    await eventually(isClean);
    expect(sha1(readFileSync(kept))).toBe(sha1(content));
  }
  for (const [path, parts, status] of [
    ["/fail", 1, 409],
    ["/keep", 1, 400],
    ["/upload", 3, 413],
  ] as const) {
    expect(
      (await send(`POST ${path}`, multipart(...Array<Buffer>(parts).fill(file(LARGE))))).status,
    ).toBe(status);
    await eventually(isClean);
  }

  const socket = connect(port, "127.0.0.1");
  socket.write(
    `POST /upload HTTP/1.1\r\nHost: localhost\r\nContent-Type: ${TYPE["content-type"]}\r\nContent-Length: 2900000\r\n\r\n`,
  );
  socket.write(file(Buffer.concat([LARGE, LARGE])));
  await eventually(() => !isClean());
  socket.destroy();
  await eventually(isClean);
  expect(output.stderr).toBe("");
});
