import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { premapInProcess } from "../support/command.js";
import { COMPILER_OPTIONS, type Files, FROM_SOURCE, Project } from "../support/project.js";
import { typeErrors } from "../support/typecheck.js";

async function init(files: Files, ...args: string[]) {
  const project = new Project({ "package.json": undefined, "tsconfig.json": undefined, ...files });
  return { project, ...(await premapInProcess(project.folder, "init", ...args)) };
}

/** Generates, and gives what tsc then says of the project under its own flags. */
async function faultsOf(project: Project) {
  await project.generate();
  return typeErrors(project, /\.m?ts$/, {});
}

const { experimentalDecorators: _, ...STANDARD } = COMPILER_OPTIONS;

test("an empty folder gets all it needs, and a second run changes nothing", async () => {
  const { project, status, stdout } = await init({});
  expect([status, stdout]).toEqual([
    0,
    `Created package.json
Created tsconfig.json
Created src/hello-controller.ts
Created src/main.ts

Next:
  npm install @premap/runtime
  npm install -D @premap/generator typescript @types/node
  npm start
`,
  ]);
  expect(await faultsOf(project)).toEqual([]);
  const again = await premapInProcess(project.folder, "init", "--format", "json");
  expect(JSON.parse(again.stdout)).toMatchObject({ diagnostics: [], written: [] });
});

test("an existing project keeps its comments, layout, scripts, files and module system", async () => {
  const tsconfig = (flag: string) =>
    `\ufeff{\r\n\t// Ours.\r\n\t"compilerOptions": {\r\n${flag}\t\t"module": "NodeNext", // why\r\n\t\t"skipLibCheck": true,\r\n\t\t"types": ["node"],\r\n\t},\r\n\t"include": ["lib"]\r\n}\r\n`;
  const { project, stdout } = await init({
    "package.json": { scripts: { start: "node old.js" }, dependencies: { "@premap/runtime": "*" } },
    "pnpm-lock.yaml": "",
    "tsconfig.json": tsconfig(""),
    "lib/main.ts": "export const ours = 1;\n",
  });
  expect(project.read("tsconfig.json")).toBe(tsconfig('\t\t"experimentalDecorators": true,\r\n'));
  expect(project.read("lib/main.ts")).toBe("export const ours = 1;\n");
  expect(JSON.parse(project.read("package.json"))).toEqual({
    scripts: {
      start: "node old.js",
      generate: "premap generate",
      watch: "premap generate --watch",
      "premap:start": "premap generate && tsx lib/server.ts",
    },
    dependencies: { "@premap/runtime": "*" },
  });
  expect(stdout).toContain(
    "pnpm add -D @premap/generator tsx @types/node\n  pnpm run premap:start",
  );
  expect(await faultsOf(project)).toEqual([]);
  expect(project.read("lib/router.gen.ts")).toContain("HelloController");
});

test("a project with standard decorators and no global types keeps to that", async () => {
  const tsconfig = JSON.stringify({ compilerOptions: { ...STANDARD, types: [] } });
  const { project } = await init({
    "tsconfig.json": tsconfig,
    "src/old.ts":
      "const seal = (_: unknown, __: ClassDecoratorContext) => {};\n@seal\nexport class Old {}",
  });
  expect(project.read("tsconfig.json")).toBe(tsconfig);
  expect(project.read("src/hello-controller.ts")).toContain("name: PathVariable<string>");
  expect(project.read("src/main.ts")).toMatch(/^\/\/\/ <reference types="node" \/>\n/);
  expect(await faultsOf(project)).toEqual([]);
});

/** The options that `tsc --init` writes in TypeScript 5.9, 6 and 7. */
const TSC_INIT = {
  module: "nodenext",
  target: "esnext",
  types: [],
  sourceMap: true,
  declaration: true,
  declarationMap: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  strict: true,
  jsx: "react-jsx",
  verbatimModuleSyntax: true,
  isolatedModules: true,
  noUncheckedSideEffectImports: true,
  moduleDetection: "force",
  skipLibCheck: true,
  ...(FROM_SOURCE && { customConditions: ["premap-source"] }),
};

