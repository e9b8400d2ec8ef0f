import type { Documentation } from "../../model/method.js";
import {
  allows,
  type Constraint,
  type ConvertedType,
  type DateType,
  type Literal,
  membersOf,
  type ObjectType,
  type Property,
  type TupleType,
  type TypeModel,
} from "../../model/type.js";
import { meaningOf } from "../../types/constraints.js";
import { findDiscriminant } from "../../types/unions.js";
import { type Direction, isDeclared, type Refer } from "../wire/name-types.js";

/** A JSON Schema, or any other object of the document. A member that is `undefined` is not written. */
export type Schema = Readonly<Record<string, unknown>>;

export const BINARY: Schema = { type: "string", format: "binary" };

const DAY =
  "\\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)";
const FOURTH = "(?:0[48]|[2468][048]|[13579][26])";
const LEAP_DAY = `(?:\\d\\d${FOURTH}|(?:00|${FOURTH})00)-02-29`;
const HOUR = "(?:[01]\\d|2[0-3])";
const TIME = `${HOUR}:[0-5]\\d(?::[0-5]\\d(?:\\.\\d{1,9})?)?(?:[Zz]|[+-]${HOUR}(?::?[0-5]\\d)?)?`;
/** The router also takes a date without its time, seconds or offset, which `date-time` does not. */
const ISO_DATE = `^(?:${DAY}|${LEAP_DAY})(?:[Tt]${TIME})?$`;

export function reference(name: string): Schema {
  return { $ref: `#/components/schemas/${name}` };
}

