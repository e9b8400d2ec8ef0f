import { readdirSync, rmSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { rollup } from "rollup";

/**
 * Joins all that some entries load into one chunk. esbuild makes a chunk for every combination of
 * entries that share code, and each file costs a starting process about a millisecond.
 */
export async function mergeChunks(folder, entries, usual) {
  const dist = join(folder, "dist");
  const fileOf = (entry) => join(dist, `${entry}.js`);
  const bundle = await rollup({
    input: Object.fromEntries(entries.map((entry) => [entry, fileOf(entry)])),
    external: (specifier) => !specifier.startsWith(".") && !isAbsolute(specifier),
    treeshake: false,
    preserveEntrySignatures: "strict",
  });
  const isUsual = (id, { getModuleInfo }) =>
    usual.map(fileOf).includes(id) ||
    getModuleInfo(id).importers.some((importer) => isUsual(importer, { getModuleInfo }));

  for (const file of readdirSync(join(dist, "chunks"))) rmSync(join(dist, "chunks", file));
  await bundle.write({
    dir: dist,
    chunkFileNames: "chunks/[name].js",
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    manualChunks: (id, graph) =>
      !graph.getModuleInfo(id).isEntry && isUsual(id, graph) ? "core" : undefined,
  });
}
