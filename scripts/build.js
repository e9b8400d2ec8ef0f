// Builds both packages into their dist folders. Code and typings are bundled, because a process
// starts sooner from a few files than from hundreds.
import { readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { isBuilt, markBuilt } from "./build/stamp.js";

// npm prepares a package from git twice, and every script of the repository begins with a set-up.
if (process.argv.includes("--if-changed") && isBuilt()) process.exit();
markBuilt(false);

// These load the compiler, which a build that has nothing to do need not wait for.
const { writeCommonJsCopy, writeModules } = await import("./build/bundle-code.js");
const { bundleTypings } = await import("./build/bundle-typings.js");
const { writeBridges, writeChoosingEntries } = await import("./build/write-commonjs.js");

/** Entries that a package loads for itself, and so need neither typings nor a CommonJS side. */
const PRIVATE_ENTRIES = ["cli", "multipart-node", "multipart-web"];

/** The runtime's entries that every application loads. What they reach shares one file. */
const USUAL_ENTRIES = ["index", "generated"];

/** A package's entries are `src/index.ts` and the files in `src/entries`. */
function packageNamed(name) {
  const folder = join(import.meta.dirname, "../packages", name);
  const entries = { index: join(folder, "src/index.ts") };
  for (const file of readdirSync(join(folder, "src/entries")))
    entries[basename(file, ".ts")] = join(folder, "src/entries", file);
  const publicEntries = { ...entries };
  for (const entry of PRIVATE_ENTRIES) delete publicEntries[entry];
  return { folder, entries, publicEntries };
}

const runtime = packageNamed("runtime");
const generator = packageNamed("generator");

for (const { folder, publicEntries } of [runtime, generator]) {
  rmSync(join(folder, "dist"), { recursive: true, force: true });
  await bundleTypings(folder, publicEntries);
}

await writeModules(runtime, USUAL_ENTRIES);
await writeCommonJsCopy(runtime, USUAL_ENTRIES);
writeChoosingEntries(runtime);

writeBridges(generator, await writeModules(generator));

markBuilt(true);
