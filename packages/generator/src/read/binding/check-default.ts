import { Check, type Checker, isNull } from "#runtime/request/binding/check.js";
import * as constraints from "#runtime/request/binding/constraints.js";
import { asDate, asFormattedDate } from "#runtime/request/binding/dates.js";
import * as formats from "#runtime/request/binding/formats.js";
import { asArray, asTuple } from "#runtime/request/binding/lists.js";
import {
  asBigInt,
  asBoolean,
  asInt,
  asNumber,
  asOneOf,
  asString,
} from "#runtime/request/binding/scalars.js";
import { asUnion } from "#runtime/request/binding/unions.js";
import type { Exchange } from "#runtime/http/exchange.js";
import { FORMATS, regexOf } from "../../types/constraints.js";
import { describeType } from "../../types/describe-type.js";
import type { Constraint, TypeModel } from "../../model/type.js";

const SCALARS = { string: asString, number: asNumber, int: asInt, bigint: asBigInt };

/** What a text should have been, if the router's own conversions would refuse it. */
export function faultOfText(text: string, type: TypeModel): string | undefined {
  // Converting text asks the exchange for nothing but this limit.
  const check = new Check({ app: { limits: { depth: Infinity } } } as Exchange);
  checkerOf(type)(text, check, "");
  return check.faults[0]?.expected;
}

function checkerOf(type: TypeModel): Checker<unknown> {
  const limits = "constraints" in type && type.kind !== "converted" ? type.constraints : [];
  return (value, c, key) =>
    limits.reduce((result, limit) => enforce(limit, result, c), convert(type, value, c, key));
}

function convert(type: TypeModel, ...[value, c, key]: Parameters<Checker<unknown>>): unknown {
  switch (type.kind) {
    case "string":
    case "number":
    case "int":
    case "bigint":
      return SCALARS[type.kind](value, c, key);
    case "boolean":
      return asBoolean(value, c, key);
    case "literal":
      return asOneOf(
        value,
        c,
        key,
        type.values,
        type.values.every((item) => typeof item === "number") ? type.names : undefined,
      );
    case "date":
      return type.format
        ? asFormattedDate(value, c, key, describeType(type), new RegExp(type.format.layout, "i"))
        : asDate(value, c, key);
    case "array":
    case "set":
      return asArray(value, c, key, checkerOf(type.item));
    case "tuple":
      return asTuple(
        value,
        c,
        key,
        type.leading.map(checkerOf),
        type.required,
        type.rest && checkerOf(type.rest),
        type.trailing.map(checkerOf),
      );
    case "union":
      return asUnion(value, c, key, describeType(type), type.members.map(checkerOf), []);
    case "null":
    case "undefined":
    case "file":
      return type.kind !== "file" && isNull(value, c)
        ? null
        : c.mismatch(value, key, describeType(type));
    default:
      // A user's own conversion cannot be run at build time.
      return value;
  }
}

function enforce({ tag, value: bound }: Constraint, value: unknown, c: Check): unknown {
  const test = tag === "format" ? FORMATS.get(bound)?.test : undefined;
  if (tag === "format" && test === undefined) return value;
  const argument = test
    ? formats[test as keyof typeof formats]
    : tag === "pattern"
      ? regexOf(bound)
      : bound;
  const limit = constraints[tag] as (value: unknown, c: Check, key: "", bound: unknown) => unknown;
  return limit(value, c, "", argument);
}
