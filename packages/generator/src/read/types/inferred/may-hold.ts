// Tells whether a value may have a property that its type does not show, by following the value back
// to where it is made. For `email`:
//
//   const a: User = { id: row.id };     has none, since the literal lists all that there is
//   const b: User = { ...row };         may have one, if `row` may
//   const c: User = JSON.parse(text);   may have anything
import { ts } from "ts-morph";
import { resolveAlias } from "../../project/context.js";
import { isConst } from "../../project/declaration-queries.js";
import { membersOf } from "../../project/type-queries.js";
import { isCollection, isPrimitive } from "../facts/type-facts.js";
import {
  findSources,
  returnedByCall,
  returnedByMapper,
  symbolReadBy,
  yieldsOfCall,
} from "./find-sources.js";
import { ITEM, type Path } from "./hidden-paths.js";

/** How many steps a value is followed back. A function may call itself. */
const MAX_STEPS = 12;
const LOOK_UPS = ["at", "find", "findLast", "get"];

/** Whether an expression on the way gives a reason to expect something at a path. */
export type Suspicion = (source: ts.Expression, path: Path) => boolean;

/**
 * Whether a value may have something at a path.
 *
 * @param suspects Decides for a value that cannot be followed to the end. By default, such a value may.
 */
export function mayHold(
  value: ts.Expression,
  path: Path,
  checker: ts.TypeChecker,
  suspects: Suspicion = () => true,
  steps = MAX_STEPS,
): boolean {
  const [step, ...rest] = path;
  if (step === undefined) return true;
  const isObject = (node: ts.Expression): boolean =>
    !membersOf(checker.getTypeAtLocation(node)).every(isPrimitive);

  return findSources([value], checker).some((source) => {
    if (!isObject(source)) return false;
    const isSuspect = suspects(source, path);
    if (steps === 0) return isSuspect;
    // A suspicion that has been raised holds for the rest of the way back.
    const holds = (inner: ts.Expression, innerPath = path): boolean =>
      mayHold(inner, innerPath, checker, isSuspect ? undefined : suspects, steps - 1);

    if (ts.isAssertionExpression(source)) return holds(source.expression);
    if (ts.isObjectLiteralExpression(source)) {
      return source.properties.some((property) => {
        if (ts.isSpreadAssignment(property)) return holds(property.expression);
        const { name } = property;
        const isThere = ts.isComputedPropertyName(name) ? isSuspect : name.text === step;
        if (!isThere && (step !== ITEM || rest.length === 0)) return false;
        if (ts.isShorthandPropertyAssignment(property)) return holds(property.name, rest);
        return !ts.isPropertyAssignment(property) || holds(property.initializer, rest);
      });
    }
    if (ts.isArrayLiteralExpression(source)) {
      return source.elements.some((item) =>
        ts.isSpreadElement(item) ? holds(item.expression) : holds(item, rest),
      );
    }
    // A list may have been given other items than those that it started with.
    const list = listBehind(source, checker);
    if (list) return isSuspect || holds(list, [ITEM, ...path]);
    if (ts.isCallExpression(source)) {
      const items = step === ITEM ? returnedByMapper(source, checker) : undefined;
      if (items) return items.some((item) => holds(item, rest));
      const yields = step === ITEM ? yieldsOfCall(source, checker) : undefined;
      if (yields) {
        return yields.some(
          ({ expression, asteriskToken }) =>
            expression && holds(expression, asteriskToken ? path : rest),
        );
      }
      return returnedByCall(source, checker)?.some((result) => holds(result)) ?? isSuspect;
    }
    // What has been kept somewhere may have been filled in since, as a list is with `push`.
    if (isSuspect && (step === ITEM || rest.length > 0)) return true;
    if (ts.isNewExpression(source)) {
      // A constructor may copy all of an object that it is given.
      const mayCopy = isSuspect && (source.arguments?.some(isObject) ?? false);
      const isDeclared = step !== ITEM && checker.getTypeAtLocation(source).getProperty(step);
      return mayCopy || (rest.length === 0 && Boolean(isDeclared));
    }

    const symbol = symbolReadBy(source, checker);
    const declaration = symbol && resolveAlias(symbol, checker).valueDeclaration;
    if (declaration === undefined) return isSuspect;
    if (isRestWithout(declaration, step)) return false;
    const initializer = ts.hasOnlyExpressionInitializer(declaration) && declaration.initializer;
    const isFixed = ts.isVariableDeclaration(declaration) && isConst(declaration);
    if (isFixed && initializer) return holds(initializer);
    // A field or a `let` may be given any other value later.
    return isSuspect || (initializer ? holds(initializer) : false);
  });
}

/** The list or the Map that an item is taken from, as in `users[0]` or `users.find(…)`. */
function listBehind(node: ts.Expression, checker: ts.TypeChecker): ts.Expression | undefined {
  const callee = ts.isCallExpression(node) ? node.expression : undefined;
  const isLookUp =
    callee && ts.isPropertyAccessExpression(callee) && LOOK_UPS.includes(callee.name.text);
  const access = isLookUp ? callee : ts.isElementAccessExpression(node) && node;
  return access && isCollection(checker.getTypeAtLocation(access.expression), checker)
    ? access.expression
    : undefined;
}

/** Whether a declaration is the `shown` of `const { email, ...shown } = row`, which has no `email`. */
function isRestWithout(declaration: ts.Declaration, step: Path[0]): boolean {
  if (!ts.isBindingElement(declaration) || !declaration.dotDotDotToken) return false;
  const { parent: pattern } = declaration;
  if (!ts.isObjectBindingPattern(pattern)) return false;
  return pattern.elements.some(
    (other) => other !== declaration && (other.propertyName ?? other.name).getText() === step,
  );
}