export function distinct<T>(values: readonly T[]): T[] {
  return [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
}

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

/** The schema of a type as it travels, by reference if it is declared. */
export function schemaOf(type: TypeModel, direction: Direction, refer: Refer): Schema {
  const core = isDeclared(type)
    ? reference(refer(type, direction))
    : spellSchema(type, direction, refer);
  // Text has no null: a missing value stands for it.
  return type.kind === "union" && allows(type, "null") && direction !== "text"
    ? orNull(core)
    : core;
}

function orNull(schema: Schema): Schema {
  const { type, anyOf: members } = schema;
  if (typeof type === "string" && !["enum", "const", "allOf"].some((key) => key in schema))
    return { ...schema, type: [type, "null"] };
  return anyOf([...(Array.isArray(members) ? (members as Schema[]) : [schema]), { type: "null" }]);
}

/** A type's own schema. That of a union leaves out `null`. */
export function spellSchema(type: TypeModel, direction: Direction, refer: Refer): Schema {
  const of = (inner: TypeModel): Schema => schemaOf(inner, direction, refer);
  // JSON writes `null` for an `undefined` in a list.
  const item = (inner: TypeModel): Schema =>
    direction === "output" && allows(inner, "undefined") ? orNull(of(inner)) : of(inner);
  switch (type.kind) {
    case "unknown":
      return type.json ? of(type.json) : {};
    case "never":
    case "undefined":
      return { not: {} };
    case "null":
    case "boolean":
      return { type: type.kind };
    case "anyObject":
      return {
        anyOf: [
          { type: "object", additionalProperties: true },
          { type: "array", items: {} },
        ],
      };
    case "bytes":
    case "file":
      return BINARY;
    case "string":
    case "number":
      return constrained({ type: type.kind }, type.constraints);
    case "int":
      return integer(type.constraints);
    case "bigint": {
      if (direction === "text") return constrained({ type: "integer" }, type.constraints);
      if (direction === "output") return { type: "string", pattern: "^-?\\d+$" };
      return anyOf([{ type: "string", pattern: "^[+-]?\\d{1,4096}$" }, integer(type.constraints)]);
    }
    case "literal":
      return { ...literals(type.values), ...(type.name && { "x-enum-varnames": type.names }) };
    case "date":
      return constrained(dateSchema(type, direction), type.constraints);
    case "array":
    case "set":
      return constrained({ type: "array", items: item(type.item) }, type.constraints);
    case "tuple":
      return tupleSchema(type, item);
    case "map":
      return {
        type: "object",
        propertyNames: keySchema(type.key, refer),
        additionalProperties: of(type.value),
      };
    case "object":
      return objectSchema(type, direction, of);
    case "union":
      return unionSchema(type.members, direction, refer);
    case "converted":
      return convertedSchema(type, direction, of);
  }
}

function constrained(schema: Schema, constraints: readonly Constraint[]): Schema {
  return narrowed(schema, ...constraints.flatMap((constraint) => meaningOf(constraint).keywords));
}

/** The router takes only safe integers, so those are the bounds where no tag gives one. */
function integer(constraints: readonly Constraint[]): Schema {
  const schema = constrained({ type: "integer" }, constraints);
  const hasLower = "minimum" in schema || "exclusiveMinimum" in schema;
  const hasUpper = "maximum" in schema || "exclusiveMaximum" in schema;
  return {
    ...schema,
    ...(!hasLower && { minimum: Number.MIN_SAFE_INTEGER }),
    ...(!hasUpper && { maximum: Number.MAX_SAFE_INTEGER }),
  };
}

export function literals(values: readonly Literal[]): Schema {
  const [type, other] = new Set(values.map((value) => typeof value));
  return { type: other ? undefined : type, enum: values };
}

function dateSchema({ format }: DateType, direction: Direction): Schema {
  const full = { type: "string", format: "date-time" };
  const iso = direction === "json" ? [full, { type: "string", pattern: ISO_DATE }] : [full];
  if (format === undefined || direction === "output") return anyOf(iso);
  const own =
    format.iso === "date" || format.iso === "date-time"
      ? { type: "string", format: format.iso }
      : {
          type: "string",
          pattern: format.layout.replace(/\(\?<\w>/g, "(?:"),
          description: `In the form ${format.pattern}.`,
        };
  return direction === "json" ? anyOf([own, ...iso]) : own;
}

function tupleSchema(type: TupleType, of: (item: TypeModel) => Schema): Schema {
  const { leading, required, rest, trailing } = type;
  return {
    type: "array",
    prefixItems: leading.length > 0 ? leading.map(of) : undefined,
    items: rest && anyOf([rest, ...trailing].map(of)),
    minItems: required + trailing.length,
    maxItems: rest ? undefined : leading.length,
  };
}

/** A map's keys are text, whatever their type. */
function keySchema(key: TypeModel, refer: Refer): Schema | undefined {
  const schemas = membersOf(key).map((member): Schema => {
    if (member.kind === "literal") return { enum: member.values.map(String) };
    if (member.kind === "int" || member.kind === "bigint") return { pattern: "^[+-]?\\d+$" };
    if (member.kind === "number")
      return { pattern: "^[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[Ee][+-]?\\d+)?$" };
    if (member.kind === "boolean") return { enum: ["true", "false"] };
    const isNarrow = member.kind === "string" && member.constraints.length > 0;
    return isNarrow ? schemaOf(member, "text", refer) : {};
  });
  return schemas.some((schema) => Object.keys(schema).length === 0) ? undefined : anyOf(schemas);
}

export function isRequired({ presence, type }: Property, direction: Direction): boolean {
  if (presence !== "required" || allows(type, "undefined") || type.kind === "unknown") return false;
  // A form need not mention an unticked box, an empty list or a null.
  return (
    direction !== "text" ||
    !(["boolean", "array", "set"].includes(type.kind) || allows(type, "null"))
  );
}

function objectSchema(
  type: ObjectType,
  direction: Direction,
  of: (type: TypeModel) => Schema,
): Schema {
  const { properties, indexes } = type;
  const required = properties.filter((property) => isRequired(property, direction));
  const open = indexes.find(({ keys }) => keys === undefined);
  const keyed = indexes.flatMap(({ keys, type: values }) => (keys ? [[keys, of(values)]] : []));
  const fields = properties.map((field) => [
    field.name,
    { ...of(field.type), ...documented(field) },
  ]);
  return {
    type: "object",
    ...documented(type),
    properties: fields.length > 0 ? Object.fromEntries(fields) : undefined,
    required: required.length > 0 ? required.map(({ name }) => name) : undefined,
    patternProperties: keyed.length > 0 ? Object.fromEntries(keyed) : undefined,
    additionalProperties: open && of(open.type),
  };
}

function unionSchema(all: readonly TypeModel[], direction: Direction, refer: Refer): Schema {
  const members = all.filter(({ kind }) => kind !== "null" && kind !== "undefined");
  const schemas = members.map((member) => schemaOf(member, direction, refer));
  const tagged = members.length > 1 ? findDiscriminant(members) : undefined;
  if (tagged === undefined) return anyOf(schemas);
  // A discriminator maps strings to references, so it needs both.
  const mapping = [...tagged.members].map(([tag, member]) => [
    tag,
    schemas[members.indexOf(member)]!["$ref"],
  ]);
  const applies = mapping.flat().every((text) => typeof text === "string");
  return {
    oneOf: schemas,
    ...(applies && {
      discriminator: { propertyName: tagged.name, mapping: Object.fromEntries(mapping) as Schema },
    }),
  };
}

function convertedSchema(
  type: ConvertedType,
  direction: Direction,
  of: (type: TypeModel) => Schema,
): Schema {
  const { primitive, constraints, structure, via } = type;
  if (primitive) return of({ kind: primitive, constraints });
  const text = { type: "string", format: type.name === "URL" ? "uri" : undefined };
  if (direction !== "json" || structure === undefined) return text;
  const takesText = "owner" in via && ["object", "literal"].includes(structure.kind);
  return anyOf([...(takesText ? [text] : []), of(structure)]);
}
