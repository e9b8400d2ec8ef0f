// A generated validator beside a compiled Ajv schema, on 100 kB of JSON.
import assert from "node:assert/strict";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { ORDER_TYPES } from "./support/order.js";
import { startCandidate } from "./support/processes.js";
import { compile, generateProject } from "./support/projects.js";
import { chosen, interleave } from "./support/rounds.js";
import { BATCH } from "./validate/batch.js";

const CANDIDATE = join(import.meta.dirname, "validate/candidate.js");
const WAYS = {
  fromValue: "Validating a 100 kB body",
  fromBytes: "Decoding, parsing and validating a 100 kB body",
};

/** Validation is to be no slower than in 0.1.0, so these are the ratios that it had. */
const TARGETS = { fromValue: 1.28, fromBytes: 0.975 };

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
const EXPOSED = `
import * as bodies from "@premap/runtime/generated-bodies";
import * as runtime from "@premap/runtime/generated";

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
  const batch = checkBatch(bodies.fromBody(c, "batch", bytes, true), c, "");
  return c.faults.length > 0 ? undefined : batch;
}`;

export async function measure(settings, report) {
  assert.equal(Math.round(JSON.stringify(BATCH).length / 1000), 100);
  const milliseconds = settings.smoke ? 20 : 200;
  const folder = await generateProject("validate", { "src/api.ts": API });
  appendFileSync(join(folder, "src/router.gen.ts"), EXPOSED);
  const generated = await compile(folder);

  const names = chosen(["premap", "ajv"], settings);
  const candidates = {};
  for (const name of names) {
    candidates[name] = await startCandidate(CANDIDATE, name, generated);
    await candidates[name].ask("check");
  }
  for (const [way, title] of Object.entries(WAYS)) {
    for (const name of names) await candidates[name].ask("time", way, 3 * milliseconds);
    const times = await interleave(names, settings.rounds, (name) =>
      candidates[name].ask("time", way, milliseconds),
    );
    report.figures(title, "µs", times);
    report.ratio(`${title}: speed beside ajv`, times.ajv, times.premap, { atLeast: TARGETS[way] });
  }
}
