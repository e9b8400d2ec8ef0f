// Prints the milliseconds of one cold analysis. Arguments: the bundled analysis, and a case's name.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { CASES } from "./cases.js";

const [bundle, name] = process.argv.slice(2);
const { merge, findConflicts } = await import(pathToFileURL(bundle).href);
const [mappings, expected] = CASES[name];
const { routes, options, diagnostics } = merge(mappings());

const start = performance.now();
findConflicts(routes, options, (diagnostic) => diagnostics.push(diagnostic));
console.log(performance.now() - start);
assert.equal(diagnostics.length, expected, `${name}: ${diagnostics[0]?.message}`);
