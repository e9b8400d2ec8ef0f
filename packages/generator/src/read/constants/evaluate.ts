import { ts } from "ts-morph";
import { type Context, resolveAlias, symbolAt } from "../project/context.js";
import { DECORATORS } from "../../model/decorators.js";
import type { Constant } from "./constant.js";
import { constantOfType } from "./of-type.js";
import { BINARY, type Primitive, SHORT_CIRCUIT, UNARY } from "./operators.js";

export type Symbols = Pick<Context, "checker" | "runtimeName">;

/** Says which part of an expression has no value at build time, and why. */
export class NotConstant extends Error {
  constructor(
    readonly culprit: ts.Node,
    why: string,
  ) {
    super(why);
  }
}

/** The value of a constant expression, or why it has none. */
export function evaluate(expression: ts.Expression, symbols: Symbols): Constant | NotConstant {
  try {
    return new Evaluator(symbols).value(expression);
  } catch (error) {
    if (error instanceof NotConstant) return error;
    throw error;
  }
}

/** Strips what has no effect at run time. */
export function unwrap(node: ts.Expression): ts.Expression {
  const wraps =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return wraps ? unwrap(node.expression) : node;
}

/** The same value, as seen from the place that uses it. Errors should point at the decorator. */
function usedAt(constant: Constant, node: ts.Node): Constant {
  const move = (inner: Constant): Constant => usedAt(inner, node);
  if (constant.kind === "list") return { ...constant, node, items: constant.items.map(move) };
  if (constant.kind === "decorator") return { ...constant, node, args: constant.args.map(move) };
  if (constant.kind !== "record") return { ...constant, node };
  return {
    ...constant,
    node,
    fields: new Map([...constant.fields].map(([key, field]) => [key, move(field)])),
  };
}

class Evaluator {
  private readonly checker: ts.TypeChecker;
  private readonly following = new Set<ts.Symbol>();

  constructor(private readonly symbols: Symbols) {
    this.checker = symbols.checker;
  }

  value(wrapped: ts.Expression): Constant {
    const node = unwrap(wrapped);
    if (ts.isIdentifier(node) && node.text !== "undefined")
      return this.named(node, symbolAt(node, this.checker));
    if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
      return this.access(node);
    if (ts.isArrayLiteralExpression(node))
      return { kind: "list", items: this.items(node.elements), node };
    if (ts.isObjectLiteralExpression(node))
      return { kind: "record", fields: this.fields(node), node };
    if (ts.isCallExpression(node)) return this.call(node);
    if (ts.isConditionalExpression(node))
      return this.value(this.primitive(node.condition) ? node.whenTrue : node.whenFalse);
    const stops = ts.isBinaryExpression(node) && SHORT_CIRCUIT[node.operatorToken.kind];
    if (stops) {
      const left = this.known(node.left);
      return stops(left.kind === "primitive" ? left.value : left) ? left : this.value(node.right);
    }
    return { kind: "primitive", value: this.compute(node), node };
  }

  private compute(node: ts.Expression): Primitive {
    if (ts.isStringLiteralLike(node)) return node.text;
    if (ts.isNumericLiteral(node)) return Number(node.text);
    if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
    if (node.kind === ts.SyntaxKind.FalseKeyword) return false;
    if (node.kind === ts.SyntaxKind.NullKeyword) return null;
    if (ts.isIdentifier(node)) return undefined;
    if (ts.isTemplateExpression(node)) return this.template(node, ({ text }) => text);
    if (ts.isTaggedTemplateExpression(node) && node.tag.getText() === "String.raw") {
      return this.template(node.template, ({ rawText, text }) => rawText ?? text);
    }
    const unary = ts.isPrefixUnaryExpression(node) && UNARY[node.operator];
    if (unary) return unary(this.primitive(node.operand));
    const binary = ts.isBinaryExpression(node) && BINARY[node.operatorToken.kind];
    if (binary) return binary(this.primitive(node.left), this.primitive(node.right));
    throw new NotConstant(node, "not a constant expression");
  }

