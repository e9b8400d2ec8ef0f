// Turning values into text. A value that the server would read back as a different one, such as a list
// item with a comma in a header, is refused with a TypeError.

import { unsendable, type WireField, type WireRoute } from "./table.js";

export type WirePair = readonly [name: string, value: string | Blob];

const MONTHS =
  "January February March April May June July August September October November December";

/** A date in UTC, in the letters of `@DateTimeFormat`. */
function formatDate(date: Date, pattern: string): string {
  const [y = "", M = "", d = "", H = "", m = "", s = "", S = ""] = date.toISOString().split(/\D/);
  const numbers: Record<string, string | number> = { M, d, H, m, s, h: Number(H) % 12 || 12 };
  return pattern.replace(/'((?:[^']|'')*)'|([A-Za-z])\2*/g, (token, quoted?: string) => {
    const [letter, width] = [token.charAt(0), token.length];
    const month = MONTHS.split(" ")[Number(M) - 1] ?? "";
    if (quoted !== undefined) return quoted.replace(/''/g, "'") || "'";
    if (letter === "y" || letter === "u") return width === 2 ? y.slice(2) : y;
    if (letter === "M" && width > 2) return width === 3 ? month.slice(0, 3) : month;
    if (letter === "S") return S.padEnd(width, "0").slice(0, width);
    if (letter === "a") return Number(H) < 12 ? "AM" : "PM";
    return letter in numbers ? String(Number(numbers[letter])).padStart(width, "0") : "Z";
  });
}

export function isScalar(value: unknown): boolean {
  return (
    typeof value !== "object" ||
    value === null ||
    [Date, URL, Blob, Uint8Array].some((type) => value instanceof type)
  );
}

