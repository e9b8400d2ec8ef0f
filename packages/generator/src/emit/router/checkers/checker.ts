// Writes checkers. A checker takes what was sent and gives a value of its type, or records a fault in
// the `Check`. Scalars have theirs in the runtime. For `Pet[] | null` the expression is
//
//   isNull(value, check) ? null : asArray(value, check, key, checkPet)
//
// where `checkPet` is a function that object-checker.ts writes.
import {
  allows,
  type ConvertedType,
  type LiteralType,
  membersOf,
  numericEnumNames,
  type TypeModel,
  type UnionType,
  without,
} from "../../../model/type.js";
import { constraintsOf } from "../../../types/constraints.js";
import { describeType } from "../../../types/describe-type.js";
import { mayHoldCommas } from "../../../types/list-items.js";
import { literalText } from "../../../types/print-type.js";
import { takesTextInJson } from "../../../types/converted-types.js";
import { block, call, flag, list, optionalFlag, wrappedCall } from "../../code/layout.js";
import type { Module } from "../../code/module.js";
import { literal, member } from "../../code/syntax.js";
import { emitConstrained } from "./constraints.js";
import { regexLiteral } from "../../code/regex-literal.js";
import { Declarations } from "../per-type/declarations.js";
import { objectCheckerBody } from "./object-checker.js";
import { perModule } from "../per-type/per-module.js";
import { declareFor, nameOf, nameTypes } from "../per-type/type-names.js";
import { nominalText, typeText } from "./type-text.js";
import { unionCall } from "./union-checker.js";

/** The three arguments of a checker, as expressions that may be evaluated more than once. */
export interface Operands {
  readonly value: string;
  readonly check: string;
  readonly key: string;
}

/** The parameters and locals that checkers use. */
export const CHECKER_LOCALS = ["value", "check", "key", "fields", "result", "instance", "text"];

const OWN_PARAMETERS: Operands = { value: "value", check: "check", key: "key" };

const BUILT_IN: Partial<Record<TypeModel["kind"], string>> = {
  unknown: "asUnknown",
  anyObject: "asAnyObject",
  string: "asString",
  number: "asNumber",
  int: "asInt",
  bigint: "asBigInt",
  boolean: "asBoolean",
  date: "asDate",
  bytes: "asBytes",
  file: "asFile",
};

const checkersOf = perModule((module) => {
  const check = module.runtimeType("Check");
  const key = module.runtimeType("Key");
  return new Declarations(
    module,
    (typeName) => `check${typeName}`,
    (name, rest) => `function ${name}(value: unknown, check: ${check}, key: ${key}): ${rest}`,
  );
});

/** Whether nothing narrows a type beyond its kind. */
function isBare(type: TypeModel): boolean {
  return (
    constraintsOf(type).length === 0 && !("nominal" in type && type.nominal) && !("format" in type)
  );
}

/** Whether blank text is a value of the type, and not the lack of one. */
export function keepsBlank(type: TypeModel): boolean {
  return membersOf(type).some((member) =>
    member.kind === "literal"
      ? member.values.includes("")
      : ["string", "unknown", "array", "set"].includes(member.kind),
  );
}

/** The name of a function that checks a value of the type. */
export function emitChecker(type: TypeModel, module: Module): string {
  const builtIn = BUILT_IN[type.kind];
  if (builtIn && isBare(type)) return module.runtime(builtIn);
  return checkersOf(module).get(type, () => {
    const body =
      type.kind === "object"
        ? objectCheckerBody(type, module)
        : [`return ${emitCheck(type, OWN_PARAMETERS, module)};`];
    return `${typeText(type, module)} ${block(body)}`;
  });
}

/** An expression that checks a value of the type. */
export function emitCheck(type: TypeModel, operands: Operands, module: Module): string {
  const checked = emitConstrained(type, operands, () => conversion(type, operands, module), module);
  // A user's conversion gives the nominal type itself, until a constraint's function widens it.
  if (type.kind === "converted" && type.constraints.length === 0) return checked;
  const nominal = "nominal" in type ? type.nominal : undefined;
  return nominal ? cast(checked, nominalText(nominal, module)) : checked;
}

function cast(expression: string, type: string): string {
  return type === "never" ? `${expression} as never` : `${expression} as unknown as ${type}`;
}