  private template(
    node: ts.TemplateLiteral,
    textOf: (part: ts.TemplateLiteralLikeNode) => string,
  ): string {
    if (!ts.isTemplateExpression(node)) return textOf(node);
    return (
      textOf(node.head) +
      node.templateSpans
        .map((span) => `${this.primitive(span.expression)}${textOf(span.literal)}`)
        .join("")
    );
  }

  /** A value that can be looked into. */
  private known(node: ts.Expression): Constant {
    const constant = this.value(node);
    if (constant.kind === "symbol") throw new NotConstant(constant.culprit ?? node, constant.why);
    return constant;
  }

  private primitive(node: ts.Expression): Primitive {
    const constant = this.known(node);
    if (constant.kind !== "primitive") throw new NotConstant(node, "not a string or a number");
    return constant.value;
  }

  private items(elements: readonly ts.Expression[]): Constant[] {
    return elements.flatMap((element) => {
      if (!ts.isSpreadElement(element)) return [this.value(element)];
      const spread = this.known(element.expression);
      if (spread.kind !== "list") throw new NotConstant(element, "not a list");
      return spread.items;
    });
  }

  private fields(node: ts.ObjectLiteralExpression): Map<string, Constant> {
    const fields = new Map<string, Constant>();
    for (const property of node.properties) {
      if (ts.isSpreadAssignment(property)) {
        const spread = this.known(property.expression);
        for (const [key, field] of spread.kind === "record" ? spread.fields : [])
          fields.set(key, field);
      } else if (ts.isShorthandPropertyAssignment(property)) {
        const symbol = this.checker.getShorthandAssignmentValueSymbol(property);
        fields.set(
          property.name.text,
          this.named(property.name, symbol && resolveAlias(symbol, this.checker)),
        );
      } else if (ts.isPropertyAssignment(property)) {
        fields.set(this.key(property.name), this.value(property.initializer));
      } else {
        throw new NotConstant(property.name, "a method or accessor runs only at run time");
      }
    }
    return fields;
  }

  private key(name: ts.PropertyName): string {
    return ts.isComputedPropertyName(name) ? String(this.primitive(name.expression)) : name.text;
  }

  private call(node: ts.CallExpression): Constant {
    const [first] = node.arguments;
    if (first && node.expression.getText() === "Object.freeze") return this.value(first);
    const callee = evaluate(node.expression, this.symbols);
    if (callee instanceof NotConstant || callee.kind !== "decorator")
      throw new NotConstant(node, "a call happens only at run time");
    if (callee.args.length > 0)
      throw new NotConstant(
        node,
        "this decorator has its arguments already; leave the parentheses off",
      );
    return { ...callee, args: this.items(node.arguments), node };
  }

  private access(node: ts.PropertyAccessExpression | ts.ElementAccessExpression): Constant {
    const key = ts.isPropertyAccessExpression(node)
      ? node.name.text
      : String(this.primitive(node.argumentExpression));
    const owner = this.value(node.expression);
    if (owner.kind === "symbol") {
      const property = this.checker.getTypeAtLocation(node.expression).getProperty(key);
      const mutable =
        owner.symbol.flags & ts.SymbolFlags.Variable && !isConst(owner.symbol.valueDeclaration);
      if (property === undefined || mutable)
        throw new NotConstant(node, mutable ? "known only at run time" : `"${key}" was not found`);
      return this.named(node, resolveAlias(property, this.checker), owner.symbol);
    }
    const found = part(owner, key);
    if (found === undefined) throw new NotConstant(node, `"${key}" was not found`);
    return usedAt(found, node);
  }

