// A CORS preflight names a method and a path, but has none of the real request's parameters and
// headers. So it is answered for every route that could win once those are known.
//
// With GET /pets/{id}, GET /pets/{id} params: "full" and GET /pets/** mapped, a preflight for
// /pets/7 gets the first two. The third loses to the first, whatever is sent.

import type { RoutingRequest } from "./dispatcher.js";
import { hasConditions, type Variants } from "./variant.js";
import { methodBit, servedMethods } from "./methods.js";
import { decodePath, spellPath } from "./path.js";
import { candidatesOf, type Candidate } from "./candidates.js";
import { rankingFor, stepsBefore, type Comparison } from "./ranking.js";
import { leadersOf, reachable, winnersOf } from "./winners.js";
import { matchVariants } from "./select.js";
import { ENTRY_ROUTE, type Tables } from "./tables.js";
import { walkerOf } from "./walk.js";

/** Lists the routes that could win on a request's path with some method, whatever else is sent. */
export function preflightLookup(
  tables: Tables,
  variantAt?: Variants,
): (request: RoutingRequest, method: string) => readonly number[] {
  const { tree } = tables;
  const { walk } = walkerOf(tables);
  return (request, methodName) => {
    const path = decodePath(request.target, tables.encodedSlash);
    if (typeof path === "string" || path.segments.includes("")) return [];
    const method = methodBit(methodName);
    const spelt = spellPath(path);
    const leaves: number[] = [];
    walk(spelt, methodName, false, leaves);
    const matching = variantAt ? matchVariants(tree, variantAt, leaves, path).matching : [];
    if (matching.length === 0) {
      const entry = walk(spelt, methodName, false, undefined);
      return entry > 0 ? [tree[entry + ENTRY_ROUTE]!] : [];
    }
    const serving = matching.filter(({ rules }) => servedMethods(rules.methods) & method);
    return possibleWinners(candidatesOf(serving), method).map((one) => one.variants[0]!.route);
  };
}

/** Leaves out the candidates that lose even if only the unconditional ones match beside them. */
function possibleWinners(candidates: readonly Candidate[], method: number): readonly Candidate[] {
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
