import type { JsonKind } from "#runtime/request/binding/unions.js";
import { describeType } from "../../../types/describe-type.js";
import type { Literal, TypeModel, UnionType } from "../../../model/type.js";
import type { Module } from "../../code/module.js";
import { literal } from "../../code/syntax.js";
import { emitChecker, type Operands } from "./checker.js";
import { literalText, typeText } from "./type-text.js";

/** Of alternatives that fit equally, the first wins, so a string comes after what text converts to. */
const ORDER: readonly TypeModel["kind"][] = [
  "literal",
  "int",
  "number",
  "boolean",
  "date",
  "converted",
  "string",
];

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
  const rank = ({ kind }: TypeModel): number =>
    ORDER.includes(kind) ? ORDER.indexOf(kind) : ORDER.length;
  const members = type.members.toSorted((a, b) => rank(a) - rank(b));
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

/** A required property whose literal value says which member an object is. */
export function findDiscriminant(
  members: readonly TypeModel[],
): { readonly name: string; readonly members: ReadonlyMap<Literal, TypeModel> } | undefined {
  const [first] = members;
  for (const { name } of first?.kind === "object" ? first.properties : []) {
    const byTag = new Map<Literal, TypeModel>();
    const distinct = members.every((member) => {
      const property =
        member.kind === "object"
          ? member.properties.find((other) => other.name === name)
          : undefined;
      if (property?.presence !== "required" || property.type.kind !== "literal") return false;
      return property.type.values.every((tag) => !byTag.has(tag) && byTag.set(tag, member));
    });
    if (distinct) return { name, members: byTag };
  }
  return undefined;
}
