import { holds } from "#runtime/routing/condition-rules.js";
import type { Expression, Rules } from "#runtime/routing/variant.js";
import { winnersOf, type Candidate, type Comparison } from "#runtime/routing/ranking.js";
import type { Budget } from "../limits/budget.js";
import { unusedValue } from "./media-samples.js";

/** Values by name: a parameter's after a `?`, a header's after a `:`. `undefined` means absent. */
export type Assignment = ReadonlyMap<string, string | undefined>;

const named = new WeakMap<Rules, readonly Expression[]>();

/** A mapping's params and headers, named as in an assignment. */
export function expressionsOf(rules: Rules): readonly Expression[] {
  let expressions = named.get(rules);
  if (expressions === undefined) {
    expressions = [
      ...rules.params.map((one) => ({ ...one, name: `?${one.name}` })),
      ...rules.headers.map((one) => ({ ...one, name: `:${one.name}` })),
    ];
    named.set(rules, expressions);
  }
  return expressions;
}

/** Whether no value satisfies both. Any expressions that cannot all hold include such a pair. */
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

/** The entrants that `from` leads to, by steps for which `leads` holds. */
export function reachable<T>(
  from: readonly T[],
  entrants: readonly T[],
  leads: (member: T, other: T) => boolean,
): Set<T> {
  const members = new Set(from);
  let others = entrants.filter((one) => !members.has(one));
  for (const member of members) {
    if (others.length === 0) break;
    others = others.filter((other) => !(leads(member, other) && members.add(other)));
  }
  return members;
}

/**
 * Looks for parameters and headers with which all of `required` are among the winners. Names are
 * given values one at a time, and only while a mapping that could change the outcome is still open.
 */
export function solveNames(
  entrants: readonly Candidate[],
  required: readonly Candidate[],
  compare: Comparison,
  fixed: Assignment,
  budget: Budget,
): Assignment | undefined {
  const values = new Map(fixed);
  const { priority } = required[0]!.rules;
  const openName = ({ rules }: Candidate): string | undefined =>
    expressionsOf(rules).find(({ name }) => !values.has(name))?.name;
  const isPossible = ({ rules }: Candidate): boolean =>
    expressionsOf(rules).every((one) => !values.has(one.name) || holds(one, values.get(one.name)));
  const holdsAsItIs = ({ rules }: Candidate): boolean =>
    expressionsOf(rules).every((one) => holds(one, values.get(one.name)));
  const counted: Comparison = (a, b) => {
    budget.spend(1);
    return compare(a, b);
  };
  const outdoes = (rival: Candidate, own: Candidate): boolean =>
    counted(rival, own) < (rival.rules.priority > priority ? 1 : 0);

  const branch = (name: string, pool: readonly Candidate[]): boolean => {
    for (const value of valuesFor(name, pool)) {
      values.set(name, value);
      if (search(pool)) return true;
    }
    values.delete(name);
    return false;
  };

  const search = (before: readonly Candidate[]): boolean => {
    budget.spend(1);
    if (!required.every(isPossible)) return false;
    budget.spend(before.length);
    const possible = before.filter(isPossible);
    const own = required.map(openName).find((name) => name !== undefined);
    if (own !== undefined) return branch(own, possible);

    // What every one of these beats has no say.
    const pool = [...reachable(required, possible, (member, other) => counted(member, other) >= 0)];
    const matching = pool.filter(holdsAsItIs);
    const winners = winnersOf(matching, counted);
    if (required.every((one) => winners.includes(one))) return true;

    // Only a circle can bring a beaten mapping back among the leaders.
    const certain = matching.filter((one) => openName(one) === undefined);
    for (const one of required) {
      const ahead = certain.filter((rival) => outdoes(rival, one));
      if (ahead.some(({ rules }) => rules.priority > priority)) return false;
      if (ahead.length === 0) continue;
      const reached = reachable([one], pool, (member, other) => counted(member, other) <= 0);
      if (ahead.some((rival) => !reached.has(rival))) return false;
    }

    const threats = matching.filter((rival) => required.some((one) => outdoes(rival, one)));
    const name = [...threats, ...pool].map(openName).find((open) => open !== undefined);
    return name !== undefined && branch(name, pool);
  };

  return search(entrants) ? values : undefined;
}

/** Absent, a value that no mapping names, and each that one does. */
function valuesFor(name: string, entrants: readonly Candidate[]): (string | undefined)[] {
  const known = new Set<string>();
  for (const { rules } of entrants) {
    for (const one of expressionsOf(rules)) {
      if (one.name === name && one.value !== undefined) known.add(one.value);
    }
  }
  const usual = name === ":content-length" ? "0" : name === ":transfer-encoding" ? "chunked" : "1";
  return [undefined, known.has(usual) ? unusedValue((value) => known.has(value)) : usual, ...known];
}