test.each([
  { type: undefined, code: undefined, becomes: "module", server: "src/main.ts" },
  { type: "commonjs", code: undefined, becomes: "module", server: "src/main.ts" },
  { type: "commonjs", code: "console.log(1);", becomes: "commonjs", server: "src/main.mts" },
])("after tsc --init, with the type $type and the code $code, it compiles", async (one) => {
  const { project } = await init({
    "package.json": { type: one.type },
    "tsconfig.json": { compilerOptions: TSC_INIT },
    "src/old.ts": one.code,
  });
  const { type, scripts } = JSON.parse(project.read("package.json"));
  expect([type, scripts.start]).toEqual([one.becomes, `premap generate && tsx ${one.server}`]);
  expect(await faultsOf(project)).toEqual([]);
});

test.each([
  [{ module: "CommonJS" }, undefined],
  [{ module: "ES2020" }, "module"],
  [{ module: "NodeNext", target: "ES2016" }, "module"],
])("under %j the server does not await at its top level", async (compilerOptions, type) => {
  const { project } = await init({
    "package.json": { type },
    "tsconfig.json": { compilerOptions },
  });
  expect(JSON.parse(project.read("package.json")).type).toBe(type);
  expect(project.read("src/main.ts")).toContain("void serve(");
});

test.each([
  [["main.tsx"], "server.ts"],
  [["main.d.ts"], "server.ts"],
  [["main.js"], "server.ts"],
  [["Main.ts"], "server.ts"],
  [["main/index.ts"], "server.ts"],
  [["main.mts", "server.jsx", "server-2.ts"], "server-3.ts"],
  [["main.css", "main.test.ts"], "main.ts"],
])("beside %j the server is %s", async (names, server) => {
  const files = [...names, "hello-controller.tsx"].map((name) => [`src/${name}`, ""]);
  const { stdout } = await init(Object.fromEntries(files));
  expect(stdout).toContain(`Created src/premap-controller.ts\nCreated src/${server}\n`);
});

test.each([
  ['import "./b";', "./router.gen"],
  ['import "./b.js";', "./router.gen.js"],
])("beside %s the server imports %s", async (text, specifier) => {
  const { project } = await init({
    "tsconfig.json": { compilerOptions: { module: "ESNext", moduleResolution: "Bundler" } },
    "src/a.ts": text,
    "src/b.ts": "",
  });
  expect(project.read("src/main.ts")).toContain(`from "${specifier}";`);
});

test("a tsconfig elsewhere is named in the scripts", async () => {
  const files = { "api/tsconfig.json": { compilerOptions: COMPILER_OPTIONS } };
  const { project } = await init(files, "--project", "api");
  expect(JSON.parse(project.read("package.json")).scripts.start).toBe(
    "premap generate --project api && tsx --tsconfig api/tsconfig.json api/src/main.ts",
  );
  expect((await project.generate({ project: "api" })).written).toEqual(["api/src/router.gen.ts"]);
});

test.each([
  [{ "package.json": "{ nope" }, /package\.json cannot be read/],
  [{ "tsconfig.json": '{ "compilerOptions": ' }, /tsconfig\.json/],
  [{ "tsconfig.json": '{ "compilerOptions": [] }' }, /tsconfig\.json/],
  [{ "package.json": Buffer.from('{"a":"é"}', "latin1") }, /package\.json is not UTF-8/],
  [{ "tsconfig.json": Buffer.from("\ufeff{}", "utf16le") }, /tsconfig\.json is not UTF-8/],
  [{ "package.json": { scripts: "none" } }, /package\.json/],
])("%j is refused, and nothing is written", async (files, message) => {
  const { project, status, stderr } = await init(files);
  expect(stderr).toMatch(message);
  expect([status, readdirSync(project.folder)]).toEqual([2, Object.keys(files)]);
});
