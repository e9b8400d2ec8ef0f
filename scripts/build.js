// Builds both packages. JavaScript is bundled, because loading few files starts a process sooner.
import { build } from "esbuild";
import { readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import ts from "typescript";

const packages = join(import.meta.dirname, "..", "packages");

/** `src/index.ts`, and one entry for each file in `src/entries`. */
function entryPoints(folder) {
  const entries = readdirSync(join(folder, "src/entries")).map((file) => [
    basename(file, ".ts"),
    join(folder, "src/entries", file),
  ]);
  return { index: join(folder, "src/index.ts"), ...Object.fromEntries(entries) };
}

function emitDeclarations(folder) {
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(
    join(folder, "tsconfig.json"),
    {
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      stripInternal: true,
      outDir: join(folder, "dist/types"),
    },
    ts.sys,
  );
  const { diagnostics } = ts.createProgram(fileNames, options).emit();
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
}

for (const name of ["runtime", "generator"]) {
  const folder = join(packages, name);
  rmSync(join(folder, "dist"), { recursive: true, force: true });
  await build({
    absWorkingDir: folder,
    entryPoints: entryPoints(folder),
    outdir: join(folder, "dist"),
    chunkNames: "chunk-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    packages: "external",
    external: ["#multipart"],
    logLevel: "warning",
  });
  emitDeclarations(folder);
}
