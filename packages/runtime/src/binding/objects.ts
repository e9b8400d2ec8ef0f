import { ResponseStatusException } from "../http/errors.js";
import {
  type Check,
  type Checker,
  type Fields,
  isGiven,
  Kept,
  type Key,
  TextNode,
} from "./check.js";

/** A value's properties, if it can be read as an object. */
export function fieldsOf(value: unknown, c: Check): Fields | undefined {
  if (value instanceof TextNode) return value.fields();
  if (typeof value === "object") {
    return value === null || Array.isArray(value) || value instanceof Kept
      ? undefined
      : (value as Fields);
  }
  // A form has no way to send an object but by its fields, so those are what is missing.
  return c.notation === "form" && !isGiven(value, c) ? {} : undefined;
}

/** Steps into an object, and gives its properties. `leave` steps out again. */
export function enter(value: unknown, c: Check, key: Key): Fields | undefined {
  const plain = c.notation === "json" && typeof value === "object" && !Array.isArray(value);
  const fields = plain ? ((value as Fields | null) ?? undefined) : fieldsOf(value, c);
  if (fields !== undefined) c.enter(key);
  return fields;
}

export function notObject(value: unknown, c: Check, key: Key): never {
  return c.mismatch(value, key, "an object");
}

export function leave<T extends object>(c: Check, result: T): T {
  c.depth--;
  if (c.faults.length > 0 || c.kept >= 0) tidy(c, result);
  return result;
}

function tidy(c: Check, result: object): void {
  for (const [name, value] of Object.entries(result)) {
    if (value === undefined) Reflect.deleteProperty(result, name);
    else if (c.kept >= 0) c.kept++;
  }
}

/** Reads a property whose name every object inherits, such as `constructor`. */
export function own(fields: Fields, name: string): unknown {
  return Object.hasOwn(fields, name) ? fields[name] : undefined;
}

/** Copies what an index signature allows. `__proto__` is never a key, so no later copy trips on it. */
export function copyRest(
  fields: Fields,
  c: Check,
  result: object,
  check: Checker<unknown>,
  declared?: readonly string[],
  keys?: RegExp,
): void {
  for (const name of Object.keys(fields)) {
    if (name === "__proto__" || declared?.includes(name) || keys?.test(name) === false) continue;
    (result as Record<string, unknown>)[name] = check(fields[name], c, name);
  }
}

/** A map is sent as an object, so its keys are text in every notation. */
export function asMap<K, V>(
  value: unknown,
  c: Check,
  key: Key,
  checkKey: Checker<K>,
  checkValue: Checker<V>,
): Map<K, V> {
  const fields = enter(value, c, key);
  if (fields === undefined) return notObject(value, c, key);
  const { notation } = c;
  const map = new Map<K, V>();
  for (const name of Object.keys(fields)) {
    c.notation = "text";
    const converted = checkKey(name, c, name);
    c.notation = notation;
    const item = checkValue(fields[name], c, name);
    if (converted !== undefined && item !== undefined) map.set(converted, item);
  }
  if (c.kept >= 0) c.kept += map.size;
  c.depth--;
  return map;
}

/** `unknown` and `any`: whatever was sent, within the depth limit and without `__proto__` keys. */
export function asUnknown(value: unknown, c: Check, key: Key): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Kept) return value.value;
  if (value instanceof TextNode) return asUnknown(value.plain(), c, key);
  const isList = Array.isArray(value);
  // Dates, files and the like have come from a converter, not from the client's text.
  if (!isList && Object.prototype.toString.call(value) !== "[object Object]") return value;
  c.enter(key);
  const result = isList ? value.map((item, index) => asUnknown(item, c, index)) : {};
  if (!isList) copyRest(value as Fields, c, result, asUnknown);
  return leave(c, result);
}

/** The type `object`. */
export function asAnyObject(value: unknown, c: Check, key: Key): object {
  const result = asUnknown(value, c, key);
  return typeof result === "object" && result !== null ? result : notObject(value, c, key);
}

/**
 * Makes an instance of a class from its checked fields, and steps out of it. A constructor or a
 * setter that throws has refused them.
 *
 * @param taken The fields that `create` passes to the constructor.
 */
export function construct<T extends object>(
  c: Check,
  key: Key,
  fields: object,
  create: () => T,
  taken?: readonly string[],
): T {
  leave(c, fields);
  try {
    const instance = create();
    for (const [name, value] of Object.entries(fields)) {
      if (!taken?.includes(name)) (instance as Record<string, unknown>)[name] = value;
    }
    return instance;
  } catch (error) {
    const path = c.pathTo(key);
    if (c.faults.some((fault) => fault.path.startsWith(path))) return fields as T;
    if (error instanceof ResponseStatusException) throw error;
    return c.mismatch(fields, key, "an object that its class accepts");
  }
}

/** Holds the initial value of a field that was not sent to the field's constraints. */
export function checkInitial(
  instance: object | undefined,
  c: Check,
  key: Key,
  name: string,
  check: Checker<unknown>,
): void {
  const value = (instance as Fields | undefined)?.[name];
  if (value === undefined || value === null) return;
  const { notation } = c;
  c.notation = "text";
  c.enter(key);
  check(new Kept(value), c, name);
  c.depth--;
  c.notation = notation;
}
