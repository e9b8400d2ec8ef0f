// Checkers of unions. Where a property or the kind of JSON value says which alternative is meant, only
// that one runs. Otherwise each gets a *trial*, with a list of faults of its own. For `{ a: Int } | { a:
// Int; b: Int }`, the value `{ "a": 1, "b": 2 }` fits both, and the second wins because it keeps `b`.
import {
  type Check,
  type Checker,
  ExistingValue,
  type Key,
  TextNode,
  textOf,
  type Trial,
} from "./check.js";
import { fieldsOf, refuseAsObject, ownProperty } from "./objects.js";
import { describeLiterals, findLiteral, type Literal } from "./scalars.js";

/** A discriminated union: `checkers` has the alternative for each of `tags`. */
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
  const tag = text === undefined ? unwrapExisting(sent) : findLiteral(text, tags);
  const checker = checkers[tags.indexOf(tag as Literal)];
  if (checker !== undefined) return checker(value, check, key);
  check.enter(key);
  check.mismatch(sent, name, describeLiterals(tags));
  check.depth--;
  return undefined as never;
}

function unwrapExisting(value: unknown): unknown {
  return value instanceof ExistingValue ? value.value : value;
}

/** The JSON values that an alternative can take. Mostly that alone says which one is meant. */
export type JsonKind = "string" | "number" | "boolean" | "array" | "object" | "mixed";

/** Stands for a union's result while its trials are running. */
const RUNNING: Trial = { value: undefined, faults: [], kept: 0 };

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
  if (value instanceof ExistingValue) {
    // It is converted already, so an alternative of another kind would accept it without a look.
    const kind = kindOf(value.value);
    const exact = checkers.filter((_, at) => kinds[at] === kind);
    const mixed = checkers.filter((_, at) => kinds[at] === "mixed");
    // A literal or a date of another alternative may be what it is.
    const tried = value.fields && exact.length > 0 ? exact : [...exact, ...mixed];
    if (tried.length === 0) return value.value as T;
    for (const fault of bestTrial(value, check, key, expected, tried).faults) check.add(fault);
    return value.value as T;
  }
  if (check.notation === "json" && !kinds.includes("mixed")) {
    const kind = (Array.isArray(value) ? "array" : typeof value) as JsonKind;
    const at = kinds.indexOf(kind);
    if (at < 0 || value === null) return check.mismatch(value, key, expected);
    if (kinds.lastIndexOf(kind) === at) return (checkers[at] as Checker<T>)(value, check, key);
  }
  // Only inside another union can the same value come by twice.
  const isObject = typeof value === "object" && value !== null;
  const mayRecur = check.inTrial && (isObject || check.notation !== "json");
  const results = mayRecur ? resultsOf(checkers, check) : undefined;
  const known = results?.get(value);
  // In text one value is also a list of one, so a union with a list of itself comes back to it.
  if (known === RUNNING) return check.mismatch(value, key, expected);
  results?.set(value, RUNNING);
  const best = known ?? bestTrial(value, check, key, expected, checkers);
  // Equal text may stand in two places, whose faults have different paths, so it is not remembered.
  if (isObject) results?.set(value, best);
  else results?.delete(value);
  for (const fault of best.faults) check.add(fault);
  if (check.inTrial) check.kept += best.kept;
  return best.value as T;
}

function kindOf(value: unknown): string {
  if (Array.isArray(value) || value instanceof Set) return "array";
  return value instanceof Date ? "mixed" : typeof value;
}

/**
 * Checks a property that only another member of the union declares. It does not count as kept, so
 * that the member which declares the most itself still wins, and gives an instance its class.
 */
export function asBorrowed<T>(value: unknown, check: Check, key: Key, checker: Checker<T>): T {
  const { kept } = check;
  const result = checker(value, check, key);
  // `leaveObject` is going to count the property itself.
  if (check.inTrial) check.kept = result === undefined ? kept : kept - 1;
  return result;
}

/** What one union has made of each value in this request. */
function resultsOf(union: readonly Checker<unknown>[], check: Check): Map<unknown, Trial> {
  check.trials ??= new Map();
  let results = check.trials.get(union);
  if (results === undefined) {
    results = new Map();
    check.trials.set(union, results);
  }
  return results;
}

function bestTrial(
  value: unknown,
  check: Check,
  key: Key,
  expected: string,
  checkers: readonly Checker<unknown>[],
): Trial {
  const { faults, kept, inTrial } = check;
  check.inTrial = true;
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
    // A JSON scalar has no properties that a later alternative could keep more of.
    if (trial.faults.length === 0 && check.notation === "json" && typeof value !== "object") break;
  }
  best ??= attempt(() => check.mismatch(value, key, expected));
  check.faults = faults;
  check.kept = kept;
  check.inTrial = inTrial;
  return best;
}

/** Whether a trial beats the best so far. In a tie the earlier one stays. */
function isBetter(trial: Trial, best: Trial, sent: unknown): boolean {
  const fits = trial.faults.length === 0;
  if (fits !== (best.faults.length === 0)) return fits;
  // A piece of a form or of XML may fit both a list and an object. If it is spelled as a list the list
  // wins outright, and otherwise the object wins a tie.
  const isList = Array.isArray(trial.value);
  const listOrObject = sent instanceof TextNode && isList !== Array.isArray(best.value);
  if (listOrObject && sent.isList()) return isList;
  if (trial.kept !== best.kept) return trial.kept > best.kept;
  if (trial.faults.length !== best.faults.length) return trial.faults.length < best.faults.length;
  return listOrObject && !isList;
}
