// Turns a package's sources into readable JavaScript, with its comments and a source map. Every
// library stays an import, so that users' package managers and audits see it.
import { readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { rollup } from "rollup";
import ts from "typescript";
import { reachedFrom } from "./reached-from.js";

const RUNTIME_SOURCE = join(import.meta.dirname, "../../packages/runtime/src");

const COMPILER_OPTIONS = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  verbatimModuleSyntax: true,
  // Assigned fields are cheaper than defined ones on the objects made for each request.
  useDefineForClassFields: false,
  sourceMap: true,
};

/** The generator uses some of the runtime's files too, and each is compiled once. */
const compiled = new Map();

function compile(source, fileName) {
  const { outputText, sourceMapText } = ts.transpileModule(source, {
    fileName,
    compilerOptions: COMPILER_OPTIONS,
  });
  return { code: outputText, map: sourceMapText };
}

/** A Rollup plugin that finds and loads our own files. `aliases` holds further specifiers. */
function sources(aliases) {
  const sourceOf = (path) => path.replace(/\.js$/, ".ts");
  return {
    name: "sources",
    resolveId(specifier, importer) {
      if (importer === undefined) return specifier;
      if (specifier.startsWith(".")) return sourceOf(resolve(dirname(importer), specifier));
      if (specifier.startsWith("#runtime/"))
        return sourceOf(join(RUNTIME_SOURCE, specifier.slice("#runtime/".length)));
      return aliases[specifier] ?? false;
    },
    load(id) {
      // As in Vite, `?raw` imports a file's text.
      const text = readFileSync(id.replace(/\?raw$/, ""), "utf8");
      return id.endsWith("?raw") ? `export default ${JSON.stringify(text)};` : text;
    },
    transform(source, id) {
      if (id.endsWith(".json")) return { code: `export default ${source};`, map: { mappings: "" } };
      if (!id.endsWith(".ts")) return undefined;
      if (!compiled.has(id)) compiled.set(id, compile(source, id));
      return compiled.get(id);
    },
  };
}

/** Puts all that some entries import into one chunk, and leaves the other chunks to Rollup. */
function coreChunk(roots) {
  const isReached = reachedFrom(roots);
  return (id, graph) => (isReached(id, graph) && !roots.includes(id) ? "core" : undefined);
}

async function write(entries, usualEntries, aliases, options) {
  const bundle = await rollup({
    input: entries,
    plugins: [sources(aliases)],
    preserveEntrySignatures: "strict",
    onwarn({ code, message }) {
      // Readers of types call each other, as types refer to each other.
      if (code !== "CIRCULAR_DEPENDENCY") throw new Error(message);
    },
  });
  const { output } = await bundle.write({
    sourcemap: true,
    generatedCode: "es2015",
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    manualChunks: coreChunk(usualEntries.map((entry) => entries[entry])),
    ...options,
  });
  return output;
}

/** Writes an ES module for each entry, and returns the names that each exports. */
export async function writeModules({ folder, entries }, usualEntries = []) {
  const options = { dir: join(folder, "dist"), chunkFileNames: "chunks/[name].js" };
  const output = await write(entries, usualEntries, {}, options);
  const written = output.filter(({ isEntry }) => isEntry);
  return new Map(written.map(({ fileName, exports }) => [basename(fileName, ".js"), exports]));
}

/** Writes the runtime again, for loaders that cannot `require` an ES module, such as Jest's. */
export async function writeCommonJsCopy({ folder, entries, publicEntries }, usualEntries) {
  // package.json would lead to the built ES module, which has classes of its own.
  const aliases = { "#multipart": entries["multipart-node"] };
  await write(publicEntries, usualEntries, aliases, {
    format: "cjs",
    dir: join(folder, "dist/commonjs"),
    entryFileNames: "[name].cjs",
    chunkFileNames: "chunks/[name].cjs",
    dynamicImportInCjs: false,
    interop: "auto",
    // The ES modules' maps hold the same sources.
    sourcemapExcludeSources: true,
  });
}
