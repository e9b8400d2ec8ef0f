// Follows a name to its declaration, and gives the value that it is sure to have there.
//
//   const A = "/a";                  A is "/a", by its initializer.
//   declare const B: "/b";           B is "/b", by its type, which is all that a package keeps.
//   const schema = z.object({ … });  schema has no value that can be known.
//
// The last is no error yet. Such a name stands for its symbol, which generated code can import, as
// `@Valid(schema)` needs. The reason is kept, for a reader that needed the value itself.

import { ts } from "ts-morph";
import { DECORATORS } from "../../model/decorators.js";
import { resolveAlias, type Symbols } from "../project/context.js";
import { isConst } from "../project/declaration-queries.js";
import { type Constant, NotConstant, partOf, usedAt } from "./constant.js";
import { constantOfType } from "./of-type.js";
import { unwrap } from "./unwrap.js";

/** What is needed of evaluate.ts, for the expressions inside declarations. */
export interface Expressions {
  value(node: ts.Expression): Constant;
  /** As `value`, but a failure is returned and not thrown. */
  attempt(node: ts.Expression): Constant | NotConstant;
  /** The values of a list's items or a call's arguments, with spreads laid out. */
  items(elements: readonly ts.Expression[]): Constant[];
  /** Whether a condition holds. */
  isTrue(node: ts.Expression): boolean;
  /** What a parameter has been given, inside a call that is being evaluated. */
  argumentFor(parameter: ts.Symbol): Constant | undefined;
  /** As `value`, but a name that stands only for its symbol is refused. */
  knownValue(node: ts.Expression): Constant;
  /** The text of a property's name, which may be computed. */
  key(name: ts.PropertyName): string;
  /** Where a constant's contents are changed, if a guard could be lost by that. */
  changeOf(symbol: ts.Symbol): ts.Node | undefined;
}

const STATIC_READONLY = ts.ModifierFlags.Static | ts.ModifierFlags.Readonly;

/** Declarations that hold members, and are no value themselves. */
const CONTAINER = ts.SymbolFlags.Class | ts.SymbolFlags.Module | ts.SymbolFlags.Enum;

export class NameEvaluator {
  /** The names whose declarations are being evaluated. Meeting one again is a circle. */
  private readonly inProgress = new Set<ts.Symbol>();

  constructor(
    private readonly symbols: Symbols,
    private readonly expressions: Expressions,
  ) {}

  /**
   * @param use Where the name is written.
   * @param owner For the `b` in `a.b`, the symbol of `a`.
   */
  value(use: ts.Node, symbol: ts.Symbol | undefined, owner?: ts.Symbol): Constant {
    const declaration = symbol?.valueDeclaration;
    if (symbol === undefined || declaration === undefined)
      throw new NotConstant(use, "not found; is it imported?");
    const argument = this.expressions.argumentFor(symbol);
    if (argument !== undefined) return argument;
    const name = this.symbols.runtimeName(symbol);
    if (name !== undefined && DECORATORS.has(name))
      return { kind: "decorator", name, args: [], node: use };
    if (this.inProgress.has(symbol)) throw new NotConstant(use, "defined in terms of itself");

    let value: Constant;
    this.inProgress.add(symbol);
    try {
      value = usedAt(this.fromSource(declaration, use, owner) ?? this.fromType(symbol, use), use);
    } catch (error) {
      if (!(error instanceof NotConstant)) throw error;
      value = { kind: "symbol", symbol, why: error.message, culprit: error.culprit, node: use };
    } finally {
      this.inProgress.delete(symbol);
    }

    const canChange =
      value.kind === "list" || value.kind === "record" || ts.isPropertyAssignment(declaration);
    const change = canChange && this.expressions.changeOf(symbol);
    if (change) throw new NotConstant(change, "changed when the program runs");
    return value;
  }

