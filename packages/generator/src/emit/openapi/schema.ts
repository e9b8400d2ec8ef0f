// The JSON Schema of a type as it travels, which depends on the direction. A `bigint` is an `integer` in
// a query, a string of digits in an answer, and either in a JSON body, just as the router treats it.
import {
  allows,
  type Constraint,
  type ConvertedType,
  membersOf,
  type ObjectType,
  type Property,
  type TupleType,
  type TypeModel,
} from "../../model/type.js";
import { meaningOf } from "../../types/constraints.js";
import { takesTextInJson } from "../../types/converted-types.js";
import { withSharedProperties } from "../../types/share-properties.js";
import { findDiscriminant } from "../../types/unions.js";
import { type Direction, isDeclared, type Refer } from "../wire/name-types.js";
import { dateSchema } from "./date-schema.js";
import {
  anyOf,
  BINARY,
  documented,
  literals,
  narrowed,
  orNull,
  reference,
  type Schema,
} from "./json-schema.js";
import { valueKeywords } from "./values.js";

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

/** A type's own schema. That of a union leaves out `null`. */
export function spellSchema(type: TypeModel, direction: Direction, refer: Refer): Schema {
  const schemaFor = (inner: TypeModel): Schema => schemaOf(inner, direction, refer);
  // JSON writes `null` for an `undefined` in a list.
  const itemSchema = (inner: TypeModel): Schema =>
    direction === "output" && allows(inner, "undefined")
      ? orNull(schemaFor(inner))
      : schemaFor(inner);
  switch (type.kind) {
    case "unknown":
      return type.json ? schemaFor(type.json) : {};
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
      return { type: "string", contentEncoding: "base64" };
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
      return constrained({ type: "array", items: itemSchema(type.item) }, type.constraints);
    case "tuple":
      return tupleSchema(type, itemSchema);
    case "map":
      return {
        type: "object",
        propertyNames: keySchema(type.key, schemaFor),
        additionalProperties: schemaFor(type.value),
      };
    case "object":
      return objectSchema(type, direction, schemaFor);
    case "union":
      return unionSchema(type.members, direction, refer);
    case "converted":
      return convertedSchema(type, direction, schemaFor);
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

function tupleSchema(type: TupleType, schemaFor: (item: TypeModel) => Schema): Schema {
  const { leading, required, rest, trailing } = type;
  return {
    type: "array",
    prefixItems: leading.length > 0 ? leading.map(schemaFor) : undefined,
    // With no rest, `maxItems` leaves `items` nothing to apply to. Some validators insist on it all the
    // same, and a tool that does not know `prefixItems` takes the type of the items from it.
    items: anyOf((rest ? [rest, ...trailing] : leading).map(schemaFor)),
    minItems: required + trailing.length,
    maxItems: rest ? undefined : leading.length,
  };
}

/** A map's keys are text, whatever their type. */
function keySchema(key: TypeModel, schemaFor: (type: TypeModel) => Schema): Schema | undefined {
  const schemas = membersOf(key).map((member): Schema => {
    if (member.kind === "literal") return { enum: member.values.map(String) };
    if (member.kind === "int" || member.kind === "bigint") return { pattern: "^[+-]?\\d+$" };
    if (member.kind === "number")
      return { pattern: "^[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[Ee][+-]?\\d+)?$" };
    if (member.kind === "boolean") return { enum: ["true", "false"] };
    const isNarrow = member.kind === "string" && member.constraints.length > 0;
    return isNarrow ? schemaFor(member) : {};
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
  schemaFor: (type: TypeModel) => Schema,
): Schema {
  const { properties, indexes } = type;
  const required = properties.filter((property) => isRequired(property, direction));
  const open = indexes.find(({ keys }) => keys === undefined);
  const keyed = indexes.flatMap(({ keys, type: values }) =>
    keys ? [[keys, schemaFor(values)]] : [],
  );
  const fields = properties.map((field) => [
    field.name,
    propertySchema(field, direction, schemaFor),
  ]);
  const names = open?.key && keySchema(open.key, schemaFor);
  const declaredNames = properties.length > 0 ? [literals(properties.map(({ name }) => name))] : [];
  return {
    type: "object",
    ...documented(type),
    ...valueKeywords(type, type, direction),
    properties: fields.length > 0 ? Object.fromEntries(fields) : undefined,
    required: required.length > 0 ? required.map(({ name }) => name) : undefined,
    patternProperties: keyed.length > 0 ? Object.fromEntries(keyed) : undefined,
    propertyNames: names && anyOf([names, ...declaredNames]),
    additionalProperties: open && schemaFor(open.type),
  };
}

function propertySchema(
  property: Property,
  direction: Direction,
  schemaFor: (type: TypeModel) => Schema,
): Schema {
  const schema = schemaFor(property.type);
  return {
    ...(property.nullAsAbsent ? orNull(schema) : schema),
    ...documented(property),
    ...valueKeywords(property, property.type, direction),
  };
}

const beingSpelled = new Set<TypeModel>();

/** What is sent for a member of a union has to fit the properties that it borrows too. */
function withBorrowed(
  schema: Schema,
  member: TypeModel,
  members: readonly TypeModel[],
  direction: Direction,
  refer: Refer,
): Schema {
  const widened = withSharedProperties(member, members);
  if (widened === member) return schema;
  // What a member borrows may hold the same union again, and can then only be referred to.
  if (beingSpelled.has(widened)) return reference(refer(widened, direction));
  const schemaFor = (type: TypeModel): Schema => schemaOf(type, direction, refer);
  beingSpelled.add(widened);
  try {
    if (widened.kind !== "object" || member.kind !== "object") return schemaFor(widened);
    const added = widened.properties
      .filter(({ type }, at) => type !== member.properties[at]?.type)
      .map((property) => [property.name, propertySchema(property, direction, schemaFor)]);
    return { allOf: [schema, { type: "object", properties: Object.fromEntries(added) as Schema }] };
  } finally {
    beingSpelled.delete(widened);
  }
}

function unionSchema(all: readonly TypeModel[], direction: Direction, refer: Refer): Schema {
  const members = all.filter(({ kind }) => kind !== "null" && kind !== "undefined");
  const schemas = members.map((member) => schemaOf(member, direction, refer));
  const tagged = members.length > 1 ? findDiscriminant(members) : undefined;
  if (tagged === undefined) {
    if (direction === "output") return anyOf(schemas);
    return anyOf(
      members.map((member, at) => withBorrowed(schemas[at]!, member, members, direction, refer)),
    );
  }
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
  schemaFor: (type: TypeModel) => Schema,
): Schema {
  const { primitive, constraints, structure } = type;
  if (primitive) return schemaFor({ kind: primitive, constraints });
  const text = type.source
    ? schemaFor(type.source)
    : { type: "string", format: type.name === "URL" ? "uri" : undefined };
  if (direction !== "json" || structure === undefined) return text;
  return anyOf([...(takesTextInJson(type) ? [text] : []), schemaFor(structure)]);
}
