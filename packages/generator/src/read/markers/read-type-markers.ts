// Reads the markers that are written as types, as in `id: PathVariable<Int, "petId">`. Standard
// decorators may not stand on a parameter, so this is how projects with those mark one.
//
// The runtime declares each as `type PathVariable<T, Options> = T`, and the checker reduces that to
// T without a trace. So this reads the syntax, and expands the user's own aliases by hand.

import { ts } from "ts-morph";
import { misplacedDecorator, notConstant } from "../../diagnostics/messages/decorators.js";
import { DECORATORS, SOURCES } from "../../model/decorators.js";
import type { Constant, Marker } from "../constants/constant.js";
import { tryEvaluate } from "../constants/evaluate.js";
import { constantOfType } from "../constants/of-type.js";
import { type Context, locate, symbolAt } from "../project/context.js";
import { expand, referencedSymbol, type WrittenType } from "./written-type.js";

/** Generic types of the language through which a marker still speaks of the same value. */
const TRANSPARENT = ["Array", "ReadonlyArray", "Set", "ReadonlySet", "Readonly", "NonNullable"];

/** A recursive alias would expand for ever. */
const MAX_DEPTH = 32;

/**
 * The markers in a type annotation. One that cannot be honoured is an error, since the value would
 * otherwise be taken from somewhere else.
 *
 * @param typeArguments What the type parameters of the classes around it stand for.
 */
export function readTypeMarkers(
  annotation: ts.TypeNode | undefined,
  context: Context,
  typeArguments: ReadonlyMap<ts.Symbol, ts.TypeNode> = new Map(),
): Marker[] {
  if (annotation === undefined) return [];
  const scope = new Map<ts.Symbol, WrittenType>();
  for (const [parameter, node] of typeArguments) scope.set(parameter, { node, scope });
  const reader = new AnnotationReader(annotation, context);
  reader.visit({ node: annotation, scope }, 0);
  return reader.markers;
}

class AnnotationReader {
  readonly markers: Marker[] = [];
  /** How many markers `visit` has come to, those that it refused included. */
  private markerCount = 0;
  private readonly searched = new Set<ts.Node>();

  constructor(
    private readonly annotation: ts.TypeNode,
    private readonly context: Context,
  ) {}

  /** Walks the parts of a type in which a marker speaks of the whole value. */
  visit(written: WrittenType, depth: number): void {
    if (depth > MAX_DEPTH) return;
    const { node, scope } = written;
    const { checker } = this.context;
    const visitPart = (part: ts.TypeNode): void => this.visit({ node: part, scope }, depth + 1);
    if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node))
      return node.types.forEach(visitPart);
    if (ts.isArrayTypeNode(node)) return visitPart(node.elementType);
    if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword)
      return visitPart(node.type);

    const name = this.markerName(node);
    const [subject, options] = (node as ts.NodeWithTypeArguments).typeArguments ?? [];
    if (name !== undefined) {
      this.markerCount++;
      if (SOURCES.includes(name) && !ts.isParameter(this.annotation.parent))
        return this.refuse(name, "on a property");
      const written = options && { node: options, scope };
      const argument =
        written && (name === "ResolvedBy" ? this.readClass(written) : this.readArgument(written));
      this.markers.push({ name, node: this.annotation, args: argument ? [argument] : [] });
      if (subject) visitPart(subject);
    } else if (subject && TRANSPARENT.includes(referencedSymbol(node, checker)?.name ?? "")) {
      visitPart(subject);
    } else {
      const countBefore = this.markerCount;
      const expanded = expand(written, checker);
      if (expanded) this.visit(expanded, depth + 1);
      if (this.markerCount === countBefore) this.refuseNestedMarkers(node, scope);
    }
  }

  /** Reports markers in the parts that `visit` does not enter, as in `Promise<RequestBody<Pet>>`. */
  private refuseNestedMarkers(node: ts.Node, scope: WrittenType["scope"]): void {
    // An object's properties are read in their own turn, and a library's aliases hold no markers.
    if (ts.isTypeLiteralNode(node) || node.getSourceFile().isDeclarationFile) return;
    if (this.searched.has(node)) return;
    this.searched.add(node);
    const name = ts.isTypeNode(node) ? this.markerName(node) : undefined;
    if (name !== undefined) return this.refuse(name, "this deep inside a type");
    const expanded = ts.isTypeReferenceNode(node) && expand({ node, scope }, this.context.checker);
    if (expanded) this.refuseNestedMarkers(expanded.node, expanded.scope);
    ts.forEachChild(node, (child) => this.refuseNestedMarkers(child, scope));
  }

  /** The value of a marker's second type argument, such as `{ name: "q"; required: false }`. */
  private readArgument({ node, scope }: WrittenType): Constant | undefined {
    const { annotation, context } = this;
    const symbol = referencedSymbol(node, context.checker);
    const typeArgument = symbol && scope.get(symbol);
    if (typeArgument) return this.readArgument(typeArgument);

    if (ts.isTypeLiteralNode(node)) {
      const fields = new Map<string, Constant>();
      for (const { name, type } of node.members.filter(ts.isPropertySignature)) {
        const field = type && this.readArgument({ node: type, scope });
        if (field && !ts.isComputedPropertyName(name)) fields.set(name.text, field);
      }
      return { kind: "record", fields, node: annotation };
    }

    const queried = ts.isTypeQueryNode(node) ? valueOf(node.exprName, context) : undefined;
    if (queried?.kind === "symbol") return { ...queried, node: annotation };
    const type = context.checker.getTypeFromTypeNode(node);
    const value = constantOfType(type, annotation, context.checker);
    if (value === undefined)
      context.report(notConstant(locate(annotation), "not a literal type", locate(node)));
    return value;
  }

  /** The class that a type argument names, as `UserResolver` and `typeof UserResolver` both do. */
  private readClass({ node, scope }: WrittenType): Constant | undefined {
    const { checker } = this.context;
    const type = checker.getTypeFromTypeNode(node);
    const expanded = type.isTypeParameter() ? expand({ node, scope }, checker) : undefined;
    if (expanded) return this.readClass(expanded);
    const symbol = type.getSymbol();
    return symbol && { kind: "symbol", symbol, why: "a class", node: this.annotation };
  }

  private markerName(node: ts.TypeNode): string | undefined {
    const name = this.context.runtimeName(referencedSymbol(node, this.context.checker));
    return name !== undefined && DECORATORS.has(name) ? name : undefined;
  }

  private refuse(name: string, place: string): void {
    const fix = `Put ${name}<…> around the whole type of a handler's parameter.`;
    this.context.report(misplacedDecorator(locate(this.annotation), name, place, fix));
  }
}

/** What the name in `typeof schema` or `typeof schemas.pet` stands for. */
function valueOf(name: ts.EntityName, context: Context): Constant | undefined {
  if (ts.isIdentifier(name)) return tryEvaluate(name, context);
  const { checker } = context;
  const symbol = symbolAt(name, checker);
  if (symbol === undefined) return undefined;
  const literal = constantOfType(checker.getTypeOfSymbol(symbol), name, checker);
  return literal ?? { kind: "symbol", symbol, why: "not a literal type", node: name };
}
