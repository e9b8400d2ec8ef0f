// A `const` fixes a name, and not the list or object behind it. After
//
//   const GUARDS = [SignedIn];
//   const all = GUARDS;
//   all.push(Admin);
//
// the initializer is only half the truth, and `@UseInterceptors(...GUARDS)` would lose a guard. So
// this follows the value from each mention of its name, in any file, into the variables, parameters
// and results that it is handed to, and looks for a change of any of those.

import { ts } from "ts-morph";
import { symbolAt, type Symbols } from "../project/context.js";
import { findNameUses } from "../project/find-name-uses.js";
import { unwrap } from "./unwrap.js";

const CHANGING_METHODS = ["push", "unshift", "splice", "pop", "shift", "reverse", "sort", "fill"];
/** The platform's functions that change their first argument. */
const CHANGING_FUNCTIONS = ["Object.assign", "Object.defineProperty", "Reflect.set"];

/** A value that is put into itself, as in `a = [a]`, is given up on at this depth. */
const MAX_DEPTH = 4;

const known = new WeakMap<ts.TypeChecker, Map<ts.Symbol, readonly ts.Node[]>>();

/** The calls and assignments that change the contents of a constant or a member. */
export function findChanges(symbol: ts.Symbol, symbols: Symbols): readonly ts.Node[] {
  const bySymbol = known.get(symbols.checker) ?? new Map<ts.Symbol, readonly ts.Node[]>();
  known.set(symbols.checker, bySymbol);
  const changes = bySymbol.get(symbol) ?? new ChangeFinder(symbol, symbols).changes;
  bySymbol.set(symbol, changes);
  return changes;
}

/**
 * `depth` says how far inside an expression the value lies. For `GUARDS` it is 0, and for `[GUARDS]`
 * or `() => GUARDS` it is 1. Only a change at depth 0 is a change of the value.
 */
class ChangeFinder {
  readonly changes: ts.Node[] = [];
  private readonly followed = new Map<ts.Symbol, Set<number>>();

  constructor(
    private readonly origin: ts.Symbol,
    private readonly symbols: Symbols,
  ) {
    this.followSymbol(origin, 0);
  }

  private followSymbol(symbol: ts.Symbol | undefined, depth: number): void {
    if (symbol === undefined || depth > MAX_DEPTH) return;
    const depths = this.followed.get(symbol) ?? new Set();
    if (depths.has(depth)) return;
    this.followed.set(symbol, depths.add(depth));
    for (const use of findNameUses(symbol, this.symbols)) {
      if (!isOverwritten(use)) this.followValue(use, depth);
      else if (symbol === this.origin) this.changes.push(use.parent);
    }
  }

  /** Follows a value into a name, or into the names of a pattern such as `{ a, ...rest }`. */
  private followName(name: ts.Node | undefined, depth: number): void {
    if (name === undefined) return;
    if (!ts.isObjectBindingPattern(name) && !ts.isArrayBindingPattern(name))
      return this.followSymbol(symbolAt(name, this.symbols.checker), depth);
    for (const element of name.elements) {
      if (!ts.isBindingElement(element)) continue;
      if (!element.dotDotDotToken) this.followName(element.name, Math.max(depth - 1, 0));
      else if (depth > 0) this.followName(element.name, depth);
    }
  }

  /** Looks at what is done with an expression. */
  private followValue(node: ts.Node, depth: number): void {
    const { parent } = node;
    if (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) {
      if (parent.expression === node) this.followPart(parent, depth);
    } else if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
      if (parent.expression !== node) this.followArgument(parent, node as ts.Expression, depth);
      else if (depth > 0) this.followValue(parent, depth - 1);
    } else if (ts.isBinaryExpression(parent) && isAssignment(parent)) {
      this.followName(parent.left, depth);
    } else if (passesOn(parent, node)) {
      this.followValue(parent, depth);
    } else if (ts.isArrayLiteralExpression(parent)) {
      this.followValue(parent, depth + 1);
    } else if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
      this.followValue(parent.parent, depth + 1);
    } else if (ts.isSpreadElement(parent) || ts.isSpreadAssignment(parent)) {
      // A spread copies the list, but shares what is in it.
      if (depth > 0) this.followValue(parent.parent, depth);
    } else if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
      const owner = ts.findAncestor(parent, ts.isFunctionLike) as ts.SignatureDeclaration;
      if (ts.isExpression(owner)) this.followValue(owner, depth + 1);
      else this.followName(owner.name, ts.isGetAccessor(owner) ? depth : depth + 1);
    } else if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
      this.followName(parent.initializer.declarations[0]?.name, Math.max(depth - 1, 0));
    } else if (ts.hasOnlyExpressionInitializer(parent) && parent.initializer === node) {
      this.followName(parent.name, depth);
    }
  }

  private followPart(access: ts.AccessExpression, depth: number): void {
    const { parent } = access;
    const isCalled = ts.isCallExpression(parent) && parent.expression === access;
    const changes = isCalled
      ? ts.isPropertyAccessExpression(access) && CHANGING_METHODS.includes(access.name.text)
      : isOverwritten(access);
    if (changes && depth === 0) this.changes.push(parent);
    if (changes) return;
    // A string or a number is copied, so what happens to it later does not matter.
    const type = this.symbols.checker.getTypeAtLocation(access);
    if (!(type.flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike)))
      this.followValue(access, Math.max(depth - 1, 0));
  }

  private followArgument(
    call: ts.CallExpression | ts.NewExpression,
    argument: ts.Expression,
    depth: number,
  ): void {
    const index = call.arguments?.indexOf(argument) ?? -1;
    if (index === 0 && depth === 0 && CHANGING_FUNCTIONS.includes(call.expression.getText())) {
      this.changes.push(call);
      return;
    }
    const callee = this.symbols.checker.getResolvedSignature(call)?.declaration;
    if (callee === undefined || callee.getSourceFile().isDeclarationFile) return;
    const parameters = callee.parameters.filter(ts.isParameter);
    const last = parameters.at(-1);
    if (last?.dotDotDotToken && index >= parameters.length - 1)
      this.followName(last.name, depth + 1);
    else this.followName(parameters[index]?.name, depth);
  }
}

/** Whether `parent` may have the very value of `node`, as `node as T` and `node ?? other` do. */
function passesOn(parent: ts.Node, node: ts.Node): boolean {
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  if (ts.isBinaryExpression(parent))
    return ["??", "||", "&&"].includes(parent.operatorToken.getText());
  return ts.isExpression(parent) && unwrap(parent) !== parent;
}

function isAssignment({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

function isOverwritten(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) return parent.left === node && isAssignment(parent);
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
    return [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(parent.operator);
  return ts.isDeleteExpression(parent);
}
