// A result does not show which return statement it came from. In
//
//   if (isOwner) return accounts.find(id);     // Account, which extends User
//   return users.find(id);                     // User
//
// the user may be a whole row, with an `email` that its type hides. If the result counted as
// `User | Account`, that row would be sent as an account. So the richer type counts only if each poorer
// value can be followed back to where it is made, and is made without what the richer type adds.
import { ts } from "ts-morph";
import { resolveAlias } from "../../project/context.js";
import { isConst } from "../../project/declaration-queries.js";
import { membersOf } from "../../project/type-queries.js";
import { findSources, returnedBy, returnedByCallback, symbolReadBy } from "./find-sources.js";
import { hiddenPaths, ITEM, type Path } from "./hidden-paths.js";

/** One of the values that a type was inferred from. Its expression may not be at hand. */
export interface Given {
  readonly type: ts.Type;
  readonly source?: ts.Expression;
  /** Where it comes in, if that is not an expression of its own, as for the items of `...users`. */
  readonly at?: ts.Node;
}

const { TypeFlags } = ts;
const PRIMITIVE =
  TypeFlags.StringLike |
  TypeFlags.NumberLike |
  TypeFlags.BigIntLike |
  TypeFlags.BooleanLike |
  TypeFlags.Null |
  TypeFlags.Undefined;
/** How many steps a value is followed back. A function may call itself. */
const MAX_STEPS = 12;

/** The value, if there is one, that may be a `richer` which is passed off as something less. */
export function findHiding(
  richer: ts.Type,
  given: readonly Given[],
  checker: ts.TypeChecker,
): Given | undefined {
  return given.find(({ type, source }) =>
    hiddenPaths(type, richer, checker).some(
      (path) => source === undefined || mayHold(source, path, checker, MAX_STEPS),
    ),
  );
}

/** Whether a value may have something at a path. It may, unless the code shows that it has not. */
function mayHold(
  value: ts.Expression,
  path: Path,
  checker: ts.TypeChecker,
  steps: number,
): boolean {
  const [step, ...rest] = path;
  if (step === undefined || steps === 0) return true;
  const holds = (inner: ts.Expression, innerPath = path): boolean =>
    mayHold(inner, innerPath, checker, steps - 1);

  return findSources([value], checker).some((source) => {
    if (isPrimitive(source, checker)) return false;
    if (ts.isAssertionExpression(source)) return holds(source.expression);
    if (ts.isObjectLiteralExpression(source)) {
      return source.properties.some((property) => {
        if (ts.isSpreadAssignment(property)) return holds(property.expression);
        const { name } = property;
        const isThere = ts.isComputedPropertyName(name) || name.text === step;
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
    if (ts.isCallExpression(source)) {
      const items = step === ITEM ? mappedItemsOf(source) : undefined;
      if (items) return items.some((item) => holds(item, rest));
      const callee = checker.getResolvedSignature(source)?.declaration;
      const isSeen = callee && "body" in callee && callee.body && !callee.asteriskToken;
      return !isSeen || returnedBy(callee).some((result) => holds(result));
    }
    // What has been kept somewhere may have been filled in since, as a list is with `push`.
    if (step === ITEM || rest.length > 0) return true;
    if (ts.isNewExpression(source)) {
      // A constructor may copy all of an object that it is given.
      const takesObject = source.arguments?.some((one) => !isPrimitive(one, checker)) ?? false;
      return takesObject || checker.getTypeAtLocation(source).getProperty(step) !== undefined;
    }
    const initializer = constantValueOf(source, checker);
    return initializer === undefined || holds(initializer);
  });
}

function isPrimitive(node: ts.Expression, checker: ts.TypeChecker): boolean {
  return membersOf(checker.getTypeAtLocation(node)).every(({ flags }) => flags & PRIMITIVE);
}

/** What the callback of `rows.map(…)` returns. Undefined for any other call. */
export function mappedItemsOf(call: ts.CallExpression): ts.Expression[] | undefined {
  const { expression: callee, arguments: args } = call;
  const isMap = ts.isPropertyAccessExpression(callee) && callee.name.text === "map";
  return isMap ? returnedByCallback(args[0]) : undefined;
}

/** The initializer of the constant that an expression reads, whatever its declared type. */
function constantValueOf(node: ts.Expression, checker: ts.TypeChecker): ts.Expression | undefined {
  const symbol = symbolReadBy(node, checker);
  const variable = symbol && resolveAlias(symbol, checker).valueDeclaration;
  if (variable === undefined || !ts.isVariableDeclaration(variable)) return undefined;
  return isConst(variable) ? variable.initializer : undefined;
}
