// Each generator has a project, and gives the time and the peak memory of one cold run in it.
import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { BENCH, PREMAP, REPOSITORY } from "../support/places.js";
import { run } from "../support/processes.js";
import { compile, COMPILER_OPTIONS, usePremapOf, writeProject } from "../support/projects.js";
import { fillIn, routesOf } from "../support/rest-table.js";
import { SHOP_FILES, SHOP_WORDS } from "./shop.js";
import { PREMAP_DIALECT, sourcesOf, TSOA_DIALECT } from "./sources.js";

const PRINT_PEAK_MEMORY = join(import.meta.dirname, "print-peak-memory.js");

export async function runCold(folder, output, command) {
  rmSync(join(folder, output), { recursive: true, force: true });
  const start = performance.now();
  const printed = await run([process.execPath, "--import", PRINT_PEAK_MEMORY, ...command], {
    cwd: folder,
  });
  const seconds = (performance.now() - start) / 1000;
  return { seconds, memory: /^VmHWM:\s*(\d+)/m.exec(printed)[1] / 1024 };
}

export function premapGenerator(name, handlers, config) {
  const files = { ...sourcesOf(handlers, PREMAP_DIALECT), "premap.config.json": config };
  const folder = writeProject(name, files);
  return {
    run: () => runCold(folder, "src/router.gen.ts", [PREMAP, "generate"]),
    async check() {
      const { match } = (await import(await compile(folder))).createRouter();
      for (const { method, path, handler } of routesOf(handlers)) {
        const target = fillIn(path, () => "7");
        assert.equal(match(method, target)?.handler, handler.replace(".", "Controller."));
      }
    },
  };
}

/** With the default configuration. `repository` has the generator and the runtime, both built. */
export function shopGenerator(name, repository = REPOSITORY) {
  const folder = writeProject(name, SHOP_FILES);
  const premap = usePremapOf(repository, folder);
  return {
    run: () => runCold(folder, "src/router.gen.ts", [premap, "generate"]),
    check() {
      const router = readFileSync(join(folder, "src/router.gen.ts"), "utf8");
      for (const word of SHOP_WORDS) assert(router.includes(word), `${name} wrote no ${word}`);
    },
  };
}

export function tsoaGenerator(name, handlers) {
  const folder = writeProject(name, {
    ...sourcesOf(handlers, TSOA_DIALECT),
    "tsoa.json": {
      entryFile: "src/load.ts",
      controllerPathGlobs: ["src/controllers/*.ts"],
      noImplicitAdditionalProperties: "silently-remove-extras",
      // tsoa does not read tsconfig.json, and would otherwise load the DOM and every @types package.
      compilerOptions: { types: COMPILER_OPTIONS.types, lib: ["lib.es2022.d.ts"] },
      spec: { outputDirectory: "out", specVersion: 3 },
      routes: { routesDir: "out", esm: true },
    },
  });
  const read = (file) => readFileSync(join(folder, "out", file), "utf8");
  const tsoa = join(BENCH, "node_modules/tsoa/dist/cli.js");
  return {
    run: () => runCold(folder, "out", [tsoa, "spec-and-routes"]),
    check() {
      assert.equal(read("routes.ts").match(/\bapp\.(get|post|put|delete)\(/g).length, handlers);
      const { schemas } = JSON.parse(read("swagger.json")).components;
      assert.equal(Object.keys(schemas).length, handlers / 2);
    },
  };
}
