// Evaluates a call of one of the user's functions, which is how a decorator of their own is read. Given
//
//   const Role = (role: string, strict = true) => Meta({ role, strict });
//
// the call `Role("admin")` binds `role` to "admin" and `strict` to true, and then evaluates the
// expression that the function returns. A body may hold constants, `if` and `return`. Any other
// statement could change a value behind our back, as `list.push(…)` does, and is refused.

import { ts } from "ts-morph";
import { hasModifier } from "../project/class-queries.js";
import { symbolAt } from "../project/context.js";
import { isConst, parametersOf } from "../project/declaration-queries.js";
import { type Constant, NotConstant, partOf } from "./constant.js";
import type { Expressions } from "./evaluate-name.js";
import { unwrap } from "./unwrap.js";

/** The values of the parameters of the functions that are being evaluated. */
type Bindings = ReadonlyMap<ts.Symbol, Constant>;

/** A function, with the parameters of the functions around it. */
interface Closure {
  readonly declaration: ts.FunctionLikeDeclaration;
  readonly bindings: Bindings;
}

/** A function that calls itself without end is given up on at this depth. */
const MAX_DEPTH = 32;

export class CallEvaluator {
  bindings: Bindings = new Map();
  private depth = 0;

  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly expressions: Expressions,
  ) {}

  get isInsideCall(): boolean {
    return this.depth > 0;
  }

  value(call: ts.CallExpression): Constant {
    return this.enter(call, (returned) => this.expressions.value(returned));
  }

  /** Follows a call to the expression that it returns, and reads that with the parameters bound. */
  private enter<T>(call: ts.CallExpression, read: (returned: ts.Expression) => T): T {
    if (this.depth >= MAX_DEPTH) throw new NotConstant(call, "calls itself without end");
    const outer = this.bindings;
    this.depth++;
    try {
      const { declaration, bindings } = this.closureOf(call.expression, call);
      const args = this.expressions.items(call.arguments);
      const inner = new Map(bindings);
      this.bindings = inner;
      this.bindParameters(declaration, args, call, inner);
      const body = declaration.body as ts.ConciseBody;
      const returned = ts.isBlock(body) ? this.run(body) : body;
      if (returned === undefined) throw new NotConstant(call, "the function returns nothing");
      return read(returned);
    } finally {
      this.bindings = outer;
      this.depth--;
    }
  }

  /** The function that an expression stands for. */
  private closureOf(wrapped: ts.Expression, call: ts.CallExpression): Closure {
    const node = unwrap(wrapped);
    if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return this.close(node, call);
    if (ts.isCallExpression(node))
      return this.enter(node, (returned) => this.closureOf(returned, call));

    const named = this.expressions.attempt(node);
    const declarations = (!(named instanceof NotConstant) && declarationsOf(named)) || [];
    for (const declaration of declarations) {
      // Of a function's overloads, only the last has a body.
      if (isFixedFunction(declaration) && declaration.body) return this.close(declaration, call);
      const initializer = fixedInitializerOf(declaration);
      // A name whose initializer is another name has been followed by `attempt` already.
      if (
        initializer &&
        !ts.isIdentifier(initializer) &&
        !ts.isPropertyAccessExpression(initializer)
      )
        return this.closureOf(initializer, call);
    }
    const isCompiled = declarations.some((one) => isCompiledWrapper(one));
    throw new NotConstant(
      call,
      isCompiled
        ? "only its declaration is here, not its source"
        : "a call happens only at run time",
    );
  }

  private close(declaration: ts.FunctionLikeDeclaration, call: ts.CallExpression): Closure {
    const isAsync = hasModifier(declaration, ts.ModifierFlags.Async);
    if (isAsync || declaration.asteriskToken)
      throw new NotConstant(call, "a call happens only at run time");
    return { declaration, bindings: this.bindings };
  }

  private bindParameters(
    declaration: ts.FunctionLikeDeclaration,
    args: readonly Constant[],
    call: ts.CallExpression,
    bindings: Map<ts.Symbol, Constant>,
  ): void {
    const bind = (
      { name, initializer }: ts.ParameterDeclaration | ts.BindingElement,
      given: Constant = { kind: "primitive", value: undefined, node: call },
    ): void => {
      const isAbsent = given.kind === "primitive" && given.value === undefined;
      const value = isAbsent && initializer ? this.expressions.value(initializer) : given;
      if (ts.isIdentifier(name)) {
        bindings.set(symbolAt(name, this.checker) as ts.Symbol, value);
      } else if (ts.isArrayBindingPattern(name) && value.kind === "list") {
        bindList(name.elements, value.items);
      } else if (ts.isObjectBindingPattern(name) && value.kind === "record") {
        const rest = new Map(value.fields);
        for (const element of name.elements) {
          const key = this.expressions.key(element.propertyName ?? (element.name as ts.Identifier));
          bind(element, element.dotDotDotToken ? { ...value, fields: rest } : partOf(value, key));
          if (!element.dotDotDotToken) rest.delete(key);
        }
      } else {
        throw new NotConstant(value.node, "cannot be taken apart at build time");
      }
    };
    const bindList = (
      targets: readonly (ts.ParameterDeclaration | ts.ArrayBindingElement)[],
      items: readonly Constant[],
    ): void =>
      targets.forEach((target, index) => {
        if (ts.isOmittedExpression(target)) return;
        const rest: Constant = { kind: "list", items: items.slice(index), node: call };
        bind(target, target.dotDotDotToken ? rest : items[index]);
      });
    bindList(parametersOf(declaration), args);
  }

  /** The expression that a statement returns, or undefined if the next statement runs. */
  private run(statement: ts.Statement): ts.Expression | undefined {
    if (ts.isReturnStatement(statement) && statement.expression) return statement.expression;
    if (ts.isBlock(statement)) {
      for (const inner of statement.statements) {
        const returned = this.run(inner);
        if (returned) return returned;
      }
      return undefined;
    }
    if (ts.isIfStatement(statement)) {
      const { expression, thenStatement, elseStatement } = statement;
      const branch = this.expressions.isTrue(expression) ? thenStatement : elseStatement;
      return branch && this.run(branch);
    }
    if (ts.isVariableStatement(statement) && isConst(statement.declarationList)) {
      // A constant is evaluated where it is used. Here, we only make sure that it has no effects.
      for (const { initializer } of statement.declarationList.declarations) {
        const type = initializer && this.checker.getTypeAtLocation(initializer);
        if (initializer && !type?.getCallSignatures().length) this.expressions.value(initializer);
      }
      return undefined;
    }
    const onlyDeclares =
      ts.isFunctionDeclaration(statement) ||
      ts.isTypeAliasDeclaration(statement) ||
      ts.isInterfaceDeclaration(statement) ||
      ts.isEmptyStatement(statement);
    if (onlyDeclares) return undefined;
    throw new NotConstant(statement, "only `const`, `if` and `return` are followed at build time");
  }
}

