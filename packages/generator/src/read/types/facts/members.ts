// The members of the compiler's object types, before their own types are read.
import { ts } from "ts-morph";
import type { Construction, ObjectType, Property } from "../../../model/type.js";
import { hasModifier } from "../../project/class-queries.js";
import { membersOf } from "../../project/type-queries.js";
import { isCallable } from "./type-facts.js";

/** A property whose type is still to be read. */
export interface Member {
  readonly symbol: ts.Symbol;
  readonly type: ts.Type;
  readonly presence: Property["presence"];
}

export interface Members {
  readonly members: readonly Member[];
  readonly construction?: Construction;
  /** Whether the type also requires a brand, which no request sends. */
  readonly branded?: boolean;
  readonly caveat?: ObjectType["caveat"];
}

function isPublic(symbol: ts.Symbol): boolean {
  // The compiler escapes `#private` names as `__#…`, and symbol keys as `__@…`.
  return !/^__[#@]/.test(String(symbol.escapedName)) && !symbol.declarations?.some(isHidden);
}

export function publicMembers(type: ts.Type, checker: ts.TypeChecker): Member[] {
  return checker
    .getPropertiesOfType(type)
    .filter(isPublic)
    .map((symbol) => ({
      symbol,
      type: checker.getTypeOfSymbol(symbol),
      presence: symbol.flags & ts.SymbolFlags.Optional ? "optional" : "required",
    }));
}

/** Whether a member is anything but a method. */
export function isData({ type }: Member, checker: ts.TypeChecker): boolean {
  const bare = checker.getNonNullableType(type);
  return !membersOf(bare).every(isCallable);
}

/** Whether a declaration is private or protected. */
export function isHidden(declaration: ts.Declaration): boolean {
  return hasModifier(declaration, ts.ModifierFlags.NonPublicAccessibilityModifier);
}

/** Whether a call may leave a parameter out. */
export function isOptional(
  { valueDeclaration: node }: ts.Symbol,
  checker: ts.TypeChecker,
): boolean {
  return (
    node !== undefined &&
    ts.isParameter(node) &&
    (checker.isOptionalParameter(node) || node.dotDotDotToken !== undefined)
  );
}
