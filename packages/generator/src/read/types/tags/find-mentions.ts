// Finds the tags that a written type mentions, wherever they may end up. Most types mention none, and
// need no further work. For the others, this is the list of what a warning has to name if the type
// cannot be worked out.
import { ts } from "ts-morph";
import { supertypesOf } from "../../project/class-queries.js";
import { type Context, symbolAt } from "../../project/context.js";
import { isInStandardLibrary } from "../../project/declaration-queries.js";
import { mayHaveTags } from "./read-shapes.js";
import {
  dataMembersOf,
  NO_SCOPE,
  referredName,
  type Scope,
  typeDeclarationsOf,
  type Written,
  writtenTypeOf,
} from "./shape.js";

/** A declaration that has tags. */
export interface Mention {
  readonly node: ts.Node;
  /** The property that it was found in, if it was found in one. */
  readonly property: string | undefined;
}

/** Where the search is. */
interface Position {
  readonly scope: Scope;
  /** Whether a type operator may take the properties out of the objects here. Otherwise they are read apart. */
  readonly opensObjects: boolean;
  readonly property: string | undefined;
}

export function findMentions(
  written: Written,
  hasTags: (node: ts.Node) => boolean,
  { checker, program }: Context,
): Mention[] {
  const found: Mention[] = [];
  const seen = [new Set<unknown>(), new Set<unknown>()] as const;
  const isNew = (thing: unknown, { opensObjects }: Position): boolean => {
    const set = seen[opensObjects ? 1 : 0];
    if (set.has(thing)) return false;
    set.add(thing);
    return true;
  };

  const visitObject = (owner: Parameters<typeof dataMembersOf>[0], position: Position): void => {
    for (const index of [...owner.members].filter(ts.isIndexSignatureDeclaration))
      for (const part of position.opensObjects ? [index, ...index.parameters] : index.parameters)
        visit(part, position);
    // In a generic type, a property that is written in place may use a type argument.
    if (!position.opensObjects && position.scope.size === 0) return;
    for (const member of dataMembersOf(owner))
      visit(member, { ...position, property: position.property ?? member.name?.getText() });
  };

  const visitReference = (node: ts.Node, name: ts.Node, position: Position): void => {
    const symbol = symbolAt(name, checker);
    const bound = symbol && position.scope.get(symbol);
    if (bound && isNew(bound, position)) visit(bound.node, { ...position, scope: bound.scope });
    const declarations = typeDeclarationsOf(symbol);
    const opensObjects = position.opensObjects || declarations.some(ts.isTypeAliasDeclaration);
    for (const argument of (node as ts.TypeReferenceNode).typeArguments ?? [])
      visit(argument, { ...position, opensObjects });
    for (const declaration of declarations) {
      if (isInStandardLibrary(declaration, program)) continue;
      if (isNew(declaration, position)) visit(declaration, { ...position, scope: NO_SCOPE });
    }
  };

  const visit = (node: ts.Node, position: Position): void => {
    if (mayHaveTags(node) && hasTags(node)) found.push({ node, property: position.property });
    const name = referredName(node);
    if (name) return visitReference(node, name, position);
    if (ts.isTypeLiteralNode(node)) return visitObject(node, position);
    if (ts.isTypeQueryNode(node) || ts.isIdentifier(node)) {
      const value = symbolAt(ts.isIdentifier(node) ? node : node.exprName, checker);
      const declaration = value?.valueDeclaration;
      if (declaration === undefined || !isNew(declaration, position)) return;
      const parameters = ts.isFunctionLike(declaration) ? declaration.parameters : [];
      for (const part of [declaration, ...parameters].flatMap((one) => writtenTypeOf(one) ?? []))
        visit(part, { ...position, scope: NO_SCOPE });
      return;
    }
    for (const { default: fallback } of (node as ts.InterfaceDeclaration).typeParameters ?? [])
      if (fallback) visit(fallback, position);
    if (ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node)) {
      for (const base of supertypesOf(node)) visit(base, position);
      return visitObject(node, position);
    }
    if (!ts.isTypeNode(node)) {
      const type = writtenTypeOf(node);
      return type && visit(type, position);
    }
    // What a condition compares with is never part of the result.
    const skipped = ts.isConditionalTypeNode(node) ? node.extendsType : undefined;
    const opened = ts.isIndexedAccessTypeNode(node) ? node.objectType : undefined;
    const visitChild = (child: ts.Node): void => {
      if (ts.isTypeParameterDeclaration(child)) ts.forEachChild(child, visitChild);
      else if (child !== skipped && ts.isTypeNode(child))
        visit(child, child === opened ? { ...position, opensObjects: true } : position);
    };
    ts.forEachChild(node, visitChild);
  };

  visit(written.node, { scope: written.scope, opensObjects: false, property: undefined });
  return found;
}
