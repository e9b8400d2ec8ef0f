// Decides which members of an object travel. An answer has all its public data. A request may set all
// the members of an interface, and those of a class that list-class-members.ts finds.
import { ts } from "ts-morph";
import type { Context } from "../project/context.js";
import type { Usage } from "./build-model.js";
import { listClassMembers } from "./list-class-members.js";
import { isData, isHidden, type Members, publicMembers } from "./members.js";
import { displayName } from "./name-type.js";
import { isBrand } from "./see-through.js";
import { extendsBuiltIn, isIterator, platformName } from "./type-facts.js";
import { Unreadable } from "./unreadable.js";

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
    return { members: publicMembers(type, checker).filter((member) => isData(member, checker)) };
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
    return listClassMembers(type, symbol, usage === "form", context);
  }
  return listPlainMembers(type, checker);
}

function isMethod({ flags }: ts.Symbol): boolean {
  return (flags & ts.SymbolFlags.Method) !== 0;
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
