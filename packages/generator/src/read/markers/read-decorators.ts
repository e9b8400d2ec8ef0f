// Reads decorators into markers. A decorator is known by where it is declared and not by its spelling,
// so `import { GetMapping as Get }` works, and another library's `@Controller` is left alone.

import { ts } from "ts-morph";
import type { Report } from "../../diagnostics/diagnostic.js";
import {
  asIgnoredDecorator,
  compiledDecorator,
  decoratorAppliedAtRunTime,
  inOwnDecorator,
  misplacedDecorator,
  notConstant,
  unresolvedDecorator,
} from "../../diagnostics/messages/decorators.js";
import {
  ADDED_SINCE_FIRST_RELEASE,
  DECORATORS,
  type Place,
  placesOf,
} from "../../model/decorators.js";
import { type Constant, decoratorsIn, type Marker, NotConstant } from "../constants/constant.js";
import { evaluate, tryEvaluate } from "../constants/evaluate.js";
import { findCompiledUses, findDecoratorUses } from "../constants/find-decorator-uses.js";
import { unwrap } from "../constants/unwrap.js";
import { type Context, locate, symbolAt, type Symbols } from "../project/context.js";
import { RUNTIME_PACKAGES } from "../project/packages.js";

/** A node's decorators. Unlike `ts.getDecorators`, this includes those that may not stand there. */
export function decoratorsOf(node: ts.Node): ts.Decorator[] {
  return (node as ts.ClassDeclaration).modifiers?.filter(ts.isDecorator) ?? [];
}

/** The decorators of a class and of its own members. */
export function decoratorsWithin(declaration: ts.ClassLikeDeclaration): ts.Decorator[] {
  return [declaration, ...declaration.members].flatMap(decoratorsOf);
}

/** The first decorator of a node that stands for one of the runtime's of these names. */
export function findDecorator(
  node: ts.Node,
  names: readonly string[],
  context: Context,
): ts.Decorator | undefined {
  return decoratorsOf(node).find((decorator) =>
    decoratorNames(decorator, context).some((name) => names.includes(name)),
  );
}

function calleeOf({ expression }: ts.Decorator): ts.Expression {
  const bare = unwrap(expression);
  return ts.isCallExpression(bare) ? bare.expression : bare;
}

/** Which of the runtime's decorators this stands for, even if it cannot be worked out in full. */
export function decoratorNames(decorator: ts.Decorator, symbols: Symbols): string[] {
  const callee = tryEvaluate(calleeOf(decorator), symbols);
  if (callee?.kind === "decorator") return [callee.name];
  const value = tryEvaluate(decorator.expression, symbols);
  const found =
    (value && decoratorsIn(value)) ??
    (mayBeIgnored(decorator, symbols) ? [] : findDecoratorUses(calleeOf(decorator), symbols));
  return found.flatMap(({ name }) => (name !== undefined && DECORATORS.has(name) ? name : []));
}

/**
 * Whether a decorator that cannot be evaluated counts as another library's, with only a warning.
 * Release 0.1.0 ignored it unless its name or its type showed it to be premap's, and such a program
 * must still build. One that would lose a guard, a resolver or a hook is no such program.
 */
function mayBeIgnored(decorator: ts.Decorator, symbols: Symbols): boolean {
  const { checker, runtimeName } = symbols;
  const uses = findDecoratorUses(decorator.expression, symbols);
  if (uses.length === 0) return true;
  if (uses.some(({ name }) => name && ADDED_SINCE_FIRST_RELEASE.includes(name))) return false;
  return (
    tryEvaluate(calleeOf(decorator), symbols)?.kind !== "decorator" &&
    runtimeName(checker.getTypeAtLocation(decorator.expression).getSymbol()) !== "Decorator"
  );
}

/** The runtime's decorators on a declaration. Another library's are left alone. */
export function readDecorators(node: ts.Node, context: Context): Marker[] {
  return decoratorsOf(node).flatMap((decorator) =>
    readDecorator(decorator, context)
      .filter(({ name }) => checkPlace(name, decorator, context))
      .map(({ name, args }) => ({ name, node: decorator, args })),
  );
}

