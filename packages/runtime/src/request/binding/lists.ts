// Checkers of arrays, Sets and tuples. In text, a list is a repeated name or one value with commas.
import { tooManyParameters } from "../../http/parameters.js";
import {
  type Check,
  type Checker,
  ExistingValue,
  type Items,
  type Key,
  TextNode,
} from "./check.js";

/** The items of a comma-separated list. They count as parameters, and `limit` is how many may be sent. */
export function splitList(text: string, limit: number): string[] {
  if (text.trim() === "") return [];
  let count = 1;
  for (let at = text.indexOf(","); at >= 0; at = text.indexOf(",", at + 1)) {
    count++;
    if (count > limit) throw tooManyParameters(limit);
  }
  return text.split(",").map((item) => item.trim());
}

/** Whether a lone value is a valid item as it stands. Nothing is recorded if it is not. */
export function fitsWhole(value: unknown, item: Checker<unknown>, check: Check): boolean {
  const { faults, kept } = check;
  check.faults = [];
  item(value, check, 0);
  const fits = check.faults.length === 0;
  check.faults = faults;
  check.kept = kept;
  return fits;
}

function sentItems(
  value: unknown,
  check: Check,
  item: Checker<unknown>,
  mayHoldCommas = false,
): Items | undefined {
  if (Array.isArray(value)) return [...value.entries()];
  if (check.notation === "json") return undefined;
  if (value instanceof ExistingValue) return value.items?.();
  if (value instanceof TextNode) return value.items(item, check, mayHoldCommas);
  if (typeof value === "string") {
    if (mayHoldCommas && value !== "" && fitsWhole(value, item, check)) return [[0, value]];
    return [...splitList(value, check.exchange.app.limits.parameters).entries()];
  }
  // Neither a form nor XML has to mention an empty list.
  return value === undefined && check.notation !== "text" ? [] : undefined;
}

/**
 * @param mayHoldCommas Whether one item can have a comma in it, as the choice `"Smith, J."` or an HTTP
 * date does. A lone text is then split only if it is no item itself.
 */
export function asArray<T>(
  value: unknown,
  check: Check,
  key: Key,
  item: Checker<T>,
  mayHoldCommas?: boolean,
): T[] {
  if (check.notation !== "json" || !Array.isArray(value))
    return textArray(value, check, key, item, mayHoldCommas);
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

function textArray<T>(
  value: unknown,
  check: Check,
  key: Key,
  item: Checker<T>,
  mayHoldCommas?: boolean,
): T[] {
  const entries = sentItems(value, check, item, mayHoldCommas);
  if (entries === undefined) {
    // `items[][qty]` does not say where one item ends and the next begins.
    const lacksIndexes = value instanceof TextNode && check.notation !== "xml";
    return check.mismatch(
      value,
      key,
      lacksIndexes ? "a list with an index for each item" : "a list",
    );
  }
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

export function asSet<T>(
  value: unknown,
  check: Check,
  key: Key,
  item: Checker<T>,
  mayHoldCommas?: boolean,
): Set<T> {
  if (value instanceof ExistingValue && !value.items) return value.value as Set<T>;
  const items = asArray(value, check, key, item, mayHoldCommas);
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
  const entries = sentItems(value, check, leading[0] ?? rest ?? (() => undefined));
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
