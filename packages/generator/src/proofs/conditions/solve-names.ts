// Looks for parameters and headers with which some mappings are all among the winners.
//
// It is a backtracking search that gives one name at a time a value. A name has only a few values worth
// trying: absent, each value that a mapping names, and one that none does. To tie `params: "a"` with
// `params: "b"` beside `params: ["a", "b", "!c"]`, it first sets a and b. The third mapping then beats
// both, so the search turns to c, and setting that leaves the tie.
//
// A name gets a value only while a mapping that could change the outcome still depends on it.

import { holds } from "#runtime/routing/condition-rules.js";
import type { Expression, Rules } from "#runtime/routing/variant.js";
import type { Candidate } from "#runtime/routing/candidates.js";
import type { Comparison } from "#runtime/routing/ranking.js";
import { reachable, winnersOf } from "#runtime/routing/winners.js";
import type { Budget } from "../limits/budget.js";
import { unusedValue } from "./media-samples.js";

/** In an assignment, these stand before a name, to keep a parameter apart from a header. */
export const PARAMETER = "?";
export const HEADER = ":";

/** The values chosen so far, by name. A name that maps to `undefined` is chosen to be absent. */
export type Assignment = ReadonlyMap<string, string | undefined>;

const expressionsByRules = new WeakMap<Rules, readonly Expression[]>();

/** A mapping's params and headers, expressionsByRules as in an assignment. */
export function expressionsOf(rules: Rules): readonly Expression[] {
  let expressions = expressionsByRules.get(rules);
  if (expressions === undefined) {
    expressions = [
      ...rules.params.map((one) => ({ ...one, name: PARAMETER + one.name })),
      ...rules.headers.map((one) => ({ ...one, name: HEADER + one.name })),
    ];
    expressionsByRules.set(rules, expressions);
  }
  return expressions;
}

/**
 * Whether no value satisfies both, as with `a=1` and `!a`. Looking at pairs is enough: if some
 * expressions cannot all hold, then two of them already cannot.
 */
export function contradict(a: Expression, b: Expression): boolean {
  if (a.name !== b.name || (a.negated && b.negated)) return false;
  if (a.negated) return contradict(b, a);
  if (b.negated) return b.value === undefined || b.value === a.value;
  return a.value !== undefined && b.value !== undefined && a.value !== b.value;
}

export function excludeEachOther(a: Rules, b: Rules): boolean {
  const others = expressionsOf(b);
  return expressionsOf(a).some((one) => others.some((other) => contradict(one, other)));
}

/** Extends the `fixed` values so that all of `required` are among the winners, if that can be done. */
export function solveNames(
  candidates: readonly Candidate[],
  required: readonly Candidate[],
  ranking: Comparison,
  fixed: Assignment,
  budget: Budget,
): Assignment | undefined {
  const values = new Map(fixed);
  const { priority } = required[0]!.rules;

  const compare: Comparison = (a, b) => {
    budget.spend(1);
    return ranking(a, b);
  };

  /** The first name that one of the mappings depends on, and that has no value yet. */
  function firstOpenName(some: readonly Candidate[]): string | undefined {
    for (const { rules } of some) {
      const open = expressionsOf(rules).find(({ name }) => !values.has(name));
      if (open) return open.name;
    }
    return undefined;
  }

  function canStillMatch({ rules }: Candidate): boolean {
    return expressionsOf(rules).every(
      (one) => !values.has(one.name) || holds(one, values.get(one.name)),
    );
  }

  /** Whether a mapping matches if every name that has no value yet stays absent. */
  function matchesNow({ rules }: Candidate): boolean {
    return expressionsOf(rules).every((one) => holds(one, values.get(one.name)));
  }

  /** Whether `other` beats a required mapping, or is level with it and has a higher priority. */
  function isAhead(other: Candidate, own: Candidate): boolean {
    const order = compare(other, own);
    return order < 0 || (order === 0 && other.rules.priority > priority);
  }

  /** Whether a required mapping loses to one of those that match `forGood`, whatever is added. */
  function isLost(own: Candidate, forGood: Candidate[], pool: readonly Candidate[]): boolean {
    const ahead = forGood.filter((other) => isAhead(other, own));
    if (ahead.length === 0) return false;
    if (ahead.some(({ rules }) => rules.priority > priority)) return true;
    // Only a circle can bring a beaten mapping back among the leaders.
    const behind = new Set(reachable([own], pool, (member, other) => compare(member, other) <= 0));
    return ahead.some((other) => !behind.has(other));
  }

  function tryValues(name: string, pool: readonly Candidate[]): boolean {
    for (const value of valuesFor(name, pool)) {
      values.set(name, value);
      if (search(pool)) return true;
    }
    values.delete(name);
    return false;
  }

  function search(remaining: readonly Candidate[]): boolean {
    budget.spend(1);
    if (!required.every(canStillMatch)) return false;
    budget.spend(remaining.length);
    const possible = remaining.filter(canStillMatch);

    // First make the required mappings match.
    const ownName = firstOpenName(required);
    if (ownName !== undefined) return tryValues(ownName, possible);

    // A mapping has no say if it loses to the required ones, and to all that they fail to beat.
    const pool = reachable(required, possible, (member, other) => compare(member, other) >= 0);
    const matching = pool.filter(matchesNow);
    const winners = winnersOf(matching, compare);
    if (required.every((own) => winners.includes(own))) return true;

    const forGood = matching.filter((one) => firstOpenName([one]) === undefined);
    if (required.some((own) => isLost(own, forGood, pool))) return false;

    // Try to put out a mapping that is in the way, or else to bring in one that closes a circle.
    const inTheWay = matching.filter((other) => required.some((own) => isAhead(other, own)));
    const name = firstOpenName(inTheWay) ?? firstOpenName(pool);
    return name !== undefined && tryValues(name, pool);
  }

  return search(candidates) ? values : undefined;
}

/** Headers for which the usual value, `1`, would make a request that cannot be sent. */
const USUAL_VALUES = new Map([
  [`${HEADER}content-length`, "0"],
  [`${HEADER}transfer-encoding`, "chunked"],
]);

/** The values worth trying for a name: absent, one that no mapping names, and each that one does. */
function valuesFor(name: string, candidates: readonly Candidate[]): (string | undefined)[] {
  const known = new Set<string>();
  for (const { rules } of candidates) {
    for (const one of expressionsOf(rules)) {
      if (one.name === name && one.value !== undefined) known.add(one.value);
    }
  }
  const usual = USUAL_VALUES.get(name) ?? "1";
  const other = known.has(usual) ? unusedValue((value) => known.has(value)) : usual;
  return [undefined, other, ...known];
}