/** What one decorator stands for. It is nothing after an error, and for another library's. */
export function readDecorator(decorator: ts.Decorator, context: Context): readonly Marker[] {
  const value = tryEvaluate(decorator.expression, context);
  if (value?.kind !== "decorator") {
    for (const { name, from } of findCompiledUses(decorator.expression, context))
      context.report(compiledDecorator(locate(decorator), name, from));
  }
  const decorators = value && decoratorsIn(value);
  if (decorators === undefined) reportUnreadable(decorator, context);
  return decorators ?? [];
}

/** Whether a decorator has nothing to do with the runtime's. */
export function isForeignDecorator(decorator: ts.Decorator, symbols: Symbols): boolean {
  const value = tryEvaluate(decorator.expression, symbols);
  const found = (value && decoratorsIn(value)) ?? findDecoratorUses(decorator.expression, symbols);
  return found.length === 0;
}

function placeOf(node: ts.Node): Place | "accessor" {
  if (ts.isClassLike(node)) return "class";
  if (ts.isMethodDeclaration(node)) return "method";
  if (ts.isParameter(node))
    return ts.isConstructorDeclaration(node.parent) ? "constructor parameter" : "parameter";
  return ts.isPropertyDeclaration(node) ? "property" : "accessor";
}

/** Whether a decorator may stand where it does. If not, that is reported. */
function checkPlace(name: string, decorator: ts.Decorator, { report }: Context): boolean {
  const place = placeOf(decorator.parent);
  const places: string[] = placesOf(name);
  if (places.includes(place)) return true;
  const fix =
    name.endsWith("Mapping") && place === "class"
      ? "Use @RequestMapping on a class."
      : `Put it on a ${places.join(" or a ")}.`;
  report(
    misplacedDecorator(
      locate(decorator),
      name,
      `on ${place === "accessor" ? "an" : "a"} ${place}`,
      fix,
    ),
  );
  return false;
}

/** Reports a decorator that could not be evaluated, unless it is clearly another library's. */
function reportUnreadable(decorator: ts.Decorator, context: Context): void {
  const { checker } = context;
  const callee = calleeOf(decorator);
  const at = locate(decorator);
  const declaration = symbolAt(callee, checker)?.valueDeclaration;
  const [use] = findDecoratorUses(decorator.expression, context);
  if (use === undefined) {
    if (declaration === undefined) reportUnresolved(callee, context);
    return;
  }

  const report: Report = (diagnostic) =>
    context.report(mayBeIgnored(decorator, context) ? asIgnoredDecorator(diagnostic) : diagnostic);
  const value = evaluate(decorator.expression, context);
  const { culprit = decorator, why } =
    value instanceof NotConstant
      ? { culprit: value.culprit, why: value.message }
      : { why: "not a decorator", ...(value.kind === "symbol" && value) };
  if (ts.isFunctionLike(culprit) || (!(value instanceof NotConstant) && isFunction(value))) {
    report(decoratorAppliedAtRunTime(at, callee.getText(), locate(use.node)));
    return;
  }
  const isOwn = tryEvaluate(callee, context)?.kind !== "decorator";
  const isInside = ts.findAncestor(culprit, (node) => node === decorator) !== undefined;
  const diagnostic = isInside
    ? notConstant(locate(culprit), why)
    : notConstant(at, why, locate(culprit));
  report(isOwn ? inOwnDecorator(diagnostic, callee.getText()) : diagnostic);
}

function isFunction(value: Constant): boolean {
  return (
    value.kind === "symbol" &&
    (value.symbol.declarations ?? []).some(
      (declaration) => ts.isFunctionDeclaration(declaration) && declaration.body !== undefined,
    )
  );
}

/** A name that leads nowhere is reported if it is spelt as one of ours, or imported from us. */
function reportUnresolved(callee: ts.Expression, { checker, report }: Context): void {
  const root = ts.isPropertyAccessExpression(callee) ? callee.expression : callee;
  const declaration = checker.getSymbolAtLocation(root)?.declarations?.[0];
  const imported =
    declaration && ts.isImportSpecifier(declaration) ? declaration.propertyName?.text : undefined;
  const name = ts.isPropertyAccessExpression(callee)
    ? callee.name.text
    : (imported ?? callee.getText());
  const from = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
  const specifier = from && ts.isStringLiteral(from) ? from.text : undefined;
  if (DECORATORS.has(name) || RUNTIME_PACKAGES.includes(specifier ?? ""))
    report(unresolvedDecorator(locate(callee), name, specifier));
}
