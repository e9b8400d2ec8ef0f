import type { JsonKind } from "#runtime/request/binding/unions.js";
import { describeType } from "../../../types/describe-type.js";
import type { TypeModel, UnionType } from "../../../model/type.js";
import { literalText } from "../../../types/print-type.js";
import { findDiscriminant, inTrialOrder } from "../../../types/unions.js";
import type { Module } from "../../code/module.js";
import { literal } from "../../code/syntax.js";
import { emitChecker, type Operands } from "./checker.js";
import { typeText } from "./type-text.js";

/** A date is `mixed`, since a host or a converter may have made an object of it. */
const JSON_KINDS: Partial<Record<TypeModel["kind"], JsonKind>> = {
  string: "string",
  int: "number",
  number: "number",
  boolean: "boolean",
  array: "array",
  set: "array",
  tuple: "array",
  object: "object",
  map: "object",
};

/** An expression that checks a union without `null` or `undefined`. */
export function unionCall(
  type: UnionType,
  { value, check, key }: Operands,
  module: Module,
): string {
  const call = (name: string, ...rest: string[]): string =>
    `${module.runtime(name)}<${typeText(type, module)}>(${[value, check, key, ...rest].join(", ")})`;
  const checks = (members: readonly TypeModel[]): string =>
    module.table("CHECKS", `[${members.map((member) => emitChecker(member, module)).join(", ")}]`);
  const tagged = findDiscriminant(type.members);
  if (tagged) {
    const tags = module.table(
      "VALUES",
      `[${[...tagged.members.keys()].map(literalText).join(", ")}] as const`,
    );
    return call("asTagged", literal(tagged.name), tags, checks([...tagged.members.values()]));
  }
  const members = inTrialOrder(type.members);
  const kinds = module.table(
    "KINDS",
    `[${members.map((member) => literal(jsonKind(member))).join(", ")}] as const`,
  );
  return call("asUnion", literal(describeType(type)), checks(members), kinds);
}

function jsonKind(type: TypeModel): JsonKind {
  if (type.kind !== "literal") return JSON_KINDS[type.kind] ?? "mixed";
  const [kind, other] = new Set(type.values.map((value) => typeof value as JsonKind));
  return kind && !other ? kind : "mixed";
}
