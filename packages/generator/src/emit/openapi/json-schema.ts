// Small pieces of JSON Schema, and ways to combine them.
import type { Documentation } from "../../model/method.js";
import type { Literal } from "../../model/type.js";

/** A JSON Schema, or any other object of the document. A member that is `undefined` is not written. */
export type Schema = Readonly<Record<string, unknown>>;

export const BINARY: Schema = { type: "string", format: "binary" };

export function reference(name: string): Schema {
  return { $ref: `#/components/schemas/${name}` };
}

/** The values without those whose JSON repeats an earlier one. */
export function distinct<T>(values: readonly T[]): T[] {
  return [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
}

/** A choice of schemas. A single one stands for itself, and none allows nothing. */
export function anyOf(schemas: readonly Schema[]): Schema {
  const all = distinct(schemas);
  return all.length > 1 ? { anyOf: all } : (all[0] ?? { not: {} });
}

/** A schema with more keywords, which never replace those that it has. */
export function narrowed(schema: Schema, ...more: readonly Schema[]): Schema {
  return more.reduce((result, extra) => {
    if (Object.keys(extra).every((key) => result[key] === undefined))
      return { ...result, ...extra };
    return { ...result, allOf: [...((result["allOf"] as Schema[] | undefined) ?? []), extra] };
  }, schema);
}

export function documented({ description, deprecated }: Documentation): Schema {
  return { ...(description && { description }), ...(deprecated && { deprecated }) };
}

/** Whether a schema is empty, or names `null` among its alternatives. */
export function allowsNull(schema: Schema): boolean {
  const { type, anyOf: members } = schema;
  if (Array.isArray(members)) return (members as Schema[]).some(allowsNull);
  return [type].flat().includes("null") || Object.keys(schema).length === 0;
}

/** A schema that also allows `null`, in the shortest spelling that is right. */
export function orNull(schema: Schema): Schema {
  const { type, anyOf: members } = schema;
  if (allowsNull(schema)) return schema;
  if (typeof type === "string" && !["enum", "const", "allOf"].some((key) => key in schema))
    return { ...schema, type: [type, "null"] };
  return anyOf([...(Array.isArray(members) ? (members as Schema[]) : [schema]), { type: "null" }]);
}

export function literals(values: readonly Literal[]): Schema {
  const [type, other] = new Set(values.map((value) => typeof value));
  return { type: other ? undefined : type, enum: values };
}
