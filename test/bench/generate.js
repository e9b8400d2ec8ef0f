// `premap generate` beside release 0.1.0 on an ordinary project, beside tsoa on a large one, and
// beside itself on one ten times as large. None is pinned: a build may use every core.
import { premapGenerator, shopGenerator, tsoaGenerator } from "./generate/generators.js";
import { buildRelease, comparesWithRelease } from "./support/release.js";
import { chosen, interleave, pluck } from "./support/rounds.js";

/** A run with 10,000 handlers is long, and so varies little. */
const MOST_LARGE_ROUNDS = 3;

export async function measure(settings, report) {
  await measureHandlers(settings, report);
  await measureShop(settings, report);
}

/** Runs each of the chosen generators in each round, and checks what it wrote in the first. */
async function sample(makers, settings, roundsOf = () => settings.rounds) {
  const generators = {};
  for (const name of chosen(Object.keys(makers), settings))
    generators[name] = await makers[name](`generate-${name}`);
  const samples = await interleave(
    Object.keys(generators),
    settings.rounds,
    async (name, round) => {
      if (round >= roundsOf(name)) return undefined;
      const sample = await generators[name].run();
      if (round === 0) await generators[name].check();
      return sample;
    },
  );
  for (const name in samples) samples[name] = samples[name].slice(0, roundsOf(name));
  return { time: pluck(samples, "seconds"), memory: pluck(samples, "memory") };
}

async function measureShop(settings, report) {
  const makers = { "premap-shop": (name) => shopGenerator(name) };
  if (comparesWithRelease(settings))
    makers["0.1.0"] = async (name) => shopGenerator(name, await buildRelease());
  const { time, memory } = await sample(makers, settings);

  const title = "`premap generate`, 26 routes with Drizzle, zod and tests";
  report.ratio(`${title}: time beside 0.1.0`, time["premap-shop"], time["0.1.0"], { atMost: 0.85 });
  report.figures(title, "s", time);
  report.figures(`${title}: peak memory`, "MiB", memory);
}

async function measureHandlers(settings, report) {
  const [small, large] = settings.smoke ? [20, 200] : [1000, 10_000];
  const makers = {
    "premap-formatted": (name) => premapGenerator(name, small, { prettier: true }),
    tsoa: (name) => tsoaGenerator(name, small),
    premap: (name) => premapGenerator(name, small, { prettier: false }),
    "premap-tenfold": (name) => premapGenerator(name, large, { prettier: false }),
  };
  const { time, memory } = await sample(makers, settings, (name) =>
    name === "premap-tenfold" ? MOST_LARGE_ROUNDS : settings.rounds,
  );

  const [title, largeTitle] = [small, large].map(
    (count) => `\`premap generate\`, ${count.toLocaleString("en-US")} handlers`,
  );
  report.ratio(`${title}, unformatted: time beside tsoa`, time.premap, time.tsoa, { atMost: 0.85 });
  report.ratio(`${title}, formatted: time beside tsoa`, time["premap-formatted"], time.tsoa);
  report.ratio(`${largeTitle}: time beside a tenth`, time["premap-tenfold"], time.premap, {
    atMost: 10,
  });
  report.result(`${largeTitle}: peak memory`, memory["premap-tenfold"], { unit: "MiB" });
  report.figures(title, "s", time);
  report.figures(`${title}: peak memory`, "MiB", memory);
}
