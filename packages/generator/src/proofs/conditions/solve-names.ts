// Looks for parameters and headers with which some contests are all met.
//
// It is a backtracking search that gives one name at a time a value. A name has only a few values worth
// trying: absent, each value that a mapping names, and one that none does. To tie `params: "a"` with
// `params: "b"` beside `params: ["a", "b", "!c"]`, it first sets a and b. The third mapping then beats
// both, so the search turns to c, and setting that leaves the tie.
//
// A name gets a value only while a mapping that could change the outcome still depends on it.

import type { Candidate } from "#runtime/routing/candidates.js";
import { type Comparison, type RankedRequest, rankingFor } from "#runtime/routing/ranking.js";
import type { Budget } from "../limits/budget.js";
import { allCandidates, type Contest } from "./contest.js";
import { type Assignment, HEADER, namedValues } from "./expressions.js";
import { judgeContest } from "./judge-contest.js";
import { unusedValue } from "./media-samples.js";

/** Extends the `fixed` values so that all the contests are met, if that can be done. */
export function solveNames(
  contests: readonly Contest[],
  request: RankedRequest,
  fixed: Assignment,
  budget: Budget,
): Assignment | undefined {
  const values = new Map(fixed);
  const comparisons = contests.map(({ version }): Comparison => {
    const ranking = rankingFor({ ...request, version });
    return (a, b) => {
      budget.spend(1);
      return ranking(a, b);
    };
  });

  function search(remaining: readonly Contest[]): boolean {
    const narrowed: Contest[] = [];
    let name: string | undefined;
    for (const [index, contest] of remaining.entries()) {
      budget.spend(1 + contest.candidates.length);
      const standing = judgeContest(contest, values, comparisons[index]!);
      if (standing === undefined) return false;
      narrowed.push(standing.contest);
      name ??= standing.openName;
    }
    if (name === undefined) return true;

    for (const value of valuesFor(name, allCandidates(narrowed))) {
      values.set(name, value);
      if (search(narrowed)) return true;
    }
    values.delete(name);
    return false;
  }

  return search(contests) ? values : undefined;
}

/** Headers for which the usual value, `1`, would make a request that cannot be sent. */
const USUAL_VALUES = new Map([
  [`${HEADER}content-length`, "0"],
  [`${HEADER}transfer-encoding`, "chunked"],
]);

/** The values worth trying for a name: absent, one that no mapping names, and each that one does. */
function valuesFor(name: string, candidates: readonly Candidate[]): (string | undefined)[] {
  const known = namedValues(name, candidates);
  const usual = USUAL_VALUES.get(name) ?? "1";
  const other = known.has(usual) ? unusedValue((value) => known.has(value)) : usual;
  return [undefined, other, ...known];
}
