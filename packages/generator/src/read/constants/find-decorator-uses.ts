// Tells a decorator that is built on premap's from another library's, without evaluating it. Given
//
//   const Auth = () => (target, key) => UseInterceptors(Login)(target, key);
//
// `@Auth()` has no value at build time, and following its names leads to `UseInterceptors`. So it
// must be reported, where a `@Logged()` that leads to none of premap's decorators is left alone.

import { ts } from "ts-morph";
import { APPLY_DECORATORS, DECORATORS } from "../../model/decorators.js";
import { resolveAlias, symbolAt, type Symbols } from "../project/context.js";
import { packageBuiltOnRuntime } from "../project/packages.js";
import { type Constant, decoratorsIn } from "./constant.js";
import { findChanges } from "./find-change.js";
import { unwrap } from "./unwrap.js";

/** A place where one of the runtime's decorators is used. */
export interface DecoratorUse {
  /** Undefined if only a type shows it, as it does for a function of a compiled package. */
  readonly name: string | undefined;
  readonly node: ts.Node;
}

/** A function of a compiled package that depends on the runtime. It may hide a use, or may not. */
export interface CompiledUse {
  readonly name: string;
  readonly from: string;
}

/** @param bindings The values of parameters, if the expression is inside a call. */
export function findDecoratorUses(
  expression: ts.Node,
  symbols: Symbols,
  bindings?: ReadonlyMap<ts.Symbol, Constant>,
): DecoratorUse[] {
  return followNames(expression, symbols, bindings).uses;
}

export function findCompiledUses(expression: ts.Node, symbols: Symbols): CompiledUse[] {
  return followNames(expression, symbols).compiled;
}

/** The classes that an expression names, itself or in the code that it leads to. */
export function findNamedClasses(expression: ts.Node, symbols: Symbols): ts.Symbol[] {
  const { followed } = followNames(expression, symbols);
  return [...followed].filter(({ flags }) => flags & ts.SymbolFlags.Class);
}

function followNames(
  expression: ts.Node,
  symbols: Symbols,
  bindings: ReadonlyMap<ts.Symbol, Constant> = new Map(),
): { uses: DecoratorUse[]; compiled: CompiledUse[]; followed: ReadonlySet<ts.Symbol> } {
  const { checker, runtimeName } = symbols;
  const uses: DecoratorUse[] = [];
  const compiled: CompiledUse[] = [];
  const followed = new Set<ts.Symbol>();

  const givesDecorator = (type: ts.Type, depth = 0): boolean => {
    if (type.isUnionOrIntersection()) return type.types.some((one) => givesDecorator(one, depth));
    if (runtimeName(type.getSymbol()) === "Decorator") return true;
    const results = depth < 2 ? type.getCallSignatures().map((one) => one.getReturnType()) : [];
    return results.some((result) => givesDecorator(result, depth + 1));
  };

  const followValue = (value: Constant, node: ts.Node): void => {
    for (const { name } of decoratorsIn(value) ?? []) uses.push({ name, node });
    if (value.kind === "symbol") follow(value.symbol, node);
    if (value.kind === "list") value.items.forEach((item) => followValue(item, node));
    if (value.kind === "record") value.fields.forEach((field) => followValue(field, node));
  };

  const follow = (symbol: ts.Symbol | undefined, node: ts.Node): void => {
    if (symbol?.valueDeclaration === undefined || followed.has(symbol)) return;
    followed.add(symbol);
    const name = runtimeName(symbol);
    const bound = bindings.get(symbol);
    if (bound) return followValue(bound, node);
    if (name !== undefined) {
      if (DECORATORS.has(name) || name === APPLY_DECORATORS) uses.push({ name, node });
      return;
    }
    const bodies = (symbol.declarations ?? []).flatMap(partsOf);
    bodies.forEach(visit);
    // A list that starts empty may be given decorators later.
    if (bodies.some(isListOrObject)) findChanges(symbol, symbols).forEach(visit);
    if (bodies.length > 0) return;
    const type = checker.getTypeOfSymbol(symbol);
    const from = packageBuiltOnRuntime(symbol.valueDeclaration.getSourceFile());
    if (givesDecorator(type)) uses.push({ name: undefined, node });
    else if (from && type.getCallSignatures().length > 0)
      compiled.push({ name: symbol.name, from });
  };

  const visit = (node: ts.Node): void => {
    // The decorators of a class that is written inside a function are that class's own affair.
    if (ts.isDecorator(node) || ts.isTypeNode(node)) return;
    if (ts.isIdentifier(node)) return follow(symbolAt(node, checker), node);
    if (ts.isShorthandPropertyAssignment(node)) {
      const symbol = checker.getShorthandAssignmentValueSymbol(node);
      return follow(symbol && resolveAlias(symbol, checker), node);
    }
    if (ts.isPropertyAccessExpression(node)) {
      // For `helpers.logged`, the other members of `helpers` do not matter.
      const member = symbolAt(node.name, checker);
      if (member?.declarations?.flatMap(partsOf).length) return follow(member, node);
    }
    ts.forEachChild(node, visit);
  };

  visit(expression);
  return { uses, compiled, followed };
}

function isListOrObject(node: ts.Node): boolean {
  const bare = ts.isExpression(node) ? unwrap(node) : node;
  return ts.isArrayLiteralExpression(bare) || ts.isObjectLiteralExpression(bare);
}

/** The code that gives a declaration its value. A class has none: naming one applies nothing. */
function partsOf(declaration: ts.Declaration): ts.Node[] {
  if (declaration.getSourceFile().isDeclarationFile) return [];
  if (ts.isExportAssignment(declaration)) return [declaration.expression];
  if (ts.isShorthandPropertyAssignment(declaration)) return [declaration];
  if (ts.isBindingElement(declaration)) return partsOf(declaration.parent.parent);
  if (ts.isFunctionLike(declaration))
    return "body" in declaration && declaration.body ? [declaration] : [];
  const initializer = ts.hasOnlyExpressionInitializer(declaration) && declaration.initializer;
  if (initializer) return [initializer];
  // A `let` that is set further down could be set anywhere in its block.
  const isSetLater =
    ts.isVariableDeclaration(declaration) && ts.isVariableStatement(declaration.parent.parent);
  return isSetLater ? assignmentsTo(declaration) : [];
}

function assignmentsTo({ name, parent }: ts.VariableDeclaration): ts.Node[] {
  const values: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    const isAssignment =
      ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    if (isAssignment && node.left.getText() === name.getText()) values.push(node.right);
    ts.forEachChild(node, visit);
  };
  visit(parent.parent.parent);
  return values;
}
