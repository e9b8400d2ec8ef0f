// The named values that one of a handler's parameters stands for. Most stand for one, but a form object
// `{ name: string; age: Int }` is the two fields `name` and `age`, whether in the query or in a body.
import type { Documentation } from "../../model/method.js";
import { membersOf, type TypeModel } from "../../model/type.js";
import { convertDefault } from "../../types/convert-default.js";
import { reachable } from "../../types/walk.js";
import { contentKind, type Input, mayBeMissing } from "../wire/describe-request.js";
import type { Refer } from "../wire/name-types.js";
import { anyOf, BINARY, type Schema } from "./json-schema.js";
import { isRequired, schemaOf } from "./schema.js";

/** One named value in a query, a header, a cookie or a form. */
export interface Field extends Documentation {
  readonly name: string;
  readonly required: boolean;
  readonly schema: Schema;
  /** `deepObject` is sent as `address[city]=…`. `form` is a record whose own keys are the names. */
  readonly style?: "deepObject" | "form" | undefined;
}

/** Whether a value has named fields, itself or in its items. */
export function hasFields(type: TypeModel): boolean {
  return reachable([type], ({ kind }) => kind !== "converted").some(({ kind }) =>
    ["object", "map", "anyObject"].includes(kind),
  );
}

export function fieldsOf(input: Input, refer: Refer): Field[] {
  const { name, type, description, deprecated } = input;
  const own = { name, description, deprecated, required: !mayBeMissing(input) };
  if (input.kind === "part") {
    if (contentKind(type) === "bytes") return [{ ...own, schema: BINARY }];
    const direction = contentKind(type) === "data" ? "json" : "text";
    return [{ ...own, schema: schemaOf(type, direction, refer) }];
  }
  const members = membersOf(type);
  if (input.kind === "form" && members.every((member) => member.kind === "object")) {
    // Of a union of objects, a field is required only if every alternative requires it.
    const properties = members.flatMap((member) => member.properties);
    const named = [...new Set(properties.map((property) => property.name))].map((field): Field => {
      const all = properties.filter((property) => property.name === field);
      return {
        ...all[0]!,
        required: all.filter((one) => isRequired(one, "text")).length === members.length,
        schema: anyOf(all.map((one) => schemaOf(one.type, "text", refer))),
        style: all.some((one) => hasFields(one.type)) ? "deepObject" : undefined,
      };
    });
    if (named.length > 0) return named;
  }
  const schema = schemaOf(type, "text", refer);
  if (input.kind !== "text") return [{ ...own, schema, style: "form" }];
  if (input.defaultValue === undefined) return [{ ...own, schema }];
  // The schema of text has no null, so a default that stands for it is left out.
  const fallback = convertDefault(input.defaultValue, type, input.split).value ?? undefined;
  return [{ ...own, schema: { ...schema, default: fallback } }];
}