  /** The value of the `path` in `{ path }`. */
  shorthand(property: ts.ShorthandPropertyAssignment): Constant {
    const { checker } = this.symbols;
    const symbol = checker.getShorthandAssignmentValueSymbol(property);
    return this.value(property.name, symbol && resolveAlias(symbol, checker));
  }

  /** The value that is written in a declaration, if one is. */
  private fromSource(
    declaration: ts.Declaration,
    use: ts.Node,
    owner: ts.Symbol | undefined,
  ): Constant | undefined {
    const { expressions } = this;
    if (ts.isEnumMember(declaration)) {
      const value = this.symbols.checker.getConstantValue(declaration);
      if (value !== undefined) return { kind: "primitive", value, node: use };
      return declaration.initializer && expressions.knownValue(declaration.initializer);
    }
    if (ts.isExportAssignment(declaration)) return expressions.value(declaration.expression);
    if (ts.isSourceFile(declaration) && declaration.fileName.endsWith(".json"))
      return expressions.value((declaration.statements[0] as ts.ExpressionStatement).expression);
    if (ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration)) {
      if (!isConst(declaration)) throw new NotConstant(use, "not a `const`, so it could change");
      return this.fromVariable(declaration);
    }
    if (ts.isPropertyDeclaration(declaration) && declaration.initializer) {
      if ((ts.getCombinedModifierFlags(declaration) & STATIC_READONLY) !== STATIC_READONLY)
        throw new NotConstant(use, "not `static readonly`, so it could change");
      return expressions.value(declaration.initializer);
    }
    if (!ts.isPropertyAssignment(declaration) && !ts.isShorthandPropertyAssignment(declaration))
      return undefined;
    // In `const api = { path: "/a", handle() {} }`, `api.path` has a value although `api` has
    // none. A spread in the same object could replace it, though.
    const { parent } = declaration;
    if (parent !== initializerOf(owner) || parent.properties.some(ts.isSpreadAssignment))
      return undefined;
    return ts.isPropertyAssignment(declaration)
      ? expressions.value(declaration.initializer)
      : this.shorthand(declaration);
  }

  /** A plain `const a = …`, or one name in a pattern such as `const { a, b: [c] } = …`. */
  private fromVariable(
    declaration: ts.VariableDeclaration | ts.BindingElement,
  ): Constant | undefined {
    const { initializer } = declaration;
    if (ts.isVariableDeclaration(declaration))
      return initializer && this.expressions.value(initializer);

    const { parent: pattern, propertyName, name, dotDotDotToken } = declaration;
    if (ts.isParameter(pattern.parent) || dotDotDotToken) return undefined;
    const whole = this.fromVariable(pattern.parent);
    if (whole === undefined || whole.kind === "symbol") return undefined;
    const key = ts.isArrayBindingPattern(pattern)
      ? String(pattern.elements.indexOf(declaration))
      : this.expressions.key(propertyName ?? (name as ts.Identifier));
    return partOf(whole, key) ?? (initializer && this.expressions.value(initializer));
  }

  private fromType(symbol: ts.Symbol, use: ts.Node): Constant {
    const { checker } = this.symbols;
    if (!(symbol.flags & CONTAINER)) {
      const value = constantOfType(checker.getTypeOfSymbol(symbol), use, checker);
      if (value !== undefined) return value;
      if (symbol.valueDeclaration?.getSourceFile().isDeclarationFile)
        throw new NotConstant(use, "its declaration does not give its value");
    }
    throw new NotConstant(use, "known only at run time");
  }
}

/** The expression that a constant, a member or a default export is set to. */
function initializerOf(symbol: ts.Symbol | undefined): ts.Node | undefined {
  const declaration = symbol?.valueDeclaration;
  if (declaration === undefined) return undefined;
  if (ts.isExportAssignment(declaration)) return unwrap(declaration.expression);
  if (!ts.hasOnlyExpressionInitializer(declaration)) return undefined;
  return declaration.initializer && unwrap(declaration.initializer);
}
