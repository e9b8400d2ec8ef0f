import { ts } from "ts-morph";
import { notConstant } from "../../diagnostics/messages/reading.js";
import type { Constant, Marker } from "../constants/constant.js";
import { evaluate, NotConstant } from "../constants/evaluate.js";
import { constantOfType } from "../constants/of-type.js";
import { type Context, locate, symbolAt } from "../context.js";
import { DECORATORS } from "./catalog.js";

/** A type as it is written, with what the type parameters around it stand for. */
interface Written {
  readonly node: ts.TypeNode;
  readonly scope: ReadonlyMap<ts.Symbol, Written>;
}

/**
 * The markers in a type annotation. The checker drops the alias of `type X<T> = T`, so this reads
 * the syntax, and follows the user's own aliases by hand.
 */
export function readTypeMarkers(annotation: ts.TypeNode | undefined, context: Context): Marker[] {
  if (annotation === undefined) return [];
  const { checker } = context;
  const markers: Marker[] = [];

  const visit = (written: Written, depth: number): void => {
    const { node, scope } = written;
    if (depth > 32) return;
    if (ts.isUnionTypeNode(node))
      return node.types.forEach((member) => visit({ node: member, scope }, depth + 1));
    const symbol = referenced(node, checker);
    const name = context.runtimeName(symbol);
    const [subject, options] = (node as ts.NodeWithTypeArguments).typeArguments ?? [];
    if (name !== undefined && DECORATORS.has(name)) {
      const argument = options && constant({ node: options, scope });
      markers.push({ name, node: annotation, args: argument ? [argument] : [] });
      if (subject) visit({ node: subject, scope }, depth + 1);
    } else {
      const next = expand(written, checker);
      if (next) visit(next, depth + 1);
    }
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

  visit({ node: annotation, scope: new Map() }, 0);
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

/** What a type parameter, an alias or a pair of parentheses stands for. */
function expand({ node, scope }: Written, checker: ts.TypeChecker): Written | undefined {
  if (ts.isParenthesizedTypeNode(node)) return { node: node.type, scope };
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
