// The functions that enforce constraint tags. Each takes a converted value and the tag's `Rule`, which
// the generator has worded from its table of tags, in types/constraint-table.ts.
//
// Each passes its value on, even one that breaks the rule, so that the calls can be nested. A value that
// did not convert is `undefined`. It has a fault already, and must not get a second.
import type { Check, Key, Rule } from "./check.js";

export { requireUniqueItems } from "./unique-items.js";

/** A rule whose argument is a number. */
export interface Limit extends Rule {
  readonly bound: number;
}

type Amount = number | bigint;
type Collection = readonly unknown[] | ReadonlySet<unknown>;

export function requireMinimum<T extends Amount>(value: T, check: Check, key: Key, rule: Limit): T {
  if (value < rule.bound) check.fault(key, rule, value);
  return value;
}

export function requireMaximum<T extends Amount>(value: T, check: Check, key: Key, rule: Limit): T {
  if (value > rule.bound) check.fault(key, rule, value);
  return value;
}

export function requireExclusiveMinimum<T extends Amount>(
  value: T,
  check: Check,
  key: Key,
  rule: Limit,
): T {
  if (value <= rule.bound) check.fault(key, rule, value);
  return value;
}

export function requireExclusiveMaximum<T extends Amount>(
  value: T,
  check: Check,
  key: Key,
  rule: Limit,
): T {
  if (value >= rule.bound) check.fault(key, rule, value);
  return value;
}

/** A number as it is written in decimal: 19.99 is 1999 with the exponent -2. */
function decimalOf(value: Amount): readonly [digits: bigint, exponent: number] {
  if (typeof value === "bigint") return [value, 0];
  const [mantissa = "", exponent] = value.toExponential().split("e");
  const [whole = "", fraction = ""] = mantissa.split(".");
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

/** Division in binary would find that 19.99 is no multiple of 0.01, so this works on decimal digits. */
function isMultiple(value: Amount, step: number): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return Number(value) % step === 0;
  if (typeof value === "number" && !Number.isFinite(value)) return false;
  const [digits, exponent] = decimalOf(value);
  const [stepDigits, stepExponent] = decimalOf(step);
  const scale = 10n ** BigInt(Math.abs(exponent - stepExponent));
  return (
    (exponent < stepExponent ? digits % (stepDigits * scale) : (digits * scale) % stepDigits) === 0n
  );
}

export function requireMultipleOf<T extends Amount>(
  value: T,
  check: Check,
  key: Key,
  rule: Limit,
): T {
  if (value !== undefined && !isMultiple(value, rule.bound)) check.fault(key, rule, value);
  return value;
}

/** A Date, or a string with the format `date` or `date-time`. */
type Moment = Date | string;

const DAY = 24 * 60 * 60 * 1000;

/** A date without a time is read as midnight in UTC, and is the present for the whole of its day. */
function endOf(value: Moment): number {
  const time = new Date(value).getTime();
  return time % DAY === 0 ? time + DAY - 1 : time;
}

export function requirePast<T extends Moment>(value: T, check: Check, key: Key, rule: Rule): T {
  if (new Date(value).getTime() >= Date.now()) check.fault(key, rule, value);
  return value;
}

export function requirePastOrPresent<T extends Moment>(
  value: T,
  check: Check,
  key: Key,
  rule: Rule,
): T {
  if (new Date(value).getTime() > Date.now()) check.fault(key, rule, value);
  return value;
}

export function requireFuture<T extends Moment>(value: T, check: Check, key: Key, rule: Rule): T {
  if (new Date(value).getTime() <= Date.now()) check.fault(key, rule, value);
  return value;
}

export function requireFutureOrPresent<T extends Moment>(
  value: T,
  check: Check,
  key: Key,
  rule: Rule,
): T {
  if (endOf(value) < Date.now()) check.fault(key, rule, value);
  return value;
}

/**
 * Characters are code points, as in JSON Schema. Each takes one or two of a string's `length`, so most
 * strings are settled by `length` alone, without counting.
 */
function countCharacters(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; count++) {
    at += (text.codePointAt(at) as number) > 0xffff ? 2 : 1;
  }
  return count;
}

export function requireMinLength(value: string, check: Check, key: Key, rule: Limit): string {
  if (value !== undefined && value.length < rule.bound * 2 && countCharacters(value) < rule.bound) {
    check.fault(key, rule, value);
  }
  return value;
}

export function requireMaxLength(value: string, check: Check, key: Key, rule: Limit): string {
  if (value !== undefined && value.length > rule.bound && countCharacters(value) > rule.bound) {
    check.fault(key, rule, value);
  }
  return value;
}

export function requireNotBlank(value: string, check: Check, key: Key, rule: Rule): string {
  if (value?.trim() === "") check.fault(key, rule, value);
  return value;
}

export function requirePattern(
  value: string,
  check: Check,
  key: Key,
  rule: Rule & { readonly regex: RegExp },
): string {
  if (value !== undefined && !rule.regex.test(value)) check.fault(key, rule, value);
  return value;
}

export function requireFormat(
  value: string,
  check: Check,
  key: Key,
  rule: Rule & { readonly test: (text: string) => boolean },
): string {
  if (value !== undefined && !rule.test(value)) check.fault(key, rule, value);
  return value;
}

function sizeOf(value: Collection): number {
  return "size" in value ? value.size : value.length;
}

export function requireMinItems<T extends Collection>(
  value: T,
  check: Check,
  key: Key,
  rule: Limit,
): T {
  if (value !== undefined && sizeOf(value) < rule.bound) check.fault(key, rule, value);
  return value;
}

export function requireMaxItems<T extends Collection>(
  value: T,
  check: Check,
  key: Key,
  rule: Limit,
): T {
  if (value !== undefined && sizeOf(value) > rule.bound) check.fault(key, rule, value);
  return value;
}
