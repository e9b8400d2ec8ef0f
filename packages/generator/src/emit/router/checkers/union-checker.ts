// Writes the check of a union. If one property tells its members apart, as `kind` does in
// `{ kind: "circle" } | { kind: "square" }`, that chooses the checker:
//
//   asTagged<SentShape>(value, check, key, "kind", SHAPE_TAGS, SHAPE_CHECKERS)
//
// Otherwise `asUnion` tries the members in turn, each with the properties that it borrows from the others.
import type { JsonKind } from "#runtime/request/binding/unions.js";
import { describeType } from "../../../types/describe-type.js";
import type { TypeModel, UnionType } from "../../../model/type.js";
import { literalText } from "../../../types/print-type.js";
import { withoutSharedProperties, withSharedProperties } from "../../../types/share-properties.js";
import { findDiscriminant, inTrialOrder } from "../../../types/unions.js";
import { mapMembers } from "../../../types/walk.js";
import { list, wrappedCall } from "../../code/layout.js";
import type { Module } from "../../code/module.js";
import { literal } from "../../code/syntax.js";
import { emitChecker, type Operands } from "./checker.js";
import { declareFor, nameOf, nameTypes } from "../per-type/type-names.js";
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
  // Members that have borrowed from an outer union borrow more here, so only their declared types stay true.
  const declared = mapMembers(type, withoutSharedProperties);
  if (declared !== type) nameTypes(declared, nameOf(type, module), module);
  const convert = (name: string, ...rest: string[]): string =>
    wrappedCall(
      `${module.runtime(name)}<${typeText(declared, module)}>`,
      value,
      check,
      key,
      ...rest,
    );
  const constants = (role: string, items: readonly string[]): string =>
    declareFor(type, role, `${list(items)} as const`, module);
  const checkers = (members: readonly TypeModel[]): string => {
    const names = members.map((member) => emitChecker(member, module));
    return declareFor(type, "checkers", list(names), module);
  };

  const tagged = findDiscriminant(type.members);
  if (tagged) {
    const tags = constants("tags", [...tagged.members.keys()].map(literalText));
    return convert("asTagged", literal(tagged.name), tags, checkers([...tagged.members.values()]));
  }
  const members = inTrialOrder(type.members);
  const widened = members.map((member) => withSharedProperties(member, type.members));
  for (const [at, member] of members.entries())
    nameTypes(widened[at] as TypeModel, nameOf(member, module), module);
  const kinds = constants("kinds", members.map(jsonKind).map(literal));
  return convert("asUnion", literal(describeType(type)), checkers(widened), kinds);
}

/** What a JSON value has to be for an alternative to be worth trying. */
function jsonKind(type: TypeModel): JsonKind {
  if (type.kind !== "literal") return JSON_KINDS[type.kind] ?? "mixed";
  const [kind, other] = new Set(type.values.map((value) => typeof value as JsonKind));
  return kind && !other ? kind : "mixed";
}
