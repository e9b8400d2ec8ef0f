// Runs the benchmark. Progress goes to standard error, and the Markdown report to standard output.
import { mkdirSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { parseArgs } from "node:util";
import { describeMachine } from "./support/machine.js";
import { toMarkdown } from "./support/markdown.js";
import { BENCH, WORK } from "./support/places.js";
import { pnpm, stopAll } from "./support/processes.js";
import { Report } from "./support/report.js";

/** Each is a file here that exports `measure(settings, report)`, and throws on a wrong answer. */
const MEASURES = [
  "match",
  "http",
  "writing",
  "validate",
  "startup",
  "generate",
  "watch",
  "conflicts",
  "streams",
  "soak",
  "size",
];

const USAGE = `Usage: npm run bench -- [options]
  --only a,b    some of: ${MEASURES.join(", ")}
  --rounds n    rounds of each measure (9)
  --peers x,y   only these beside premap, named as in the report
  --smoke       everything once, at tiny sizes: checks answers and judges no target`;

function readSettings() {
  const { values } = parseArgs({
    options: {
      only: { type: "string" },
      rounds: { type: "string" },
      peers: { type: "string" },
      smoke: { type: "boolean", default: false },
    },
  });
  const only = values.only?.split(",") ?? MEASURES;
  const unknown = only.find((name) => !MEASURES.includes(name));
  if (unknown !== undefined) throw new Error(`There is no measure "${unknown}".`);
  const rounds = Number(values.rounds ?? (values.smoke ? 1 : 9));
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error("--rounds takes a count from 1.");
  return { only, rounds, peers: values.peers?.split(","), smoke: values.smoke };
}

let settings;
try {
  settings = readSettings();
} catch (error) {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exit(2);
}

const start = performance.now();
await pnpm(BENCH, "install", "--ignore-workspace", "--frozen-lockfile", "--ignore-scripts");

const report = new Report();
for (const name of settings.only) {
  const began = performance.now();
  console.error(`Measuring ${name}`);
  try {
    const { measure } = await import(`./${name}.js`);
    await measure(settings, report);
  } catch (error) {
    console.error(error);
    report.failures.push(name);
    process.exitCode = 1;
  }
  await stopAll();
  console.error(`  took ${Math.round((performance.now() - began) / 1000)} s`);
}

const seconds = Math.round((performance.now() - start) / 1000);
const run = { settings, seconds, machine: describeMachine(), ...report };
const file = join(WORK, "results", `${new Date().toISOString().replaceAll(":", "-")}.json`);
mkdirSync(join(WORK, "results"), { recursive: true });
writeFileSync(file, JSON.stringify(run, undefined, 2));
console.log(toMarkdown(run));
console.error(`Every sample is in ${relative(process.cwd(), file)}`);
