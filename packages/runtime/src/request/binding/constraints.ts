// Each passes its value on, even one that it faults. A value that did not convert is `undefined`,
// which none of them faults again.
import type { Check, Key } from "./check.js";
import { asInt, asNumber, asString } from "./scalars.js";

type Amount = number | bigint;
type Collection = readonly unknown[] | ReadonlySet<unknown>;

export function minimum<T extends Amount>(value: T, check: Check, key: Key, bound: number): T {
  if (value < bound) check.fault(key, "minimum", `at least ${bound}`, value, bound);
  return value;
}

export function maximum<T extends Amount>(value: T, check: Check, key: Key, bound: number): T {
  if (value > bound) check.fault(key, "maximum", `at most ${bound}`, value, bound);
  return value;
}

export function exclusiveMinimum<T extends Amount>(
  value: T,
  check: Check,
  key: Key,
  bound: number,
): T {
  if (value <= bound) check.fault(key, "exclusiveMinimum", `more than ${bound}`, value, bound);
  return value;
}

export function exclusiveMaximum<T extends Amount>(
  value: T,
  check: Check,
  key: Key,
  bound: number,
): T {
  if (value >= bound) check.fault(key, "exclusiveMaximum", `less than ${bound}`, value, bound);
  return value;
}

/** Characters are code points, as in JSON Schema. Most strings are settled by `length` alone. */
function characters(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; count++)
    at += (text.codePointAt(at) as number) > 0xffff ? 2 : 1;
  return count;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function minLength(value: string, check: Check, key: Key, bound: number): string {
  if (value !== undefined && value.length < bound * 2 && characters(value) < bound) {
    check.fault(key, "minLength", `at least ${counted(bound, "character")} long`, value, bound);
  }
  return value;
}

export function maxLength(value: string, check: Check, key: Key, bound: number): string {
  if (value !== undefined && value.length > bound && characters(value) > bound) {
    check.fault(key, "maxLength", `at most ${counted(bound, "character")} long`, value, bound);
  }
  return value;
}

// The next three join a conversion to its bounds. V8 inlines only so much into a generated checker,
// and one short function goes further than three longer ones.

export function asStringWithin(
  value: unknown,
  check: Check,
  key: Key,
  least: number,
  most = Infinity,
): string {
  const fits = typeof value === "string" && value.length >= least * 2 && value.length <= most;
  return fits ? value : boundedString(value, check, key, least, most);
}

export function asIntWithin(
  value: unknown,
  check: Check,
  key: Key,
  least: number,
  most = Infinity,
): number {
  const fits =
    Number.isSafeInteger(value) && (value as number) >= least && (value as number) <= most;
  return fits ? (value as number) : bounded(asInt(value, check, key), check, key, least, most);
}

export function asNumberWithin(
  value: unknown,
  check: Check,
  key: Key,
  least: number,
  most = Infinity,
): number {
  const fits = Number.isFinite(value) && (value as number) >= least && (value as number) <= most;
  return fits ? (value as number) : bounded(asNumber(value, check, key), check, key, least, most);
}

function boundedString(
  value: unknown,
  check: Check,
  key: Key,
  least: number,
  most: number,
): string {
  return maxLength(minLength(asString(value, check, key), check, key, least), check, key, most);
}

function bounded(value: number, check: Check, key: Key, least: number, most: number): number {
  return maximum(minimum(value, check, key, least), check, key, most);
}

export function notBlank(value: string, check: Check, key: Key): string {
  if (value?.trim() === "")
    check.fault(key, "notBlank", "text that is not blank", value, undefined, "must not be blank");
  return value;
}

export function pattern(value: string, check: Check, key: Key, regex: RegExp): string {
  if (value !== undefined && !regex.test(value)) {
    check.fault(key, "pattern", `text that matches ${regex.source}`, value, regex.source);
  }
  return value;
}

/** A named kind of text, for `@format`. */
export interface Format {
  readonly name: string;
  readonly expected: string;
  test(text: string): boolean;
}

export function format(value: string, check: Check, key: Key, kind: Format): string {
  if (value !== undefined && !kind.test(value)) {
    check.fault(key, "format", kind.expected, value, kind.name);
  }
  return value;
}

function sizeOf(value: Collection): number {
  return "size" in value ? value.size : value.length;
}

export function minItems<T extends Collection>(value: T, check: Check, key: Key, bound: number): T {
  if (value !== undefined && sizeOf(value) < bound) {
    check.fault(key, "minItems", `a list of at least ${counted(bound, "item")}`, value, bound);
  }
  return value;
}

export function maxItems<T extends Collection>(value: T, check: Check, key: Key, bound: number): T {
  if (value !== undefined && sizeOf(value) > bound) {
    check.fault(key, "maxItems", `a list of at most ${counted(bound, "item")}`, value, bound);
  }
  return value;
}
