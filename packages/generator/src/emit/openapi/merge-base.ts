// Merges the generated document into the user's base. Objects are merged key by key, and where both have a
// value the base's is kept:
//
//   base        { info: { title: "Pets" }, servers: [{ url: "https://pets.example" }] }
//   generated   { info: { title: "pets", version: "1.2.3" }, servers: [{ url: "/" }] }
//   result      { info: { title: "Pets", version: "1.2.3" }, servers: [{ url: "https://pets.example" }] }
import { isObject } from "../../model/is-object.js";
import type { Schema } from "./json-schema.js";

/** The lists whose items have names, and so can be merged one by one. */
const NAMED_LISTS = ["tags", "parameters"];

/** A schema with one of these defines a type. One without only annotates the type of its name. */
const DEFINING = ["type", "$ref", "oneOf", "anyOf", "allOf", "enum", "const"];

export function mergeIntoBase(generated: Schema, base: Schema): Schema {
  // The schemas are those of OpenAPI 3.1, whatever version the base was written for.
  const keepsVersion = /^3\.[1-9]\d*\.\d+$/.test(String(base["openapi"]));
  const merged = merge(generated, base, "") as Schema;
  return keepsVersion ? merged : { ...merged, openapi: generated["openapi"] };
}

/** The entries of one kind of component, such as `schemas`. */
export function componentsOf({ components }: Schema, kind: string): Schema {
  const entries = isObject(components) && components[kind];
  return isObject(entries) ? entries : {};
}

/** The names of the base's own types, which generated ones have to leave alone. */
export function definedSchemaNames(base: Schema): string[] {
  return Object.entries(componentsOf(base, "schemas"))
    .filter(([, schema]) => !isObject(schema) || DEFINING.some((key) => key in schema))
    .map(([name]) => name);
}

function merge(generated: unknown, base: unknown, key: string): unknown {
  // YAML reads a key with nothing after it, such as `paths:`, as null.
  if (base === undefined || (base === null && isObject(generated))) return generated;
  if (NAMED_LISTS.includes(key) && isNamedList(generated) && isNamedList(base))
    return mergeNamed(generated, base);
  // A reference stands for the whole of what it replaces.
  if (!isObject(generated) || !isObject(base) || "$ref" in base) return base;
  const own = (object: Schema, name: string): unknown =>
    Object.hasOwn(object, name) ? object[name] : undefined;
  const names = new Set([...Object.keys(generated), ...Object.keys(base)]);
  return Object.fromEntries(
    [...names].map((name) => [name, merge(own(generated, name), own(base, name), name)]),
  );
}

function isNamedList(value: unknown): value is Schema[] {
  return Array.isArray(value) && value.every(isObject);
}

/** The base's items come first, since the order of tags is that of the published pages. */
function mergeNamed(generated: readonly Schema[], base: readonly Schema[]): unknown[] {
  const isSame = (a: Schema, b: Schema): boolean => a["name"] === b["name"] && a["in"] === b["in"];
  return [
    ...base.map((item) =>
      merge(
        generated.find((other) => isSame(item, other)),
        item,
        "",
      ),
    ),
    ...generated.filter((item) => !base.some((other) => isSame(item, other))),
  ];
}
