// Writes what `require` gets. A program that both imports and requires a package must see one copy
// of each class, or `instanceof` would fail. So `require` is given the ES module wherever it can be.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Gives CommonJS each entry's ES module itself, which every supported Node can `require`. */
export function writeBridges({ folder, publicEntries }, exportsByEntry) {
  for (const entry of Object.keys(publicEntries)) {
    const lines = [
      `const original = require("./${entry}.js");`,
      'Object.defineProperty(exports, "__esModule", { value: true });',
      ...exportsByEntry.get(entry).map((name) => `exports.${name} = original.${name};`),
    ];
    writeFileSync(join(folder, `dist/${entry}.cjs`), `${lines.join("\n")}\n`);
  }
}

/**
 * Writes the runtime's CommonJS entries. Each gives what `#required` in package.json chooses: the
 * ES module wherever that can be required, and otherwise the CommonJS copy.
 */
export function writeChoosingEntries({ folder, publicEntries }) {
  mkdirSync(join(folder, "dist/required"));
  for (const entry of Object.keys(publicEntries)) {
    const name = `"#required/${entry}"`;
    const lines = [
      "// Under a loader hook, Node 20's plain require cannot link an ES module's imports.",
      `module.exports = module.require ? module.require(${name}) : require(${name});`,
    ];
    writeFileSync(join(folder, `dist/${entry}.cjs`), `${lines.join("\n")}\n`);
    // It has no extension, because tsx turns a required .js or .mjs module into a copy of its own.
    writeFileSync(join(folder, "dist/required", entry), `export * from "../${entry}.js";\n`);
  }
}
