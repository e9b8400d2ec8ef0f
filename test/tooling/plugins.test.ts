import { existsSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { eventually } from "../support/clients.js";
import { launch, run } from "../support/processes.js";
import { Project } from "../support/project.js";
import { controller } from "./sources.js";

/** Scripts that bundle the router, once or with `watch`, and print what goes wrong. */
const BUNDLERS = {
  esbuild: `
    import premap from "@premap/generator/esbuild";
    import { build, context } from "esbuild";
    const options = { entryPoints: ["src/main.ts"], outfile: "out.js", bundle: true, packages: "external", plugins: [premap()] };
    if (process.argv.includes("watch")) await (await context({ ...options, logLevel: "info" })).watch();
    else await build(options);`,
  Rollup: `
    import { premap } from "@premap/generator/rollup";
    import { transform } from "esbuild";
    import { resolve } from "node:path";
    import { rollup, watch } from "rollup";
    const typescript = {
      resolveId: (id, from) => from && id.startsWith(".") ? resolve(from, "..", id.replace(/js$/, "ts")) : null,
      transform: (code) => transform(code, { loader: "ts" }).then(({ code }) => code),
    };
    const options = { input: "src/main.ts", output: { file: "out.js" }, external: /^@/, plugins: [premap(), typescript] };
    if (process.argv.includes("watch")) watch(options).on("event", ({ error }) => error && console.error(error.message));
    else await (await rollup(options)).write(options.output);`,
};

describe.each(Object.entries(BUNDLERS))("%s", (_name, script) => {
  const tie = { "src/b.ts": controller("B", '"/alpha"') };
  const projectWith = (files = {}) =>
    new Project({
      "bundle.js": script,
      "src/main.ts": 'export * from "./router.gen.js";',
      "src/a.ts": controller("A", '"/alpha"'),
      ...files,
    });

  test("generates before it bundles, and then ends", async () => {
    const project = projectWith();
    expect(await run(process.execPath, ["bundle.js"], { cwd: project.folder })).toMatchObject({
      status: 0,
      stderr: "",
    });
    expect(project.read("out.js")).toContain("/alpha");
  });

  test("while watching, shows an error, recovers, and finds a controller that nothing imports", async () => {
    const project = projectWith(tie);
    const { output, child } = launch(process.execPath, ["bundle.js", "watch"], {
      cwd: project.folder,
    });
    const bundled = (text: string) =>
      existsSync(project.path("out.js")) && project.read("out.js").includes(text);
    await eventually(() => output.stderr.includes("duplicate-mapping"));
    expect(bundled("")).toBe(false);

    rmSync(project.path("src/b.ts"));
    await eventually(() => bundled("/alpha"));
    project.write({ "src/more/c.ts": controller("C", '"/gamma"') });
    await eventually(() => bundled("/gamma"));
    child.kill();
  });
});

test("esbuild recovers from a configuration that was wrong from the start", async () => {
  const project = new Project({
    "bundle.js": BUNDLERS.esbuild,
    "src/main.ts": 'export * from "./router.gen.js";',
    "src/a.ts": controller("A", '"/alpha"'),
    "premap.config.json": { trailingSlsh: true },
  });
  const { output, child } = launch(process.execPath, ["bundle.js", "watch"], {
    cwd: project.folder,
  });
  await eventually(() => output.stderr.includes("watching for changes"));
  expect(output.stderr).toContain("is not a setting");

  project.write({ "premap.config.json": {} });
  await eventually(() => existsSync(project.path("out.js")));
  child.kill();
});

test("Rollup notices a router that is rewritten while its first build is still under way", async () => {
  // Once Rollup has read the router, this plugin adds a controller, and waits until the router has it.
  const slow = `{
    async transform(code, id) {
      if (!id.endsWith("router.gen.ts") || code.includes("/gamma")) return;
      const { readFileSync, renameSync } = await import("node:fs");
      renameSync("c.txt", "src/c.ts");
      while (!readFileSync(id, "utf8").includes("/gamma")) await new Promise((go) => setTimeout(go, 10));
    },
  }`;
  const project = new Project({
    "bundle.js": BUNDLERS.Rollup.replace("premap(),", `premap(), ${slow},`),
    "src/main.ts": 'export * from "./router.gen.js";',
    "src/a.ts": controller("A", '"/alpha"'),
    "c.txt": controller("C", '"/gamma"'),
  });
  const { child } = launch(process.execPath, ["bundle.js", "watch"], { cwd: project.folder });
  await eventually(
    () => existsSync(project.path("out.js")) && project.read("out.js").includes("/gamma"),
  );
  child.kill();
});
