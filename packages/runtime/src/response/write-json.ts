// Writes a result as JSON. For `interface Pet { id: Int; name: string; owner?: Owner }` the generator
// gives the projection a writer:
//
//   function writePet(fields: Fields, asText: boolean): Written {
//     const { id, name, owner } = fields;
//     if (!isJsonNumber(id) || typeof name !== "string") return undefined;
//     if (!asText) return { id, name, owner: toPlain(owner, projectOwner, "owner") };
//     return `{"id":${id},"name":"${escapeText(name)}"${writeMember(',"owner":', owner, projectOwner, "owner")}}`;
//   }
//
// It has two ways, because engines differ. In some it is fastest to join the text, as this file does.
// In the others `JSON.stringify` is so fast that it is best given a copy.
//
// A writer knows only the ordinary case. Whatever else turns up, such as a `name` that is null, a Map
// or a `toJSON`, is cut down by projection.ts. So the rules for what a result lets out stand in that
// file alone.
import { explainOverflow } from "./cycles.js";
import {
  isRecord,
  type Projection,
  projectionOfItem,
  type Structure,
  structureOf,
  toPlain,
} from "./projection.js";

const { versions } =
  (globalThis as { process?: { versions?: Record<string, string> } }).process ?? {};
/** V8 got its fast `JSON.stringify` in 13.8, which is Node 25. Bun has one, and only pretends to be V8. */
const JOINS_TEXT = versions?.["bun"] === undefined && parseFloat(versions?.["v8"] ?? "") < 13.8;

/** Up to this length, a loop writes any list faster than `JSON.stringify` does. */
const SHORT_LIST = 8;

/** Anything but the characters that JSON takes as they are. A surrogate may lack its other half. */
const SPECIAL_CHARACTER = /[^ !#-[\]-\ud7ff\ue000-\uffff]/;

/** The JSON of all that a projection lets out of a value. */
export function writeJson(value: unknown, projection: Projection): string {
  try {
    const json = JOINS_TEXT
      ? writeValue(value, projection, "")
      : JSON.stringify(toPlain(value, projection));
    return json ?? "null";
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
  return SPECIAL_CHARACTER.test(text) ? JSON.stringify(text).slice(1, -1) : text;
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

/** Undefined if there is more to the object than its properties. */
function writeObject(value: object, projection: Projection): string | undefined {
  if (!isRecord(value)) return undefined;
  const structure = structureOf(projection);
  // Narrowing is costly, so its result also serves an alternative that has no writer.
  const chosen = structure.narrow?.(value, structure.either ?? []) ?? structure;
  const json = structureOf(chosen).write?.(value, true) as string | undefined;
  return json ?? JSON.stringify(toPlain(value, chosen));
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
    // Texts with quotes or line breaks, such as articles, are escaped faster together than one by one.
    if (index === 0 && list.length > SHORT_LIST && json.includes("\\"))
      return `${json},${writeAfterFirst(list, structure)}]`;
  }
  return `${json}]`;
}

/** The items of a list from its second on, with no brackets. */
function writeAfterFirst(list: readonly unknown[], structure: Structure): string {
  const copies: unknown[] = [];
  for (let index = 1; index < list.length; index++) {
    const ofItem = projectionOfItem(structure, index, list.length) ?? "flat";
    copies.push(toPlain(list[index], ofItem, index));
  }
  return JSON.stringify(copies).slice(1, -1);
}
