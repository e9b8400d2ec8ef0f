// Works out the value of an expression without running the program. Given
//
//   const BASE = "/pets";
//   @GetMapping({ path: `${BASE}/{id}`, priority: 1 + 1 })
//
// the decorator's expression is the decorator `GetMapping` with one argument, the record
// { path: "/pets/{id}", priority: 2 }. This file has a case for each kind of expression, and
// evaluate-name.ts follows a name such as BASE to its declaration.

import { ts } from "ts-morph";
import { resolveAlias, symbolAt, type Symbols } from "../project/context.js";
import { type Constant, NotConstant, partOf, usedAt } from "./constant.js";
import { type Expressions, isConst, NameEvaluator } from "./evaluate-name.js";
import { BINARY, type Primitive, SHORT_CIRCUIT, UNARY } from "./operators.js";
import { unwrap } from "./unwrap.js";

/** The value of a constant expression, or why it has none. */
export function evaluate(expression: ts.Expression, symbols: Symbols): Constant | NotConstant {
  return new Evaluator(symbols).attempt(expression);
}

/** As `evaluate`, for a caller that has no use for the reason. */
export function tryEvaluate(expression: ts.Expression, symbols: Symbols): Constant | undefined {
  const value = evaluate(expression, symbols);
  return value instanceof NotConstant ? undefined : value;
}

/** Inside, a part that has no value throws `NotConstant`, and `attempt` catches that. */
class Evaluator implements Expressions {
  private readonly checker: ts.TypeChecker;
  private readonly names: NameEvaluator;

  constructor(symbols: Symbols) {
    this.checker = symbols.checker;
    this.names = new NameEvaluator(symbols, this);
  }

  attempt(node: ts.Expression): Constant | NotConstant {
    try {
      return this.value(node);
    } catch (error) {
      if (error instanceof NotConstant) return error;
      throw error;
    }
  }

  value(wrapped: ts.Expression): Constant {
    const node = unwrap(wrapped);
    if (ts.isIdentifier(node)) {
      if (node.text === "undefined") return { kind: "primitive", value: undefined, node };
      return this.names.value(node, symbolAt(node, this.checker));
    }
    if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
      return this.access(node);
    if (ts.isArrayLiteralExpression(node))
      return { kind: "list", items: this.items(node.elements), node };
    if (ts.isObjectLiteralExpression(node))
      return { kind: "record", fields: this.fields(node), node };
    if (ts.isCallExpression(node)) return this.call(node);
    if (ts.isConditionalExpression(node))
      return this.value(this.primitive(node.condition) ? node.whenTrue : node.whenFalse);
    const skipsRight = ts.isBinaryExpression(node) && SHORT_CIRCUIT[node.operatorToken.kind];
    if (skipsRight) {
      const left = this.knownValue(node.left);
      // A list, a record or a decorator is an object, and so counts as true.
      const operand = left.kind === "primitive" ? left.value : left;
      return skipsRight(operand) ? left : this.value(node.right);
    }
    return { kind: "primitive", value: this.compute(node), node };
  }

  knownValue(node: ts.Expression): Constant {
    const constant = this.value(node);
    if (constant.kind === "symbol") throw new NotConstant(constant.culprit ?? node, constant.why);
    return constant;
  }

  key(name: ts.PropertyName): string {
    return ts.isComputedPropertyName(name) ? String(this.primitive(name.expression)) : name.text;
  }

  /** Literals, templates and operators. */
  private compute(node: ts.Expression): Primitive {
    if (ts.isStringLiteralLike(node)) return node.text;
    if (ts.isNumericLiteral(node)) return Number(node.text);
    if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
    if (node.kind === ts.SyntaxKind.FalseKeyword) return false;
    if (node.kind === ts.SyntaxKind.NullKeyword) return null;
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

  private primitive(node: ts.Expression): Primitive {
    const constant = this.knownValue(node);
    if (constant.kind !== "primitive") throw new NotConstant(node, "not a string or a number");
    return constant.value;
  }

  private items(elements: readonly ts.Expression[]): Constant[] {
    return elements.flatMap((element) => {
      if (!ts.isSpreadElement(element)) return [this.value(element)];
      const spread = this.knownValue(element.expression);
      if (spread.kind !== "list") throw new NotConstant(element, "not a list");
      return spread.items;
    });
  }

  private fields(node: ts.ObjectLiteralExpression): Map<string, Constant> {
    const fields = new Map<string, Constant>();
    for (const property of node.properties) {
      if (ts.isSpreadAssignment(property)) {
        const spread = this.knownValue(property.expression);
        for (const [key, field] of spread.kind === "record" ? spread.fields : [])
          fields.set(key, field);
      } else if (ts.isShorthandPropertyAssignment(property)) {
        const symbol = this.checker.getShorthandAssignmentValueSymbol(property);
        fields.set(
          property.name.text,
          this.names.value(property.name, symbol && resolveAlias(symbol, this.checker)),
        );
      } else if (ts.isPropertyAssignment(property)) {
        fields.set(this.key(property.name), this.value(property.initializer));
      } else {
        throw new NotConstant(property.name, "a method or accessor runs only at run time");
      }
    }
    return fields;
  }

  /** The only calls with a value are `Object.freeze(…)` and those of the runtime's decorators. */
  private call(node: ts.CallExpression): Constant {
    const [first] = node.arguments;
    if (first && node.expression.getText() === "Object.freeze") return this.value(first);
    const callee = this.attempt(node.expression);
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
    if (owner.kind !== "symbol") {
      const part = partOf(owner, key);
      if (part === undefined) throw new NotConstant(node, `"${key}" was not found`);
      return usedAt(part, node);
    }

    // An enum, a class or a namespace has no value as a whole, but its members may have one.
    const { flags, valueDeclaration } = owner.symbol;
    if (flags & ts.SymbolFlags.Variable && !isConst(valueDeclaration))
      throw new NotConstant(node, "known only at run time");
    const member = this.checker.getTypeAtLocation(node.expression).getProperty(key);
    if (member === undefined) throw new NotConstant(node, `"${key}" was not found`);
    return this.names.value(node, resolveAlias(member, this.checker), owner.symbol);
  }
}
