// Builds both packages. Code and typings are bundled, because few files load and install sooner.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { bundleCode } from "./build/bundle-code.js";
import { bundleTypings } from "./build/bundle-typings.js";
import { mergeChunks } from "./build/merge-chunks.js";
import { isBuilt, markBuilt } from "./build/stamp.js";
import { writeBridge, writeCopy, writeEntries } from "./build/write-commonjs.js";
import { writeNotices } from "./build/write-notices.js";

/** Entries that the package loads for itself, and so need neither typings nor a CommonJS side. */
const PRIVATE_ENTRIES = ["cli", "multipart-node", "multipart-web"];

/** `src/index.ts`, and one entry for each file in `src/entries`. */
function entriesOf(folder) {
  const entries = readdirSync(join(folder, "src/entries")).map((file) => [
    basename(file, ".ts"),
    join(folder, "src/entries", file),
  ]);
  return [["index", join(folder, "src/index.ts")], ...entries];
}

// npm prepares a package from git twice, and every script of the repository begins with a set-up.
if (process.argv.includes("--if-changed") && isBuilt()) process.exit();
markBuilt(false);

for (const name of ["runtime", "generator"]) {
  const folder = join(import.meta.dirname, "../packages", name);
  const { dependencies } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const entries = entriesOf(folder);
  const exported = entries.filter(([entry]) => !PRIVATE_ENTRIES.includes(entry));

  rmSync(join(folder, "dist"), { recursive: true, force: true });
  const { inputs, outputs } = await bundleCode(
    folder,
    Object.fromEntries(entries),
    Object.keys(dependencies),
  );
  if (name === "runtime") {
    await mergeChunks(
      folder,
      entries.map(([entry]) => entry),
      ["index", "internal", "bodies", "node"],
    );
  }
  await bundleTypings(folder, Object.fromEntries(exported));
  if (name === "runtime") {
    writeEntries(folder, exported);
    await writeCopy(folder, exported, Object.keys(dependencies));
  } else {
    for (const [entry] of exported) writeBridge(folder, entry, outputs[`dist/${entry}.js`].exports);
  }
  writeNotices(folder, Object.keys(inputs));
}
markBuilt(true);
