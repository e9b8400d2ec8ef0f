import { ts } from "ts-morph";
import { misplacedDecorator, notConstant } from "../../diagnostics/messages/decorators.js";
import type { Constant, Marker } from "../constants/constant.js";
import { evaluate, NotConstant } from "../constants/evaluate.js";
import { constantOfType } from "../constants/of-type.js";
import { type Context, locate, symbolAt } from "../project/context.js";
import { DECORATORS, SOURCES } from "../../model/decorators.js";

/** A type as it is written, with what the type parameters around it stand for. */
interface Written {
  readonly node: ts.TypeNode;
  readonly scope: ReadonlyMap<ts.Symbol, Written>;
}

/** Generic types of the language through which a marker still speaks of the same value. */
const TRANSPARENT = new Set([
  "Array",
  "ReadonlyArray",
  "Set",
  "ReadonlySet",
  "Readonly",
  "NonNullable",
]);

/**
 * The markers in a type annotation. The checker drops the alias of `type X<T> = T`, so this reads
 * the syntax, and follows the user's own aliases by hand. A marker that it cannot honour is an
 * error, since the value would otherwise be taken from somewhere else.
 *
 * @param typeArguments What the type parameters of the classes around it stand for.
 */
export function readTypeMarkers(
  annotation: ts.TypeNode | undefined,
  context: Context,
  typeArguments: ReadonlyMap<ts.Symbol, ts.TypeNode> = new Map(),
): Marker[] {
  if (annotation === undefined) return [];
  const { checker } = context;
  const markers: Marker[] = [];
  const searched = new Set<ts.Node>();
  let met = 0;
  const refuse = (name: string, place: string): void =>
    context.report(
      misplacedDecorator(
        locate(annotation),
        name,
        place,
        `Put ${name}<…> around the whole type of a handler's parameter.`,
      ),
    );

  const visit = (written: Written, depth: number): void => {
    const { node, scope } = written;
    const inside = (part: ts.TypeNode): void => visit({ node: part, scope }, depth + 1);
    if (depth > 32) return;
    if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node))
      return node.types.forEach(inside);
    if (ts.isArrayTypeNode(node)) return inside(node.elementType);
    if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword)
      return inside(node.type);
    const symbol = referenced(node, checker);
    const name = context.runtimeName(symbol);
    const [subject, options] = (node as ts.NodeWithTypeArguments).typeArguments ?? [];
    if (name !== undefined && DECORATORS.has(name)) {
      met++;
      if (SOURCES.includes(name) && !ts.isParameter(annotation.parent))
        return refuse(name, "on a property");
      const argument = options && constant({ node: options, scope });
      markers.push({ name, node: annotation, args: argument ? [argument] : [] });
      if (subject) inside(subject);
    } else if (subject && TRANSPARENT.has(symbol?.name ?? "")) {
      inside(subject);
    } else {
      const before = met;
      const next = expand(written, checker);
      if (next) visit(next, depth + 1);
      if (met === before) search(node, scope);
    }
  };

  // An object's properties are read in their own turn, and a library's aliases hold no markers.
  const search = (node: ts.Node, scope: Written["scope"]): void => {
    if (searched.has(node) || ts.isTypeLiteralNode(node) || node.getSourceFile().isDeclarationFile)
      return;
    searched.add(node);
    const name = ts.isTypeNode(node) ? context.runtimeName(referenced(node, checker)) : undefined;
    if (name !== undefined && DECORATORS.has(name)) return refuse(name, "this deep inside a type");
    const next = ts.isTypeReferenceNode(node) ? expand({ node, scope }, checker) : undefined;
    if (next) search(next.node, next.scope);
    ts.forEachChild(node, (child) => search(child, scope));
  };

  const constant = (written: Written): Constant | undefined => {
    const { node, scope } = written;
    const bound = scope.get(referenced(node, checker) as ts.Symbol);
    if (bound) return constant(bound);
    if (ts.isTypeLiteralNode(node)) {
      const fields = node.members.filter(ts.isPropertySignature).flatMap(({ name, type }) => {
        const field = type && constant({ node: type, scope });
        return field && !ts.isComputedPropertyName(name) ? [[name.text, field] as const] : [];
      });
      return { kind: "record", fields: new Map(fields), node: annotation };
    }
    const named = ts.isTypeQueryNode(node) ? valueOf(node.exprName, context) : undefined;
    const value =
      named?.kind === "symbol"
        ? { ...named, node: annotation }
        : constantOfType(checker.getTypeFromTypeNode(node), annotation, checker);
    if (value === undefined)
      context.report(notConstant(locate(annotation), "not a literal type", locate(node)));
    return value;
  };

  const scope = new Map<ts.Symbol, Written>();
  for (const [parameter, node] of typeArguments) scope.set(parameter, { node, scope });
  visit({ node: annotation, scope }, 0);
  return markers;
}

function valueOf(name: ts.EntityName, context: Context): Constant | undefined {
  if (ts.isIdentifier(name)) {
    const value = evaluate(name, context);
    return value instanceof NotConstant ? undefined : value;
  }
  const symbol = symbolAt(name, context.checker);
  const literal =
    symbol && constantOfType(context.checker.getTypeOfSymbol(symbol), name, context.checker);
  return literal ?? (symbol && { kind: "symbol", symbol, why: "not a literal type", node: name });
}

function referenced(node: ts.TypeNode, checker: ts.TypeChecker): ts.Symbol | undefined {
  const name = ts.isTypeReferenceNode(node)
    ? node.typeName
    : ts.isImportTypeNode(node)
      ? node.qualifier
      : undefined;
  return name && symbolAt(name, checker);
}

/** What a type parameter, an alias, a property's type or a pair of parentheses stands for. */
function expand({ node, scope }: Written, checker: ts.TypeChecker): Written | undefined {
  if (ts.isParenthesizedTypeNode(node)) return { node: node.type, scope };
  if (ts.isIndexedAccessTypeNode(node)) {
    const key = checker.getTypeFromTypeNode(node.indexType);
    const property = key.isStringLiteral()
      ? checker.getTypeFromTypeNode(node.objectType).getProperty(key.value)
      : undefined;
    const type = (property?.declarations?.[0] as ts.PropertySignature | undefined)?.type;
    return type && { node: type, scope };
  }
  const symbol = referenced(node, checker);
  const alias = symbol?.declarations?.find(ts.isTypeAliasDeclaration);
  if (alias === undefined) return symbol && scope.get(symbol);
  const inner = new Map<ts.Symbol, Written>();
  alias.typeParameters?.forEach((parameter, index) => {
    const given = (node as ts.NodeWithTypeArguments).typeArguments?.[index];
    const written = given
      ? { node: given, scope }
      : parameter.default && { node: parameter.default, scope: inner };
    if (written) inner.set(checker.getSymbolAtLocation(parameter.name) as ts.Symbol, written);
  });
  return { node: alias.type, scope: inner };
}
