import assert from "node:assert/strict";
import { ratios } from "./rounds.js";

/** What the measures found. A list of samples has one number for each round. */
export class Report {
  results = [];
  measurements = [];
  failures = [];

  /** A row of the main table. It has a target if `atLeast` or `atMost` is given. */
  result(title, samples, { unit, atLeast, atMost }) {
    assert(samples.length > 0 && samples.every(Number.isFinite), `${title}: ${samples}`);
    this.results.push({ title, unit, atLeast, atMost, samples });
  }

  /** A row of ratios, unless `--peers` left out one of the two sides. */
  ratio(title, numerators, denominators, target = {}) {
    if (numerators === undefined || denominators === undefined) return;
    this.result(title, ratios(numerators, denominators), { unit: "×", ...target });
  }

  /** The samples behind the ratios, by candidate. */
  figures(title, unit, samples) {
    this.measurements.push({ title, unit, samples });
  }
}
