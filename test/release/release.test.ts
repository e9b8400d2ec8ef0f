// Holds today's code to release 0.1.0, by building and running the frozen program in
// fixtures/release-0.1.0. When a test here fails, mend premap and leave the program as it is.
import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import surface from "../../fixtures/release-0.1.0/surface.json" with { type: "json" };
import schema from "../../packages/generator/config.schema.json" with { type: "json" };
import { premapInProcess } from "../support/command.js";
import { launch, PREMAP } from "../support/processes.js";
import { FROM_SOURCE, Project, REPOSITORY, temporaryFolder } from "../support/project.js";
import { programOf, typeErrors } from "../support/typecheck.js";
import { publicNames } from "./public-names.js";

const FROZEN = join(REPOSITORY, "fixtures/release-0.1.0");
const folder = temporaryFolder();
cpSync(FROZEN, folder, { recursive: true });

/** One folder of the copy, with its own files and none of a test project's defaults. */
const part = (name: string) =>
  new Project({ "package.json": undefined, "tsconfig.json": undefined }, join(folder, name));

/** Without a build, the program takes both packages' types from their sources. */
const FLAGS = FROM_SOURCE
  ? {
      customConditions: ["premap-source"],
      paths: {
        "@premap/generator": [join(REPOSITORY, "packages/generator/src/index.ts")],
        "@premap/generator/*": [join(REPOSITORY, "packages/generator/src/entries/*.ts")],
      },
    }
  : {};

// The generator takes no flags, so it is told through the copy's tsconfig.
if (FROM_SOURCE) {
  const base = JSON.parse(part(".").read("tsconfig.base.json"));
  base.compilerOptions.customConditions = FLAGS.customConditions;
  part(".").write({ "tsconfig.base.json": base });
}

test("the frozen program is as it was written", () => {
  const hash = createHash("sha256");
  const files = readdirSync(FROZEN, { recursive: true, encoding: "utf8" });
  for (const file of files.map((path) => path.replaceAll("\\", "/")).sort()) {
    const path = join(FROZEN, file);
    if (statSync(path).isFile() && !/(^|\/)\./.test(file))
      hash.update(file).update(readFileSync(path));
  }
  expect(hash.digest("hex")).toBe(
    "76d165c7fee60b2453956c4c10989dc823d31b3a0ce6ce11fd7a9460a2cf4fbd",
  );
});

describe("the program", () => {
  // Generating throws on errors. Warnings may be added in any release.
  beforeAll(async () => {
    await part("legacy").generate();
    await part("standard").generate();
  });

  test.each(["checks", "standard"])("%s/ type-checks, with what it imports", (name) => {
    expect(typeErrors(part(name), /\.ts$/, FLAGS)).toEqual([]);
  });

  test.each([
    "checks/decorators.ts",
    "checks/options.ts",
    "checks/hosts.ts",
    "checks/outputs.ts",
    "checks/tools.ts",
    "standard/src/checks.ts",
  ])("%s gets the answers that 0.1.0 gave", async (file) => {
    const checks = Object.entries<(context: object) => unknown>(await part(".").load(file));
    expect(checks).not.toEqual([]);
    const failures: Record<string, unknown> = {};
    for (const [name, check] of checks) {
      try {
        await check({ folder, premap: premapInProcess });
      } catch (error) {
        failures[name] = (error as Error).stack;
      }
    }
    expect(failures).toEqual({});
  });

  // A process runs the last build, so against the sources this would test the wrong code.
  test.skipIf(FROM_SOURCE)("the command watches until it is interrupted", async () => {
    const args = [PREMAP, "generate", "-w", "-c", "lenient.json", "--format", "json"];
    const small = part("small");
    const { child, printed, ended } = launch(process.execPath, args, { cwd: small.folder });
    await printed(/^.+\n/);
    small.write({ "src/users.ts": small.read("src/users.ts").replace("/search", "/changed") });
    await printed(/\n.*"written":\["src\/router\.gen\.ts"\]/);
    expect(small.read("src/router.gen.ts")).toContain("changed");
    child.kill("SIGINT");
    expect((await ended).status).toBe(0);
  });
});

describe("what 0.1.0 had is still there", () => {
  const missing = (released: string[], today: string[] = []) =>
    released.filter((name) => !today.includes(name));

  const entries = Object.keys(surface.entries);
  const project = new Project({
    "tsconfig.json": { extends: join(folder, "tsconfig.base.json") },
    "all.ts": entries
      .map((entry, index) => `export * as entry${index} from "${entry}";`)
      .join("\n"),
  });
  let declared: ReturnType<typeof publicNames>;
  let loaded: Record<string, object>;
  beforeAll(async () => {
    declared = publicNames(programOf(project, FLAGS), project.path("all.ts"));
    loaded = await project.load("all.ts");
  });

  test.each(Object.entries(surface.entries))("the names of %s", (entry, released) => {
    const exported = Object.keys(loaded[`entry${entries.indexOf(entry)}`]!);
    expect({
      atRunTime: missing(released.values, exported),
      values: missing(released.values, declared[entry]?.values),
      types: missing(released.types, declared[entry]?.types),
      members: missing(released.members, declared[entry]?.members),
    }).toEqual({ atRunTime: [], values: [], types: [], members: [] });
  });

  test.each(Object.entries(surface.commands))("the flags of premap %s", async (command, flags) => {
    const { status, stdout } = await premapInProcess(folder, command, "-h");
    expect([status, stdout]).toEqual([0, expect.stringMatching(`^premap ${command}\\b`)]);
    expect(missing(flags, stdout.split(/[\s,]+/))).toEqual([]);
  });

  test("the configuration's keys", () => {
    const { top, router } = surface.configuration;
    expect(missing(top, Object.keys(schema.properties))).toEqual([]);
    expect(missing(router, Object.keys(schema.properties.routers.items.properties))).toEqual([]);
  });

  // test/diagnostics shows that each expected.txt is what the generator prints.
  test("the diagnostic codes", () => {
    const invalid = join(REPOSITORY, "fixtures/invalid");
    const reported = readdirSync(invalid).filter((code) =>
      readFileSync(join(invalid, code, "expected.txt"), "utf8").includes(`[${code}]`),
    );
    expect(missing(surface.diagnosticCodes, reported)).toEqual([]);
  });
});
