import { type Check, type Checker, Kept, type Key, TextNode, textOf, type Trial } from "./check.js";
import { fieldsOf, refuseAsObject, ownProperty } from "./objects.js";
import { describeLiterals, findLiteral, type Literal } from "./scalars.js";

/** A discriminated union: `checks` has the alternative for each of `tags`. */
export function asTagged<T>(
  value: unknown,
  check: Check,
  key: Key,
  name: string,
  tags: readonly Literal[],
  checkers: readonly Checker<T>[],
): T {
  const fields = fieldsOf(value, check);
  if (fields === undefined) return refuseAsObject(value, check, key);
  const sent = ownProperty(fields, name);
  const text = textOf(sent, check);
  const tag = text === undefined ? unwrapKept(sent) : findLiteral(text, tags);
  const checker = checkers[tags.indexOf(tag as Literal)];
  if (checker !== undefined) return checker(value, check, key);
  check.enter(key);
  check.mismatch(sent, name, describeLiterals(tags));
  check.depth--;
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
  check: Check,
  key: Key,
  expected: string,
  checkers: readonly Checker<T>[],
  kinds: readonly JsonKind[],
): T {
  if (value instanceof Kept) return value.value as T;
  if (check.notation === "json" && !kinds.includes("mixed")) {
    const kind = (Array.isArray(value) ? "array" : typeof value) as JsonKind;
    const at = kinds.indexOf(kind);
    if (at < 0 || value === null) return check.mismatch(value, key, expected);
    if (kinds.lastIndexOf(kind) === at) return (checkers[at] as Checker<T>)(value, check, key);
  }
  let verdicts: Map<unknown, Trial> | undefined;
  // Only inside another union can the same object come by twice.
  const isObject = typeof value === "object" && value !== null;
  if (check.kept >= 0 && (isObject || check.notation !== "json")) {
    verdicts = (check.trials ??= new Map<unknown, Map<unknown, Trial>>()).get(checkers);
    if (verdicts === undefined) check.trials.set(checkers, (verdicts = new Map<unknown, Trial>()));
  }
  const known = verdicts?.get(value);
  // In text one value is also a list of one, so a union with a list of itself comes back to it.
  if (known === OPEN) return check.mismatch(value, key, expected);
  verdicts?.set(value, OPEN);
  const best = known ?? bestTrial(value, check, key, expected, checkers);
  if (isObject) verdicts?.set(value, best);
  else verdicts?.delete(value);
  for (const fault of best.faults) check.add(fault);
  if (check.kept >= 0) check.kept += best.kept;
  return best.value as T;
}

function bestTrial(
  value: unknown,
  check: Check,
  key: Key,
  expected: string,
  checkers: readonly Checker<unknown>[],
): Trial {
  const { faults, kept } = check;
  const attempt = (checker: Checker<unknown>): Trial => {
    check.faults = [];
    check.kept = 0;
    return { value: checker(value, check, key), faults: check.faults, kept: check.kept };
  };
  let best: Trial | undefined;
  for (const checker of checkers) {
    const trial = attempt(checker);
    // An alternative of another kind altogether says nothing about what was meant.
    if (trial.value === undefined && trial.faults[0]?.rejected === value) continue;
    if (best === undefined || isBetter(trial, best, value)) best = trial;
    if (trial.faults.length === 0 && check.notation === "json" && typeof value !== "object") break;
  }
  best ??= attempt(() => check.mismatch(value, key, expected));
  check.faults = faults;
  check.kept = kept;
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
