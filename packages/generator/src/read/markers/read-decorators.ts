import { ts } from "ts-morph";
import {
  misplacedDecorator,
  notConstant,
  unresolvedDecorator,
} from "../../diagnostics/messages/decorators.js";
import type { Marker } from "../constants/constant.js";
import { evaluate, NotConstant, type Symbols, unwrap } from "../constants/evaluate.js";
import { type Context, locate, symbolAt } from "../project/context.js";
import { RUNTIME_PACKAGES } from "../project/runtime-names.js";
import { DECORATORS, type Place, placesOf } from "../../model/decorators.js";

/** Also those that the grammar does not allow where they stand, which `ts.getDecorators` hides. */
export function decoratorsOf(node: ts.Node): ts.Decorator[] {
  return (node as ts.ClassDeclaration).modifiers?.filter(ts.isDecorator) ?? [];
}

function calleeOf({ expression }: ts.Decorator): ts.Expression {
  const bare = unwrap(expression);
  return ts.isCallExpression(bare) ? bare.expression : bare;
}

/** Which of the runtime's decorators this is, whatever its arguments. */
export function decoratorName(decorator: ts.Decorator, symbols: Symbols): string | undefined {
  const callee = evaluate(calleeOf(decorator), symbols);
  if (callee instanceof NotConstant) return undefined;
  if (callee.kind === "decorator") return callee.name;
  // A constant such as `GetMapping(somePath)` is ours even if its argument cannot be worked out.
  const declaration = callee.kind === "symbol" ? callee.symbol.valueDeclaration : undefined;
  const initializer =
    declaration &&
    ts.isVariableDeclaration(declaration) &&
    declaration.initializer &&
    unwrap(declaration.initializer);
  const inner =
    initializer && ts.isCallExpression(initializer)
      ? evaluate(initializer.expression, symbols)
      : undefined;
  return inner && !(inner instanceof NotConstant) && inner.kind === "decorator"
    ? inner.name
    : undefined;
}

/** The runtime's decorators on a declaration. Another library's are left alone. */
export function readDecorators(node: ts.Node, context: Context): Marker[] {
  return decoratorsOf(node).flatMap((decorator) => {
    const value = evaluate(decorator.expression, context);
    if (!(value instanceof NotConstant) && value.kind === "decorator") {
      return isWellPlaced(value.name, decorator, context)
        ? [{ name: value.name, node: decorator, args: value.args }]
        : [];
    }
    reportIfOurs(decorator, value instanceof NotConstant ? value : undefined, context);
    return [];
  });
}

function placeOf(node: ts.Node): Place | "accessor" {
  if (ts.isClassLike(node)) return "class";
  if (ts.isMethodDeclaration(node)) return "method";
  if (ts.isParameter(node))
    return ts.isConstructorDeclaration(node.parent) ? "constructor parameter" : "parameter";
  return ts.isPropertyDeclaration(node) ? "property" : "accessor";
}

function isWellPlaced(name: string, decorator: ts.Decorator, { report }: Context): boolean {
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

/** Reports a decorator that was not understood, unless it is clearly another library's. */
export function reportIfOurs(
  decorator: ts.Decorator,
  failure: NotConstant | undefined,
  context: Context,
): void {
  const { checker, report } = context;
  const callee = calleeOf(decorator);
  if (symbolAt(callee, checker)?.valueDeclaration === undefined)
    return reportUnresolved(callee, context);

  const known = decoratorName(decorator, context) !== undefined;
  if (
    !known &&
    context.runtimeName(checker.getTypeAtLocation(decorator.expression).getSymbol()) !== "Decorator"
  )
    return;
  const value = evaluate(callee, context);
  const cause =
    !(value instanceof NotConstant) && value.kind === "symbol"
      ? { culprit: value.culprit, message: value.why }
      : failure;
  if (!known)
    report(
      notConstant(
        locate(decorator),
        "this gives one of premap's decorators, but only when it runs",
      ),
    );
  else if (
    cause?.culprit &&
    cause === failure &&
    ts.findAncestor(cause.culprit, (node) => node === decorator)
  )
    report(notConstant(locate(cause.culprit), cause.message));
  else
    report(
      notConstant(
        locate(decorator),
        cause?.message ?? "not a constant expression",
        cause?.culprit && locate(cause.culprit),
      ),
    );
}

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
