// A class in a body is read by its fields, and written by its `toJSON`. If that gives another shape, as in
//
//   class Money { cents = 0; toJSON() { return { amount: this.cents / 100 }; } }
//
// a client cannot send back what it was given. Leaving a field out, such as a password, or adding a
// computed one is no other shape.
import { ts } from "ts-morph";
import { reshapedByToJson } from "../../diagnostics/messages/objects.js";
import type { Context } from "../project/context.js";
import { locateName } from "../project/declaration-queries.js";
import { membersOf, propertyType } from "../project/type-queries.js";
import { isForeignType, jsonScalarOf } from "./facts/foreign-types.js";
import { type Member, publicMembers } from "./facts/members.js";
import { displayName } from "./facts/name-type.js";
import { writesItself } from "./facts/see-through.js";
import { hasMethods } from "./facts/type-facts.js";

const { TypeFlags } = ts;

/** @param members What a request may set in the class. */
export function warnOfReshaping(type: ts.Type, members: readonly Member[], context: Context): void {
  const { checker } = context;
  // The other two kinds of class get their warning where they are used.
  if (!writesItself(type, checker) || jsonScalarOf(type, checker) || isForeignType(type, context))
    return;
  const [signature] = propertyType(type, "toJSON", checker).getCallSignatures();
  const method = type.getProperty("toJSON")?.declarations?.[0];
  if (signature === undefined || method === undefined) return;
  const written = checker.getNonNullableType(signature.getReturnType());
  for (const shape of membersOf(written)) {
    const difference = findDifference(shape, type, members, checker);
    if (difference === undefined) continue;
    const at = locateName(method);
    return context.report(reshapedByToJson(at, displayName(type, checker), difference));
  }
}

/** How what is written differs from what is read, in words. */
function findDifference(
  written: ts.Type,
  type: ts.Type,
  members: readonly Member[],
  checker: ts.TypeChecker,
): string | undefined {
  const kind = jsonKindOf(written, checker);
  if (kind !== "an object") return kind && `it writes ${kind}, and a request has to send an object`;

  const unwritten = members.find(({ symbol }) => !written.getProperty(symbol.name))?.symbol.name;
  for (const { symbol, type: value } of publicMembers(written, checker)) {
    const member = members.find((other) => other.symbol.name === symbol.name);
    if (member === undefined) {
      const isRenamed = unwritten !== undefined && !type.getProperty(symbol.name);
      if (isRenamed) return `it writes "${symbol.name}", and a request sets "${unwritten}"`;
      continue;
    }
    const [given, taken] = [value, member.type].map((one) => jsonKindOf(one, checker));
    if (given && taken && given !== taken)
      return `it writes "${symbol.name}" as ${given}, and a request has to send ${taken}`;
  }
  return undefined;
}

/** Undefined for a type of several kinds, or one with a spelling of its own, such as a `Date`. */
function jsonKindOf(type: ts.Type, checker: ts.TypeChecker): string | undefined {
  const kindOf = (member: ts.Type): string | undefined => {
    if (member.flags & TypeFlags.StringLike) return "a string";
    if (member.flags & TypeFlags.NumberLike) return "a number";
    if (member.flags & TypeFlags.BooleanLike) return "a boolean";
    if (checker.isArrayType(member) || checker.isTupleType(member)) return "a list";
    const isPlain = member.flags & TypeFlags.Object && !hasMethods(member, checker);
    return isPlain ? "an object" : undefined;
  };
  const [only, ...others] = new Set(membersOf(checker.getNonNullableType(type)).map(kindOf));
  return others.length === 0 ? only : undefined;
}
