// A projection says which parts of a result its declared type lets out. For
//
//   interface Pet { name: string; owner: { id: number } }
//
// the generator writes
//
//   { keys: ["name", "owner"], values: ["flat", { keys: ["id"] }] }
//
// and a pet whose owner also has a `passwordHash` is sent without it. This file cuts a value down, so that
// `JSON.stringify` can be given it. Only the objects and lists that have to change are copied.
// Ordinary objects go a faster way, through the writers that write-json.ts describes.
import { binaryToJson } from "./binary.js";
import type { Trail } from "./cycles.js";

/** `"flat"` is a type that holds no object, such as `string[]`, and `"any"` lets everything out. */
export type Projection = "flat" | "any" | Structure | LazyStructure;

/** A structure that is built on first use, so that it costs nothing at start-up and may contain itself. */
interface LazyStructure {
  (): Structure;
  built?: Structure;
}

/** The projection of an object, a list or a union. */
export interface Structure {
  /** An object's declared properties. */
  readonly keys?: readonly string[];
  /** The projection of each of `keys`. One that is left out is `"flat"`. */
  readonly values?: readonly Projection[];
  /** Writes `keys` faster than the loops of this file can. */
  readonly write?: ObjectWriter;
  /** The projection of any other property, if an index signature allows others. */
  readonly rest?: Projection;
  readonly restKeys?: RegExp;
  /** A list's items; for a tuple, those between `leading` and `trailing`. */
  readonly items?: Projection;
  readonly leading?: readonly Projection[];
  readonly trailing?: readonly Projection[];
  /** A union's alternatives. */
  readonly either?: readonly Projection[];
  /** Chooses among them. It is passed in so that a router without unions does not load it. */
  readonly narrow?: (value: object, either: readonly Projection[]) => Projection;
  /** Only inside a union: the type `{}`, which lets out the whole of a value that is nothing else. */
  readonly open?: boolean;
  /** Only inside a union, to tell alternatives apart: required properties and literals. */
  readonly required?: readonly string[];
  readonly is?: readonly unknown[];
  /** Likewise what `typeof` gives, or `toJSON` for an object that has one. */
  readonly type?: string;
}

/** A generated function that gives an object's JSON, or else a copy with only what is let out. */
type ObjectWriter = (fields: Readonly<Record<string, unknown>>, asText: boolean) => Written;

/** What a writer gives. It is undefined for an object that is not as its type says. */
export type Written = string | object | undefined;

const NOTHING: Structure = {};
const ANYTHING: Structure = { rest: "any", items: "any" };
const NO_KEYS: readonly string[] = [];

export function structureOf(projection: Projection): Structure {
  if (typeof projection === "object") return projection;
  if (typeof projection === "function") return (projection.built ??= projection());
  return projection === "flat" ? NOTHING : ANYTHING;
}

/**
 * The value with nothing undeclared in it, and with no Map, Set, bigint or bytes.
 *
 * @param key The value's place in its parent, which a `toJSON` is told.
 * @param trail If it is given, it holds the objects that are being written.
 */
export function toPlain(
  value: unknown,
  projection: Projection,
  key: string | number = "",
  trail?: Trail,
): unknown {
  if (typeof value !== "object" || value === null) {
    return typeof value === "bigint" ? `${value}` : value;
  }
  // This comes first, because the `toJSON` of a `Buffer` gives an object.
  if (ArrayBuffer.isView(value)) return binaryToJson(value);
  trail?.push({ key, value });
  const json = hasToJson(value) ? callToJson(value, key) : value;
  const isObject = typeof json === "object" && json !== null;
  const plain = isObject ? project(json, projection, trail) : toPlain(json, projection);
  trail?.pop();
  return plain;
}

interface WritesItself {
  toJSON(key: string): unknown;
}

export function hasToJson(value: object): value is WritesItself {
  return typeof (value as Partial<WritesItself>).toJSON === "function";
}

function callToJson(value: WritesItself, key: string | number): unknown {
  const json = value.toJSON(`${key}`);
  const hasAnother = typeof json === "object" && json !== null && "toJSON" in json;
  // `JSON.stringify` must not find a `toJSON` to call a second time.
  return hasAnother && !Array.isArray(json) ? { ...json, toJSON: undefined } : json;
}

function project(value: object, projection: Projection, trail: Trail | undefined): unknown {
  let structure = structureOf(projection);
  if (structure.narrow !== undefined) {
    structure = structureOf(structure.narrow(value, structure.either ?? []));
  }
  if (Array.isArray(value)) return projectList(value, structure, trail);
  // A writer would leave no trail.
  if (structure.write !== undefined && trail === undefined && isRecord(value)) {
    const copy = structure.write(value, false);
    if (copy !== undefined) return copy;
  }
  const isIterator = "next" in value && Symbol.iterator in value;
  if (Object.getPrototypeOf(value) === Object.prototype && !isIterator) {
    return projectObject(value as Record<string, unknown>, structure, trail);
  }
  if (value instanceof Set || isIterator) {
    return projectList([...(value as Iterable<unknown>)], structure, trail);
  }
  if (value instanceof ArrayBuffer) return binaryToJson(value);
  if (isBoxed(value)) return value;
  return projectObject(fieldsOf(value, structure.keys), structure, trail);
}

