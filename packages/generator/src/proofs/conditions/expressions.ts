// The `params` and `headers` of mappings, as conditions on one set of named values.

import type { Candidate } from "#runtime/routing/candidates.js";
import type { Expression, Rules } from "#runtime/routing/variant.js";

/** In an assignment, these stand before a name, to keep a parameter apart from a header. */
export const PARAMETER = "?";
export const HEADER = ":";

/** The values chosen so far, by name. A name that maps to `undefined` is chosen to be absent. */
export type Assignment = ReadonlyMap<string, string | undefined>;

const expressionsByRules = new WeakMap<Rules, readonly Expression[]>();

/** A mapping's params and headers, named as in an assignment. */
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

/** The values that some mappings compare a name with. */
export function namedValues(name: string, candidates: readonly Candidate[]): Set<string> {
  const named = new Set<string>();
  for (const { rules } of candidates) {
    for (const one of expressionsOf(rules)) {
      if (one.name === name && one.value !== undefined) named.add(one.value);
    }
  }
  return named;
}
