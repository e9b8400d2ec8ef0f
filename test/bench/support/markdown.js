import { median } from "./rounds.js";

/** Three significant digits, and all those of a whole part. */
function number(value) {
  const digits = Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : SIGNIFICANT;
  return value.toLocaleString("en-US", digits);
}

const SIGNIFICANT = { maximumSignificantDigits: 3 };

const amount = (value, unit) => `${number(value)}${unit === "×" ? "" : " "}${unit}`.trim();

function spread(samples) {
  if (samples.length === 1) return "";
  return `${number(Math.min(...samples))} to ${number(Math.max(...samples))}`;
}

function table(head, rows) {
  return [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

function resultRow({ title, unit, atLeast, atMost, samples }, judged) {
  const value = median(samples);
  const measured = [amount(value, unit), spread(samples)];
  if (atLeast === undefined && atMost === undefined) return [title, "", ...measured, ""];
  const [target, met] =
    atLeast === undefined
      ? [`at most ${amount(atMost, unit)}`, value <= atMost]
      : [`at least ${amount(atLeast, unit)}`, value >= atLeast];
  return [title, target, ...measured, !judged ? "not judged" : met ? "yes" : "**no**"];
}

function measurementRows({ title, unit, samples }) {
  return Object.entries(samples).map(([name, values], at) => [
    at === 0 ? title : "",
    name,
    amount(median(values), unit),
    spread(values),
  ]);
}

export function toMarkdown({ settings, seconds, machine, results, measurements, failures }) {
  const rows = results.map((result) => resultRow(result, !settings.smoke));
  const versions = Object.entries(machine.versions).map((entry) => entry.join(" "));
  return [
    "## Results",
    settings.smoke
      ? "A smoke run: the sizes are tiny, and the numbers mean nothing."
      : `Medians of ${settings.rounds} interleaved rounds, with the lowest and the highest. ` +
        `Each ratio is taken within a round. The run took ${seconds} s.`,
    table(["Measure", "Target", "Measured", "Spread", "Met"], rows),
    ...failures.map((name) => `**The measure \`${name}\` failed.**`),
    "## Measurements",
    table(["Measure", "Candidate", "Median", "Spread"], measurements.flatMap(measurementRows)),
    "## Hardware and versions",
    `${machine.hardware}.`,
    `${versions.join(", ")}.`,
  ].join("\n\n");
}
