// Turning results of several shapes into bytes: with generated writers, beside copying what is declared
// in a generic loop and giving that to `JSON.stringify`, which is how 0.1.0 wrote every result.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { REPOSITORY } from "./support/places.js";
import { startBunCandidate, startCandidate, stopAll } from "./support/processes.js";
import { generateProject } from "./support/projects.js";
import { interleave } from "./support/rounds.js";
import { ROW_TYPES } from "./support/rows.js";
import { SHAPES } from "./writing/shapes.js";

const CANDIDATE = join(import.meta.dirname, "writing/candidate.js");
const RUNTIME = join(REPOSITORY, "packages/runtime/src");
const HOSTS = { Node: startCandidate, Bun: startBunCandidate };
const NAMES = ["premap", "copying"];

const methodOf = ({ type }, at) => `@GetMapping("/${at}") give${at}(): (${type})[] { return []; }`;

const API = `import { GetMapping, type Int, RestController } from "@premap/runtime";
${ROW_TYPES}

@RestController()
export class Results {
  ${SHAPES.map(methodOf).join("\n  ")}
}`;

/**
 * A router has no public way to write a result alone. So its module is made to export each handler's
 * projection, and is bundled with the runtime's sources, where both ways of writing are. For copying,
 * the projections lose their writers.
 */
async function buildWriters() {
  const folder = await generateProject("writing", { "src/api.ts": API });
  const router = readFileSync(join(folder, "src/router.gen.ts"), "utf8");
  const projections = [...router.matchAll(/controller\.give\d+\(\), (\w+),/g)].map(
    ([, name]) => name,
  );
  assert.equal(projections.length, SHAPES.length);
  const exposed = `export const PROJECTIONS = [${projections.join(", ")}];`;
  const modules = {
    premap: `${router}${exposed}
      export { writeJson as write } from "runtime/response/write-json.ts";`,
    copying: `${router.replaceAll(/, write: \w+/g, "")}${exposed}
      import * as generic from "runtime/response/projection.ts";
      export const write = (value, projection) => JSON.stringify(generic.toPlain(value, projection));`,
  };
  for (const name of NAMES) writeFileSync(join(folder, `src/${name}.ts`), modules[name]);
  await build({
    entryPoints: NAMES.map((name) => join(folder, `src/${name}.ts`)),
    outdir: folder,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    alias: { runtime: RUNTIME, "@premap/runtime/generated": join(RUNTIME, "entries/generated.ts") },
  });
  return folder;
}

export async function measure(settings, report) {
  const milliseconds = settings.smoke ? 5 : 50;
  const folder = await buildWriters();
  for (const [host, start] of Object.entries(HOSTS)) {
    const candidates = {};
    for (const name of NAMES) {
      candidates[name] = await start(CANDIDATE, join(folder, `${name}.js`));
      await candidates[name].ask("check");
      // All shapes are warmed first, since the code that they share sees all of them in a server too.
      for (const at of SHAPES.keys()) await candidates[name].ask("time", at, 3 * milliseconds);
    }
    for (const [at, shape] of SHAPES.entries()) {
      const times = await interleave(NAMES, settings.rounds, (name) =>
        candidates[name].ask("time", at, milliseconds),
      );
      const title = `${host}, writing ${shape.title}`;
      report.figures(title, "µs", times);
      report.ratio(`${title}: speed beside copying`, times.copying, times.premap, { atLeast: 1 });
    }
    await stopAll();
  }
}