/** Whether all that `toPlain` would do with an object is to read its properties. */
export function isRecord(value: object): value is Record<string, unknown> {
  if (hasToJson(value)) return false;
  // Most objects are plain, which this tells in a fraction of the time. An iterator looks plain too.
  const { constructor, next } = value as Record<string, unknown>;
  if (constructor === Object && next === undefined) return true;
  const isBinary = ArrayBuffer.isView(value) || value instanceof ArrayBuffer;
  return !(Symbol.iterator in value) && !isBinary && !isBoxed(value);
}

function isBoxed(value: object): boolean {
  return value instanceof String || value instanceof Number || value instanceof Boolean;
}

/**
 * An object's properties as a plain object: those that `JSON.stringify` would find, and then the
 * declared ones that it would miss, such as a class's getters.
 */
export function fieldsOf(value: object, declared = NO_KEYS): Record<string, unknown> {
  if (value instanceof Map) return Object.fromEntries(value) as Record<string, unknown>;
  const fields: Record<string, unknown> = { ...value };
  for (const key of declared) {
    // `in` also finds what every object has, such as `constructor`, which is no data.
    if (key in fields) continue;
    const field: unknown = Reflect.get(value, key);
    if (field !== undefined) fields[key] = field;
  }
  return fields;
}

/** The projection of one item of a list. Undefined past the end of a tuple. */
export function projectionOfItem(
  { leading, trailing, items }: Structure,
  index: number,
  length: number,
): Projection | undefined {
  if (leading === undefined) return items ?? "flat";
  return leading[index] ?? trailing?.[index - length + trailing.length] ?? items;
}

function projectList(
  list: readonly unknown[],
  structure: Structure,
  trail: Trail | undefined,
): readonly unknown[] {
  const items = structureOf(structure.items ?? "flat");
  if (items.write !== undefined && structure.leading === undefined && trail === undefined) {
    return copyObjects(list, items, items.write);
  }
  let copy: unknown[] | undefined;
  for (let index = 0; index < list.length; index++) {
    const item = list[index];
    const projection = projectionOfItem(structure, index, list.length) ?? "flat";
    const plain = toPlain(item, projection, index, trail);
    if (plain === item) continue;
    copy ??= [...list];
    copy[index] = plain;
  }
  return copy ?? list;
}

/** Copies a list of objects of one type, such as a query's rows. Each goes straight to its writer. */
function copyObjects(list: readonly unknown[], items: Structure, write: ObjectWriter): unknown[] {
  const copies = [...list];
  for (let index = 0; index < copies.length; index++) {
    const item = copies[index];
    const isObject = typeof item === "object" && item !== null && !Array.isArray(item);
    const copy = isObject && isRecord(item) ? write(item, false) : undefined;
    copies[index] = copy ?? toPlain(item, items, index);
  }
  return copies;
}

/** The projection of a property that is not declared by name. Undefined if it is not let out. */
export function projectionOfRest(
  { rest, restKeys }: Structure,
  key: string,
): Projection | undefined {
  return restKeys?.test(key) === false ? undefined : rest;
}

/** An undeclared property becomes `undefined`, which `JSON.stringify` leaves out. */
function projectObject(
  fields: Record<string, unknown>,
  structure: Structure,
  trail: Trail | undefined,
): object {
  const { keys = NO_KEYS, values } = structure;
  let copy: Record<string, unknown> | undefined;
  let next = 0;
  let found = 0;
  for (const key in fields) {
    // Properties mostly come in the order of their declaration, which saves searching for them.
    const at = keys[next] === key ? next : keys.indexOf(key);
    if (at >= 0) {
      next = at + 1;
      found++;
    }
    const projection = at < 0 ? projectionOfRest(structure, key) : (values?.[at] ?? "flat");
    const value = fields[key];
    const plain = projection === undefined ? undefined : toPlain(value, projection, key, trail);
    if (plain === value || !Object.hasOwn(fields, key)) continue;
    copy ??= { ...fields };
    copy[key] = plain;
  }
  if (found < keys.length) {
    for (const key of keys) {
      if (!isHidden(fields, key)) continue;
      copy ??= { ...fields };
      copy[key] = toPlain(fields[key], values?.[keys.indexOf(key)] ?? "flat", key, trail);
    }
  }
  return copy ?? fields;
}

/** Whether a plain object has a property that no loop finds, as `Object.defineProperty` makes one. */
function isHidden(fields: Record<string, unknown>, key: string): boolean {
  return (
    fields[key] !== undefined &&
    !(key in Object.prototype) &&
    !Object.prototype.propertyIsEnumerable.call(fields, key)
  );
}
