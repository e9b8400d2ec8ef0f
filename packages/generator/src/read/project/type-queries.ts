// Small questions about the checker's types that several readers ask.

import { ts } from "ts-morph";
import type { Context } from "./context.js";

/** The members of a union, or else the type itself. */
export function membersOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** The checker has no public way to make a union, so this calls its internal one. */
export function unionOf(types: readonly ts.Type[], checker: ts.TypeChecker): ts.Type {
  const internal = checker as unknown as { getUnionType(types: readonly ts.Type[]): ts.Type };
  return internal.getUnionType(types);
}

/** Nor has it one to make an array's type. */
export function arrayOf(item: ts.Type, checker: ts.TypeChecker): ts.Type {
  const internal = checker as unknown as { createArrayType(item: ts.Type): ts.Type };
  return internal.createArrayType(item);
}

/**
 * A type from inside a generic class's method, with the type arguments that a subclass's `signature` of
 * that method was given. The checker has no way to ask for it, but does just this to the return type
 * of a signature that has a `target`. So the type poses as the target's return type.
 */
export function instantiate(type: ts.Type, signature: ts.Signature): ts.Type {
  const { target } = signature as { target?: ts.Signature };
  if (target === undefined) return type;
  const standIn = Object.assign(Object.create(signature) as ts.Signature, {
    target: { resolvedReturnType: instantiate(type, target) },
    resolvedReturnType: undefined,
  });
  return standIn.getReturnType();
}

/** The type of a property, or `unknown` if there is none of that name. */
export function propertyType(type: ts.Type, name: string, checker: ts.TypeChecker): ts.Type {
  const property = type.getProperty(name);
  return property ? checker.getTypeOfSymbol(property) : checker.getUnknownType();
}

/** A type and those that it extends, mixins included, nearest first. */
export function ancestry(type: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  if (type.isIntersection()) return type.types.flatMap((part) => ancestry(part, checker));
  const declared = (type as ts.TypeReference).target ?? type;
  const bases = declared.isClassOrInterface() ? checker.getBaseTypes(declared) : [];
  return [type, ...bases.flatMap((base) => ancestry(base, checker))];
}

/** Whether a type is the one that its name stands for where nothing is imported. */
export function isGlobalType(type: ts.Type, checker: ts.TypeChecker): boolean {
  const symbol = type.getSymbol();
  return symbol !== undefined && globalNamed(symbol.name, checker) === symbol;
}

/** A type's name if it is the platform's own, and not a user's of the same spelling. */
export function platformName(type: ts.Type, checker: ts.TypeChecker): string | undefined {
  const symbol = type.getSymbol();
  if (symbol === undefined || symbol.name.startsWith("__")) return undefined;
  const global = globalNamed(symbol.name, checker);
  if (global === symbol) return symbol.name;
  // Node declares its `URL` in a module, and the global as an empty subtype of that.
  const inNode = symbol.declarations?.some((node) =>
    node.getSourceFile().fileName.includes("/@types/node/"),
  );
  return inNode && global !== undefined ? symbol.name : undefined;
}

function globalNamed(name: string, checker: ts.TypeChecker): ts.Symbol | undefined {
  return checker.resolveName(name, undefined, ts.SymbolFlags.Type, false);
}

/** Whether a type is the platform's `Error`, or extends it. */
export function isErrorType(type: ts.Type, { checker }: Context): boolean {
  return ancestry(type, checker).some((base) => platformName(base, checker) === "Error");
}
