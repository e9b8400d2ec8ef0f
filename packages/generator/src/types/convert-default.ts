// A `defaultValue` is text, which the router converts as if the request had sent it. This runs the same
// runtime functions at build time, so that the build can refuse a default that would fail, and the
// OpenAPI document can show the value that it stands for:
//
//   "1, 2" for `Int[]`                  { value: [1, 2] }
//   "0" for `Int` with `@minimum 1`     { expected: "at least 1" }
import type { Exchange } from "#runtime/http/exchange.js";
import { asBigInt } from "#runtime/request/binding/big-integers.js";
import { Check, type Checker, isNull, type Key } from "#runtime/request/binding/check.js";
import * as runtimeChecks from "#runtime/request/binding/constraints.js";
import { asDate, asFormattedDate } from "#runtime/request/binding/dates.js";
import * as runtimeFormats from "#runtime/request/binding/formats.js";
import { asArray, asTuple } from "#runtime/request/binding/lists.js";
import { unsplit } from "#runtime/request/forms/named-lists.js";
import { asBoolean, asInt, asNumber, asOneOf, asString } from "#runtime/request/binding/scalars.js";
import { asUnion } from "#runtime/request/binding/unions.js";
import { numericEnumNames, type TypeModel } from "../model/type.js";
import { enforcementsOf } from "./constraints.js";
import { describeType } from "./describe-type.js";
import { mayHoldCommas } from "./list-items.js";
import { inTrialOrder } from "./unions.js";

export interface ConvertedDefault {
  /**
   * As JSON can hold it: a Set is an array. A date, a user's own type, and a `bigint` that is too large
   * for a number are still their text.
   */
  readonly value?: unknown;
  /** What the text should have been, if the router would refuse it. */
  readonly expected?: string;
}

type Enforce = (value: unknown, check: Check, key: Key, rule: object) => unknown;

const SCALARS = {
  string: asString,
  number: asNumber,
  int: asInt,
  bigint: asBigInt,
  boolean: asBoolean,
};

export function convertDefault(text: string, type: TypeModel, splits = true): ConvertedDefault {
  // Converting text asks the exchange for nothing but these limits.
  const check = new Check({
    app: { limits: { depth: Infinity, parameters: Infinity } },
  } as Exchange);
  const value = checkerOf(type)(splits ? text : unsplit(text), check, "");
  const [fault] = check.faults;
  return fault ? { expected: fault.expected } : { value };
}

function checkerOf(type: TypeModel): Checker<unknown> {
  return (sent, check, key) => {
    // A user's own conversion cannot be run at build time.
    if (type.kind === "converted") return sent;
    const value = convert(type, sent, check, key);
    for (const { run, rule, regex, test } of enforcementsOf(type)) {
      const enforce = runtimeChecks[run] as Enforce;
      enforce(value, check, key, { ...rule, regex, test: test && runtimeFormats[test] });
    }
    if (value instanceof Date) return sent;
    if (typeof value !== "bigint") return value;
    return Number.isSafeInteger(Number(value)) ? Number(value) : sent;
  };
}

function convert(type: TypeModel, sent: unknown, check: Check, key: Key): unknown {
  const expected = describeType(type);
  switch (type.kind) {
    case "string":
    case "number":
    case "int":
    case "bigint":
    case "boolean":
      return SCALARS[type.kind](sent, check, key);
    case "literal":
      return asOneOf(sent, check, key, type.values, numericEnumNames(type));
    case "date":
      return type.format
        ? asFormattedDate(sent, check, key, expected, new RegExp(type.format.layout, "i"))
        : asDate(sent, check, key);
    case "array":
    case "set":
      return asArray(sent, check, key, checkerOf(type.item), mayHoldCommas(type.item));
    case "tuple": {
      const leading = type.leading.map(checkerOf);
      const rest = type.rest && checkerOf(type.rest);
      return asTuple(sent, check, key, leading, type.required, rest, type.trailing.map(checkerOf));
    }
    case "union":
      return asUnion(sent, check, key, expected, inTrialOrder(type.members).map(checkerOf), []);
    case "null":
    case "undefined":
      return isNull(sent, check) ? null : check.mismatch(sent, key, expected);
    case "file":
      return check.mismatch(sent, key, expected);
    default:
      return sent;
  }
}
