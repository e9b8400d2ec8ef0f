// A contest is the mappings of one router that match a path and a method, with what is wanted of them.
//
// A tie is one contest, in which two mappings have to lead. A request that has moved between two
// revisions is two contests: /users/{name} has to be served in the earlier router, and /users/new in
// the later one. One request has to meet all the contests of a question.

import type { ApiVersion } from "#runtime/routing/api-version.js";
import type { Candidate } from "#runtime/routing/candidates.js";
import type { Versioning } from "#runtime/routing/versioning.js";

/**
 * - `tie`: the required mappings, two or more, are all among the winners.
 * - `reach`: the required mapping is among the winners, and takes the request's version.
 * - `serve`: the same, and it is the only winner.
 * - `refuse-version`: it is the only winner, but does not take the request's version.
 * - `refuse`: no mapping is required, and none matches.
 */
export type Goal = "tie" | "reach" | "serve" | "refuse-version" | "refuse";

export interface Contest {
  readonly goal: Goal;
  /** The first `requiredCount` of them are the required mappings. They have one priority. */
  readonly candidates: readonly Candidate[];
  readonly requiredCount: number;
  readonly versioning: Versioning | undefined;
  /** The request's version as this router reads it, once that has been chosen. */
  readonly version?: ApiVersion | undefined;
}

export function requiredOf({ candidates, requiredCount }: Contest): readonly Candidate[] {
  return candidates.slice(0, requiredCount);
}

export function allCandidates(contests: readonly Contest[]): Candidate[] {
  return contests.flatMap(({ candidates }) => candidates);
}

/**
 * The contest among the candidates that `keep` gives back, or nothing if it drops a required one.
 */
export function narrowContest(
  contest: Contest,
  keep: (candidate: Candidate) => Candidate | undefined,
): Contest | undefined {
  const candidates: Candidate[] = [];
  for (const [index, candidate] of contest.candidates.entries()) {
    const kept = keep(candidate);
    if (kept) candidates.push(kept);
    else if (index < contest.requiredCount) return undefined;
  }
  return { ...contest, candidates };
}

/** Changes every contest. If one of them can no longer be met, nothing is given. */
export function mapContests(
  contests: readonly Contest[],
  change: (contest: Contest) => Contest | undefined,
): Contest[] | undefined {
  const changed: Contest[] = [];
  for (const contest of contests) {
    const one = change(contest);
    if (one === undefined) return undefined;
    changed.push(one);
  }
  return changed;
}
