// Each of these converts a value and tests its bounds in one call. V8 inlines only so much code into a
// generated checker, and one short function goes further than three longer ones. A value that does not
// pass at once takes the ordinary functions, so the result and the faults are the same as theirs.
import type { Check, Key } from "./check.js";
import {
  type Limit,
  requireMaximum,
  requireMaxLength,
  requireMinimum,
  requireMinLength,
} from "./constraints.js";
import { asInt, asNumber, asString } from "./scalars.js";

/** No value breaks these, so their words are never shown. */
const NO_LOWER: Limit = { code: "", bound: -Infinity, expected: "" };
const NO_UPPER: Limit = { code: "", bound: Infinity, expected: "" };

/** A lower and an upper limit. Their bounds are repeated, so that the quick test has less to load. */
export interface Bounds {
  readonly least: number;
  readonly most: number;
  readonly lower: Limit;
  readonly upper: Limit;
}

export function boundsOf(lower = NO_LOWER, upper = NO_UPPER): Bounds {
  return { least: lower.bound, most: upper.bound, lower, upper };
}

export function asStringWithin(value: unknown, check: Check, key: Key, bounds: Bounds): string {
  // A character takes at most two of `length`, so a string this long is long enough for certain.
  const fits =
    typeof value === "string" && value.length >= bounds.least * 2 && value.length <= bounds.most;
  return fits ? value : boundedString(value, check, key, bounds);
}

export function asIntWithin(value: unknown, check: Check, key: Key, bounds: Bounds): number {
  const number = value as number;
  const fits = Number.isSafeInteger(value) && number >= bounds.least && number <= bounds.most;
  return fits ? number : bounded(asInt(value, check, key), check, key, bounds);
}

export function asNumberWithin(value: unknown, check: Check, key: Key, bounds: Bounds): number {
  const number = value as number;
  const fits = Number.isFinite(value) && number >= bounds.least && number <= bounds.most;
  return fits ? number : bounded(asNumber(value, check, key), check, key, bounds);
}

function boundedString(value: unknown, check: Check, key: Key, { lower, upper }: Bounds): string {
  return requireMaxLength(
    requireMinLength(asString(value, check, key), check, key, lower),
    check,
    key,
    upper,
  );
}

function bounded(value: number, check: Check, key: Key, { lower, upper }: Bounds): number {
  return requireMaximum(requireMinimum(value, check, key, lower), check, key, upper);
}
