import { writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import ts from "typescript";
import { reachedFrom } from "./reached-from.js";

const declarationOf = (source) => source.replace(/\.[jt]s$/, ".d.ts");

/** A Rollup plugin that emits each source file's declarations when they are first asked for. */
function declarations(folder, roots) {
  const { options } = ts.getParsedCommandLineOfConfigFile(
    join(folder, "tsconfig.json"),
    {
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      stripInternal: true,
    },
    ts.sys,
  );
  const program = ts.createProgram(roots, options);
  return {
    name: "declarations",
    resolveId(specifier, importer) {
      if (importer === undefined) return specifier;
      return specifier.startsWith(".") && declarationOf(resolve(dirname(importer), specifier));
    },
    load(id) {
      let text;
      const source = program.getSourceFile(id.replace(/\.d\.ts$/, ".ts"));
      const { diagnostics } = program.emit(source, (_, emitted) => (text = emitted));
      if (diagnostics.length > 0)
        this.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
      return text;
    },
  };
}

/** What the main entry reaches goes in one file, apart from all that may need Node's typings. */
function chunkByAudience(main) {
  const isReached = reachedFrom([main]);
  return (id, graph) => (isReached(id, graph) ? "public" : undefined);
}

/** The generator knows a decorator or a type by its declared name, which Rollup changes on a clash. */
function checkNames(chunks) {
  const main = chunks.find(({ name }) => name === "index");
  const { code } = chunks.find(({ name }) => name === "public") ?? main;
  const renamed = code.match(/(?<=^(declare \w+( class)?|interface|type) )\w+\$\d+/gm) ?? [];
  const lost = renamed.filter((name) => main.exports.includes(name.split("$")[0]));
  if (lost.length > 0)
    throw new Error(`A private declaration has the name of a public one: ${lost.join(", ")}.`);
}

/**
 * Writes the typings of each entry, and only what they reach. They are CommonJS typings, because
 * both kinds of module may import those, and so both see the same classes.
 */
export async function bundleTypings(folder, entries) {
  const bundle = await rollup({
    input: Object.fromEntries(
      Object.entries(entries).map(([name, source]) => [name, declarationOf(source)]),
    ),
    plugins: [declarations(folder, Object.values(entries)), dts()],
    onwarn({ code, message }) {
      // Entries share types that applications never name, and types may refer to each other.
      const harmless = code === "CIRCULAR_DEPENDENCY" || message.includes("private shared type");
      if (!harmless) throw new Error(message);
    },
  });
  const { output } = await bundle.write({
    dir: join(folder, "dist"),
    entryFileNames: "[name].d.cts",
    chunkFileNames: ({ name }) => `chunks/${name.replace(/\.d$/, "")}.d.cts`,
    manualChunks: chunkByAudience(declarationOf(entries.index)),
    minifyInternalExports: false,
    hoistTransitiveImports: false,
  });
  checkNames(output);
  for (const { name, exports } of output.filter(({ isEntry }) => isEntry)) {
    const lists = exports.includes("default") ? ["*", "{ premap as default }"] : ["*"];
    const text = lists.map((list) => `export ${list} from "./${name}.cjs";\n`).join("");
    writeFileSync(join(folder, `dist/${name}.d.ts`), text);
  }
}