  /** A name whose value is unknown still stands for its symbol, which can be imported. */
  private named(node: ts.Node, symbol: ts.Symbol | undefined, owner?: ts.Symbol): Constant {
    const declaration = symbol?.valueDeclaration;
    if (symbol === undefined || declaration === undefined)
      throw new NotConstant(node, "not found; is it imported?");
    const name = this.symbols.runtimeName(symbol);
    if (name !== undefined && DECORATORS.has(name))
      return { kind: "decorator", name, args: [], node };
    if (this.following.has(symbol)) throw new NotConstant(node, "defined in terms of itself");
    this.following.add(symbol);
    try {
      return usedAt(this.declared(symbol, declaration, node, owner), node);
    } catch (error) {
      if (!(error instanceof NotConstant)) throw error;
      return { kind: "symbol", symbol, why: error.message, culprit: error.culprit, node };
    } finally {
      this.following.delete(symbol);
    }
  }

  private declared(
    symbol: ts.Symbol,
    declaration: ts.Declaration,
    use: ts.Node,
    owner: ts.Symbol | undefined,
  ): Constant {
    if (ts.isEnumMember(declaration)) {
      const value = this.checker.getConstantValue(declaration);
      if (value !== undefined) return { kind: "primitive", value, node: use };
      if (declaration.initializer) return this.known(declaration.initializer);
    }
    if (ts.isExportAssignment(declaration)) return this.value(declaration.expression);
    if (ts.isSourceFile(declaration) && declaration.fileName.endsWith(".json")) {
      return this.value((declaration.statements[0] as ts.ExpressionStatement).expression);
    }
    if (ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration)) {
      if (!isConst(declaration)) throw new NotConstant(use, "not a `const`, so it could change");
      const value = this.initial(declaration);
      if (value !== undefined) return value;
    } else if (ts.isPropertyDeclaration(declaration) && declaration.initializer) {
      const needed = ts.ModifierFlags.Static | ts.ModifierFlags.Readonly;
      if ((ts.getCombinedModifierFlags(declaration) & needed) !== needed)
        throw new NotConstant(use, "not `static readonly`, so it could change");
      return this.value(declaration.initializer);
    } else if (
      ts.isPropertyAssignment(declaration) &&
      declaration.parent === this.literalOf(owner)
    ) {
      // One member of an object is usable although another is not, unless a spread may replace it.
      if (!declaration.parent.properties.some(ts.isSpreadAssignment))
        return this.value(declaration.initializer);
    }
    const opaque =
      symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Module | ts.SymbolFlags.Enum);
    const typed = opaque
      ? undefined
      : constantOfType(this.checker.getTypeOfSymbol(symbol), use, this.checker);
    if (typed !== undefined) return typed;
    const compiled = declaration.getSourceFile().isDeclarationFile && !opaque;
    throw new NotConstant(
      use,
      compiled ? "its declaration does not give its value" : "known only at run time",
    );
  }

  /** The expression that a constant or a member is set to. */
  private literalOf(owner: ts.Symbol | undefined): ts.Node | undefined {
    const declaration = owner?.valueDeclaration;
    if (declaration && ts.isExportAssignment(declaration)) return unwrap(declaration.expression);
    return declaration && ts.hasOnlyExpressionInitializer(declaration) && declaration.initializer
      ? unwrap(declaration.initializer)
      : undefined;
  }

  private initial(declaration: ts.VariableDeclaration | ts.BindingElement): Constant | undefined {
    if (ts.isVariableDeclaration(declaration))
      return declaration.initializer && this.value(declaration.initializer);
    const { parent: pattern, propertyName, name, initializer, dotDotDotToken } = declaration;
    if (ts.isParameter(pattern.parent) || dotDotDotToken) return undefined;
    const whole = this.initial(pattern.parent);
    if (whole === undefined || whole.kind === "symbol") return undefined;
    const key = ts.isArrayBindingPattern(pattern)
      ? String(pattern.elements.indexOf(declaration))
      : this.key(propertyName ?? (name as ts.Identifier));
    return part(whole, key) ?? (initializer && this.value(initializer));
  }
}

function part(whole: Constant, key: string): Constant | undefined {
  return whole.kind === "record"
    ? whole.fields.get(key)
    : whole.kind === "list"
      ? whole.items[Number(key)]
      : undefined;
}

function isConst(declaration: ts.Node | undefined): boolean {
  return (
    declaration !== undefined && (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0
  );
}
