// Output is cut down to its declared type and then given to `JSON.stringify`, so that it cannot
// differ from that in anything else. Only what has to change is copied.

/** What a type lets out of a value: 0 for a primitive, 1 for anything. */
export type TypeView = 0 | 1 | Shape | LazyShape;

/** A shape that is built on first use, so that it costs nothing at start-up and may contain itself. */
interface LazyShape {
  (): Shape;
  built?: Shape;
}

export interface Shape {
  /** An object's declared properties, and the view of each. A view left out is 0. */
  readonly keys?: readonly string[];
  readonly views?: readonly TypeView[];
  /** The view of any other property that an index signature allows. */
  readonly rest?: TypeView;
  readonly restKeys?: RegExp;
  /** A list's items; for a tuple, those between `leading` and `trailing`. */
  readonly items?: TypeView;
  readonly leading?: readonly TypeView[];
  readonly trailing?: readonly TypeView[];
  /** A union's alternatives, and the code that chooses among them. */
  readonly either?: readonly TypeView[];
  readonly narrow?: (value: object, either: readonly TypeView[]) => TypeView;
  /** Only inside a union, to tell alternatives apart: required properties, literals, `typeof`. */
  readonly required?: readonly string[];
  readonly is?: readonly unknown[];
  readonly type?: string;
}

const NOTHING: Shape = {};
const ANYTHING: Shape = { rest: 1, items: 1 };
const NO_KEYS: readonly string[] = [];

export function shapeOf(view: TypeView): Shape {
  if (typeof view === "object") return view;
  return view === 0 ? NOTHING : view === 1 ? ANYTHING : (view.built ??= view());
}

export function writeJson(value: unknown, view: TypeView): string {
  return JSON.stringify(toPlain(value, view)) ?? "null";
}

/** The value with nothing undeclared in it, and with no Map, Set or bigint. */
export function toPlain(value: unknown, view: TypeView, key: string | number = ""): unknown {
  if (typeof value !== "object" || value === null) {
    return typeof value === "bigint" ? `${value}` : value;
  }
  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON !== "function") return cut(value, view);
  const json: unknown = toJSON.call(value, `${key}`);
  if (typeof json !== "object" || json === null) return toPlain(json, view);
  // `JSON.stringify` must not find a `toJSON` to call a second time.
  const copy = "toJSON" in json && !Array.isArray(json) ? { ...json, toJSON: undefined } : json;
  return cut(copy, view);
}

function cut(value: object, view: TypeView): unknown {
  let shape = shapeOf(view);
  if (shape.narrow !== undefined) shape = shapeOf(shape.narrow(value, shape.either ?? []));
  if (Array.isArray(value)) return cutList(value, shape);
  const isIterator = "next" in value && Symbol.iterator in value;
  if (value.constructor === Object && !isIterator)
    return cutObject(value as Record<string, unknown>, shape);
  if (value instanceof Set || isIterator) return cutList([...(value as Iterable<unknown>)], shape);
  // Spreading leaves out inherited properties, which `for in` would visit.
  const fields: unknown = value instanceof Map ? Object.fromEntries(value) : { ...value };
  const boxed = value instanceof String || value instanceof Number || value instanceof Boolean;
  return boxed ? value : cutObject(fields as Record<string, unknown>, shape);
}

export function viewOfItem(shape: Shape, index: number, length: number): TypeView | undefined {
  const { leading, trailing, items } = shape;
  if (leading === undefined) return items ?? 0;
  return leading[index] ?? trailing?.[index - length + trailing.length] ?? items;
}

function cutList(list: readonly unknown[], shape: Shape): readonly unknown[] {
  let copy: unknown[] | undefined;
  for (let index = 0; index < list.length; index++) {
    const item = list[index];
    const plain = toPlain(item, viewOfItem(shape, index, list.length) ?? 0, index);
    if (plain !== item) (copy ??= [...list])[index] = plain;
  }
  return copy ?? list;
}

export function viewOfRest({ rest, restKeys }: Shape, key: string): TypeView | undefined {
  return restKeys?.test(key) === false ? undefined : rest;
}

function cutObject(fields: Record<string, unknown>, shape: Shape): object {
  const { keys = NO_KEYS, views } = shape;
  let copy: Record<string, unknown> | undefined;
  let next = 0;
  for (const key in fields) {
    // Properties mostly come in the order of their declaration.
    const at = keys[next] === key ? next : keys.indexOf(key);
    if (at >= 0) next = at + 1;
    const view = at < 0 ? viewOfRest(shape, key) : (views?.[at] ?? 0);
    const value = fields[key];
    const plain = view === undefined ? undefined : toPlain(value, view, key);
    if (plain !== value && Object.hasOwn(fields, key)) (copy ??= { ...fields })[key] = plain;
  }
  return copy ?? fields;
}
