// Small questions about class declarations that several readers ask.

import { ts } from "ts-morph";
import type { Location } from "../../model/location.js";
import { locate } from "./context.js";
import { ancestry } from "./type-queries.js";

export function instanceType(
  declaration: ts.ClassLikeDeclaration,
  checker: ts.TypeChecker,
): ts.Type {
  return checker.getDeclaredTypeOfSymbol(checker.getTypeAtLocation(declaration).symbol);
}

/** A class and those that it extends, nearest first. */
export function classChain(
  declaration: ts.ClassLikeDeclaration,
  checker: ts.TypeChecker,
): ts.ClassLikeDeclaration[] {
  const types = ancestry(instanceType(declaration, checker), checker);
  return [
    ...new Set(
      types.flatMap((type) => type.getSymbol()?.declarations?.filter(ts.isClassLike) ?? []),
    ),
  ];
}

/** Whether a declaration has any of the modifiers in `flags`. */
export function hasModifier(declaration: ts.Declaration, flags: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(declaration) & flags) !== 0;
}

/** The class's name, or the word `class` if it has none. */
export function locateClass(declaration: ts.ClassLikeDeclaration): Location {
  return locate(
    declaration.name ??
      declaration.getChildren().find(({ kind }) => kind === ts.SyntaxKind.ClassKeyword) ??
      declaration,
  );
}

/** What follows a class's `extends`. */
export function baseOf({
  heritageClauses,
}: ts.ClassLikeDeclaration): ts.ExpressionWithTypeArguments | undefined {
  return heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
}

/** All that a class or an interface names after `extends` and `implements`. */
export function supertypesOf({
  heritageClauses,
}: ts.ClassLikeDeclaration | ts.InterfaceDeclaration): ts.ExpressionWithTypeArguments[] {
  return heritageClauses?.flatMap(({ types }) => [...types]) ?? [];
}
