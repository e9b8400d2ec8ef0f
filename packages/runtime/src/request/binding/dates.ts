// Checkers of dates. `new Date(text)` alone would take "2031-02-30" for 2 March, and a time without an
// offset for the server's local time, so the text is tested and completed first.
import { type Check, type Key, textOf } from "./check.js";
import { MONTHS, positionIn, respellDate, twoDigits } from "./date-spellings.js";
import { fromText } from "./scalars.js";

const ISO =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])(?:T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?(?:Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?)?$/i;
const SHORT_MONTHS = [4, 6, 9, 11];
const ZERO = "0".charCodeAt(0);

function daysIn(year: number, month: number): number {
  if (month !== 2) return SHORT_MONTHS.includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** Whether text is an ISO 8601 date, with or without a time, that the calendar has. */
export function isIsoDate(text: string): boolean {
  if (!ISO.test(text)) return false;
  // Every date of a body comes by here, so the day is read without making a string of it.
  const day = (text.charCodeAt(8) - ZERO) * 10 + (text.charCodeAt(9) - ZERO);
  return day <= 28 || day <= daysIn(Number(text.slice(0, 4)), Number(text.slice(5, 7)));
}

/** A time without an offset is UTC, so that no answer depends on the server's zone. */
function parseIso(text: string): Date | undefined {
  if (!isIsoDate(text)) return undefined;
  if (text.length === 10 || text.endsWith("Z")) return new Date(text);
  const [, local, sign = "+", hours = "00", minutes = "00"] =
    /^(.{11}[\d:.]+)(?:([+-])(\d\d):?(\d\d)?)?/.exec(text.toUpperCase()) ?? [];
  return new Date(`${local}${sign}${hours}:${minutes}`);
}

export function asDate(value: unknown, check: Check, key: Key): Date {
  const date = typeof value === "string" ? parseIso(value) : value;
  // A host or a custom converter may have made the date already.
  if (date instanceof Date && !Number.isNaN(date.getTime())) return date;
  return otherDate(value, check, key);
}

/** A date that is in a form or in XML, or that is not spelled as ISO 8601 spells it. */
function otherDate(value: unknown, check: Check, key: Key): Date {
  const expected = "an ISO 8601 date";
  const isJsonScalar = typeof value === "string" || typeof value === "number";
  const text = (isJsonScalar ? String(value) : textOf(value, check))?.trim() ?? "";
  const { iso = "", doubt } = isIsoDate(text) ? { iso: text } : respellDate(text);
  if (doubt === undefined) return parseIso(iso) ?? check.mismatch(value, key, expected);
  const message = `must be ${expected}, such as 2031-12-31T23:59:00Z, because ${doubt}`;
  check.fault(key, { code: "typeMismatch", expected, message }, value);
  return undefined as never;
}

/** A date as `@DateTimeFormat` says. The layout's groups are named after the pattern's letters. */
export function asFormattedDate(
  value: unknown,
  check: Check,
  key: Key,
  expected: string,
  layout: RegExp,
): Date {
  const parse = (text: string): Date | undefined => {
    const groups = layout.exec(text)?.groups;
    return groups && dateOf(groups);
  };
  if (check.notation !== "json") return fromText(value, check, key, expected, parse);
  // In JSON a date is written as ISO 8601, so that is read back as well.
  const date = typeof value === "string" ? (parse(value) ?? parseIso(value)) : undefined;
  return date ?? check.mismatch(value, key, expected);
}

function dateOf(groups: Readonly<Record<string, string | undefined>>): Date | undefined {
  const { y = "1970", M = "1", d = "1", H = "0", h, a, m = "0", s = "0", S = "", X = "Z" } = groups;
  const year = Number(y) + (y.length === 2 ? 2000 : 0);
  const month = /\d/.test(M) ? Number(M) : positionIn(MONTHS, M.slice(0, 3)) + 1;
  const hour = h === undefined ? H : (Number(h) % 12) + (a?.toLowerCase() === "pm" ? 12 : 0);
  const day = `${`${year}`.padStart(4, "0")}-${twoDigits(month)}-${twoDigits(d)}`;
  return parseIso(
    `${day}T${twoDigits(hour)}:${twoDigits(m)}:${twoDigits(s)}.${S.padEnd(3, "0")}${X}`,
  );
}
