import { existsSync, readdirSync, statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { generate, UsageError } from "@premap/generator";
import { projectOf, withImports } from "../support/application.js";
import { premapInProcess } from "../support/command.js";
import { premap } from "../support/processes.js";
import { Project } from "../support/project.js";

const controller = (name: string, ...paths: string[]) =>
  withImports(
    `@RestController() export class ${name} {\n${paths.map((path, index) => `  @GetMapping(${JSON.stringify(path)}) m${index}() {}`).join("\n")}\n}`,
  );

// Each exit status is seen once from a real process. The other commands run in this one.
describe("the command line", () => {
  test("generate fills properties, and prints one JSON object", async () => {
    const project = new Project({ "src/a.ts": controller("A", "${base}/a") });
    const { status, stdout } = await premap(
      project.folder,
      "--property",
      "base=/x=1",
      "generate",
      "--format",
      "json",
    );
    expect([status, JSON.parse(stdout)]).toEqual([
      0,
      { diagnostics: [], written: ["src/router.gen.ts"] },
    ]);
    expect(project.read("src/router.gen.ts")).toContain("// GET /x=1/a");
  });

  test("an ambiguity exits with 1, in each format, and can be explained", async () => {
    const project = new Project({
      "src/a.ts": controller("A", "/u/{id}", "/u/{name}"),
      "src/router.gen.ts": "old",
    });
    const pretty = await premap(project.folder, "generate");
    expect(pretty.status).toBe(1);
    expect(pretty.stderr).toMatch(/^error\[ambiguous-mapping\].*\n +--> src\/a\.ts:\d/);
    expect(pretty.stderr).not.toContain("\u001b");
    expect(project.read("src/router.gen.ts")).toBe("old");

    const github = await premapInProcess(project.folder, "check", "--format", "github");
    expect(github.status).toBe(1);
    expect(github.stdout).toMatch(
      /^::error file=(.*\/)?src\/a\.ts,line=\d+,col=\d+,.*title=ambiguous-mapping::.*%0A.*\n$/,
    );

    const explained = await premapInProcess(
      project.folder,
      "explain",
      "get",
      "/u/7",
      "-H",
      "Accept: text/html",
    );
    expect(explained.status).toBe(0);
    expect(explained.stdout).toMatch(/500[^]*A\.m0[^]*A\.m1/);
  });

  test("routes lists each pattern with its interceptors", async () => {
    const project = projectOf(`
      @Interceptor({ path: "/admin/**" }) export class Guard { preHandle() {} }
      @RestController() export class C {
        @PostMapping({ path: "/admin/pets", consumes: "application/json" }) add() {}
        @GetMapping(["/{area}/list", "/"]) list() {}
      }`);
    expect((await premapInProcess(project.folder, "routes")).stdout.split("\n")).toEqual([
      "METHOD  PATH          HANDLER  SOURCE",
      "POST    /admin/pets   C.add    src/app.ts:5  consumes: application/json; interceptors: Guard",
      "GET     /{area}/list  C.list   src/app.ts:6  interceptors: Guard (some paths)",
      "GET     /             C.list   src/app.ts:6  interceptors: Guard (some paths)",
      "",
    ]);
    expect(existsSync(project.path("src/router.gen.ts"))).toBe(false);
  });

  test.each([
    [[], "Name a command"],
    [["generat"], "Did you mean generate?"],
    [["check", "--formt", "json"], "Unknown argument: formt"],
    [["check", "--format", "xml"], "Invalid values"],
    [["check", "--property", "a"], "key=value"],
    [["check", "--config", "missing.json"], "missing.json: There is no such file."],
  ])("%j is wrong usage", async (args, message) => {
    const { status, stderr } = await premapInProcess(new Project({}).folder, ...args);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(stderr).not.toMatch(/\n +at /);
  });

  test("wrong usage ends the process with 2, and prints no stack", async () => {
    const { status, stderr } = await premap(new Project({}).folder, "generat");
    expect([status, stderr]).toEqual([2, expect.stringContaining("Did you mean generate?")]);
    expect(stderr).not.toMatch(/\n +at /);
  });
});

describe("outputs", () => {
  test("an unchanged one is left untouched, and check notices a stale one", async () => {
    const project = new Project({ "src/a.ts": controller("A", "/a") });
    expect((await project.check()).ok).toBe(true);
    expect(readdirSync(project.path("src"))).toEqual(["a.ts"]);

    expect((await project.generate()).written).toEqual(["src/router.gen.ts"]);
    const { ino, mtimeMs } = statSync(project.path("src/router.gen.ts"));
    expect((await project.generate()).written).toEqual([]);
    expect(statSync(project.path("src/router.gen.ts"))).toMatchObject({ ino, mtimeMs });
    expect((await project.check()).ok).toBe(true);

    project.write({ "src/a.ts": controller("A", "/b") });
    expect(await project.check()).toMatchObject({
      ok: false,
      diagnostics: [{ code: "stale-output", file: "src/router.gen.ts" }],
    });
    await project.generate();
    expect(readdirSync(project.path("src"))).toEqual(["a.ts", "router.gen.ts"]);
  });

  test("they follow the project's prettier settings", async () => {
    const settings = { singleQuote: true, semi: false, useTabs: true, endOfLine: "crlf" as const };
    const project = new Project({
      "src/a.ts": controller("A", "/a"),
      ".prettierrc": { ...settings, plugins: ["not-installed"] },
    });
    await project.generate();
    const text = project.read("src/router.gen.ts");
    expect(text).toContain(" } from './a.js'\r\n");
    const prettier = await import("prettier");
    expect(await prettier.format(text, { ...settings, parser: "typescript" })).toBe(text);
  });

  test("several routers keep apart, share unclaimed interceptors, and fail together", async () => {
    const project = new Project({
      "premap.config.json": {
        trailingSlash: true,
        routers: [
          { controllers: ["src/{admin,staff}/**", "!**/*.draft.ts"], out: "src/admin.gen.ts" },
          { controllers: "src/shop", out: "src/shop.gen.ts", trailingSlash: false },
        ],
      },
      "src/admin/a.ts": controller("A", "/same"),
      "src/admin/a.draft.ts": controller("Draft", "/same"),
      "src/staff/s.ts":
        controller("S", "/staff") +
        withImports("@Interceptor() export class StaffOnly { preHandle() {} }"),
      "src/shop/a.ts": controller("A", "/same"),
      "src/guard.ts": withImports("@Interceptor() export class Everywhere { preHandle() {} }"),
    });
    await project.generate();
    const [admin, shop] = [
      await project.load("src/admin.gen.ts"),
      await project.load("src/shop.gen.ts"),
    ].map((module) => module.createRouter());
    expect(
      [admin, shop].map((router) =>
        ["/same", "/same/", "/staff"].map((path) => router.match("GET", path)?.handler),
      ),
    ).toEqual([
      ["A.m0", "A.m0", "S.m0"],
      ["A.m0", undefined, undefined],
    ]);
    const before = project.read("src/shop.gen.ts");
    expect([
      before.includes("Everywhere"),
      before.includes("StaffOnly"),
      project.read("src/admin.gen.ts").includes("StaffOnly"),
    ]).toEqual([true, false, true]);

    project.write({
      "src/shop/a.ts": controller("A", "/changed"),
      "src/admin/a.ts": controller("A", "/{"),
    });
    expect(await generate({ cwd: project.folder })).toMatchObject({
      ok: false,
      written: [],
      diagnostics: [{ router: "src/admin.gen.ts" }],
    });
    expect(project.read("src/shop.gen.ts")).toBe(before);
  });

  test("warnings fail the build only when asked to", async () => {
    const project = new Project({
      "src/a.ts": controller("A", "/{a}", "/{b}"),
      "premap.config.json": { onAmbiguity: "warn" },
    });
    expect(await generate({ cwd: project.folder, warningsAsErrors: true })).toMatchObject({
      ok: false,
      written: [],
    });
    expect(await generate({ cwd: project.folder })).toMatchObject({
      ok: true,
      written: ["src/router.gen.ts"],
    });
  });
});

describe("configuration", () => {
  test.each([
    [{ trailingSlsh: true }, '"trailingSlsh" is not a setting. Did you mean "trailingSlash"?'],
    [
      { routers: [{ output: "a.ts" }] },
      '"routers[0].output" is not a setting. Did you mean "out"?',
    ],
    [{ onAmbiguity: "ignore" }, '"onAmbiguity" must be "error" or "warn", not "ignore".'],
    [{ suffixes: ".do" }, '"suffixes" must be true or false or a list'],
    [{ suffixes: ["*"] }, "not a plain suffix"],
    [{ routers: [] }, '"routers" must not be empty.'],
    [{ routers: [{}, {}] }, "Two outputs would be written to src/router.gen.ts."],
    [{ out: "src" }, '"out" must name a .ts file'],
    [{ out: "src/a.ts" }, "src/a.ts was not generated by premap"],
    [{ project: "nowhere.json" }, "There is no nowhere.json."],
    ['{\n"out": }', "Line 2 is not valid JSON"],
    ["[]", "it must hold one object"],
  ])("%j is refused", async (config, message) => {
    const project = new Project({
      "src/a.ts": controller("A", "/a"),
      "premap.config.json": config,
    });
    const failure = await generate({ cwd: project.folder }).catch((error: unknown) => error);
    expect(failure).toBeInstanceOf(UsageError);
    expect((failure as Error).message).toContain(message);
    expect(project.read("src/a.ts")).toBe(controller("A", "/a"));
  });

  test.each([
    ["client", "src/types.ts", "export interface Pet { name: string }\n"],
    [
      "openapi",
      "package.json",
      '{ "type": "module", "scripts": { "openapi": "premap generate" } }',
    ],
    ["openapi", "swagger.json", '{ "swagger": "2.0" }'],
  ])("%s does not overwrite %s", async (key, path, text) => {
    const project = new Project({
      "src/a.ts": controller("A", "/a"),
      "premap.config.json": { [key]: path },
      [path]: text,
    });
    await expect(project.generate()).rejects.toThrow(`${path} was not generated by premap`);
    expect(project.read(path)).toBe(text);
  });

  test("a placeholder for an output is overwritten", async () => {
    const project = new Project({
      "src/a.ts": controller("A", "/a"),
      "src/router.ts": "export declare function createRouter(): never;\n",
      "src/client.ts": "export {};\n",
      "openapi.json": "{}\n",
      "premap.config.json": {
        out: "src/router.ts",
        client: "src/client.ts",
        openapi: "openapi.json",
      },
    });
    expect((await project.generate()).written).toHaveLength(3);
    expect((await project.generate()).written).toEqual([]);
  });

  test("a wrong setting that several routers share is reported once", async () => {
    const routers = [{ out: "a.gen.ts" }, { out: "b.gen.ts" }];
    const project = new Project({ "premap.config.json": { suffixes: ["*"], routers } });
    await expect(project.generate()).rejects.toThrow(/^[^\n]*not a plain suffix[^\n]*$/);
  });

  test("a tsconfig that extends a missing file is refused", async () => {
    await expect(
      new Project({ "tsconfig.json": { extends: "./gone.json" } }).check(),
    ).rejects.toThrow("gone.json");
  });

  const text = JSON.stringify({ properties: { base: "/café" } }, null, 2);
  test.each([
    ["a BOM and CRLF", Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["UTF-16 with no mark", Buffer.from(text, "utf16le")],
    ["comments and a trailing comma", Buffer.from(`// Ours\n${text.replace(/\}$/, ",}")}`)],
  ])("%s reads as the clean file does", async (_, bytes) => {
    const project = new Project({
      "src/a.ts": controller("A", "${base}"),
      "premap.config.json": bytes,
    });
    await project.generate();
    expect(project.read("src/router.gen.ts")).toContain("// GET /café\n");
  });

  test("a legacy code page is refused, not guessed at", async () => {
    await expect(
      new Project({ "premap.config.json": Buffer.from(text, "latin1") }).check(),
    ).rejects.toThrow("not valid UTF-8");
  });
});
