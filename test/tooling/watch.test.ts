import { existsSync, renameSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { eventually } from "../support/clients.js";
import { launch, PREMAP, premap } from "../support/processes.js";
import { COMPILER_OPTIONS, type Files, Project } from "../support/project.js";
import { controller } from "./sources.js";

const project = new Project({
  "tsconfig.json": { extends: "./config/base.json", include: ["src"] },
  "config/base.json": { compilerOptions: COMPILER_OPTIONS },
  "src/a.ts": controller("A", "PATH", 'import { PATH } from "../common/paths.js";'),
  "common/paths.ts": 'export const PATH = "/first";',
});
const watching = launch(process.execPath, [PREMAP, "generate", "--watch", "--format", "json"], {
  cwd: project.folder,
});
const builds = () =>
  watching.output.stdout
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line));
const router = (file = "src/router.gen.ts") =>
  existsSync(project.path(file)) ? project.read(file) : "";

async function expectRouter(files: Files, wanted: string | RegExp) {
  project.write(files);
  await eventually(() => router().match(wanted), `the router has ${wanted}`);
}

async function expectError(files: Files, code: string) {
  const before = builds().length;
  project.write(files);
  const last = () => builds().slice(before).at(-1)?.diagnostics[0]?.code;
  await eventually(() => last() === code, `a build finds ${code}`);
}

test("follows controllers that are changed, added, renamed and deleted", async () => {
  await expectRouter({}, "GET /first");
  await expectRouter({ "src/new/deep/b.ts": controller("B", '"/b"') }, "GET /b");
  await expectRouter({ "src/new/deep/b.ts": controller("B", '"/b2"') }, "GET /b2");
  renameSync(project.path("src/new"), project.path("src/moved"));
  await expectRouter({}, "./moved/deep/b.js");
  rmSync(project.path("src/moved"), { recursive: true });
  await expectRouter({ "src/moved/deep/c.ts": controller("C", '"/c"') }, "GET /c");
  expect(router()).not.toContain("/b2");
  await expectRouter({ "src/moved/deep/c.ts": controller("C", '"/c2"') }, "GET /c2");
  rmSync(project.path("src/moved/deep/c.ts"));
  await eventually(() => !router().includes("/c2"));
});

test("follows an import from outside the project, also when an editor saves by renaming", async () => {
  for (const path of ["/second", "/third"]) {
    project.write({ "common/.paths.tmp": `export const PATH = "${path}";` });
    renameSync(project.path("common/.paths.tmp"), project.path("common/paths.ts"));
    await expectRouter({}, `GET ${path}`);
  }
});

test("follows a type", async () => {
  const source = `import { PostMapping, RequestBody, RestController } from "@premap/runtime";
    import type { Pet } from "./pet.js";
    @RestController() export class P { @PostMapping("/p") add(@RequestBody() _pet: Pet): void {} }`;
  await expectRouter(
    { "src/pet.ts": "export interface Pet { nickname: string }", "src/p.ts": source },
    "nickname",
  );
  await expectRouter({ "src/pet.ts": "export interface Pet { surname: string }" }, "surname");
});

test("keeps the last good router through a half-typed file or configuration", async () => {
  const good = router();
  await expectError({ "src/d.ts": controller("D", '"/d"').slice(0, -25) }, "syntax-error");
  await expectError({ "premap.config.json": '{ "out": ' }, "usage");
  await expectError({ "premap.config.json": {}, "config/base.json": "{ [" }, "usage");
  expect(router()).toBe(good);
  await expectRouter(
    {
      "config/base.json": { compilerOptions: COMPILER_OPTIONS },
      "src/d.ts": controller("D", '"/d"'),
    },
    "GET /d",
  );
});

test("follows the configuration and prettier's settings", async () => {
  await expectRouter({ ".prettierrc": { singleQuote: true } }, "from '@premap/runtime'");
  await expectRouter({ "src/d.ts": controller("D", '"/${base:none}/d"') }, "GET /none/d");
  await expectRouter({ "premap.config.json": { properties: { base: "v2" } } }, "GET /v2/d");
});

test("writes a deleted router again, just as a fresh process would", async () => {
  rmSync(project.path("src/router.gen.ts"));
  await expectRouter({}, "GET /v2/d");
  expect((await premap(project.folder, "check")).status).toBe(0);
});

test("is not started by its own output or by other files, and ends on a signal", async () => {
  const before = builds().length;
  project.write({ "src/notes.txt": "", "src/d.ts": controller("D", '"/last"') });
  await expectRouter({}, "GET /last");
  project.write({ "src/notes.txt": "more" });
  // Starting a process takes far longer than a second build would take to begin.
  await premap(project.folder, "--version");
  watching.child.kill("SIGINT");
  expect((await watching.ended).status).toBe(0);
  expect(builds().slice(before)).toEqual([{ diagnostics: [], written: ["src/router.gen.ts"] }]);
});

test("ends at once if the configuration is wrong from the start", async () => {
  const { status, stderr } = await premap(
    project.folder,
    "generate",
    "-w",
    "--config",
    "none.json",
  );
  expect([status, stderr]).toEqual([2, "error: none.json: There is no such file.\n"]);
});
