// `router.match` beside the fastest routers and release 0.1.0, on REST tables of three sizes.
import { join } from "node:path";
import { ROUTERS } from "./match/routers.js";
import { copyFor, startCopies } from "./support/copies.js";
import { startCandidate, stopAll } from "./support/processes.js";
import { compile, generateProject } from "./support/projects.js";
import { buildRelease, comparesWithRelease } from "./support/release.js";
import { resourcesOf, verbOf } from "./support/rest-table.js";
import { chosen, interleave, median } from "./support/rounds.js";

const CANDIDATE = join(import.meta.dirname, "match/candidate.js");
const KINDS = ["hits", "misses"];
const SIZES = [200, 2000, 20_000];

function controllersOf(size) {
  const classes = resourcesOf(size).map(({ name, routes }) => {
    const methods = routes.map(
      (route) => `  @${verbOf(route)}Mapping("${route.path}") ${route.action}(): void {}`,
    );
    return `@RestController()\nexport class ${name} {\n${methods.join("\n")}\n}`;
  });
  const names = "DeleteMapping, GetMapping, PostMapping, PutMapping, RestController";
  return [`import { ${names} } from "@premap/runtime";`, ...classes].join("\n\n");
}

async function measureTable(size, settings, report) {
  const milliseconds = settings.smoke ? 10 : 80;
  // Too many different requests for the branch predictor to learn.
  const variety = settings.smoke ? 2 ** 10 : 2 ** 16;
  const generate = async (name, release) =>
    compile(
      await generateProject(`${name}-${size}`, { "src/api.ts": controllersOf(size) }, release),
    );

  /** For each candidate, its router and its generated module, if it has one. */
  const setups = { premap: ["premap", await generate("match")] };
  if (comparesWithRelease(settings))
    setups["0.1.0"] = ["premap", await generate("match-release", await buildRelease())];
  const peers = chosen(Object.keys(ROUTERS), settings).filter((name) => name !== "premap");
  for (const name of peers) setups[name] = [name, ""];

  const names = Object.keys(setups);
  const candidates = {};
  for (const [name, [router, generated]] of Object.entries(setups)) {
    const start = () => startCandidate(CANDIDATE, router, `${size}`, `${variety}`, generated);
    candidates[name] = await startCopies(start, router === "premap", settings);
    for (const copy of candidates[name]) {
      await copy.ask("check", 5000);
      for (const kind of KINDS) await copy.ask("time", kind, 4 * milliseconds);
    }
  }

  for (const kind of KINDS) {
    const times = await interleave(names, settings.rounds, async (name, round) => {
      const copy = copyFor(round, candidates[name]);
      // The processor's caches are still full of the candidate that went before.
      await copy.ask("time", kind, milliseconds / 4);
      return copy.ask("time", kind, milliseconds);
    });
    const title = `\`router.match\`, ${size.toLocaleString("en-US")} routes, ${kind}`;
    const [best] = peers.toSorted((a, b) => median(times[a]) - median(times[b]));
    report.figures(title, "ns", times);
    report.ratio(`${title}: speed beside ${best}`, times[best], times.premap);
    report.ratio(`${title}: speed beside 0.1.0`, times["0.1.0"], times.premap, { atLeast: 1 });
  }
  await stopAll();
}

export async function measure(settings, report) {
  for (const size of settings.smoke ? SIZES.slice(0, 1) : SIZES) {
    await measureTable(size, settings, report);
  }
}
