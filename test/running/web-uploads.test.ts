// The multipart reader of hosts with no file system has to agree with Node's.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, type Plugin } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { projectOf } from "../support/application.js";
import { overFetch, type Send } from "../support/clients.js";
import { FROM_SOURCE, REPOSITORY } from "../support/project.js";

/** package.json names only the built file. */
const webReaderFromSource: Plugin = {
  name: "web-reader",
  setup: (build) =>
    build.onResolve({ filter: /^#multipart$/ }, () => ({
      path: join(REPOSITORY, "packages/runtime/src/request/uploads/read-parts-web.ts"),
    })),
};

let onNode: Send, onWeb: Send;
beforeAll(async () => {
  const project = projectOf(`@RestController() export class Api {
    @PostMapping("/") async take(@RequestParam() note?: string, @RequestParam() file?: MultipartFile) {
      return { note, file: file && [file.originalFilename, file.contentType, [...(await file.bytes())].join()] };
    }
  }`);
  await project.generate();
  const { metafile } = await build({
    entryPoints: [project.path("src/router.gen.ts")],
    outfile: project.path("web.mjs"),
    bundle: true,
    format: "esm",
    metafile: true,
    conditions: FROM_SOURCE ? ["premap-source"] : ["workerd"],
    plugins: FROM_SOURCE ? [webReaderFromSource] : [],
  });
  expect(Object.keys(metafile.inputs).join()).toMatch(/multipart-web|read-parts-web/);
  const options = { limits: { parts: 3 } };
  onWeb = overFetch(
    (await import(pathToFileURL(project.path("web.mjs")).href)).createRouter(options),
  );
  onNode = overFetch((await project.load("src/router.gen.ts")).createRouter(options));
});

const part = (head: string, content: string) =>
  `--b\r\nContent-Disposition: form-data; ${head}\r\n\r\n${content}\r\n`;
const note = (content: string, headers = "") => part(`name="note"${headers}`, content);
const CHARSET = part('name="_charset_"', "windows-1252");
const END = "--b--\r\n";

test.each([
  ["no part", END, {}],
  ["UTF-8", note("\xc3\xa9\xef\xbf\xbd") + END, { note: "é\ufffd" }],
  ["`_charset_` after the field", note("\x80") + CHARSET + END, { note: "€" }],
  [
    "a charset of its own",
    note("\xe9", "\r\nContent-Type: text/plain; charset=latin1") + END,
    { note: "é" },
  ],
  ["an empty field", note("") + END, { note: "" }],
  ["a folded header", part('\r\n name="note"', "a") + END, { note: "a" }],
  [
    "a preamble and an epilogue",
    `hi\r\n${note("a\r\n\r\n--c")}${END}bye`,
    { note: "a\r\n\r\n--c" },
  ],
  ["padding", note("a").replace("--b", "--b \t") + END, { note: "a" }],
  [
    "a file",
    CHARSET +
      part('name="file"; filename="a/\xe9.png"\r\nContent-Type: image/png', "\x00\xff\r") +
      END,
    { file: ["é.png", "image/png", "0,255,13"] },
  ],
  ["bytes that are not UTF-8", note("\xe9") + END, { status: 400 }],
  ["no closing boundary", note("a"), { status: 400 }],
  ["no boundary", "a", { status: 400 }],
  ["a part with no name", part('filename="a"', "a") + END, { status: 400 }],
  [
    "a head that does not end",
    `--b\r\nContent-Disposition: form-data; name="note"\r\n${END}`,
    { status: 400 },
  ],
  ["too many parts", note("a").repeat(4) + END, { status: 400, limit: "parts" }],
])("both read a body with %s alike", async (_, text, expected) => {
  const headers = { "content-type": "multipart/form-data; boundary=b" };
  for (const send of [onWeb, onNode]) {
    const { json } = await send("POST /", { headers, body: Buffer.from(text, "latin1") });
    expect(json).toEqual("status" in expected ? expect.objectContaining(expected) : expected);
  }
});
