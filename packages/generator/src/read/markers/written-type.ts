// Types as they are written, which the checker does not keep. Given
//
//   type Token<Name> = RequestHeader<string, Name>;
//
// `Token<"X-Key">` expands to `RequestHeader<string, Name>`, in a scope where Name is `"X-Key"`.

import { ts } from "ts-morph";
import { symbolAt } from "../project/context.js";

/** A type as it is written, with what the type parameters around it stand for. */
export interface WrittenType {
  readonly node: ts.TypeNode;
  readonly scope: ReadonlyMap<ts.Symbol, WrittenType>;
}

/** The symbol that a type names, as `Pet` and `import("./pet.js").Pet` both do. */
export function referencedSymbol(
  node: ts.TypeNode,
  checker: ts.TypeChecker,
): ts.Symbol | undefined {
  if (ts.isTypeReferenceNode(node)) return symbolAt(node.typeName, checker);
  if (ts.isImportTypeNode(node) && node.qualifier) return symbolAt(node.qualifier, checker);
  return undefined;
}

/** What a type parameter, an alias, a property's type or a pair of parentheses stands for. */
export function expand(
  { node, scope }: WrittenType,
  checker: ts.TypeChecker,
): WrittenType | undefined {
  if (ts.isParenthesizedTypeNode(node)) return { node: node.type, scope };
  if (ts.isIndexedAccessTypeNode(node)) {
    const key = checker.getTypeFromTypeNode(node.indexType);
    const property = key.isStringLiteral()
      ? checker.getTypeFromTypeNode(node.objectType).getProperty(key.value)
      : undefined;
    const type = (property?.declarations?.[0] as ts.PropertySignature | undefined)?.type;
    return type && { node: type, scope };
  }
  const symbol = referencedSymbol(node, checker);
  const alias = symbol?.declarations?.find(ts.isTypeAliasDeclaration);
  if (alias === undefined) return symbol && scope.get(symbol);
  const inner = new Map<ts.Symbol, WrittenType>();
  alias.typeParameters?.forEach((parameter, index) => {
    const given = (node as ts.NodeWithTypeArguments).typeArguments?.[index];
    const written = given
      ? { node: given, scope }
      : parameter.default && { node: parameter.default, scope: inner };
    if (written) inner.set(checker.getSymbolAtLocation(parameter.name) as ts.Symbol, written);
  });
  return { node: alias.type, scope: inner };
}
