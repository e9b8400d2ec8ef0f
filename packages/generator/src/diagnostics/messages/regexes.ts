import type { Location } from "../../model/location.js";
import type { SlowInput } from "../../regexes/find-slow-input.js";
import type { Diagnostic } from "../diagnostic.js";

/** An input that is longer than this is shown as an expression. */
const LONGEST_SHOWN = 120;

/** @param subject Such as `The segment "{v:(a+)+b}"`. */
export function slowRegex(at: Location, subject: string, input: SlowInput): Diagnostic {
  const time = input.growth === "exponential" ? "exponential time" : "cubic time or worse";
  return {
    code: "slow-regex",
    severity: "warning",
    message: `${subject} can take ${time} to match`,
    labels: [{ at }],
    notes: [
      `It can match a run of ${JSON.stringify(input.repeated)} in many ways, and tries them all before it fails.\nNo other request is served meanwhile. An example is this input:\n${spell(input)}`,
    ],
    fixes: [
      "Leave only one way to match each character: write a+ for (a+)+, \\w+ for (\\w|\\d)+, and \\w+(-\\w+)* for (\\w+-?)+.",
    ],
  };
}

function spell({ before, repeated, times, after }: SlowInput): string {
  const whole = before + repeated.repeat(times) + after;
  if (whole.length <= LONGEST_SHOWN) return JSON.stringify(whole);
  const run = `${JSON.stringify(repeated)}.repeat(${times})`;
  const terms = [before && JSON.stringify(before), run, after && JSON.stringify(after)];
  return terms.filter(Boolean).join(" + ");
}
