import type { Candidate } from "./candidates.js";
import { rankingFor, stepsBefore, type Comparison } from "./ranking.js";
import { hasConditions } from "./variant.js";
import { leadersOf, reachable, winnersOf } from "./winners.js";

/** Leaves out the candidates that lose even if only the unconditional ones match beside them. */
export function possibleWinners(
  candidates: readonly Candidate[],
  method: number,
): readonly Candidate[] {
  const unconditional = candidates.filter(({ rules }) => !hasConditions(rules));
  if (unconditional.length === 0) return candidates;

  const request = { method, accept: [] };
  const byAllSteps = rankingFor(request);
  const byEarlySteps = rankingFor(request, stepsBefore("params"));
  // What conditions would decide is unknown, so it counts as level.
  const compare: Comparison = (a, b) =>
    hasConditions(a.rules) || hasConditions(b.rules) ? byEarlySteps(a, b) : byAllSteps(a, b);

  const leaders = leadersOf(unconditional, compare);
  const winners = winnersOf(unconditional, compare);
  const unbeaten = reachable(leaders, candidates, (member, other) => compare(member, other) >= 0);
  // A leader that another leader's priority beats can never win.
  return candidates.filter((one) =>
    leaders.includes(one) ? winners.includes(one) : unbeaten.includes(one),
  );
}
