// Several builds in one process, as in watch mode, never give a schema's earlier rules.
import { expect, test } from "vitest";
import { fingerprintOf } from "#generator/read/schemas/fingerprint.js";
import { projectOf } from "../support/application.js";
import { type Files, Project } from "../support/project.js";

const SOURCE = `import { name } from "./rules.js";
@RestController() export class C { @GetMapping("/a") a(@Valid(name) @RequestParam() name: string): void {} }`;

const rules = (head: string, limit: string) => `${head}
export const name = { "~standard": { version: 1 as const, vendor: "own", validate: (value: unknown) => ({ value }),
  jsonSchema: { input: () => ({ maxLength: ${limit} }) } } };`;

test("an edit to what a schema imports, to its library or to a file that it reads reaches the document", async () => {
  const project = projectOf(SOURCE, { openapi: { out: "openapi.json", runSchemas: true } });
  const limitAfter = async (files: Files) => {
    project.write(files);
    await project.generate();
    return JSON.parse(project.read("openapi.json")).paths["/a"].get.parameters[0].schema.maxLength;
  };

  const imported = rules('import { limit } from "./limit.js";', "limit");
  const limit = (value: number) => ({ "src/limit.ts": `export const limit = ${value};` });
  expect(await limitAfter({ "src/rules.ts": imported, ...limit(1) })).toBe(1);
  expect(await limitAfter({})).toBe(1);
  expect(await limitAfter(limit(2))).toBe(2);

  const library = (value: number) => ({
    "node_modules/valibot/package.json": { name: "valibot", dependencies: { limits: "1" } },
    "node_modules/valibot/index.js": `exports.limit = ${value} + require("limits");`,
    "node_modules/limits/index.js": "module.exports = 0;",
  });
  const installed = rules('import { limit } from "valibot";', "limit");
  expect(await limitAfter({ "src/rules.ts": installed, ...library(3) })).toBe(3);
  expect(await limitAfter(library(4))).toBe(4);
  expect(await limitAfter({ "node_modules/limits/index.js": "module.exports = 10;" })).toBe(14);

  const read = rules('import { readFileSync } from "node:fs";', '+readFileSync("limit", "utf8")');
  expect(await limitAfter({ "src/rules.ts": read, limit: "5" })).toBe(5);
  expect(await limitAfter({ limit: "6" })).toBe(6);
});

const module = new Project({}).path("rules.ts");
const fingerprint = (code: string) =>
  fingerprintOf({ modules: { [module]: code }, schemas: [{ module, path: ["name"] }] });

test("a module of plain schemas need not run again", () => {
  const code = 'import { z } from "zod/v4"; export const name = z.string();';
  expect(fingerprint(code)).toBeTypeOf("string");
  expect(fingerprint(code)).toBe(fingerprint(code));
});

test.each([
  'import "dotenv/config";',
  'import limits from "./limits.json";',
  'export * from "./limits.js";',
  'export * as limits from "zod-limits";',
  "await import(name);",
  "require(name);",
  "process.env.LIMIT;",
  "await fetch(url);",
  "new Date().getFullYear();",
])("a module with `%s` runs in every build", (code) => {
  expect(fingerprint(code)).toBeUndefined();
});
