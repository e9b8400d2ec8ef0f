// The runtime as installed from its tarball, and a one-route application bundled from that.
import assert from "node:assert/strict";
import { lstatSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { BENCH, REPOSITORY } from "./support/places.js";
import { pnpm, run } from "./support/processes.js";
import { generateProject, writeProject } from "./support/projects.js";
import { chosen, mapValues } from "./support/rounds.js";

const PREMAP_FILES = {
  "src/api.ts": `import { GetMapping, PathVariable, RestController } from "@premap/runtime";

@RestController()
export class Greetings {
  @GetMapping("/hello/{name}")
  greet(@PathVariable() name: string): { hello: string } {
    return { hello: name };
  }
}`,
  "src/main.ts": `import { createRouter } from "./router.gen.js";
export default { fetch: createRouter().fetch };`,
};

const HONO_FILES = {
  "src/main.ts": `import { Hono } from "hono";
export default new Hono().get("/hello/:name", (c) => c.json({ hello: c.req.param("name") }));`,
};

/** Each gives a project's folder, and what to install in it. */
const PROJECTS = {
  async premap() {
    const folder = await generateProject("size-premap", PREMAP_FILES);
    const tarball = join(folder, "runtime.tgz");
    await pnpm(join(REPOSITORY, "packages/runtime"), "pack", "--out", tarball);
    return [folder, tarball];
  },
  hono() {
    const { version } = JSON.parse(readFileSync(join(BENCH, "node_modules/hono/package.json")));
    return [writeProject("size-hono", HONO_FILES), `hono@${version}`];
  },
};

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** In MiB: the bytes of the files, and the blocks that they and their folders take up. */
async function install(folder, what) {
  const flags = ["--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline"];
  await run(["npm", "install", "--prefix", folder, ...flags, what], { cwd: folder });
  const modules = join(folder, "node_modules");
  const entries = readdirSync(modules, { recursive: true }).map((entry) =>
    lstatSync(join(modules, entry)),
  );
  return {
    files: sum(entries.filter((entry) => entry.isFile()).map(({ size }) => size)) / 2 ** 20,
    disk: sum(entries.map(({ blocks }) => blocks * 512)) / 2 ** 20,
  };
}

/** In kB: what is loaded before the first request, minified, with each file gzipped. */
async function bundle(folder, splitting) {
  const outdir = splitting ? "split" : "single";
  const { metafile } = await build({
    absWorkingDir: folder,
    entryPoints: ["src/main.ts"],
    outdir,
    splitting,
    bundle: true,
    minify: true,
    metafile: true,
    format: "esm",
    target: "es2022",
    logLevel: "error",
  });
  for (const input of Object.keys(metafile.inputs)) {
    assert(realpathSync(resolve(folder, input)).startsWith(realpathSync(folder)), input);
  }

  const { default: application } = await import(join(folder, outdir, "main.js"));
  const response = await application.fetch(new Request("http://localhost/hello/Zo%C3%AB"));
  assert.deepEqual(await response.json(), { hello: "Zoë" });

  const eager = new Set([`${outdir}/main.js`]);
  for (const file of eager) {
    for (const { kind, path } of metafile.outputs[file].imports) {
      if (kind === "import-statement") eager.add(path);
    }
  }
  const zipped = [...eager].map((file) => gzipSync(readFileSync(join(folder, file)), { level: 9 }));
  return sum(zipped.map(({ length }) => length)) / 1000;
}

const ROWS = [
  ["files", "Runtime installed with its dependencies: bytes of files", "MiB"],
  ["disk", "Runtime installed with its dependencies: space on disk", "MiB"],
  ["single", "One route, minified and gzipped: as one file", "kB"],
  ["eager", "One route, minified and gzipped: eagerly loaded chunks", "kB"],
];

export async function measure(settings, report) {
  const sizes = {};
  for (const name of chosen(Object.keys(PROJECTS), settings)) {
    const [folder, what] = await PROJECTS[name]();
    sizes[name] = {
      ...(await install(folder, what)),
      single: await bundle(folder, false),
      eager: await bundle(folder, true),
    };
  }
  for (const [field, title, unit] of ROWS) {
    const samples = mapValues(sizes, (size) => [size[field]]);
    report.result(title, samples.premap, { unit });
    report.figures(title, unit, samples);
  }
}
