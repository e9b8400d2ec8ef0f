// How the ambiguity analysis scales. Each sample is a new process, as `premap check` has it.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { CASES } from "./conflicts/cases.js";
import { REPOSITORY, WORK } from "./support/places.js";
import { run } from "./support/processes.js";
import { interleave } from "./support/rounds.js";

const CANDIDATE = join(import.meta.dirname, "conflicts/candidate.js");

/** The analysis alone, since loading a project would hide how it grows. */
async function bundleAnalysis() {
  const outfile = join(WORK, "conflicts/analysis.mjs");
  const generator = pathToFileURL(join(REPOSITORY, "packages/generator/package.json"));
  await build({
    stdin: {
      contents: `export { merge } from "./test/routing/mappings.ts";
        export { findConflicts } from "./packages/generator/src/proofs/find-conflicts.ts";`,
      resolveDir: REPOSITORY,
    },
    // So that the bundle finds the generator's dependencies.
    define: { "import.meta.url": JSON.stringify(generator.href) },
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
  });
  return outfile;
}

export async function measure({ rounds, smoke }, report) {
  const bundle = await bundleAnalysis();
  const [small, large, ...crowded] = Object.keys(CASES);
  const names = smoke ? [small, crowded[0]] : [small, large, ...crowded];
  const times = await interleave(names, rounds, async (name) =>
    Number(await run([process.execPath, CANDIDATE, bundle, name])),
  );
  report.figures("Ambiguity analysis", "ms", times);
  report.ratio(
    `Ambiguity analysis: time for ${large} beside ${small}`,
    times[large],
    times[small],
    { atMost: 15 },
  );
  for (const name of crowded.filter((one) => names.includes(one))) {
    report.result(`Ambiguity analysis on one path: ${name}`, times[name], {
      unit: "ms",
      atMost: 1000,
    });
  }
}
