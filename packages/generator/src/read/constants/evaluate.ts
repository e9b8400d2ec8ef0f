// Works out the value of an expression without running the program. Given
//
//   const BASE = "/pets";
//   @GetMapping({ path: `${BASE}/{id}`, priority: 1 + 1 })
//
// the decorator's expression is the decorator `GetMapping` with one argument, the record
// { path: "/pets/{id}", priority: 2 }. This file has a case for each kind of expression, and
// evaluate-name.ts follows a name such as BASE to its declaration. call-function.ts follows a call.

import { ts } from "ts-morph";
import { APPLY_DECORATORS, INTERCEPTION } from "../../model/decorators.js";
import { resolveAlias, symbolAt, type Symbols } from "../project/context.js";
import { isConst } from "../project/declaration-queries.js";
import { CallEvaluator } from "./call-function.js";
import {
  type Constant,
  decoratorsIn,
  type Marker,
  NotConstant,
  partOf,
  usedAt,
} from "./constant.js";
import { type Expressions, NameEvaluator } from "./evaluate-name.js";
import { findChanges } from "./find-change.js";
import { findDecoratorUses } from "./find-decorator-uses.js";
import { BINARY, EQUALITY, type Primitive, SHORT_CIRCUIT, UNARY } from "./operators.js";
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

// In a condition, these stand for any list or record, and for any class or decorator.
const OBJECT = {};
const FUNCTION = {};

function isObject(operand: unknown): boolean {
  return operand === OBJECT || operand === FUNCTION;
}

/** Inside, a part that has no value throws `NotConstant`, and `attempt` catches that. */
class Evaluator implements Expressions {
  private readonly checker: ts.TypeChecker;
  private readonly names: NameEvaluator;
  private readonly calls: CallEvaluator;
  /** Whether a call that may hold a guard has begun. A constant that is changed is then refused. */
  private mayHoldGuard = false;

  constructor(private readonly symbols: Symbols) {
    this.checker = symbols.checker;
    this.names = new NameEvaluator(symbols, this);
    this.calls = new CallEvaluator(symbols.checker, this);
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
      return this.value(this.isTrue(node.condition) ? node.whenTrue : node.whenFalse);
    const skipsRight = ts.isBinaryExpression(node) && SHORT_CIRCUIT[node.operatorToken.kind];
    if (skipsRight) {
      return this.value(skipsRight(this.operand(node.left)) ? node.left : node.right);
    }
    return { kind: "primitive", value: this.compute(node), node };
  }

  knownValue(node: ts.Expression): Constant {
    const constant = this.value(node);
    if (constant.kind === "symbol") throw new NotConstant(constant.culprit ?? node, constant.why);
    return constant;
  }

  isTrue(node: ts.Expression): boolean {
    return Boolean(this.operand(node));
  }

  argumentFor(parameter: ts.Symbol): Constant | undefined {
    return this.calls.bindings.get(parameter);
  }

  key(name: ts.PropertyName): string {
    return ts.isComputedPropertyName(name) ? String(this.primitive(name.expression)) : name.text;
  }

