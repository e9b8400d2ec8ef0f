// Decides which members of an object travel. An answer has all its public data. A request may set all
// the members of an interface, and those of a class that list-class-members.ts finds.
import { ts } from "ts-morph";
import type { Context } from "../project/context.js";
import { isInStandardLibrary } from "../project/declaration-queries.js";
import type { Usage } from "./build-model.js";
import { findConversion } from "./find-conversion.js";
import { isForeignType, isOpaque, jsonScalarOf } from "./facts/foreign-types.js";
import { listClassMembers } from "./list-class-members.js";
import { loosenMember } from "./inferred/loose-nulls.js";
import { isData, isHidden, type Member, type Members, publicMembers } from "./facts/members.js";
import { displayName } from "./facts/name-type.js";
import { restoreMember } from "./inferred/restore-inferred.js";
import { isBrand } from "./facts/see-through.js";
import { extendsBuiltIn, isIterator, isMethod } from "./facts/type-facts.js";
import { platformName } from "../project/type-queries.js";
import { Unreadable } from "./unreadable.js";
import { warnOfAccessorMethods } from "./warn-of-accessor-methods.js";
import { warnOfReshaping } from "./warn-of-reshaping.js";

export function listMembers(type: ts.Type, usage: Usage, context: Context): Members {
  const { checker } = context;
  const unreadable = (why: string, fix: string): Unreadable =>
    new Unreadable(`is a ${displayName(type, checker)}, ${why}`, fix);
  if (usage === "output") {
    if (isIterator(type, checker)) {
      throw unreadable(
        "which has no JSON",
        "Make an array of it with `[...items]`, or stream it from an async generator.",
      );
    }
    if (isOpaque(type, context)) return { members: [], caveat: "opaque" };
    const members = publicMembers(type, checker)
      .filter((member) => isData(member, checker) && belongsInAnswer(member, context))
      .map((member) => ({ ...member, type: restoreMember(member, context) }));
    warnOfAccessorMethods(type, members, context);
    return { members };
  }

  if (platformName(type, checker) !== undefined && type.getProperties().some(isMethod)) {
    throw unreadable("which no request can hold", "Use plain data, or leave it out with Omit.");
  }
  if (extendsBuiltIn(type, checker)) {
    throw unreadable(
      "which adds to a built-in type what no request can hold",
      "Use the array, tuple, Set, Map or Date itself, or a class with a static `parse(text: string)`.",
    );
  }
  // One named value cannot fill properties. The caller only needs to learn that this is an object.
  if (usage === "text" && type.getProperties().length > 0) return { members: [] };
  const symbol = type.getSymbol();
  if (symbol && symbol.flags & ts.SymbolFlags.Class) {
    const listed = listClassMembers(type, symbol, usage === "form", context);
    // A class that is made from text needs no property that a request can set.
    if (!findConversion(type, usage, context)) warnOfAccessorMethods(type, listed.members, context);
    if (usage === "body") warnOfReshaping(type, listed.members, context);
    const members = listed.members.map((member) => ({
      ...member,
      type: loosenMember(member, context) ?? member.type,
    }));
    return { ...listed, members, caveat: isOneWay(type, listed, context) ? "one-way" : undefined };
  }
  return listPlainMembers(type, checker);
}

/** A setter alone has no value to give. An error's `stack` and `cause` are for the server's log. */
function belongsInAnswer({ symbol }: Member, { program }: Context): boolean {
  const { flags, name, declarations = [] } = symbol;
  if (flags & ts.SymbolFlags.SetAccessor && !(flags & ts.SymbolFlags.GetAccessor)) return false;
  const isFromPlatform = declarations.some((node) => isInStandardLibrary(node, program));
  return !(isFromPlatform && (name === "stack" || name === "cause"));
}

/** Whether a class that has no conversion is written as something other than what constructs it. */
function isOneWay(type: ts.Type, { members }: Members, context: Context): boolean {
  if (jsonScalarOf(type, context.checker) !== undefined || isOpaque(type, context)) return true;
  if (!isForeignType(type, context) || !type.getProperties().some(isMethod)) return false;
  const isOnlyArgument = ({ symbol }: Member): boolean => !type.getProperty(symbol.name);
  return type.getProperty("toJSON") !== undefined || members.some(isOnlyArgument);
}

/** What a request may set in an interface, an object literal type or a mapped type. */
function listPlainMembers(type: ts.Type, checker: ts.TypeChecker): Members {
  const properties = checker.getPropertiesOfType(type);
  if (properties.some((property) => property.declarations?.some(isHidden))) {
    throw new Unreadable("has private members", "Use the class itself, or Pick its public fields.");
  }
  const brands = properties.filter(
    (property) => isBrand(property) && !(property.flags & ts.SymbolFlags.Optional),
  );
  if (brands.some(isMethod)) {
    throw new Unreadable(
      "has a method, which no request can hold",
      "Use plain data, such as an array.",
    );
  }
  // A required method stays in the list, so that reading its type reports it by name.
  const members = publicMembers(type, checker).filter(
    (member) =>
      !isBrand(member.symbol) && (member.presence === "required" || isData(member, checker)),
  );
  return { members, branded: brands.length > 0 };
}
