// Of a library that cannot bear on a router, the generator parses only the imports. Each case here has
// one that does bear on it, although no component imports it, or not by a plain way.
import { expect, test } from "vitest";
import { loadConfig } from "../../packages/generator/src/config/load-config.js";
import { loadProject } from "../../packages/generator/src/read/project/load-project.js";
import { outlineOf } from "../../packages/generator/src/read/project/outline.js";
import { COMPILER_OPTIONS, type Files, Project } from "../support/project.js";

const RUNTIME = `import { GetMapping, PostMapping, RequestBody, RestController, Service } from "@premap/runtime";`;

/** An installed package. Its entry is `index.d.ts`. */
function library(name: string, files: Record<string, string>, parent = "") {
  const folder = `${parent}node_modules/${name}`;
  return {
    [`${folder}/package.json`]: { name, version: "1.0.0", type: "module", types: "index.d.ts" },
    ...Object.fromEntries(Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text])),
  };
}

const shape = (name: string, field: string) =>
  `export interface ${name} { /** @maxLength 9 */ ${field}: string }`;

/** A controller whose body has a type. */
const taking = (name: string, type: string, imports = "") => ({
  [`src/${name}.ts`]: `${RUNTIME} ${imports}
  @RestController export class Takes_${name} { @PostMapping("/${name}") add(@RequestBody() body: ${type}) {} }`,
});

/** By the word that the router can have only if the case was understood. */
const CASES: Record<string, Files> = {
  ownGlobal: {
    ...library("own-global", { "index.d.ts": shape("Part", "ownGlobal") }),
    "src/globals.ts": `import type { Part } from "own-global"; declare global { type OwnGlobal = Part }`,
    ...taking("a", "OwnGlobal"),
  },
  scriptGlobal: {
    ...library("script-part", { "index.d.ts": shape("Part", "scriptGlobal") }),
    "src/script.d.ts": `type ScriptGlobal = import("script-part").Part;`,
    ...taking("b", "ScriptGlobal"),
  },
  libraryGlobal: {
    ...library("polyfill", {
      "index.d.ts": `export * as inner from "./global.js";`,
      "global.d.ts": `import { Part } from "./part.js"; declare global { interface Polyfilled extends Part {} }`,
      "part.d.ts": `export interface Part { next: Chained }`,
    }),
    ...library("chained", {
      "index.d.ts": `import { Part } from "./part.js"; declare global { type Chained = Part }`,
      "part.d.ts": shape("Part", "libraryGlobal"),
    }),
    "src/polyfills.ts": `import { inner } from "polyfill"; import "chained";`,
    ...taking("c", "Polyfilled"),
  },
  augmented: {
    ...library("base", { "index.d.ts": shape("Base", "plain") }),
    ...library("plugin", {
      "index.d.ts": `import { Part } from "./part.js"; declare module "base" { interface Base { part: Part } }`,
      "part.d.ts": shape("Part", "augmented"),
    }),
    "src/plugin.test.ts": `import "plugin";`,
    ...taking("d", "Base", `import type { Base } from "base";`),
  },
  ambient: {
    ...library("ambient-part", { "index.d.ts": shape("Part", "ambient") }),
    "src/ambient.d.ts": `declare module "virtual:*" { export { Part } from "ambient-part"; }`,
    ...taking("e", "Part", `import type { Part } from "virtual:part";`),
  },
  tripleSlash: {
    ...library("referring", {
      "index.d.ts": `/// <reference path="./script.d.ts" />\nexport declare const one: 1;`,
      "script.d.ts": `declare namespace Referred {\nexport type Part = import("./part.js").Part;\n}`,
      "part.d.ts": shape("Part", "tripleSlash"),
    }),
    "src/references.ts": `/// <reference types="referring" />\nexport {};`,
    ...taking("f", "Referred.Part"),
  },
  reExported: {
    ...library("elsewhere", { "index.d.ts": shape("Part", "reExported") }),
    "src/index.ts": `export * from "../outside/index.js";`,
    "outside/index.ts": `export * from "./g.js";`,
    "outside/g.ts": taking("g", "Part", `import type { Part } from "elsewhere";`)["src/g.ts"],
  },
  ownDecorator: {
    ...library("paths", { "index.d.ts": `export declare const PATH = "/ownDecorator";` }),
    "src/decorators.ts": `${RUNTIME} import { PATH } from "paths";
      export const Api = () => RestController(); export const Home = () => GetMapping(PATH);`,
    "src/h.ts": `import { Api, Home } from "./decorators.js"; @Api() export class H { @Home() home() {} }`,
  },
  inherited: {
    ...library("inherited", { "index.d.ts": shape("Part", "inherited") }),
    "src/crud.ts": `${RUNTIME} export abstract class Crud<T> { @PostMapping("/i") add(@RequestBody() body: T) {} }`,
    "src/i.ts": `${RUNTIME} import type { Part } from "inherited"; import { Crud } from "./crud.js";
      @RestController export class I extends Crud<Part> {}`,
  },
  OnlyImplements: {
    ...library("clocks", { "index.d.ts": "export interface Clock { now(): number }" }),
    "src/clock.ts": `${RUNTIME} import type { Clock } from "clocks";
      @Service() export class OnlyImplements implements Clock { now() { return 1; } }`,
    "src/j.ts": `${RUNTIME} import type { Clock } from "clocks";
      @RestController export class J { constructor(clock: Clock) {} @GetMapping("/j") get() {} }`,
  },
  installedTwice: {
    ...library("tool", { "index.d.ts": `export * from "twice";` }),
    ...library("twice", { "index.d.ts": shape("Part", "installedTwice") }, "node_modules/tool/"),
    ...library("twice", { "index.d.ts": shape("Part", "installedTwice") }),
    "src/0-first.ts": `import "tool";`,
    ...taking("k", "Part", `import type { Part } from "twice";`),
  },
  throughFacade: {
    ...library("hidden", { "index.d.ts": "export declare class Hidden { private one: 1 }" }),
    ...library("handles", {
      "index.d.ts": `import { Hidden } from "hidden"; export type Handle = Hidden;`,
    }),
    ...library("throughFacade", { "index.d.ts": `export { Hidden } from "hidden";` }),
    "src/facade.ts": `import { Hidden } from "throughFacade";`,
    "src/l.ts": `${RUNTIME} import type { Handle } from "handles";
      @RestController export class L { constructor(handle: Handle) {} @GetMapping("/l") get() {} }`,
  },
};

