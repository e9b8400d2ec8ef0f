import { ts } from "ts-morph";
import { type TypeModel, unionOf, without } from "../../model/type.js";
import type { Context } from "../project/context.js";
import { isAnyValue } from "./facts/empty-types.js";
import { readBinary } from "./read-binary.js";
import { mirroredBy, writesItself } from "./facts/see-through.js";
import { builtInBaseOf, listItemOf, typeArguments } from "./facts/type-facts.js";
import { platformName } from "../project/type-queries.js";
import type { Usage } from "./build-model.js";

interface Builder {
  readonly usage: Usage;
  readonly context: Context;
  /** Reads a type inside this one. */
  read(type: ts.Type): TypeModel;
}

const UNKNOWN: TypeModel = { kind: "unknown" };
const STRING: TypeModel = { kind: "string", constraints: [] };
/** The types `Object` and `{}`: anything but `null`. */
const NOT_NULL = unionOf([
  STRING,
  { kind: "number", constraints: [] },
  { kind: "boolean" },
  { kind: "anyObject" },
]);

/** A type that is not read by its properties: a list, a Date, a Map and the like. */
export function readBuiltIn(type: ts.Type, builder: Builder): TypeModel | undefined {
  const { checker, runtimeName } = builder.context;
  const output = builder.usage === "output";
  const [first, second] = typeArguments(type, checker) as [ts.Type, ts.Type];
  if (checker.isTupleType(type)) return readTuple(type as ts.TupleTypeReference, builder);
  if (checker.isArrayType(type))
    return { kind: "array", item: builder.read(first), constraints: [] };
  const platform = platformName(type, checker) ?? "";
  if (platform === "Date") return { kind: "date", constraints: [] };
  const isBraces = isAnyValue(mirroredBy(type, checker) ?? type, checker);
  // A form gives fields, and a parameter of the type `{}` takes them all.
  if (isBraces && builder.usage === "form") return { kind: "anyObject" };
  if (platform === "Object" || isBraces) {
    if (output) return UNKNOWN;
    return builder.usage === "text" ? STRING : NOT_NULL;
  }
  if (/^(Readonly)?Set$/.test(platform))
    return { kind: "set", item: builder.read(first), constraints: [] };
  if (/^(Readonly)?Map$/.test(platform))
    return { kind: "map", key: builder.read(first), value: builder.read(second) };
  const binary = readBinary(type, output, builder.context);
  if (binary) return binary;
  if (!output && runtimeName(type.getSymbol()) === "MultipartFile") return { kind: "file" };
  if (output && writesItself(type, checker)) return readToJson(type, builder);
  const item = listItemOf(type, output, checker);
  if (item) return { kind: "array", item: builder.read(item), constraints: [] };
  const collection = output ? builtInBaseOf(type, checker) : undefined;
  return collection && readBuiltIn(collection, builder);
}

/** What `toJSON` gives is sent uncut, so its return type only describes the value. */
function readToJson(type: ts.Type, builder: Builder): TypeModel {
  const { checker } = builder.context;
  const method = checker.getTypeOfSymbol(type.getProperty("toJSON") as ts.Symbol);
  const [signature, overload] = method.getCallSignatures();
  const result = overload ? undefined : signature?.getReturnType();
  const parts = result?.isUnion() ? result.types : [result];
  if (!result || parts.some((part) => part?.getProperty("toJSON"))) return UNKNOWN;
  return { kind: "unknown", json: builder.read(result) };
}

function readTuple(type: ts.TupleTypeReference, builder: Builder): TypeModel {
  const { elementFlags } = type.target;
  const items = typeArguments(type, builder.context.checker).map((item) => builder.read(item));
  const restAt = elementFlags.findIndex((flags) => flags & ts.ElementFlags.Variable);
  const end = restAt < 0 ? items.length : restAt;
  const required = elementFlags
    .slice(0, end)
    .filter((flags) => flags & ts.ElementFlags.Required).length;
  const leading = items
    .slice(0, end)
    .map((item, at) => (at < required ? item : without(item, "undefined")));
  return { kind: "tuple", leading, required, rest: items[end], trailing: items.slice(end + 1) };
}