/** An expression that gives a value of the type's kind, before any constraint is tested. */
function conversion(type: TypeModel, operands: Operands, module: Module): string {
  const { value, check, key } = operands;
  const convert = (name: string, ...rest: (string | undefined)[]): string =>
    wrappedCall(module.runtime(name), value, check, key, ...rest);
  const checker = (inner: TypeModel): string => emitChecker(inner, module);
  const refuse = (): string => convert("asNothing", literal(describeType(type)));
  switch (type.kind) {
    case "never":
      return refuse();
    case "undefined":
      return `${value} === undefined ? undefined : ${refuse()}`;
    case "null":
      return `${call(module.runtime("isNull"), value, check)} ? null : ${refuse()}`;
    case "literal":
      return convert("asOneOf", ...literalTables(type, module));
    case "date": {
      if (type.format === undefined) return convert("asDate");
      const layout = declareFor(type, "layout", regexLiteral(type.format.layout, "i"), module);
      return convert("asFormattedDate", literal(describeType(type)), layout);
    }
    case "bytes":
      return convert(`as${type.holder ?? "Bytes"}`);
    case "array":
    case "set": {
      const commas = optionalFlag("mayHoldCommas", mayHoldCommas(type.item));
      return convert(type.kind === "set" ? "asSet" : "asArray", checker(type.item), commas);
    }
    case "map":
      return convert("asMap", checker(type.key), checker(type.value));
    case "tuple": {
      const leading = [list(type.leading.map(checker)), String(type.required)];
      const rest = type.rest ? [checker(type.rest), list(type.trailing.map(checker))] : [];
      return `${convert("asTuple", ...leading, ...rest)} as ${typeText(type, module)}`;
    }
    case "object":
      return call(checker(type), value, check, key);
    case "converted":
      return userConversion(type, operands, module);
    case "union":
      return unionConversion(type, operands, module);
    default:
      return convert(BUILT_IN[type.kind] as string);
  }
}

/** The constants for the allowed values, and for a numeric enum, for its members' names too. */
function literalTables(type: LiteralType, module: Module): string[] {
  const values = declareFor(
    type,
    "values",
    `${list(type.values.map(literalText))} as const`,
    module,
  );
  const names = numericEnumNames(type);
  return names ? [values, declareFor(type, "names", list(names.map(literal)), module)] : [values];
}

/** Tests for `undefined`, then for `null`, and leaves any other value to the remaining members. */
function unionConversion(type: UnionType, operands: Operands, module: Module): string {
  const { value, check } = operands;
  const present = without(type, "undefined", "null");
  nameTypes(present, nameOf(type, module), module);
  const blank = optionalFlag("keepsBlank", keepsBlank(present));
  const branches: string[] = [];
  if (allows(type, "undefined")) {
    // Blank text stands for `undefined` only where it can mean nothing else.
    const isAbsent =
      blank || allows(type, "null")
        ? `${value} === undefined`
        : `!${call(module.runtime("isGiven"), value, check)}`;
    branches.push(`${isAbsent} ? undefined`);
  }
  if (allows(type, "null"))
    branches.push(`${call(module.runtime("isNull"), value, check, blank)} ? null`);
  branches.push(
    present.kind === "union"
      ? unionCall(present, operands, module)
      : emitCheck(present, operands, module),
  );
  return branches.join(" : ");
}

/** A type that the user's own code makes from text, as in `Money.parse(text)`. */
function userConversion(type: ConvertedType, operands: Operands, module: Module): string {
  const { value, check, key } = operands;
  const { via, structure } = type;
  const result = nominalText(type.nominal, module);
  const castIfUnnamed = (code: string): string => (result === "never" ? cast(code, result) : code);

  // The callback's parameter may hide a handler's local, but it uses none except the check.
  let make: string;
  if ("bean" in via)
    make = `${call(module.runtime("convertWith"), check, literal(via.bean), "text")} as ${result}`;
  else make = castIfUnnamed(callMaker(type, via, module));
  const expected = literal(describeType(type));
  const convert = (name: string, ...rest: string[]): string =>
    wrappedCall(module.runtime(name), value, check, key, expected, ...rest);
  const fromText = type.source
    ? convert("asMadeFrom", emitChecker(type.source, module), `(value) => ${make}`)
    : convert("asConverted", `(text) => ${make}`);
  if (structure === undefined) return fromText;

  const inJson = takesTextInJson(type);
  const isNumber = type.source?.kind === "number" ? `typeof ${value} === "number" || ` : "";
  const isText = isNumber + call(module.runtime("isText"), value, check, flag("inJson", inJson));
  const otherwise = castIfUnnamed(call(emitChecker(structure, module), value, check, key));
  return `${isText} ? ${fromText} : ${otherwise}`;
}

/** Such as `new Decimal(text)`, `Isbn.parse(text)` or `dayjs(value)`. */
function callMaker(
  { source, mayBeInvalid }: ConvertedType,
  { owner, method, isFunction }: Exclude<ConvertedType["via"], { bean: string }>,
  module: Module,
): string {
  let maker = module.value(owner);
  if (method !== undefined) maker = member(maker, method);
  else if (!isFunction) maker = `new ${maker}`;
  const made = call(maker, source ? "value" : "text");
  return mayBeInvalid ? call(module.runtime("unlessInvalid"), made) : made;
}
