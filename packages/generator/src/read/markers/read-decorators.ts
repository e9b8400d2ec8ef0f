// Reads decorators into markers. A decorator is known by where it is declared and not by its spelling,
// so `import { GetMapping as Get }` works, and another library's `@Controller` is left alone.

import { ts } from "ts-morph";
import {
  misplacedDecorator,
  notConstant,
  unresolvedDecorator,
} from "../../diagnostics/messages/decorators.js";
import { DECORATORS, type Place, placesOf } from "../../model/decorators.js";
import { type Marker, NotConstant } from "../constants/constant.js";
import { evaluate, tryEvaluate } from "../constants/evaluate.js";
import { unwrap } from "../constants/unwrap.js";
import { type Context, locate, symbolAt, type Symbols } from "../project/context.js";
import { RUNTIME_PACKAGES } from "../project/runtime-names.js";

/** A node's decorators. Unlike `ts.getDecorators`, this includes those that may not stand there. */
export function decoratorsOf(node: ts.Node): ts.Decorator[] {
  return (node as ts.ClassDeclaration).modifiers?.filter(ts.isDecorator) ?? [];
}

function calleeOf({ expression }: ts.Decorator): ts.Expression {
  const bare = unwrap(expression);
  return ts.isCallExpression(bare) ? bare.expression : bare;
}

/** Which of the runtime's decorators this is, even if its arguments cannot be worked out. */
export function decoratorName(decorator: ts.Decorator, symbols: Symbols): string | undefined {
  const callee = tryEvaluate(calleeOf(decorator), symbols);
  if (callee?.kind === "decorator") return callee.name;
  if (callee?.kind !== "symbol") return undefined;

  // After `const Find = GetMapping(pathFromSomewhere())`, `@Find` has no value, but is a mapping.
  const declaration = callee.symbol.valueDeclaration;
  if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer)
    return undefined;
  const initializer = unwrap(declaration.initializer);
  if (!ts.isCallExpression(initializer)) return undefined;
  const called = tryEvaluate(initializer.expression, symbols);
  return called?.kind === "decorator" ? called.name : undefined;
}

/** The runtime's decorators on a declaration. Another library's are left alone. */
export function readDecorators(node: ts.Node, context: Context): Marker[] {
  return decoratorsOf(node).flatMap((decorator) => {
    const value = tryEvaluate(decorator.expression, context);
    if (value?.kind !== "decorator") {
      reportUnreadable(decorator, context);
      return [];
    }
    if (!checkPlace(value.name, decorator, context)) return [];
    return [{ name: value.name, node: decorator, args: value.args }];
  });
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
export function reportUnreadable(decorator: ts.Decorator, context: Context): void {
  const { checker, report } = context;
  const callee = calleeOf(decorator);
  const at = locate(decorator);
  if (symbolAt(callee, checker)?.valueDeclaration === undefined) {
    reportUnresolved(callee, context);
    return;
  }

  // A function of the user's own that returns one of ours is known by its return type.
  if (decoratorName(decorator, context) === undefined) {
    const type = checker.getTypeAtLocation(decorator.expression);
    if (context.runtimeName(type.getSymbol()) === "Decorator")
      report(notConstant(at, "this gives one of premap's decorators, but only when it runs"));
    return;
  }

  // The fault is either in a constant that stands for the decorator, or in the arguments.
  const named = tryEvaluate(callee, context);
  if (named?.kind === "symbol") {
    report(notConstant(at, named.why, named.culprit && locate(named.culprit)));
    return;
  }
  const failure = evaluate(decorator.expression, context);
  if (!(failure instanceof NotConstant)) {
    report(notConstant(at, "not a constant expression"));
  } else if (ts.findAncestor(failure.culprit, (node) => node === decorator)) {
    report(notConstant(locate(failure.culprit), failure.message));
  } else {
    report(notConstant(at, failure.message, locate(failure.culprit)));
  }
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
