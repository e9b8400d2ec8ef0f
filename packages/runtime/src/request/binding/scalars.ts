// Checkers of strings, numbers, booleans and literals. Each is a test that JSON passes at once, in front
// of a slower path for text and faults.
import { type Check, type Checker, isGiven, type Key, textOf, textsOf } from "./check.js";

export type Literal = string | number | boolean;

/** Converts text, if that is what the notation has. Anything else is a fault. */
export function fromText<T>(
  value: unknown,
  check: Check,
  key: Key,
  expected: string,
  parse: (text: string) => T | undefined,
): T {
  const text = textOf(value, check)?.trim();
  return (text ? parse(text) : undefined) ?? check.mismatch(value, key, expected);
}

export function asString(value: unknown, check: Check, key: Key): string {
  return typeof value === "string" ? value : joinedText(value, check, key);
}

function joinedText(value: unknown, check: Check, key: Key): string {
  return textsOf(value, check)?.toString() ?? check.mismatch(value, key, "a string");
}

export function asNumber(value: unknown, check: Check, key: Key): number {
  return Number.isFinite(value)
    ? (value as number)
    : fromText(value, check, key, "a number", toNumber);
}

function toNumber(text: string): number | undefined {
  const number = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
  return Number.isFinite(number) ? number : undefined;
}

export function asInt(value: unknown, check: Check, key: Key): number {
  return Number.isSafeInteger(value)
    ? (value as number)
    : fromText(value, check, key, "an integer", toInt);
}

function toInt(text: string): number | undefined {
  // Adding zero turns -0 into 0.
  const number = /^[+-]?\d+$/.test(text) ? Number(text) + 0 : NaN;
  return Number.isSafeInteger(number) ? number : undefined;
}

export function asBoolean(value: unknown, check: Check, key: Key): boolean {
  return typeof value === "boolean" ? value : booleanFromText(value, check, key);
}

function booleanFromText(value: unknown, check: Check, key: Key): boolean {
  if (check.notation === "form" && isTicked(textsOf(value, check))) return true;
  // A browser sends nothing for a checkbox that is not ticked.
  if (check.notation === "form" && !isGiven(value, check)) return false;
  return fromText(value, check, key, "true or false", toBoolean);
}

/** A hidden field beside a checkbox is sent too, so a ticked box is `on=0&on=1` or `on=1&on=0`. */
function isTicked(texts: string | string[] | undefined): boolean {
  return Array.isArray(texts) && texts.some((text) => toBoolean(text.trim()));
}

function toBoolean(text: string): boolean | undefined {
  if (/^(?:true|on|yes|1)$/i.test(text)) return true;
  return /^(?:false|off|no|0)$/i.test(text) ? false : undefined;
}

/** One of some literals. `names` are a numeric enum's, which text may use instead. */
export function asOneOf<const T extends Literal>(
  value: unknown,
  check: Check,
  key: Key,
  values: readonly T[],
  names?: readonly string[],
): T {
  // A loop is inlined, where `includes` is a call.
  for (let at = 0; at < values.length; at++) if (values[at] === value) return value as T;
  return spelledAs(value, check, key, values, names);
}

function spelledAs<T extends Literal>(
  value: unknown,
  check: Check,
  key: Key,
  values: readonly T[],
  names: readonly string[] = [],
): T {
  const text = textOf(value, check);
  const found = text === undefined ? undefined : findLiteral(text, values, names);
  return found ?? check.mismatch(value, key, describeLiterals(values));
}

export function findLiteral<T extends Literal>(
  text: string,
  values: readonly T[],
  names: readonly string[] = [],
): T | undefined {
  const bare = text.trim();
  const readings = [text, bare, values[names.indexOf(bare)], toNumber(bare), toBoolean(bare)];
  return readings.find((reading) => values.includes(reading as T)) as T | undefined;
}

export function describeLiterals(values: readonly Literal[]): string {
  const shown = values.slice(0, 20).map((value) => JSON.stringify(value));
  return `${values.length > 1 ? "one of " : ""}${shown.join(", ")}${values.length > 20 ? ", …" : ""}`;
}

/** A type that has one value, or none. */
export function asNothing(value: unknown, check: Check, key: Key, expected: string): never {
  return check.mismatch(value, key, expected);
}

/** Whether a value is text that a user's own conversion could take. */
export function isText(value: unknown, check: Check, inJson: boolean): boolean {
  return (inJson && typeof value === "string") || textOf(value, check) !== undefined;
}

/** Runs a user's conversion. It refuses text by throwing, or by giving nothing. */
export function asConverted<T>(
  value: unknown,
  check: Check,
  key: Key,
  expected: string,
  convert: (text: string) => T,
): NonNullable<T> {
  const text = typeof value === "string" ? value : textOf(value, check);
  try {
    const converted = text !== undefined && isGiven(value, check) ? convert(text) : undefined;
    if (converted !== undefined && converted !== null) return converted;
  } catch (error) {
    return check.refusal(value, key, expected, error);
  }
  return check.mismatch(value, key, expected);
}

/** An argument that may be left out. */
export function asOptional<T>(
  value: unknown,
  check: Check,
  key: Key,
  checker: Checker<T>,
  keepsBlank = false,
): T | undefined {
  return (keepsBlank ? value !== undefined : isGiven(value, check))
    ? checker(value, check, key)
    : undefined;
}
