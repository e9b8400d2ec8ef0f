import { build } from "esbuild";
import { mkdirSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";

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

const loadCompiler = {
  name: "load-compiler",
  setup(bundler) {
    const path = join(bundler.initialOptions.absWorkingDir, "src/read/project/load-compiler.ts");
    bundler.onResolve({ filter: /^ts-morph$/ }, () => ({ path }));
  },
};

/**
 * Writes an ES module for each entry, and gives esbuild's account of them. A library that is not
 * among `dependencies` is bundled: some install ten times more than the code that is used.
 */
export async function bundleCode(folder, entryPoints, dependencies) {
  const { metafile, outputFiles } = await build({
    absWorkingDir: folder,
    entryPoints,
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting: true,
    // Among other things, this folds the constants of the tree walk into its loop.
    minifySyntax: true,
    format: "esm",
    platform: "node",
    target: "node20",
    external: [...dependencies, "#multipart"],
    plugins: [importBuiltins, loadCompiler],
    metafile: true,
    write: false,
    logLevel: "warning",
  });
  mkdirSync(join(folder, "dist/chunks"), { recursive: true });
  // Loading a chunk does nothing, so an entry need not load those that it takes no name from.
  for (const { path, text } of outputFiles)
    writeFileSync(path, text.replace(/^import "\.\/(chunks\/)?chunk-\w+\.js";\n/gm, ""));
  return metafile;
}
