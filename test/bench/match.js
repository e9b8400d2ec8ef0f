// `router.match` beside the fastest routers, on REST tables of three sizes.
import { join } from "node:path";
import { ROUTERS } from "./match/routers.js";
import { startCandidate, stopAll } from "./support/processes.js";
import { compile, generateProject } from "./support/projects.js";
import { resourcesOf, verbOf } from "./support/rest-table.js";
import { chosen, interleave, median } from "./support/rounds.js";

const CANDIDATE = join(import.meta.dirname, "match/candidate.js");
const KINDS = ["hits", "misses"];
/** Lookup is to be no slower than in 0.1.0, so the targets are the ratios that it had. */
const TABLES = [
  { size: 200, atLeast: { hits: 1.47, misses: 1.47 } },
  { size: 2000, atLeast: { hits: 2.13, misses: 2.16 } },
  { size: 20_000, atLeast: { hits: 6.16, misses: 5.43 } },
];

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

async function measureTable({ size, atLeast }, settings, report) {
  const milliseconds = settings.smoke ? 10 : 80;
  // Too many different requests for the branch predictor to learn.
  const variety = settings.smoke ? 2 ** 10 : 2 ** 16;
  const folder = await generateProject(`match-${size}`, { "src/api.ts": controllersOf(size) });
  const generated = await compile(folder);

  const names = chosen(Object.keys(ROUTERS), settings);
  const candidates = {};
  for (const name of names) {
    const candidate = await startCandidate(
      CANDIDATE,
      name,
      String(size),
      String(variety),
      generated,
    );
    await candidate.ask("check", 5000);
    for (const kind of KINDS) await candidate.ask("time", kind, 4 * milliseconds);
    candidates[name] = candidate;
  }

  for (const kind of KINDS) {
    const times = await interleave(names, settings.rounds, async (name) => {
      // The processor's caches are still full of the candidate that went before.
      await candidates[name].ask("time", kind, milliseconds / 4);
      return candidates[name].ask("time", kind, milliseconds);
    });
    const title = `\`router.match\`, ${size.toLocaleString("en-US")} routes, ${kind}`;
    const [best] = names.slice(1).sort((a, b) => median(times[a]) - median(times[b]));
    report.figures(title, "ns", times);
    report.ratio(`${title}: speed beside ${best}`, times[best], times.premap, {
      atLeast: atLeast[kind],
    });
  }
  await stopAll();
}

export async function measure(settings, report) {
  for (const table of settings.smoke ? TABLES.slice(0, 1) : TABLES) {
    await measureTable(table, settings, report);
  }
}
