import { type Check, type Checker, Kept, type Key, TextNode, textOf, type Trial } from "./check.js";
import { fieldsOf, notObject, own } from "./objects.js";
import { describeLiterals, findLiteral, type Literal } from "./scalars.js";

/** A discriminated union: `checks` has the alternative for each of `tags`. */
export function asTagged<T>(
  value: unknown,
  c: Check,
  key: Key,
  name: string,
  tags: readonly Literal[],
  checks: readonly Checker<T>[],
): T {
  const fields = fieldsOf(value, c);
  if (fields === undefined) return notObject(value, c, key);
  const sent = own(fields, name);
  const text = textOf(sent, c);
  const tag = text === undefined ? unwrapKept(sent) : findLiteral(text, tags);
  const check = checks[tags.indexOf(tag as Literal)];
  if (check !== undefined) return check(value, c, key);
  c.enter(key);
  c.mismatch(sent, name, describeLiterals(tags));
  c.depth--;
  return undefined as never;
}

function unwrapKept(value: unknown): unknown {
  return value instanceof Kept ? value.value : value;
}

/** The JSON values that an alternative can take. Mostly that alone says which one is meant. */
export type JsonKind = "string" | "number" | "boolean" | "array" | "object" | "mixed";

/** Stands for the verdict on a value while it is being judged. */
const OPEN: Trial = { value: undefined, faults: [], kept: 0 };

/**
 * Any other union. Of the alternatives that fit, the one that drops the fewest properties wins.
 * If none fits, the faults are those of the one that came closest.
 */
export function asUnion<T>(
  value: unknown,
  c: Check,
  key: Key,
  expected: string,
  checks: readonly Checker<T>[],
  kinds: readonly JsonKind[],
): T {
  if (value instanceof Kept) return value.value as T;
  if (c.notation === "json" && !kinds.includes("mixed")) {
    const kind = (Array.isArray(value) ? "array" : typeof value) as JsonKind;
    const at = kinds.indexOf(kind);
    if (at < 0 || value === null) return c.mismatch(value, key, expected);
    if (kinds.lastIndexOf(kind) === at) return (checks[at] as Checker<T>)(value, c, key);
  }
  let verdicts: Map<unknown, Trial> | undefined;
  // Only inside another union can the same object come by twice.
  const isObject = typeof value === "object" && value !== null;
  if (c.kept >= 0 && (isObject || c.notation !== "json")) {
    verdicts = (c.trials ??= new Map<unknown, Map<unknown, Trial>>()).get(checks);
    if (verdicts === undefined) c.trials.set(checks, (verdicts = new Map<unknown, Trial>()));
  }
  const known = verdicts?.get(value);
  // In text one value is also a list of one, so a union with a list of itself comes back to it.
  if (known === OPEN) return c.mismatch(value, key, expected);
  verdicts?.set(value, OPEN);
  const best = known ?? bestTrial(value, c, key, expected, checks);
  if (isObject) verdicts?.set(value, best);
  else verdicts?.delete(value);
  for (const fault of best.faults) c.add(fault);
  if (c.kept >= 0) c.kept += best.kept;
  return best.value as T;
}

function bestTrial(
  value: unknown,
  c: Check,
  key: Key,
  expected: string,
  checks: readonly Checker<unknown>[],
): Trial {
  const { faults, kept } = c;
  const attempt = (check: Checker<unknown>): Trial => {
    c.faults = [];
    c.kept = 0;
    return { value: check(value, c, key), faults: c.faults, kept: c.kept };
  };
  let best: Trial | undefined;
  for (const check of checks) {
    const trial = attempt(check);
    // An alternative of another kind altogether says nothing about what was meant.
    if (trial.value === undefined && trial.faults[0]?.rejected === value) continue;
    if (best === undefined || isBetter(trial, best, value)) best = trial;
    if (trial.faults.length === 0 && c.notation === "json" && typeof value !== "object") break;
  }
  best ??= attempt(() => c.mismatch(value, key, expected));
  c.faults = faults;
  c.kept = kept;
  return best;
}

function isBetter(a: Trial, b: Trial, sent: unknown): boolean {
  const fits = Number(a.faults.length === 0) - Number(b.faults.length === 0);
  // A piece of a form or of XML may fit both a list and an object, and then its spelling decides.
  const list =
    sent instanceof TextNode ? Number(Array.isArray(a.value)) - Number(Array.isArray(b.value)) : 0;
  const spelled = list !== 0 && (sent as TextNode).isList() ? list : 0;
  return (fits || spelled || a.kept - b.kept || b.faults.length - a.faults.length || -list) > 0;
}
