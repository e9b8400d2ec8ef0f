// `@uniqueItems`. As in JSON Schema, two items are the same if they hold the same, so `{ "a": 1 }` twice
// is a duplicate. Each item is spelled as one string, which keeps the search linear in the list's size.
import type { Check, Checker, Key, Rule } from "./check.js";
import { asArray } from "./lists.js";

export function requireUniqueItems<T extends Iterable<unknown>>(
  value: T,
  check: Check,
  key: Key,
  rule: Rule,
): T {
  if (value === undefined) return value;
  const numbers = new Map<unknown, number>();
  const spellings = Array.from(value, (item) => spell(item, [], numbers));
  if (new Set(spellings).size < spellings.length) check.fault(key, rule, value);
  return value;
}

/** A Set that refuses duplicates, where `asSet` drops them. */
export function asUniqueSet<T>(
  value: unknown,
  check: Check,
  key: Key,
  item: Checker<T>,
  rule: Rule,
  mayHoldCommas?: boolean,
): Set<T> {
  const items = requireUniqueItems(
    asArray(value, check, key, item, mayHoldCommas),
    check,
    key,
    rule,
  );
  return items && new Set(items);
}

/**
 * @param around The objects that the value is inside of. A stored object may hold itself.
 * @param numbers A number for each object that shows nothing of what it holds, and so equals no other.
 */
function spell(value: unknown, around: readonly object[], numbers: Map<unknown, number>): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (around.includes(value)) return `^${around.indexOf(value)}`;
  const inner = (part: unknown): string => spell(part, [...around, value], numbers);
  if (Array.isArray(value)) return `[${value.map(inner).join()}]`;
  if (value instanceof Set || value instanceof Map)
    return `<${Array.from(value as Iterable<unknown>, inner)
      .sort()
      .join()}>`;
  const entries = Object.entries(value).filter(([, part]) => part !== undefined);
  const isPlain = Object.getPrototypeOf(value) === Object.prototype;
  if (entries.length > 0 || isPlain) return `{${entries.map(inner).sort().join()}}`;
  // A Date, a URL and a class with private fields have no properties to compare.
  const { toJSON, toString } = value as { toJSON?: () => unknown; toString?: () => string };
  if (typeof toJSON === "function") return inner(toJSON.call(value));
  if (toString && toString !== Object.prototype.toString) return inner(toString.call(value));
  if (!numbers.has(value)) numbers.set(value, numbers.size);
  return `#${numbers.get(value)}`;
}
