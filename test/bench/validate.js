// A generated validator beside a compiled Ajv schema and release 0.1.0, on 100 kB of JSON.
import assert from "node:assert/strict";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { copyFor, startCopies } from "./support/copies.js";
import { ORDER_TYPES } from "./support/order.js";
import { startCandidate } from "./support/processes.js";
import { compile, generateProject } from "./support/projects.js";
import { buildRelease, comparesWithRelease } from "./support/release.js";
import { chosen, interleave } from "./support/rounds.js";
import { BATCH } from "./validate/batch.js";

const CANDIDATE = join(import.meta.dirname, "validate/candidate.js");
const WAYS = {
  fromValue: "Validating a 100 kB body",
  fromBytes: "Decoding, parsing and validating a 100 kB body",
};

const API = `import { type Int, PostMapping, RequestBody, RestController } from "@premap/runtime";
${ORDER_TYPES}

export interface Batch { orders: Order[] }

@RestController()
export class Batches {
  @PostMapping("/batches") add(@RequestBody() batch: Batch): void {}
}`;

/**
 * A router has no public way to run a validator alone, so this goes at the end of the generated
 * module and takes the steps that its binder takes. It has to follow the emitter's names.
 */
const exposed = ({ bodies, runtime, fromBody }) => `
import * as bodies from "@premap/runtime/${bodies}";
import * as runtime from "@premap/runtime/${runtime}";

const app = createRouter().application;

export function fromValue(value) {
  const c = new runtime.Check({ app });
  c.from("body", "json", "batch");
  c.disposable = true;
  const batch = checkBatch(value, c, "");
  return c.faults.length > 0 ? undefined : batch;
}

export function fromBytes(bytes) {
  const c = new runtime.Check({ app });
  const batch = checkBatch(bodies.${fromBody}(c, "batch", bytes, true), c, "");
  return c.faults.length > 0 ? undefined : batch;
}`;

const NAMES = { bodies: "generated-bodies", runtime: "generated", fromBody: "fromBody" };
const NAMES_IN_RELEASE = { bodies: "bodies", runtime: "internal", fromBody: "bodyValue" };

async function buildValidator(name, names, release) {
  const folder = await generateProject(name, { "src/api.ts": API }, release);
  appendFileSync(join(folder, "src/router.gen.ts"), exposed(names));
  return compile(folder);
}

export async function measure(settings, report) {
  assert.equal(Math.round(JSON.stringify(BATCH).length / 1000), 100);
  const milliseconds = settings.smoke ? 20 : 200;
  /** Each candidate's arguments. */
  const setups = { premap: ["premap", await buildValidator("validate", NAMES)] };
  if (comparesWithRelease(settings)) {
    const release = await buildRelease();
    setups["0.1.0"] = [
      "premap",
      await buildValidator("validate-release", NAMES_IN_RELEASE, release),
    ];
  }
  setups.ajv = ["ajv"];

  const names = chosen(Object.keys(setups), settings);
  const candidates = {};
  for (const name of names)
    candidates[name] = await startCopies(
      () => startCandidate(CANDIDATE, ...setups[name]),
      true,
      settings,
    );
  const all = Object.values(candidates).flat();
  for (const copy of all) await copy.ask("check");
  for (const [way, title] of Object.entries(WAYS)) {
    for (const copy of all) await copy.ask("time", way, 3 * milliseconds);
    const times = await interleave(names, settings.rounds, (name, round) =>
      copyFor(round, candidates[name]).ask("time", way, milliseconds),
    );
    report.figures(title, "µs", times);
    report.ratio(`${title}: speed beside ajv`, times.ajv, times.premap);
    report.ratio(`${title}: speed beside 0.1.0`, times["0.1.0"], times.premap, { atLeast: 1 });
  }
}
