// `premap generate` beside tsoa, and beside itself on a project ten times as large. Neither is
// pinned: a build may use every core.
import { premapGenerator, tsoaGenerator } from "./generate/generators.js";
import { chosen, interleave, pluck } from "./support/rounds.js";

export async function measure(settings, report) {
  const [small, large] = settings.smoke ? [20, 200] : [1000, 10_000];
  const makers = {
    "premap-formatted": (name) => premapGenerator(name, small, { prettier: true }),
    tsoa: (name) => tsoaGenerator(name, small),
    premap: (name) => premapGenerator(name, small, { prettier: false }),
    "tenfold-premap": (name) => premapGenerator(name, large, { prettier: false }),
  };
  const names = chosen(Object.keys(makers), settings);
  const generators = Object.fromEntries(
    names.map((name) => [name, makers[name](`generate-${name}`)]),
  );

  const samples = await interleave(names, settings.rounds, async (name, round) => {
    const sample = await generators[name].run();
    if (round === 0) await generators[name].check();
    return sample;
  });

  const [time, memory] = [pluck(samples, "seconds"), pluck(samples, "memory")];
  const [title, largeTitle] = [small, large].map(
    (count) => `\`premap generate\`, ${count.toLocaleString("en-US")} handlers`,
  );
  report.ratio(`${title}, unformatted: time beside tsoa`, time.premap, time.tsoa, { atMost: 0.65 });
  report.ratio(`${title}, formatted: time beside tsoa`, time["premap-formatted"], time.tsoa, {
    atMost: 1.25,
  });
  if (names.includes("tenfold-premap")) {
    report.ratio(`${largeTitle}: time beside a tenth`, time["tenfold-premap"], time.premap, {
      atMost: 10,
    });
    report.result(`${largeTitle}: peak memory`, memory["tenfold-premap"], {
      unit: "MiB",
      atMost: 2048,
    });
  }
  report.figures(title, "s", time);
  report.figures(`${title}: peak memory`, "MiB", memory);
}
