// What a generated checker of an object calls. It steps into the value, copies each declared property
// through that property's checker into a new object, and steps out. So nothing undeclared gets through.
import {
  type Check,
  type Checker,
  type Fields,
  isGiven,
  ExistingValue,
  type Key,
  TextNode,
} from "./check.js";

/** A value's properties, if it can be read as an object. */
export function fieldsOf(value: unknown, check: Check): Fields | undefined {
  if (value instanceof TextNode) return value.fields();
  if (value instanceof ExistingValue) return value.fields?.();
  if (typeof value === "object")
    return value === null || Array.isArray(value) ? undefined : (value as Fields);
  // A form has no way to send an object but by its fields, so those are what is missing.
  return check.notation === "form" && !isGiven(value, check) ? {} : undefined;
}

/** Steps into an object, and gives its properties. `leaveObject` steps out again. */
export function enterObject(value: unknown, check: Check, key: Key): Fields | undefined {
  const plain = check.notation === "json" && typeof value === "object" && !Array.isArray(value);
  const fields = plain ? ((value as Fields | null) ?? undefined) : fieldsOf(value, check);
  if (fields !== undefined) check.enter(key);
  return fields;
}

export function refuseAsObject(value: unknown, check: Check, key: Key): never {
  return check.mismatch(value, key, "an object");
}

export function leaveObject<T extends object>(check: Check, result: T): T {
  check.depth--;
  if (check.faults.length > 0 || check.inTrial) tidy(check, result);
  return result;
}

/** Removes the properties that did not convert, and counts the others for a union's trial. */
function tidy(check: Check, result: object): void {
  for (const [name, value] of Object.entries(result)) {
    if (value === undefined) Reflect.deleteProperty(result, name);
    else if (check.inTrial) check.kept++;
  }
}

/** Reads a property whose name every object inherits, such as `constructor`. */
export function ownProperty(fields: Fields, name: string): unknown {
  return Object.hasOwn(fields, name) ? fields[name] : undefined;
}

/** Copies what an index signature allows. `__proto__` is never a key, so no later copy trips on it. */
export function copyRest(
  fields: Fields,
  check: Check,
  result: object,
  checker: Checker<unknown>,
  declared?: readonly string[],
  keys?: RegExp,
): void {
  for (const name of Object.keys(fields)) {
    if (name === "__proto__" || declared?.includes(name) || keys?.test(name) === false) continue;
    (result as Record<string, unknown>)[name] = checker(fields[name], check, name);
  }
}

/** Holds the keys that an index signature allows to their constraints. A key is always text. */
export function checkKeys(
  fields: Fields,
  check: Check,
  checker: Checker<unknown>,
  declared?: readonly string[],
  keys?: RegExp,
): void {
  const { notation } = check;
  check.notation = "text";
  for (const name of Object.keys(fields)) {
    if (!declared?.includes(name) && keys?.test(name) !== false) checker(name, check, name);
  }
  check.notation = notation;
}

/** A map is sent as an object, so its keys are text in every notation. */
export function asMap<K, V>(
  value: unknown,
  check: Check,
  key: Key,
  checkKey: Checker<K>,
  checkValue: Checker<V>,
): Map<K, V> {
  const fields = enterObject(value, check, key);
  if (fields === undefined) return refuseAsObject(value, check, key);
  const { notation } = check;
  const map = new Map<K, V>();
  for (const name of Object.keys(fields)) {
    check.notation = "text";
    const converted = checkKey(name, check, name);
    check.notation = notation;
    const item = checkValue(fields[name], check, name);
    if (converted !== undefined && item !== undefined) map.set(converted, item);
  }
  if (check.inTrial) check.kept += map.size;
  check.depth--;
  return map;
}

/** `unknown` and `any`: whatever was sent, within the depth limit and without `__proto__` keys. */
export function asUnknown(value: unknown, check: Check, key: Key): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof ExistingValue) return value.value;
  if (value instanceof TextNode) return asUnknown(value.plain(), check, key);
  const isList = Array.isArray(value);
  // Dates, files and the like have come from a converter, not from the client's text.
  if (!isList && Object.prototype.toString.call(value) !== "[object Object]") return value;
  check.enter(key);
  const result = isList ? value.map((item, index) => asUnknown(item, check, index)) : {};
  if (!isList) copyRest(value as Fields, check, result, asUnknown);
  return leaveObject(check, result);
}

/** The type `object`. */
export function asAnyObject(value: unknown, check: Check, key: Key): object {
  const result = asUnknown(value, check, key);
  return typeof result === "object" && result !== null ? result : refuseAsObject(value, check, key);
}

/**
 * Makes an instance of a class from its checked fields, and steps out of it. A constructor or a
 * setter that throws has refused them.
 *
 * @param taken The fields that `create` passes to the constructor.
 */
export function construct<T extends object>(
  check: Check,
  key: Key,
  fields: object,
  create: () => T,
  taken?: readonly string[],
): T {
  leaveObject(check, fields);
  try {
    const instance = create();
    for (const [name, value] of Object.entries(fields)) {
      if (!taken?.includes(name)) (instance as Record<string, unknown>)[name] = value;
    }
    return instance;
  } catch (error) {
    // A field that did not convert may be why it threw, and has its fault already.
    const path = check.pathTo(key);
    if (check.faults.some((fault) => isWithin(fault.path, path))) return fields as T;
    return check.refusal(fields, key, "an object that its class accepts", error);
  }
}

/** Whether a path is another, or leads into it: `home.zip` does into `home`, and `homePhone` does not. */
function isWithin(path: string, outer: string): boolean {
  return (
    outer === "" || path === outer || path.startsWith(`${outer}.`) || path.startsWith(`${outer}[`)
  );
}

/** Holds the initial value of a field that was not sent to the field's constraints. */
export function checkInitial(
  instance: object | undefined,
  check: Check,
  key: Key,
  name: string,
  checker: Checker<unknown>,
): void {
  const value = (instance as Fields | undefined)?.[name];
  if (value === undefined || value === null) return;
  const { notation } = check;
  check.notation = "text";
  check.enter(key);
  checker(new ExistingValue(value), check, name);
  check.depth--;
  check.notation = notation;
}
