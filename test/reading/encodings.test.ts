import { expect, test } from "vitest";
import { withImports } from "../support/application.js";
import { COMPILER_OPTIONS, Project } from "../support/project.js";

const SOURCE = withImports(`@RestController() export class C { @GetMapping("/café") get() {} }`);
const latin1 = (text: string) => Buffer.from(text, "latin1");
const utf16 = (text: string) => Buffer.from(text, "utf16le");

async function warningsOf(files) {
  const { diagnostics } = await new Project({ "src/c.ts": SOURCE, ...files }).check();
  return diagnostics
    .filter(({ code }) => code === "invalid-encoding")
    .map(({ severity, file, line, column }) => `${severity} ${file}:${line}:${column}`);
}

test.each([
  ["UTF-8 with a mark", `\ufeff${SOURCE}`],
  ["UTF-8 with a real U+FFFD", `${SOURCE} // \ufffd`],
  ["UTF-16LE with a mark", utf16(`\ufeff${SOURCE}`)],
  ["UTF-16BE with a mark", utf16(`\ufeff${SOURCE}`).swap16()],
])("a source in %s is read rightly", async (_, bytes) => {
  const project = new Project({ "src/c.ts": bytes, "premap.config.json": { prettier: false } });
  expect((await project.generate()).diagnostics).toEqual([]);
  expect(project.read("src/router.gen.ts")).toContain("GET /café");
});

test("each file that does not decode gets a warning at its first such character", async () => {
  const tsconfig = JSON.stringify({ compilerOptions: COMPILER_OPTIONS, include: ["src"] });
  expect(
    await warningsOf({
      "package.json": latin1('{ "type": "module", "name": "café" }'),
      "premap.config.json": { openapi: "openapi.json", prettier: false },
      "src/latin.ts": latin1('\nexport const a = "ï", b = "é";'),
      "src/mixed.ts": Buffer.concat([Buffer.from("\ufeff// é\ufffd"), latin1("é")]),
      "src/types.d.ts": latin1('type Drink = "thé";'),
      "src/wide.ts": utf16("export {};"),
      "tsconfig.json": latin1(`// é\n${tsconfig}`),
    }),
  ).toEqual([
    "warning package.json:1:33",
    "warning src/latin.ts:2:19",
    "warning src/mixed.ts:1:6",
    "warning src/types.d.ts:1:17",
    "warning src/wide.ts:1:1",
    "warning tsconfig.json:1:4",
  ]);
});

test("a configuration that does not decode is refused by its line", async () => {
  const files = { "premap.config.json": latin1('{\n"properties": { "a": "é" } }') };
  await expect(warningsOf(files)).rejects.toThrow("Line 2 is not valid UTF-8. Save the file as");
});

test("a handwritten module in UTF-16 is not overwritten", async () => {
  const files = { "premap.config.json": { out: "src/c.ts" }, "src/c.ts": utf16(`\ufeff${SOURCE}`) };
  await expect(warningsOf(files)).rejects.toThrow("would be overwritten");
});
