import { constraintsOf } from "../../../types/constraints.js";
import { literalText } from "../../../types/print-type.js";
import { describeType } from "../../../types/describe-type.js";
import {
  allows,
  type ConvertedType,
  membersOf,
  numericEnumNames,
  type TypeModel,
  without,
} from "../../../model/type.js";
import type { Module } from "../../code/module.js";
import { literal, member } from "../../code/syntax.js";
import { emitConstrained, regexText } from "./constraints.js";
import { objectCheckerBody } from "./object-checker.js";
import { Declarations, hintOf, perModule } from "./sharing.js";
import { nominalText, typeText } from "./type-text.js";
import { unionCall } from "./union-checker.js";

/** The three arguments of a checker, as expressions that may be evaluated more than once. */
export interface Operands {
  readonly value: string;
  readonly check: string;
  readonly key: string;
}

const OWN: Operands = { value: "v", check: "c", key: "k" };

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

const checkersOf = perModule(
  (module) =>
    new Declarations(
      module,
      (type) => `check${hintOf(type)}`,
      (name, text) =>
        `function ${name}(v: unknown, c: ${module.runtimeType("Check")}, k: ${module.runtimeType("Key")}): ${text}`,
    ),
);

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
        : [`return ${emitCheck(type, OWN, module)};`];
    return `${typeText(type, module)} {\n${body.map((line) => `  ${line}\n`).join("")}}`;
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
  return `${expression} as ${type === "never" ? type : `unknown as ${type}`}`;
}

function conversion(type: TypeModel, operands: Operands, module: Module): string {
  const { value, check, key } = operands;
  const call = (name: string, ...rest: string[]): string =>
    `${module.runtime(name)}(${[value, check, key, ...rest].join(", ")})`;
  const checker = (other: TypeModel): string => emitChecker(other, module);
  const list = (types: readonly TypeModel[]): string => `[${types.map(checker).join(", ")}]`;
  const refusal = (): string => call("asNothing", literal(describeType(type)));
  switch (type.kind) {
    case "never":
      return refusal();
    case "undefined":
      return `${value} === undefined ? undefined : ${refusal()}`;
    case "null":
      return `${module.runtime("isNull")}(${value}, ${check}) ? null : ${refusal()}`;
    case "literal": {
      const values = module.table(
        "VALUES",
        `[${type.values.map(literalText).join(", ")}] as const`,
      );
      const names = numericEnumNames(type);
      return names
        ? call("asOneOf", values, module.table("NAMES", `[${names.map(literal).join(", ")}]`))
        : call("asOneOf", values);
    }
    case "date":
      return type.format
        ? call(
            "asFormattedDate",
            literal(describeType(type)),
            regexText(type.format.layout, module, "i"),
          )
        : call("asDate");
    case "array":
    case "set":
      return call(type.kind === "set" ? "asSet" : "asArray", checker(type.item));
    case "map":
      return call("asMap", checker(type.key), checker(type.value));
    case "tuple": {
      const rest = type.rest ? [checker(type.rest), list(type.trailing)] : [];
      return `${call("asTuple", list(type.leading), String(type.required), ...rest)} as ${typeText(type, module)}`;
    }
    case "object":
      return `${checker(type)}(${value}, ${check}, ${key})`;
    case "converted":
      return convertedCall(type, operands, module);
    case "union": {
      const core = without(type, "undefined", "null");
      const blank = keepsBlank(core) ? ", true" : "";
      const absent = !allows(type, "undefined")
        ? ""
        : blank || allows(type, "null")
          ? `${value} === undefined ? undefined : `
          : `!${module.runtime("isGiven")}(${value}, ${check}) ? undefined : `;
      const nil = allows(type, "null")
        ? `${module.runtime("isNull")}(${value}, ${check}${blank}) ? null : `
        : "";
      return (
        absent +
        nil +
        (core.kind === "union"
          ? unionCall(core, operands, module)
          : emitCheck(core, operands, module))
      );
    }
    default:
      return call(BUILT_IN[type.kind] as string);
  }
}

function convertedCall(type: ConvertedType, operands: Operands, module: Module): string {
  const { value, check, key } = operands;
  const { via, structure } = type;
  const result = nominalText(type.nominal, module);
  const make =
    "bean" in via
      ? `${module.runtime("convertWith")}(${check}, ${literal(via.bean)}, t) as ${result}`
      : via.method === undefined
        ? `new ${module.value(via.owner)}(t)`
        : `${member(module.value(via.owner), via.method)}(t)${result === "never" ? " as never" : ""}`;
  const converted = `${module.runtime("asConverted")}(${value}, ${check}, ${key}, ${literal(describeType(type))}, (t) => ${make})`;
  if (structure === undefined) return converted;
  // JSON is not coerced: a bean converts none of it, and a static method only what is a string anyway.
  const inJson = "owner" in via && ["string", "object", "literal"].includes(structure.kind);
  const otherwise = `${emitChecker(structure, module)}(${value}, ${check}, ${key})`;
  return `${module.runtime("isText")}(${value}, ${check}, ${inJson}) ? ${converted} : ${result === "never" ? cast(otherwise, result) : otherwise}`;
}
