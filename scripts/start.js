// Generates the example application in fixtures/clinic, and serves it from this process.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const root = join(import.meta.dirname, "..");
const premap = join(root, "packages/generator/bin/premap.js");
const main = join(root, "fixtures/clinic/src/main.ts");

// premap and tsx both read the tsconfig.json of the working folder.
process.chdir(join(root, "fixtures/clinic"));
if (spawnSync(process.execPath, [premap, "generate"], { stdio: "inherit" }).status !== 0)
  process.exit(1);

// tsx is a dependency of fixtures/, not of the root package.
await import(pathToFileURL(createRequire(main).resolve("tsx")).href);
await import(pathToFileURL(main).href);
