// The checker of `bigint`. `JSON.parse` rounds 9007199254740993 to 9007199254740992, so a number of that
// size is looked up again in the text that it came from. A body without one pays nothing for this.
import type { Slot } from "../../http/exchange.js";
import { type Check, type Key, valueAt } from "./check.js";
import { parseJsonKeepingDigits } from "./json-reader.js";
import { fromText } from "./scalars.js";

/** Set if the host parsed the JSON before the router saw it, so that the digits are lost. */
export const PARSED_BY_HOST: Slot<true> = {};

/** In JSON, a whole number of any size, or the decimal string that premap writes for one. */
export function asBigInt(value: unknown, check: Check, key: Key): bigint {
  if (Number.isSafeInteger(value)) return BigInt(value as number);
  if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER)
    return largeNumber(value, check, key);
  return (
    (typeof value === "string" ? toBigInt(value) : undefined) ??
    fromText(value, check, key, "an integer", toBigInt)
  );
}

function toBigInt(text: string): bigint | undefined {
  // Converting takes more than linear time, so the length has a bound.
  return /^[+-]?\d{1,4096}$/.test(text) ? BigInt(text) : undefined;
}

function largeNumber(rounded: number, check: Check, key: Key): bigint {
  const { exchange, jsonText } = check;
  if (jsonText === undefined || exchange.get(PARSED_BY_HOST)) {
    const expected = "an integer in quotes, because this server's parser rounds a number so large";
    return check.mismatch(rounded, key, expected);
  }
  check.exactJson ??= parseJsonKeepingDigits(jsonText, Infinity);
  // The first step is the name of the body or the part itself.
  const [, ...steps] = check.stepsTo(key);
  const digits = valueAt(check.exactJson, steps);
  const exact = typeof digits === "string" ? toBigInt(digits) : undefined;
  return exact ?? check.mismatch(rounded, key, "an integer with all of its digits written out");
}
