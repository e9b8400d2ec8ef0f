// Checkers of arrays, Sets and tuples. In text, a list is a repeated name or one value with commas.
import { type Check, type Checker, ExistingValue, type Key, TextNode } from "./check.js";

type Entries = (readonly [Key, unknown])[];

/** One value is a comma-separated list. Repeated values are taken as they are. */
export function splitList(text: string): string[] {
  return text.trim() === "" ? [] : text.split(",").map((item) => item.trim());
}

function entriesOf(value: unknown, check: Check, item: Checker<unknown>): Entries | undefined {
  if (Array.isArray(value)) return [...value.entries()];
  if (check.notation === "json" || value instanceof ExistingValue) return undefined;
  if (value instanceof TextNode) return value.items(item, check);
  if (typeof value === "string") return [...splitList(value).entries()];
  // Neither a form nor XML has to mention an empty list.
  return value === undefined && check.notation !== "text" ? [] : undefined;
}

export function asArray<T>(value: unknown, check: Check, key: Key, item: Checker<T>): T[] {
  if (check.notation !== "json" || !Array.isArray(value)) return textArray(value, check, key, item);
  let items = value as T[];
  check.enter(key);
  for (let index = 0; index < value.length; index++) {
    const sent: unknown = value[index];
    const checked = item(sent, check, index);
    if (checked === sent) continue;
    // The parsed array takes the results itself, unless a schema or a union's next trial will read it.
    if (items === value && (check.inTrial || !check.disposable)) items = items.slice();
    items[index] = checked;
  }
  check.depth--;
  return check.faults.length > 0 ? unlessIncomplete(items) : items;
}

function textArray<T>(value: unknown, check: Check, key: Key, item: Checker<T>): T[] {
  const entries = entriesOf(value, check, item);
  if (entries === undefined) return check.mismatch(value, key, "a list");
  const before = check.faults.length;
  check.enter(key);
  const items = entries.map(([index, entry]) => item(entry, check, index));
  check.depth--;
  // Several values are better read as a list than as one string with commas.
  if (check.inTrial && items.length > 1) check.kept++;
  return check.faults.length > before ? unlessIncomplete(items) : items;
}

/** A list with an item that did not convert has not converted. */
function unlessIncomplete<T>(items: T[]): T[] {
  return items.includes(undefined as T) ? (undefined as never) : items;
}

export function asSet<T>(value: unknown, check: Check, key: Key, item: Checker<T>): Set<T> {
  if (value instanceof ExistingValue) return value.value as Set<T>;
  const items = asArray(value, check, key, item);
  return items && new Set(items);
}

/**
 * @param required How many of `leading` must be there.
 * @param trailing What follows the rest element.
 */
export function asTuple(
  value: unknown,
  check: Check,
  key: Key,
  leading: readonly Checker<unknown>[],
  required: number,
  rest?: Checker<unknown>,
  trailing: readonly Checker<unknown>[] = [],
): unknown {
  const entries = entriesOf(value, check, leading[0] ?? rest ?? (() => undefined));
  const least = required + trailing.length;
  const most = rest ? Infinity : leading.length;
  if (entries === undefined || entries.length < least || entries.length > most) {
    return check.mismatch(value, key, `a list of ${describeCount(least, most)} items`);
  }
  const restEnd = entries.length - trailing.length;
  check.enter(key);
  const items = entries.map(([index, entry], at) =>
    (trailing[at - restEnd] ?? leading[at] ?? rest)?.(entry, check, index),
  );
  check.depth--;
  return check.faults.length > 0 ? unlessIncomplete(items) : items;
}

function describeCount(least: number, most: number): string {
  if (least === most) return String(least);
  return most === Infinity ? `at least ${least}` : `${least} to ${most}`;
}