  changeOf(symbol: ts.Symbol): ts.Node | undefined {
    return this.mayHoldGuard ? findChanges(symbol, this.symbols)[0] : undefined;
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
    if (ts.isTypeOfExpression(node)) {
      const operand = this.operand(node.expression);
      return operand === FUNCTION ? "function" : typeof operand;
    }
    if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken)
      return !this.isTrue(node.operand);
    const equality = ts.isBinaryExpression(node) && EQUALITY[node.operatorToken.kind];
    if (equality) {
      const [left, right] = [this.operand(node.left), this.operand(node.right)];
      if (isObject(left) && isObject(right))
        throw new NotConstant(node, "objects are compared only at run time");
      return equality(left, right);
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

  /** A value as a condition sees it, for which one object is as good as another. */
  private operand(node: ts.Expression): Primitive | object {
    const value = this.value(node);
    if (value.kind === "primitive") return value.value;
    if (value.kind === "list" || value.kind === "record") return OBJECT;
    if (value.kind === "symbol" && !(value.symbol.flags & ts.SymbolFlags.Class))
      throw new NotConstant(value.culprit ?? node, value.why);
    return FUNCTION;
  }

  private primitive(node: ts.Expression): Primitive {
    const constant = this.knownValue(node);
    if (constant.kind !== "primitive") throw new NotConstant(node, "not a string or a number");
    return constant.value;
  }

  items(elements: readonly ts.Expression[]): Constant[] {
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
        fields.set(property.name.text, this.names.shorthand(property));
      } else if (ts.isPropertyAssignment(property)) {
        fields.set(this.key(property.name), this.value(property.initializer));
      } else {
        throw new NotConstant(property.name, "a method or accessor runs only at run time");
      }
    }
    return fields;
  }

  /** Only `Object.freeze(…)` and calls that make decorators have a value, and those inside them. */
  private call(node: ts.CallExpression): Constant {
    const [first] = node.arguments;
    if (first && node.expression.getText() === "Object.freeze") return this.value(first);
    const callee = this.attempt(node.expression);
    if (callee instanceof NotConstant || callee.kind === "symbol") {
      const symbol = callee instanceof NotConstant ? undefined : callee.symbol;
      const makesDecorator = this.usesDecorators(node);
      this.mayHoldGuard ||= makesDecorator;
      if (this.symbols.runtimeName(symbol) === APPLY_DECORATORS)
        return {
          kind: "joined",
          decorators: node.arguments.flatMap((one) => this.join(one)),
          node,
        };
      if (this.calls.isInsideCall || makesDecorator) return usedAt(this.calls.value(node), node);
    }
    if (callee instanceof NotConstant || callee.kind !== "decorator")
      throw new NotConstant(node, "a call happens only at run time");
    if (callee.args.length > 0)
      throw new NotConstant(
        node,
        "this decorator has its arguments already; leave the parentheses off",
      );
    this.mayHoldGuard ||= INTERCEPTION.includes(callee.name);
    return { ...callee, args: this.items(node.arguments), node };
  }

  /** The runtime's decorators in one argument of `applyDecorators`. */
  private join(argument: ts.Expression): readonly Marker[] {
    const bare = unwrap(argument);
    const callee = ts.isCallExpression(bare) ? bare.expression : bare;
    if (ts.isIdentifier(callee) && !symbolAt(callee, this.checker)?.valueDeclaration)
      throw new NotConstant(callee, "not found; is it imported?");
    if (!this.usesDecorators(argument)) return [];
    return this.items([argument]).flatMap((value) => {
      const decorators = decoratorsIn(value);
      if (decorators !== undefined) return decorators;
      if (value.kind === "symbol") throw new NotConstant(value.culprit ?? argument, value.why);
      throw new NotConstant(argument, "not a decorator");
    });
  }

  private usesDecorators(node: ts.Node): boolean {
    return findDecoratorUses(node, this.symbols, this.calls.bindings).length > 0;
  }

  private access(node: ts.PropertyAccessExpression | ts.ElementAccessExpression): Constant {
    const key = ts.isPropertyAccessExpression(node)
      ? node.name.text
      : String(this.primitive(node.argumentExpression));
    const owner = this.value(node.expression);
    if (owner.kind !== "symbol") {
      if (owner.kind === "list" && key === "length")
        return { kind: "primitive", value: owner.items.length, node };
      const part = partOf(owner, key);
      // A decorator of the user's own may look for an option that it was not given.
      const mayBeAbsent =
        owner.kind === "primitive"
          ? owner.value == null && ts.isOptionalChain(node)
          : this.isOptional(node, key);
      if (part === undefined && mayBeAbsent && this.calls.isInsideCall)
        return { kind: "primitive", value: undefined, node };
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

  private isOptional({ expression }: ts.AccessExpression, key: string): boolean {
    const type = this.checker.getTypeAtLocation(expression).getNonNullableType();
    return ((type.getProperty(key)?.flags ?? 0) & ts.SymbolFlags.Optional) !== 0;
  }
}
