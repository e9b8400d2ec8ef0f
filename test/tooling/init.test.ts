import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { premapInProcess } from "../support/command.js";
import { COMPILER_OPTIONS, type Files, Project } from "../support/project.js";
import { typeErrors } from "../support/typecheck.js";

async function init(files: Files, ...args: string[]) {
  const project = new Project({ "package.json": undefined, "tsconfig.json": undefined, ...files });
  return { project, ...(await premapInProcess(project.folder, "init", ...args)) };
}

/** Generates, and gives what tsc then says of the project under its own flags. */
async function faultsOf(project: Project) {
  await project.generate();
  return typeErrors(project, /\.ts$/, {});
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
  [{ "package.json": { scripts: "none" } }, /package\.json/],
])("%j is refused, and nothing is written", async (files, message) => {
  const { project, status, stderr } = await init(files);
  expect(stderr).toMatch(message);
  expect([status, readdirSync(project.folder)]).toEqual([2, Object.keys(files)]);
});
