import { build } from "esbuild";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Gives CommonJS an entry's ES module itself, which every supported Node can `require`. */
export function writeBridge(folder, entry, exported) {
  const lines = [
    `const original = require("./${entry}.js");`,
    'Object.defineProperty(exports, "__esModule", { value: true });',
    ...exported.map((name) => `exports.${name} = original.${name};`),
  ];
  writeFileSync(join(folder, `dist/${entry}.cjs`), `${lines.join("\n")}\n`);
}

/**
 * Writes the runtime's CommonJS entries. Each gives what `#required` in package.json chooses: the
 * ES module wherever that can be required, so that no class exists twice, and otherwise the copy.
 */
export function writeEntries(folder, entries) {
  mkdirSync(join(folder, "dist/required"));
  for (const [entry] of entries) {
    const name = `"#required/${entry}"`;
    const lines = [
      "// Under a loader hook, Node 20's plain require cannot link an ES module's imports.",
      `const found = module.require ? module.require(${name}) : require(${name});`,
      `module.exports = found.copies?.["${entry}"]() ?? found;`,
    ];
    writeFileSync(join(folder, `dist/${entry}.cjs`), `${lines.join("\n")}\n`);
    // It has no extension, because tsx turns a required .js or .mjs module into a copy of its own.
    writeFileSync(join(folder, "dist/required", entry), `export * from "../${entry}.js";\n`);
  }
}

/**
 * Writes a CommonJS copy of the runtime, for loaders that cannot `require` an ES module, such as
 * Jest's. It is one file, of which each entry runs only what it needs.
 */
export async function writeCopy(folder, entries, dependencies) {
  const loaders = entries.map(
    ([entry, source]) => `"${entry}": () => require(${JSON.stringify(source)})`,
  );
  await build({
    absWorkingDir: folder,
    stdin: { contents: `exports.copies = { ${loaders.join(", ")} };`, resolveDir: folder },
    outfile: "dist/chunks/all.cjs",
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    external: dependencies,
    // package.json would lead to the built ES module, which has classes of its own.
    alias: { "#multipart": "./src/entries/multipart-node.ts" },
    minify: true,
    keepNames: true,
    lineLimit: 200,
    logLevel: "warning",
  });
}
