import { build } from "esbuild";
import { isBuiltin } from "node:module";

/** An ES module has no `require`, so a bundled library gets Node's modules through imports. */
const importBuiltins = {
  name: "import-builtins",
  setup(bundler) {
    bundler.onResolve({ filter: /^[a-z]/ }, ({ path, kind }) =>
      kind === "require-call" && isBuiltin(path)
        ? { path: path.replace(/^node:/, ""), namespace: "required" }
        : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "required" }, ({ path }) => ({
      contents: `import builtin from "node:${path}"; module.exports = builtin;`,
    }));
  },
};

/**
 * Writes an ES module for each entry, and gives esbuild's account of them. A library that is not
 * among `dependencies` is bundled: some install ten times more than the code that is used.
 */
export async function bundleCode(folder, entryPoints, dependencies) {
  const { metafile } = await build({
    absWorkingDir: folder,
    entryPoints,
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    external: [...dependencies, "#multipart"],
    plugins: [importBuiltins],
    metafile: true,
    logLevel: "warning",
  });
  return metafile;
}