export function isMissing(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

/** @param entry The value's position among the field's `dates`. */
export function textOf(route: WireRoute, field: WireField, value: unknown, entry = 0): string {
  const refuse = (why: string): TypeError => unsendable(route, field.key, why);
  if (isMissing(value)) throw refuse("holds a list with a missing item");
  if (!isScalar(value)) throw refuse("holds an object where only text can be sent");
  if (value instanceof Uint8Array)
    return btoa(Array.from(value, (byte) => String.fromCharCode(byte)).join(""));
  if (value instanceof Date) {
    const pattern = field.dates?.[entry];
    if (Number.isNaN(value.getTime())) throw refuse("holds an invalid date");
    return typeof pattern === "string" ? formatDate(value, pattern) : value.toISOString();
  }
  const text = `${value as string}`;
  if (/\p{Cs}/u.test(text)) throw refuse("holds half of a surrogate pair");
  return text;
}

/** The position among the field's `dates` of a property, given its object's. */
export function entryOf({ dates }: WireField, parent: number, key: string): number {
  const names = dates?.[parent];
  const found =
    typeof names === "object" ? names.find(([name]) => [key, ""].includes(name)) : undefined;
  return found?.[1] ?? -1;
}

/** A list without the optional items of a tuple that were given as `undefined`. */
export function itemsOf(route: WireRoute, field: WireField, list: unknown[]): unknown[] {
  const gap = field.gaps ? list.findIndex((item) => item === undefined) : -1;
  if (gap < 0) return list;
  if (field.gaps === "trim" && list.slice(gap).every((item) => item === undefined))
    return list.slice(0, gap);
  throw unsendable(route, field.key, "holds a list with a missing item");
}

/** Whether an item comes out of a comma-separated list as it went in. */
function survivesSplit(item: string | Blob): boolean {
  return typeof item !== "string" || (!item.includes(",") && item === item.trim() && item !== "");
}

/** Whether the server could take a lone item for a whole list in JSON. */
function looksLikeJsonList(item: string | Blob): boolean {
  return typeof item === "string" && /^\[(?:\s*|.*".*)\]$/s.test(item);
}

function wouldBeSplit(route: WireRoute, field: WireField, item: string | Blob): TypeError {
  const why = `holds the item ${JSON.stringify(item)}, which the server would split, trim or drop`;
  return unsendable(route, field.key, why);
}

/** A value for a place that takes one text: a path variable, a header or a cookie. */
export function joinedText(route: WireRoute, field: WireField, value: unknown): string {
  if (!Array.isArray(value)) return textOf(route, field, value);
  const items = value.map((item) => textOf(route, field, item));
  if (field.unsplit === "always" && items.length > 1)
    throw unsendable(route, field.key, "holds several items, which the server would take for one");
  if (field.unsplit && items.length === 1 && items[0]?.trim()) return items[0];
  const bad = items.find((item) => !survivesSplit(item) && (item !== "" || items.length === 1));
  if (bad !== undefined) throw wouldBeSplit(route, field, bad);
  return items.join(",");
}

/** The names and values that a field stands for. */
export function entriesOf(field: WireField, value: unknown): [string, unknown][] {
  const entries: [string, unknown][] =
    field.name === undefined ? Object.entries(value ?? {}) : [[field.name, value]];
  return entries.filter(([, item]) => !isMissing(item));
}

/** The pairs for a place where a name may be repeated: the query, a form or a matrix. */
export function pairsOf(route: WireRoute, field: WireField, value: unknown): WirePair[] {
  if (field.as === "form") return flatten(route, field, "", value, 0);
  return entriesOf(field, value).flatMap(([name, sent]): WirePair[] => {
    if (name === "") throw unsendable(route, field.key, "has an empty name");
    const items = (Array.isArray(sent) ? sent : [sent]).map((item: unknown) =>
      item instanceof Blob ? item : textOf(route, field, item),
    );
    // The server splits a lone value of a named list at commas, and leaves repeated ones alone.
    if (Array.isArray(sent) && field.name !== undefined && items.length < 2) {
      const [only] = items;
      if (only === undefined) return [[name, ""]];
      if (looksLikeJsonList(only) && field.in !== "matrix") return [[`${name}[]`, only]];
      const isTakenWhole = field.unsplit && typeof only === "string" && only.trim() !== "";
      if (!isTakenWhole && !survivesSplit(only)) {
        if (field.as !== "set") throw wouldBeSplit(route, field, only);
        // Sent twice it is not split, and the server's Set keeps it once.
        items.push(only);
      }
    }
    return items.map((item) => [name, item]);
  });
}

/** A form object's fields, under names such as `address.city` and `items[0].qty`. */
function flatten(
  route: WireRoute,
  field: WireField,
  name: string,
  value: unknown,
  entry: number,
): WirePair[] {
  const leaf = (item: unknown): string | Blob =>
    item instanceof Blob ? item : textOf(route, field, item, entry);
  if (isMissing(value)) return [];
  if (isScalar(value)) return [[name, leaf(value)]];
  if (Array.isArray(value)) {
    const items = itemsOf(route, field, value);
    if (items.length === 0) return [[name, ""]];
    // `tags=a&tags=b` where that reads back the same, and otherwise `tags[0]=a`.
    const standsAlone = (item: string | Blob): boolean =>
      survivesSplit(item) && !looksLikeJsonList(item);
    const repeats = items.every(isScalar) && (items.length > 1 || standsAlone(leaf(items[0])));
    return items.flatMap((item, index): WirePair[] =>
      repeats || isMissing(item)
        ? [[name, leaf(item)]]
        : flatten(route, field, `${name}[${index}]`, item, entry),
    );
  }
  return Object.entries(value).flatMap(([key, item]) => {
    const hasBothQuotes = key.includes("'") && key.includes('"');
    if (key === "" || (/[.[\]]/.test(key) && hasBothQuotes))
      throw unsendable(
        route,
        field.key,
        `has the key ${JSON.stringify(key)}, which no form can name`,
      );
    const inner = nestedName(name, key, field.in === "query");
    return flatten(route, field, inner, item, entryOf(field, entry, key));
  });
}

/** The name of a property in a form: `address.city`, or `prices['a.b']` for a key that needs quotes. */
function nestedName(parent: string, key: string, inQuery: boolean): string {
  const quote = key.includes("'") ? '"' : "'";
  const quoted = `${parent}[${quote}${key}${quote}]`;
  // In a body, Express's extended parser drops whatever follows a bracket with a dot.
  if (!inQuery && parent.endsWith("]") && !key.includes(quote)) {
    return /^[a-z]\w*$/i.test(key) ? `${parent}[${key}]` : quoted;
  }
  if (/[.[\]]/.test(key)) return quoted;
  if (parent !== "") return `${parent}.${key}`;
  // At the front, an underscore marks a checkbox.
  return key.startsWith("_") ? quoted : key;
}

export function encodePairs(pairs: readonly WirePair[], separator: string): string {
  return pairs
    .map(([name, value]) => `${encodeURIComponent(name)}=${encodeURIComponent(value as string)}`)
    .join(separator);
}