function declarationsOf(value: Constant): readonly ts.Declaration[] | undefined {
  return value.kind === "symbol" ? value.symbol.declarations : undefined;
}

function isCompiledWrapper(declaration: ts.Declaration): boolean {
  const file = declaration.getSourceFile();
  return file.isDeclarationFile && ts.isExternalModule(file);
}

/** An instance's method is left out, because a subclass may override it. */
function isFixedFunction(node: ts.Declaration): node is ts.FunctionDeclaration {
  if (!ts.isMethodDeclaration(node)) return ts.isFunctionDeclaration(node);
  return isInPlainObject(node) || hasModifier(node, ts.ModifierFlags.Static);
}

/** What a declaration is set to, if nothing can set it to something else. */
function fixedInitializerOf(node: ts.Declaration): ts.Expression | undefined {
  if (ts.isExportAssignment(node)) return unwrap(node.expression);
  const isFixed =
    (ts.isVariableDeclaration(node) && isConst(node)) ||
    (ts.isPropertyAssignment(node) && isInPlainObject(node)) ||
    (ts.isPropertyDeclaration(node) && hasModifier(node, ts.ModifierFlags.Readonly));
  const { initializer } = node as ts.VariableDeclaration;
  return isFixed && initializer ? unwrap(initializer) : undefined;
}

/** Whether a member's object is a constant's or a default export's own, with no spread in it. */
function isInPlainObject({ parent }: ts.Node): boolean {
  if (!ts.isObjectLiteralExpression(parent) || parent.properties.some(ts.isSpreadAssignment))
    return false;
  let owner = parent.parent;
  while (ts.isExpression(owner) && unwrap(owner) === parent) owner = owner.parent;
  if (ts.isPropertyAssignment(owner)) return isInPlainObject(owner);
  return ts.isVariableDeclaration(owner) || ts.isExportAssignment(owner);
}
