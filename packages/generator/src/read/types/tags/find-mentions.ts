// Finds the tags that a written type mentions, wherever they may end up. Most types mention none, and
// need no further work. For the others, this is the list of what a warning has to name if the type
// cannot be worked out.
import { ts } from "ts-morph";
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
interface Place {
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
  const isNew = (thing: unknown, { opensObjects }: Place): boolean => {
    const set = seen[opensObjects ? 1 : 0];
    if (set.has(thing)) return false;
    set.add(thing);
    return true;
  };

  const visitObject = (owner: Parameters<typeof dataMembersOf>[0], place: Place): void => {
    for (const index of [...owner.members].filter(ts.isIndexSignatureDeclaration))
      for (const part of place.opensObjects ? [index, ...index.parameters] : index.parameters)
        visit(part, place);
    // In a generic type, a property that is written in place may use a type argument.
    if (!place.opensObjects && place.scope.size === 0) return;
    for (const member of dataMembersOf(owner))
      visit(member, { ...place, property: place.property ?? member.name?.getText() });
  };

  const visitReference = (node: ts.Node, name: ts.Node, place: Place): void => {
    const symbol = symbolAt(name, checker);
    const bound = symbol && place.scope.get(symbol);
    if (bound && isNew(bound, place)) visit(bound.node, { ...place, scope: bound.scope });
    const declarations = typeDeclarationsOf(symbol);
    const opensObjects = place.opensObjects || declarations.some(ts.isTypeAliasDeclaration);
    for (const argument of (node as ts.TypeReferenceNode).typeArguments ?? [])
      visit(argument, { ...place, opensObjects });
    for (const declaration of declarations) {
      if (isInStandardLibrary(declaration, program)) continue;
      if (isNew(declaration, place)) visit(declaration, { ...place, scope: NO_SCOPE });
    }
  };

  const visit = (node: ts.Node, place: Place): void => {
    if (mayHaveTags(node) && hasTags(node)) found.push({ node, property: place.property });
    const name = referredName(node);
    if (name) return visitReference(node, name, place);
    if (ts.isTypeLiteralNode(node)) return visitObject(node, place);
    if (ts.isTypeQueryNode(node) || ts.isIdentifier(node)) {
      const value = symbolAt(ts.isIdentifier(node) ? node : node.exprName, checker);
      const declaration = value?.valueDeclaration;
      if (declaration === undefined || !isNew(declaration, place)) return;
      const parameters = ts.isFunctionLike(declaration) ? declaration.parameters : [];
      for (const part of [declaration, ...parameters].flatMap((one) => writtenTypeOf(one) ?? []))
        visit(part, { ...place, scope: NO_SCOPE });
      return;
    }
    for (const { default: fallback } of (node as ts.InterfaceDeclaration).typeParameters ?? [])
      if (fallback) visit(fallback, place);
    if (ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node)) {
      for (const base of node.heritageClauses?.flatMap(({ types }) => types) ?? [])
        visit(base, place);
      return visitObject(node, place);
    }
    if (!ts.isTypeNode(node)) {
      const type = writtenTypeOf(node);
      return type && visit(type, place);
    }
    // What a condition compares with is never part of the result.
    const skipped = ts.isConditionalTypeNode(node) ? node.extendsType : undefined;
    const opened = ts.isIndexedAccessTypeNode(node) ? node.objectType : undefined;
    const visitChild = (child: ts.Node): void => {
      if (ts.isTypeParameterDeclaration(child)) ts.forEachChild(child, visitChild);
      else if (child !== skipped && ts.isTypeNode(child))
        visit(child, child === opened ? { ...place, opensObjects: true } : place);
    };
    ts.forEachChild(node, visitChild);
  };

  visit(written.node, { scope: written.scope, opensObjects: false, property: undefined });
  return found;
}
