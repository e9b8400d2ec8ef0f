import { type Check, type Checker, Kept, type Key, TextNode } from "./check.js";

type Entries = (readonly [Key, unknown])[];

/** One value is a comma-separated list. Repeated values are taken as they are. */
export function splitList(text: string): string[] {
  return text.trim() === "" ? [] : text.split(",").map((item) => item.trim());
}

function entriesOf(value: unknown, c: Check, item: Checker<unknown>): Entries | undefined {
  if (Array.isArray(value)) return [...value.entries()];
  if (c.notation === "json" || value instanceof Kept) return undefined;
  if (value instanceof TextNode) return value.items(item, c);
  if (typeof value === "string") return [...splitList(value).entries()];
  // Neither a form nor XML has to mention an empty list.
  return value === undefined && c.notation !== "text" ? [] : undefined;
}

export function asArray<T>(value: unknown, c: Check, key: Key, item: Checker<T>): T[] {
  if (c.notation !== "json" || !Array.isArray(value)) return textArray(value, c, key, item);
  let items = value as T[];
  c.enter(key);
  for (let index = 0; index < value.length; index++) {
    const sent: unknown = value[index];
    const checked = item(sent, c, index);
    if (checked === sent) continue;
    // A union may read what was sent again.
    if (items === value && (c.kept >= 0 || !c.disposable)) items = items.slice();
    items[index] = checked;
  }
  c.depth--;
  return c.faults.length > 0 ? whole(items) : items;
}

function textArray<T>(value: unknown, c: Check, key: Key, item: Checker<T>): T[] {
  const entries = entriesOf(value, c, item);
  if (entries === undefined) return c.mismatch(value, key, "a list");
  const before = c.faults.length;
  c.enter(key);
  const items = entries.map(([index, entry]) => item(entry, c, index));
  c.depth--;
  // Several values are better read as a list than as one string with commas.
  if (c.kept >= 0 && items.length > 1) c.kept++;
  return c.faults.length > before ? whole(items) : items;
}

/** A list with an item that did not convert has not converted. */
function whole<T>(items: T[]): T[] {
  return items.includes(undefined as T) ? (undefined as never) : items;
}

export function asSet<T>(value: unknown, c: Check, key: Key, item: Checker<T>): Set<T> {
  if (value instanceof Kept) return value.value as Set<T>;
  const items = asArray(value, c, key, item);
  return items && new Set(items);
}

/**
 * @param required How many of `leading` must be there.
 * @param trailing What follows the rest element.
 */
export function asTuple(
  value: unknown,
  c: Check,
  key: Key,
  leading: readonly Checker<unknown>[],
  required: number,
  rest?: Checker<unknown>,
  trailing: readonly Checker<unknown>[] = [],
): unknown {
  const entries = entriesOf(value, c, leading[0] ?? rest ?? (() => undefined));
  const least = required + trailing.length;
  const most = rest ? Infinity : leading.length;
  if (entries === undefined || entries.length < least || entries.length > most) {
    const count = least === most ? least : rest ? `at least ${least}` : `${least} to ${most}`;
    return c.mismatch(value, key, `a list of ${count} items`);
  }
  const restEnd = entries.length - trailing.length;
  c.enter(key);
  const items = entries.map(([index, entry], at) =>
    (trailing[at - restEnd] ?? leading[at] ?? rest)?.(entry, c, index),
  );
  c.depth--;
  return c.faults.length > 0 ? whole(items) : items;
}
