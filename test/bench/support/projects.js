import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { PREMAP, WORK } from "./places.js";
import { run } from "./processes.js";

export const COMPILER_OPTIONS = {
  target: "ES2022",
  lib: ["ES2022"],
  types: ["node"],
  module: "NodeNext",
  strict: true,
  experimentalDecorators: true,
  skipLibCheck: true,
};

const FOR_NODE = {
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  logLevel: "error",
};

/** Writes a user's project afresh, and gives its folder. An object is written as JSON. */
export function writeProject(name, files) {
  const folder = join(WORK, name);
  rmSync(folder, { recursive: true, force: true });
  const all = {
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions: COMPILER_OPTIONS, include: ["src"] },
    ...files,
  };
  for (const [file, content] of Object.entries(all)) {
    const text = typeof content === "string" ? content : JSON.stringify(content);
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  return folder;
}

/** Has a project use the packages that are built in a repository, and gives the command's path. */
export function usePremapOf(repository, folder) {
  mkdirSync(join(folder, "node_modules/@premap"), { recursive: true });
  symlinkSync(join(repository, "packages/runtime"), join(folder, "node_modules/@premap/runtime"));
  return join(repository, "packages/generator/bin/premap.js");
}

/** Writes a project, and runs `premap generate` in it. `release` is the folder of an earlier one. */
export async function generateProject(name, files, release) {
  const folder = writeProject(name, { "premap.config.json": { prettier: false }, ...files });
  const premap = release === undefined ? PREMAP : usePremapOf(release, folder);
  await run([process.execPath, premap, "generate"], { cwd: folder });
  return folder;
}

/** Compiles a project's own code into one file. Packages stay outside, as they are installed. */
export async function compile(folder, entry = "src/router.gen.ts") {
  const outfile = join(folder, "main.js");
  await build({ ...FOR_NODE, entryPoints: [join(folder, entry)], outfile, packages: "external" });
  return outfile;
}

/** Bundles a project with its packages, minified, as for a host where start-up counts. */
export async function bundle(folder) {
  const outdir = join(folder, "bundle");
  const entryPoints = [join(folder, "src/main.ts")];
  await build({ ...FOR_NODE, entryPoints, outdir, minify: true, splitting: true });
  return join(outdir, "main.js");
}
