// Generates an example in fixtures/, by default the clinic, and serves it from this process.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const root = join(import.meta.dirname, "..");
const premap = join(root, "packages/generator/bin/premap.js");
const example = join(root, "fixtures", process.argv[2] ?? "clinic");
const main = join(example, "src/main.ts");

// premap and tsx both read the tsconfig.json of the working folder.
process.chdir(example);
if (spawnSync(process.execPath, [premap, "generate"], { stdio: "inherit" }).status !== 0)
  process.exit(1);

// tsx is a dependency of the examples, not of the root package.
await import(pathToFileURL(createRequire(main).resolve("tsx")).href);
await import(pathToFileURL(main).href);
