// Writes a result as JSON. For `interface Pet { id: Int; name: string; owner?: Owner }` the generator
// gives the projection a writer, which builds the text without copying the pet:
//
//   function writePet(fields: Fields): string | undefined {
//     const { id, name, owner } = fields;
//     if (!isJsonNumber(id) || typeof name !== "string") return undefined;
//     return `{"id":${id},"name":"${escapeText(name)}"${writeMember(',"owner":', owner, projectOwner, "owner")}}`;
//   }
//
// A writer knows only the ordinary case. Whatever else turns up, such as a `name` that is null, a Map
// or a `toJSON`, is cut down by projection.ts and given to `JSON.stringify`. So the rules for what a
// result lets out stand in that file alone.
import { explainOverflow } from "./cycles.js";
import { isRecord, type Projection, projectionOfItem, structureOf, toPlain } from "./projection.js";

/** Up to these lengths a loop is faster than a call into the engine. */
const SHORT_TEXT = 24;
const SHORT_LIST = 8;

const SPACE = 0x20;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const FIRST_SURROGATE = 0xd800;
const LAST_SURROGATE = 0xdfff;
/** Anything but the characters that JSON takes as they are. A surrogate may lack its other half. */
const SPECIAL_CHARACTER = /[^ !#-[\]-\ud7ff\ue000-\uffff]/;

/** The JSON of all that a projection lets out of a value. */
export function writeJson(value: unknown, projection: Projection): string {
  try {
    return writeValue(value, projection, "") ?? "null";
  } catch (error) {
    // A cycle overflows the stack. Watching for one would slow every answer, so the way into it is
    // only noted on a second attempt.
    if (!(error instanceof RangeError)) throw error;
    throw explainOverflow((trail) => toPlain(value, projection, "", trail)) ?? error;
  }
}

/**
 * A property with its `prefix`, such as `,"owner":`, or no text if JSON leaves the property out.
 *
 * @param key Its name, which a `toJSON` is told.
 */
export function writeMember(
  prefix: string,
  value: unknown,
  projection: Projection,
  key: string,
): string {
  const json = writeValue(value, projection, key);
  return json === undefined ? "" : prefix + json;
}

/** An object of properties that each start with a comma, because any of them may be the first. */
export function inBraces(members: string): string {
  return `{${members.slice(1)}}`;
}

/** Whether JSON can spell a value as a number, which it cannot for NaN or Infinity. */
export function isJsonNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

/** A text as it stands between the quotes of JSON. */
export function escapeText(text: string): string {
  return hasSpecialCharacter(text) ? JSON.stringify(text).slice(1, -1) : text;
}

function hasSpecialCharacter(text: string): boolean {
  if (text.length > SHORT_TEXT) return SPECIAL_CHARACTER.test(text);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < SPACE || code === QUOTE || code === BACKSLASH) return true;
    if (code >= FIRST_SURROGATE && code <= LAST_SURROGATE) return true;
  }
  return false;
}

/** Undefined for what JSON cannot hold, such as `undefined` or a function. */
function writeValue(
  value: unknown,
  projection: Projection,
  key: string | number,
): string | undefined {
  if (typeof value !== "object" || value === null) return writePlain(toPlain(value, projection));
  const json = Array.isArray(value) ? writeList(value, projection) : writeObject(value, projection);
  return json ?? writePlain(toPlain(value, projection, key));
}

/** Writes what has been cut down already. */
function writePlain(plain: unknown): string | undefined {
  if (plain === undefined) return undefined;
  if (typeof plain === "string") return `"${escapeText(plain)}"`;
  if (plain === null || typeof plain === "boolean" || isJsonNumber(plain)) return `${plain}`;
  return JSON.stringify(plain);
}

/** Undefined if the object has no writer, or is not as its writer expects. */
function writeObject(value: object, projection: Projection): string | undefined {
  if (!isRecord(value)) return undefined;
  const { write, narrow, either = [] } = structureOf(projection);
  if (narrow === undefined) return write?.(value);
  // Narrowing is the costly step, so its result also serves an alternative that has no writer.
  const alternative = narrow(value, either);
  return structureOf(alternative).write?.(value) ?? JSON.stringify(toPlain(value, alternative));
}

/** Undefined for a list that `JSON.stringify` writes faster as a whole, such as many numbers. */
function writeList(list: readonly unknown[], projection: Projection): string | undefined {
  const structure = structureOf(projection);
  if (structure.narrow !== undefined || "toJSON" in list) return undefined;
  const { write, narrow } = structureOf(structure.items ?? "flat");
  if (list.length > SHORT_LIST && write === undefined && narrow === undefined) return undefined;

  let json = "[";
  for (let index = 0; index < list.length; index++) {
    if (index > 0) json += ",";
    const ofItem = projectionOfItem(structure, index, list.length) ?? "flat";
    json += writeValue(list[index], ofItem, index) ?? "null";
  }
  return `${json}]`;
}
