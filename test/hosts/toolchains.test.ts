import { readdirSync } from "node:fs";
import { transformFile } from "@swc/core";
import { expect, test } from "vitest";
import { build } from "esbuild";
import { describeHost } from "../conformance/suite.js";
import { run, succeed } from "../support/processes.js";
import type { Project } from "../support/project.js";
import { consumer, start, tool } from "./consumer.js";

const node = process.execPath;
const TYPES = ["module", "commonjs"] as const;

function tsc(version: number, project: Project) {
  return succeed(node, [tool(`typescript-${version}/bin/tsc`)], { cwd: project.folder });
}

/** Type-checks each entry's typings, and that both kinds of module see one class in them. */
const TYPINGS = {
  "src/entries.ts": ["eta", "express", "fastify", "static", "views"]
    .map((entry) => `export * as ${entry}Entry from "@premap/runtime/${entry}";\n`)
    .join("")
    .concat('export { generate } from "@premap/generator";\n')
    .concat('import premap from "@premap/generator/vite";\nexport const { name } = premap();\n'),
};
const MIXED = {
  "src/required.cts":
    'import { ResponseEntity } from "@premap/runtime";\nexport const entity = ResponseEntity.ok();',
  "src/imported.mts": `import type { ResponseEntityBuilder } from "@premap/runtime";
    import { entity } from "./required.cjs";
    export const same: ResponseEntityBuilder = entity;`,
};

for (const version of [5, 6, 7]) {
  for (const [type, module] of [
    ["module", "NodeNext"],
    ["commonjs", "NodeNext"],
    ["commonjs", "Node16"],
    ["commonjs", "CommonJS"],
  ] as const) {
    describeHost(`tsc ${version}, ${type}, with module ${module}`, async () => {
      const files = { ...TYPINGS, ...(module !== "CommonJS" && MIXED) };
      const compilerOptions = { module, declaration: true, esModuleInterop: true };
      const project = await consumer({ type, compilerOptions, files });
      await tsc(version, project);
      return start(project, node, "dist/main.js");
    });
  }
}

for (const type of TYPES) {
  describeHost(`tsx, ${type}`, async () => {
    const project = await consumer({ type });
    return start(project, node, "--import", tool("tsx/dist/loader.mjs"), "src/main.ts");
  });

  describeHost(`esbuild, ${type}, all in one minified file`, async () => {
    const project = await consumer({ type });
    await build({
      absWorkingDir: project.folder,
      entryPoints: ["src/main.ts"],
      outfile: "main.js",
      format: type === "module" ? "esm" : "cjs",
      platform: "node",
      bundle: true,
      minify: true,
    });
    return start(project, node, "main.js");
  });

  describeHost(`swc, ${type}`, async () => {
    const project = await consumer({ type });
    for (const file of readdirSync(project.path("src"))) {
      const { code } = await transformFile(project.path(`src/${file}`), {
        jsc: {
          parser: { syntax: "typescript", decorators: true },
          transform: { legacyDecorator: true },
          target: "es2022",
        },
        module: { type: type === "module" ? "es6" : "commonjs" },
      });
      project.write({ [`dist/${file.replace(/ts$/, "js")}`]: code });
    }
    return start(project, node, "dist/main.js");
  });
}

describeHost("CommonJS, where an ES module cannot be required", async () => {
  const project = await consumer({ type: "commonjs" });
  await tsc(7, project);
  return start(project, node, "--no-experimental-require-module", "dist/main.js");
});

test("Jest runs a CommonJS project's tests with no settings", async () => {
  const project = await consumer({ type: "commonjs" });
  await tsc(7, project);
  project.write({
    "upload.test.js": `const { createApplication } = require("./dist/app.js");
      for (const entry of ["eta", "express", "fastify", "node", "static"]) require("@premap/runtime/" + entry);
      test("an upload", async () => {
        const body = new FormData();
        body.set("title", "Rex");
        body.set("photo", new Blob(["abc"]), "rex.png");
        const answer = await createApplication().fetch(new Request("http://localhost/upload", { method: "POST", body }));
        expect(await answer.json()).toMatchObject({ size: 3, isFile: true });
      });`,
  });
  const jest = tool("jest/bin/jest.js");
  const { status, stderr } = await run(node, [jest], { cwd: project.folder });
  expect([status, stderr]).toEqual([0, expect.stringContaining("1 passed")]);
});

test("a program that both imports and requires the runtime has it once", async () => {
  const project = await consumer({
    files: {
      "required.cjs": 'module.exports = require("@premap/runtime").ResponseEntity;',
      "both.cts": `import { ResponseEntity } from "@premap/runtime";
        void import("@premap/runtime").then((imported) => console.log(imported.ResponseEntity === ResponseEntity));`,
      "both.js": `import { ResponseEntity } from "@premap/runtime";
        import required from "./required.cjs";
        console.log(required === ResponseEntity);`,
    },
  });
  const options = { absWorkingDir: project.folder, bundle: true, platform: "node" as const };
  await build({ ...options, entryPoints: ["both.js"], outfile: "both.cjs" });
  for (const [command, ...args] of [
    [node, "both.cjs"],
    [node, "--import", tool("tsx/dist/loader.mjs"), "both.cts"],
    [node, "--import", tool("tsx/dist/loader.mjs"), "both.js"],
    [tool(".bin/bun"), "both.js"],
  ]) {
    const env = { NO_COLOR: "1", FORCE_COLOR: undefined };
    expect([args, await succeed(command!, args, { cwd: project.folder, env })]).toEqual([
      args,
      "true\n",
    ]);
  }
});