const UNUSED = {
  ...library("runner", {
    "index.d.ts": `export * from "./expect.js"; import "./globals.js"; export declare function run(): void;`,
    "expect.d.ts": "export declare function expect(): void;",
    "globals.d.ts": `import { expect } from "./expect.js";
      declare global { interface AbortSignal {} const unmentioned: typeof expect }
      declare module "./expect.js" { interface Matchers { one: 1 } }`,
  }),
  "src/runner.test.ts": `import { run } from "runner"; run();`,
};

const ALL: Files = Object.assign({}, UNUSED, ...Object.values(CASES));

/** The same project with the word `class` in each source, which has all that they import loaded. */
function withEverythingNeeded(files: Files) {
  const isSource = (file: string) => file.endsWith(".ts") && !file.includes("node_modules/");
  const sources = Object.entries(files).filter(([file]) => isSource(file));
  return Object.fromEntries(sources.map(([file, text]) => [file, `${text as string}\n// class`]));
}

/** Generates, and checks that the result is the one that loading everything gives. */
async function generateBothWays(files: Files) {
  const project = new Project({ "premap.config.json": { prettier: false }, ...files });
  const generate = async () => ({
    diagnostics: (await project.generate()).diagnostics,
    router: project.read("src/router.gen.ts"),
  });
  const result = await generate();
  project.write(withEverythingNeeded(files));
  expect(result).toEqual(await generate());
  return result;
}

test("the router is the one that loading everything gives", async () => {
  const { router } = await generateBothWays(ALL);
  expect(Object.keys(CASES).filter((word) => !router.includes(word))).toEqual([]);
});

test("so is it where a type comes from a referenced project", async () => {
  const { router } = await generateBothWays({
    ...library("referenced", { "index.d.ts": shape("Part", "referenced") }),
    "tsconfig.json": {
      compilerOptions: COMPILER_OPTIONS,
      include: ["src"],
      references: [{ path: "lib" }],
    },
    "lib/tsconfig.json": {
      compilerOptions: { ...COMPILER_OPTIONS, composite: true, rootDir: "src", outDir: "dist" },
      include: ["src"],
    },
    "lib/src/types.ts": `export type { Part } from "referenced";`,
    "src/main.ts": "export {};",
    ...taking("a", "Part", `import type { Part } from "../lib/dist/types.js";`),
  });
  expect(router).toContain('"referenced"');
});

test("faults are found in files that no component imports", async () => {
  const project = new Project({
    ...library("statuses", { "index.d.ts": "export declare const FORBIDDEN = 403;" }),
    ...taking("a", "{ name: string }"),
    "src/broken.test.ts": "const = 1;",
    "src/deny.ts": `import { ResponseEntity } from "@premap/runtime"; import { FORBIDDEN } from "statuses";
      export const deny = () => new ResponseEntity(FORBIDDEN);`,
  });
  const { diagnostics } = await project.check();
  expect(diagnostics.map(({ file }) => file).sort()).toEqual(["src/broken.test.ts", "src/deny.ts"]);
});

test("a library that only a test imports is not parsed, until a new controller imports it", () => {
  const project = new Project({ ...UNUSED, ...taking("a", "{ name: string }") });
  const loadedText = () =>
    loadProject(loadConfig({}, project.folder), project.folder).program.getSourceFile(
      project.path("node_modules/runner/expect.d.ts"),
    )?.text;
  expect(loadedText()).toBe("export {};");
  project.write(taking("b", "string", `import "runner";`));
  expect(loadedText()).toContain("function expect");
});

test("a library's descriptions reach the OpenAPI document after a build that wanted none", async () => {
  const project = new Project({
    ...library("pets", {
      "index.d.ts": "export interface Pet {\n/** As called. */\nname: string }",
    }),
    ...taking("a", "Pet", `import type { Pet } from "pets";`),
  });
  await project.generate();
  project.write({ "premap.config.json": { openapi: "openapi.json" } });
  await project.generate();
  expect(project.read("openapi.json")).toContain("As called.");
});

test("an outline has every kind of import, and none from a comment or a string", () => {
  const text = `/// <reference lib="dom" />
    /** import { no } from "comment"; declare global { */
    import a from 'a'; import "b"; export * as c from "c"; // from "line"
    export type D = import("d").D | 'from "text" {' | \`//\${string}\`; export { e } from "e";`;
  expect(outlineOf(text)?.split("\n")).toEqual([
    '/// <reference lib="dom" />',
    "import 'a';",
    ...["b", "c", "d", "e"].map((name) => `import "${name}";`),
    "export {};",
  ]);
});

test.each([
  "interface Global {}",
  "declare namespace Global {\nexport const one: 1;\n}",
  "export {}; declare global { const one: 1 }",
  "export {}; declare module 'other' {}",
  "export as namespace Global; export {};",
  'import other = require("other"); export = other;',
  'export type { A } from "a" with { "resolution-mode": "require" };',
])("there is no outline of %s", (text) => {
  expect(outlineOf(text)).toBeUndefined();
});
