// The named values that one of a handler's parameters stands for. Most stand for one, but a form object
// `{ name: string; age: Int }` is the two fields `name` and `age`, whether in the query or in a body.
import { isObject } from "../../model/is-object.js";
import type { Documentation } from "../../model/method.js";
import { membersOf, type Property, type TypeModel } from "../../model/type.js";
import { isList, reachable } from "../../types/walk.js";
import { contentKind, type Input, mayBeMissing } from "../wire/describe-request.js";
import type { Direction, Refer } from "../wire/name-types.js";
import { withRules } from "./add-rules.js";
import { anyOf, BINARY, type Schema } from "./json-schema.js";
import { isRequired, schemaOf, spellSchema } from "./schema.js";
import { defaultOf, valueKeywords } from "./values.js";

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

/** OpenAPI has no `deepObject` for a list, and orval drops one that is marked so without a word. */
function isSentByKey(type: TypeModel): boolean {
  return membersOf(type).some((member) => !isList(member) && hasFields(member));
}

/** The schema of a whole input: its type's, with its default, its examples and the rules of its `@Valid`. */
export function schemaOfInput(input: Input, direction: Direction, refer: Refer): Schema {
  const { type, schema } = input;
  // The rules are this input's alone, so they cannot go into a component that others share.
  // A record of all parameters is spelled out too: behind a reference, openapi-ts overlooks its style.
  const isOwn = schema?.rules !== undefined || input.kind === "all";
  const spell = isOwn && type.kind === "object" ? spellSchema : schemaOf;
  return withRules(
    { ...spell(type, direction, refer), ...valueKeywords(input, type, direction) },
    schema?.rules,
  );
}

export function fieldsOf(input: Input, refer: Refer): Field[] {
  const { name, type, description, deprecated } = input;
  const own = { name, description, deprecated, required: !mayBeMissing(input) };
  if (input.kind === "part") {
    if (contentKind(type) === "bytes") return [{ ...own, schema: BINARY }];
    const direction = contentKind(type) === "data" ? "json" : "text";
    return [{ ...own, schema: schemaOfInput(input, direction, refer) }];
  }
  const members = membersOf(type);
  if (input.kind === "form" && members.every((member) => member.kind === "object")) {
    // Of a union of objects, a field is required only if every alternative requires it.
    const properties = members.flatMap((member) => member.properties);
    const named = [...new Set(properties.map((property) => property.name))].map((field): Field => {
      const all = properties.filter((property) => property.name === field);
      const schema = anyOf(
        all.map((one) => ({
          ...schemaOf(one.type, "text", refer),
          ...valueKeywords(one, one.type, "text"),
        })),
      );
      const { properties: rules, required } = input.schema?.rules ?? {};
      // The type of a field that a schema coerces does not tell whether it is needed.
      const isNeeded = (one: Property): boolean =>
        one.type.kind === "unknown"
          ? Array.isArray(required) && required.includes(field)
          : isRequired(one, "text");
      return {
        ...all[0]!,
        required: all.filter(isNeeded).length === members.length,
        schema: withRules(schema, isObject(rules) && rules[field]),
        style: all.some((one) => isSentByKey(one.type)) ? "deepObject" : undefined,
      };
    });
    if (named.length > 0) return named;
  }
  const schema = schemaOfInput(input, "text", refer);
  if (input.kind !== "text") return [{ ...own, schema, style: "form" }];
  if (input.defaultValue === undefined) return [{ ...own, schema }];
  const fallback = defaultOf(input.defaultValue, type, input.split);
  return [{ ...own, schema: { ...schema, default: fallback } }];
}
