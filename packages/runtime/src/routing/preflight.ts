import type { RoutingRequest } from "./dispatcher.js";
import { hasConditions, type Variants } from "./variant.js";
import { methodBit, servedMethods } from "./methods.js";
import { decodePath, spellPath } from "./path.js";
import {
  BY_PARAMS,
  candidatesOf,
  compareCandidates,
  leadersOf,
  winnersOf,
  type Candidate,
  type Comparison,
} from "./ranking.js";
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
    return contenders(candidatesOf(serving), method).map((one) => one.variants[0]!.route);
  };
}

/** Leaves out the candidates that lose even if only the unconditional ones match beside them. */
function contenders(candidates: readonly Candidate[], method: number): readonly Candidate[] {
  const certain = candidates.filter(({ rules }) => !hasConditions(rules));
  if (certain.length === 0) return candidates;
  const compare: Comparison = (a, b) => {
    const isOpen = hasConditions(a.rules) || hasConditions(b.rules);
    const step = compareCandidates(a, b, method, () => (isOpen ? BY_PARAMS : 0));
    return step === BY_PARAMS ? 0 : step;
  };
  const leaders = leadersOf(certain, compare);
  const winners = winnersOf(certain, compare);
  const pool = new Set(leaders);
  for (const member of pool) {
    for (const other of candidates) if (compare(member, other) >= 0) pool.add(other);
  }
  return candidates.filter((one) =>
    leaders.includes(one) ? winners.includes(one) : pool.has(one),
  );
}
