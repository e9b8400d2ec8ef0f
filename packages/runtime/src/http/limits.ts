import type { Limits } from "../api/router-options.js";
import { LimitExceededException } from "./errors.js";

const MEBIBYTE = 1024 * 1024;

const DEFAULT_LIMITS: Limits = {
  body: 4 * MEBIBYTE,
  upload: 100 * MEBIBYTE,
  parts: 100,
  depth: 128,
  parameters: 10_000,
  formIndex: 1000,
  acceptEntries: 50,
};

/** Fills in the defaults, and refuses a limit that is unknown or not a number. */
export function settleLimits(given: Partial<Limits>): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(limits, name) || typeof value !== "number" || !(value >= 0)) {
      throw new TypeError(
        `limits.${name} is not valid. Give a number of 0 or more for any of: ${Object.keys(limits).join(", ")}.`,
      );
    }
    limits[name as keyof Limits] = value;
  }
  return limits;
}

export function tooManyAcceptEntries(limit: number): Error {
  return new LimitExceededException(
    400,
    "acceptEntries",
    `The Accept header has more than ${limit} entries`,
  );
}
