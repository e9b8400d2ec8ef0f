// What premap should do with a value of a shape, written as plainly as can be and with no thought of speed.
// `read` is what a handler gets for some JSON, and `write` is the JSON for what a handler returns.
import type { Classes, Field, ObjectShape, Shape, Tag } from "./shapes.js";

export const REFUSED = Symbol("refused");

const HOLDS: Record<string, (value, argument) => boolean> = {
  minLength: (text, least) => [...text].length >= least,
  maxLength: (text, most) => [...text].length <= most,
  pattern: (text, source) => new RegExp(source).test(text),
  format: (text) => /^\w+@\w+\.\w+$/.test(text),
  minimum: (number, least) => number >= least,
  maximum: (number, most) => number <= most,
  exclusiveMinimum: (number, bound) => number > bound,
  exclusiveMaximum: (number, bound) => number < bound,
  minItems: (list, least) => list.length >= least,
  maxItems: (list, most) => list.length <= most,
};

export function meets(value: unknown, tags: readonly Tag[]) {
  return tags.every(([name, argument]) => HOLDS[name]!(value, argument));
}

export function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function mayBeMissing({ presence, shape }: Field) {
  return presence !== "required" || shape.kind === "unknown";
}

/** The value that a handler gets for a parsed JSON body, or `REFUSED`. */
export function read(shape: Shape, json, classes: Classes) {
  const onlyIf = (holds: boolean, make = () => json) => (holds ? make() : REFUSED);
  const all = (parts: unknown[], make: (parts) => unknown) =>
    parts.includes(REFUSED) ? REFUSED : make(parts);
  switch (shape.kind) {
    case "unknown":
      return json;
    case "braces":
      return onlyIf(json !== null);
    case "null":
      return onlyIf(json === null);
    case "boolean":
      return onlyIf(typeof json === "boolean");
    case "string":
    case "number":
      return onlyIf(typeof json === shape.kind && meets(json, shape.tags));
    case "int":
      return onlyIf(Number.isSafeInteger(json) && meets(json, shape.tags));
    case "literal":
      return onlyIf(shape.values.includes(json));
    case "date":
      return onlyIf(typeof json === "string" && /^\d{4}-.*Z$/.test(json), () => new Date(json));
    case "bigint": {
      const isDigits = typeof json === "string" && /^-?\d+$/.test(json);
      return onlyIf(isDigits || Number.isSafeInteger(json), () => BigInt(json));
    }
    case "array":
    case "set": {
      if (!Array.isArray(json) || !meets(json, shape.tags)) return REFUSED;
      const items = json.map((item) => read(shape.item, item, classes));
      return all(items, () => (shape.kind === "set" ? new Set(items) : items));
    }
    case "tuple": {
      if (!Array.isArray(json) || json.length !== shape.items.length) return REFUSED;
      const items = shape.items.map((item, at) => read(item, json[at], classes));
      return all(items, () => items);
    }
    case "record":
    case "map": {
      if (!isObject(json)) return REFUSED;
      const entries = Object.entries(json).map(([key, value]) => [
        read(shape.key, key, classes),
        read(shape.value, value, classes),
      ]) as [string, unknown][];
      const make = () => (shape.kind === "map" ? new Map(entries) : Object.fromEntries(entries));
      return all(entries.flat(), make);
    }
    case "object":
      return readObject(shape, json, classes);
    case "union":
      return readUnion(shape, json, classes);
  }
}

function readObject({ fields, className }: ObjectShape, json, classes: Classes) {
  if (!isObject(json)) return REFUSED;
  const made = className ? new classes[className]!() : {};
  for (const field of fields) {
    const { name, shape, presence } = field;
    if (presence === "computed" || (json[name] === undefined && mayBeMissing(field))) continue;
    const value = json[name] === undefined ? REFUSED : read(shape, json[name], classes);
    if (value === REFUSED) return REFUSED;
    made[name] = value;
  }
  return made;
}

/** An object has to be one of the members. Unless a tag says which, it keeps what any of them declares. */
function readUnion({ members, tagged }: Shape & { kind: "union" }, json, classes: Classes) {
  const fitting = members.map((one) => read(one, json, classes)).filter((one) => one !== REFUSED);
  if (fitting.length === 0) return REFUSED;
  const objects = members.filter((member) => member.kind === "object");
  if (tagged || objects.length < 2 || !isObject(json)) return fitting[0];
  const sent = objects.flatMap(({ fields }) => fields).filter(({ name }) => name in json);
  return readObject({ kind: "object", fields: sent }, json, classes);
}

/** The JSON, as a value, for a result that is of its shape and may have more in it. */
export function write(shape: Shape, value) {
  switch (shape.kind) {
    case "date":
      return value.toISOString();
    case "bigint":
      return String(value);
    case "array":
    case "set":
      return [...value].map((item) => write(shape.item, item));
    case "tuple":
      return shape.items.map((item, at) => write(item, value[at]));
    case "record":
    case "map": {
      const entries = shape.kind === "map" ? [...value] : Object.entries(value);
      return Object.fromEntries(entries.map(([key, item]) => [key, write(shape.value, item)]));
    }
    case "object": {
      const present = shape.fields.filter(({ name }) => value[name] !== undefined);
      return Object.fromEntries(
        present.map((one) => [one.name, write(one.shape, value[one.name])]),
      );
    }
    case "union": {
      const parts = shape.members.filter((one) => isOf(one, value)).map((one) => write(one, value));
      return parts.every(isObject) ? Object.assign({}, ...parts) : parts[0];
    }
    default:
      return value;
  }
}

/** Whether a result is of one member of a union. Its top level tells, since names are not shared. */
function isOf(shape: Shape, value) {
  if (shape.kind === "null" || value === null) return shape.kind === "null" && value === null;
  if (shape.kind === "array") return Array.isArray(value);
  if (shape.kind === "boolean" || shape.kind === "number") return typeof value === shape.kind;
  if (shape.kind !== "object") return true;
  const has = (field: Field) =>
    field.shape.kind === "literal" && field.presence === "required"
      ? field.shape.values.includes(value[field.name])
      : mayBeMissing(field) || value[field.name] !== undefined;
  return isObject(value) && shape.fields.every(has);
}
