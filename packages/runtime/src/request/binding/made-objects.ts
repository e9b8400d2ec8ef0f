// Checkers of objects that travel as one plain value: bytes as Base64, or a `Dayjs` as a date.
import { fromBase64 } from "../../http/base64.js";
import { type Check, type Checker, ExistingValue, type Key, textOf } from "./check.js";

/** A whole body or part, which has been left as it came, or else Base64 inside one. */
export function asBytes(value: unknown, check: Check, key: Key): Uint8Array {
  if (value instanceof Uint8Array) return value;
  const text = typeof value === "string" ? value : textOf(value, check)?.trim();
  const bytes = text === undefined ? undefined : fromBase64(text);
  return bytes ?? check.mismatch(value, key, "bytes in Base64");
}

/** Only a router whose handlers declare a `Buffer` calls this, so the host has that class. */
export function asBuffer(value: unknown, check: Check, key: Key): Uint8Array {
  return asMadeFrom(value, check, key, "bytes in Base64", asBytes, (bytes) =>
    Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength),
  );
}

export function asArrayBuffer(value: unknown, check: Check, key: Key): ArrayBufferLike {
  const copy = (bytes: Uint8Array): ArrayBufferLike => new Uint8Array(bytes).buffer;
  return asMadeFrom(value, check, key, "bytes in Base64", asBytes, copy);
}

/** Checks a plain value, and makes an object from it. `make` refuses the value by throwing. */
export function asMadeFrom<S, T>(
  value: unknown,
  check: Check,
  key: Key,
  expected: string,
  checker: Checker<S>,
  make: (source: S) => T,
): NonNullable<T> {
  if (value instanceof ExistingValue) return check.mismatch(value, key, expected);
  const faults = check.faults.length;
  const source = checker(value, check, key);
  if (source === undefined || check.faults.length > faults) return undefined as never;
  try {
    const made = make(source);
    if (made !== undefined && made !== null) return made;
  } catch (error) {
    return check.refusal(value, key, expected, error);
  }
  return check.mismatch(value, key, expected);
}

/** Some libraries answer bad text with an invalid object, which they write as `null`, and do not throw. */
export function unlessInvalid<T extends { toJSON(): unknown }>(
  made: T | null | undefined,
): T | undefined {
  return made?.toJSON() === null ? undefined : (made ?? undefined);
}
