// Defaults and examples are written in source, and have to appear in the type that the schema gives. So
// `@example 5` is the number 5 on an `Int`, and the text "5" on a `string`, or on a `bigint` in an answer.
// A value that does not fit the type at all is left out, since tools refuse a document that has one.
import type { Documentation, WrittenValue } from "../../model/method.js";
import { type ConvertedType, numericEnumNames, type TypeModel } from "../../model/type.js";
import { convertDefault } from "../../types/convert-default.js";
import type { Direction } from "../wire/name-types.js";
import type { Schema } from "./json-schema.js";

/** The keywords `default` and `examples`, where there is something to put in them. */
export function valueKeywords(
  { initial, examples = [] }: Documentation,
  type: TypeModel,
  direction: Direction,
): Schema {
  // An answer always has the value, so a default would say nothing.
  const fallback =
    direction === "output" ? undefined : initial && valueOf(initial, type, direction);
  const values = examples.map((one) => valueOf(one, type, direction)).filter(isDefined);
  return {
    ...(fallback !== undefined && { default: fallback }),
    ...(values.length > 0 && { examples: values }),
  };
}

/** It is tried as JSON, as plain text, and as text that the router would convert, such as `1, 2`. */
export function valueOf(
  { text, json }: WrittenValue,
  type: TypeModel,
  direction: Direction,
): unknown {
  // `null` is never meant as text.
  if (json === null) return fit(json, type, direction);
  const isExact = typeof json !== "number" || !Number.isInteger(json) || Number.isSafeInteger(json);
  return (
    fit(isExact ? json : undefined, type, direction) ??
    fit(text, type, direction) ??
    fit(text === "" ? undefined : convertDefault(text, type).value, type, direction)
  );
}

/** What a parameter's `defaultValue` stands for. Text has no `null`, so a default of that is left out. */
export function defaultOf(text: string, type: TypeModel, splits: boolean | undefined): unknown {
  return fit(convertDefault(text, type, splits).value, type, "text");
}

/** The examples of a body. OpenAPI wants a name for each, if there are several. */
export function examplesOf(all: readonly unknown[]): { example?: unknown; examples?: Schema } {
  const values = all.filter(isDefined);
  if (values.length < 2) return { example: values[0] };
  return {
    examples: Object.fromEntries(values.map((value, at) => [`example${at + 1}`, { value }])),
  };
}

function isDefined(value: unknown): boolean {
  return value !== undefined;
}

/** A value as it travels, or undefined if it is not of the type. Objects are taken at their word. */
function fit(value: unknown, type: TypeModel, direction: Direction): unknown {
  const keptIf = (fits: boolean): unknown => (fits ? value : undefined);
  switch (type.kind) {
    case "unknown":
      return type.json ? fit(value, type.json, direction) : value;
    case "union":
      return type.members.map((member) => fit(value, member, direction)).find(isDefined);
    case "null":
      return keptIf(value === null && direction !== "text");
    case "boolean":
    case "number":
    case "string":
      return keptIf(typeof value === type.kind);
    case "int":
      return keptIf(Number.isSafeInteger(value));
    case "bigint":
      return fitBigInt(value, direction);
    case "literal": {
      const named = type.values[numericEnumNames(type)?.indexOf(value as string) ?? -1];
      return type.values.find((one) => one === value) ?? named;
    }
    case "date":
    case "bytes":
      return keptIf(typeof value === "string");
    case "converted":
      return fitConverted(value, type, direction);
    case "array":
    case "set": {
      if (!Array.isArray(value)) return undefined;
      const items = value.map((item) => fit(item, type.item, direction));
      return items.every(isDefined) ? items : undefined;
    }
    case "tuple":
      return keptIf(Array.isArray(value));
    case "object":
    case "map":
    case "anyObject":
      return keptIf(typeof value === "object" && value !== null);
    default:
      return undefined;
  }
}

/** The user's own conversion cannot be run here, so text is read as the scalar that the schema shows. */
function fitConverted(value: unknown, type: ConvertedType, direction: Direction): unknown {
  const scalar = type.primitive ? { kind: type.primitive, constraints: [] } : type.source;
  const isTakenAsItIs = direction === "json" && type.primitive === undefined;
  if (isTakenAsItIs) return value;
  if (typeof value !== "string") return scalar && fit(value, scalar, direction);
  return scalar ? valueOf({ text: value, json: undefined }, scalar, direction) : value;
}

function fitBigInt(value: unknown, direction: Direction): unknown {
  if (typeof value !== "number" && typeof value !== "string") return undefined;
  if (!/^-?\d+$/.test(String(value))) return undefined;
  if (direction !== "text") return String(value);
  return Number.isSafeInteger(Number(value)) ? Number(value) : undefined;
}
