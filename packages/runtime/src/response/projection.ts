// A projection says which parts of a result its declared type lets out. For
//
//   interface Pet { name: string; owner: { id: number } }
//
// the generator writes
//
//   { keys: ["name", "owner"], values: ["flat", { keys: ["id"] }] }
//
// and a pet whose owner also has a `passwordHash` is sent without it. The result is cut down and then
// given to `JSON.stringify`, so that it cannot differ from that in anything else. Only the objects and
// lists that have to change are copied.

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
  /** Only inside a union, to tell alternatives apart: required properties, literals, `typeof`. */
  readonly required?: readonly string[];
  readonly is?: readonly unknown[];
  readonly type?: string;
}

const NOTHING: Structure = {};
const ANYTHING: Structure = { rest: "any", items: "any" };
const NO_KEYS: readonly string[] = [];

export function structureOf(projection: Projection): Structure {
  if (typeof projection === "object") return projection;
  if (typeof projection === "function") return (projection.built ??= projection());
  return projection === "flat" ? NOTHING : ANYTHING;
}

export function writeJson(value: unknown, projection: Projection): string {
  return JSON.stringify(toPlain(value, projection)) ?? "null";
}

/**
 * The value with nothing undeclared in it, and with no Map, Set or bigint.
 *
 * @param key The value's place in its parent, which a `toJSON` is told.
 */
export function toPlain(
  value: unknown,
  projection: Projection,
  key: string | number = "",
): unknown {
  if (typeof value !== "object" || value === null) {
    return typeof value === "bigint" ? `${value}` : value;
  }
  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON !== "function") return project(value, projection);
  const json: unknown = toJSON.call(value, `${key}`);
  if (typeof json !== "object" || json === null) return toPlain(json, projection);
  // `JSON.stringify` must not find a `toJSON` to call a second time.
  const copy = "toJSON" in json && !Array.isArray(json) ? { ...json, toJSON: undefined } : json;
  return project(copy, projection);
}

function project(value: object, projection: Projection): unknown {
  let structure = structureOf(projection);
  if (structure.narrow !== undefined) {
    structure = structureOf(structure.narrow(value, structure.either ?? []));
  }
  if (Array.isArray(value)) return projectList(value, structure);
  const isIterator = "next" in value && Symbol.iterator in value;
  if (value.constructor === Object && !isIterator) {
    return projectObject(value as Record<string, unknown>, structure);
  }
  if (value instanceof Set || isIterator) {
    return projectList([...(value as Iterable<unknown>)], structure);
  }
  if (value instanceof String || value instanceof Number || value instanceof Boolean) return value;
  // Spreading leaves out inherited properties, which `for in` would visit.
  const fields: unknown = value instanceof Map ? Object.fromEntries(value) : { ...value };
  return projectObject(fields as Record<string, unknown>, structure);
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

function projectList(list: readonly unknown[], structure: Structure): readonly unknown[] {
  let copy: unknown[] | undefined;
  for (let index = 0; index < list.length; index++) {
    const item = list[index];
    const plain = toPlain(item, projectionOfItem(structure, index, list.length) ?? "flat", index);
    if (plain === item) continue;
    copy ??= [...list];
    copy[index] = plain;
  }
  return copy ?? list;
}

/** The projection of a property that is not declared by name. Undefined if it is not let out. */
export function projectionOfRest(
  { rest, restKeys }: Structure,
  key: string,
): Projection | undefined {
  return restKeys?.test(key) === false ? undefined : rest;
}

/** An undeclared property becomes `undefined`, which `JSON.stringify` leaves out. */
function projectObject(fields: Record<string, unknown>, structure: Structure): object {
  const { keys = NO_KEYS, values } = structure;
  let copy: Record<string, unknown> | undefined;
  let next = 0;
  for (const key in fields) {
    // Properties mostly come in the order of their declaration, which saves searching for them.
    const at = keys[next] === key ? next : keys.indexOf(key);
    if (at >= 0) next = at + 1;
    const projection = at < 0 ? projectionOfRest(structure, key) : (values?.[at] ?? "flat");
    const value = fields[key];
    const plain = projection === undefined ? undefined : toPlain(value, projection, key);
    if (plain === value || !Object.hasOwn(fields, key)) continue;
    copy ??= { ...fields };
    copy[key] = plain;
  }
  return copy ?? fields;
}
