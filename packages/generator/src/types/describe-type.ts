import { describeLiterals } from "#runtime/request/binding/scalars.js";
import type { TypeModel } from "../model/type.js";

const WORDS = {
  unknown: "a value",
  never: "left out",
  undefined: "left out",
  null: "null",
  boolean: "true or false",
  bytes: "bytes in Base64",
  file: "a file",
  anyObject: "an object",
  object: "an object",
  map: "an object",
  string: "a string",
  number: "a number",
  int: "an integer",
  bigint: "an integer",
  array: "a list",
  set: "a list",
  tuple: "a list",
};

/** What a client should have sent, in words that follow "must be". */
export function describeType(type: TypeModel): string {
  switch (type.kind) {
    case "literal":
      return describeLiterals(type.values);
    case "date":
      return type.format ? `a date in the form ${type.format.pattern}` : "an ISO 8601 date";
    case "converted":
      return `a valid ${type.name}`;
    case "union":
      return [...new Set(type.members.map(describeType))].join(" or ");
    default:
      return WORDS[type.kind];
  }
}
