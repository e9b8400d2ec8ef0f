import { writeFileSync } from "node:fs";
import { join } from "node:path";

/**
 * Lets CommonJS have an entry's code, and ES modules its typings. Every supported Node can
 * `require` an ES module, so a process that loads the package both ways still has one copy.
 */
export function writeBridges(folder, entry, exported) {
  const typings = ["*", ...(exported.includes("default") ? ["{ premap as default }"] : [])];
  writeFileSync(join(folder, `dist/${entry}.cjs`), `module.exports = require("./${entry}.js");\n`);
  writeFileSync(
    join(folder, `dist/${entry}.d.ts`),
    typings.map((names) => `export ${names} from "./${entry}.cjs";\n`).join(""),
  );
}
