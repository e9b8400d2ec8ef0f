// A variable or a property that starts as `{}` has the type `{}` for good, whatever it is given later:
//
//   let result = {};
//   result = pet;
//
// `{}` is any value, which is sent whole. So this finds what is assigned, and `result` counts as
// `Pet | {}`, in which a pet is cut. That will not do if keys are added as well, or if the value is spread
// into another object, since no type lists those keys. Then it stays whole, with a warning.
import { ts } from "ts-morph";
import { uncutResult } from "../../../diagnostics/messages/answers.js";
import { unwrap } from "../../constants/unwrap.js";
import { type Context, locate } from "../../project/context.js";
import { membersOf } from "../../project/type-queries.js";
import { isAnyValue, literalOf } from "../facts/empty-types.js";
import { displayName } from "../facts/name-type.js";
import { annotationOf, awaitedTypeOf, isCollection, isStructured } from "../facts/type-facts.js";
import { findSources, symbolReadBy } from "./find-sources.js";
import { isNeverCut } from "./is-never-cut.js";

const { SyntaxKind } = ts;
const ASSIGNMENTS = [
  SyntaxKind.EqualsToken,
  SyntaxKind.QuestionQuestionEqualsToken,
  SyntaxKind.BarBarEqualsToken,
  SyntaxKind.AmpersandAmpersandEqualsToken,
];

/** The objects that are assigned to something whose type was inferred as `{}`, if they can be cut. */
export function findAssigned(
  symbol: ts.Symbol | undefined,
  context: Context,
  isSpread = false,
): ts.Expression[] {
  const { checker } = context;
  const declaration = symbol?.valueDeclaration;
  if (!symbol || !declaration || annotationOf(declaration)) return [];
  if (!membersOf(checker.getTypeOfSymbol(symbol)).some((type) => isAnyValue(type, checker)))
    return [];

  const { values, isFilled } = findWrites(declaration, checker);
  const objects = findSources(values, checker).filter((value) =>
    membersOf(awaitedTypeOf(value, checker)).some(
      (type) => isStructured(type) && !isAnyValue(type, checker),
    ),
  );
  if (!isFilled && !isSpread) return objects;
  for (const value of objects.flatMap(withoutLiterals)) {
    const type = membersOf(awaitedTypeOf(value, checker)).find((one) =>
      mayHideProperties(one, checker),
    );
    if (type) context.report(uncutResult(locate(value), displayName(type, checker), symbol.name));
  }
  return [];
}

interface Writes {
  /** Its initializer, what is assigned to it, and what `Object.assign` copies into it. */
  readonly values: readonly ts.Expression[];
  /** Whether it may get keys that the type of no one value lists. */
  readonly isFilled: boolean;
}

/** Looks through the function, the class or else the file that has the declaration. */
function findWrites(declaration: ts.Declaration, checker: ts.TypeChecker): Writes {
  const initializer = ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  const values = initializer ? [initializer] : [];
  let isFilled = false;
  const name = ts.getNameOfDeclaration(declaration)?.getText();
  const isIt = (wrapped: ts.Expression | undefined): boolean => {
    const node = wrapped && unwrap(wrapped);
    const last = node && ts.isPropertyAccessExpression(node) ? node.name : node;
    if (!node || !last || !ts.isIdentifier(last) || last.text !== name) return false;
    return symbolReadBy(node, checker)?.valueDeclaration === declaration;
  };
  const mentionsIt = (node: ts.Node): boolean =>
    (ts.isExpression(node) && isIt(node)) || (ts.forEachChild(node, mentionsIt) ?? false);

  const visit = (node: ts.Node): void => {
    if (ts.isBinaryExpression(node) && ASSIGNMENTS.includes(node.operatorToken.kind)) {
      const { left, right } = node;
      if (isIt(left)) {
        values.push(right);
        isFilled ||= mentionsIt(right);
      } else if (ts.isPropertyAccessExpression(left) || ts.isElementAccessExpression(left)) {
        isFilled ||= isIt(left.expression);
      }
    } else if (ts.isCallExpression(node) && isIt(node.arguments[0])) {
      const isCopy = node.expression.getText() === "Object.assign";
      if (isCopy) values.push(...node.arguments.slice(1));
      isFilled ||= isCopy;
    }
    ts.forEachChild(node, visit);
  };
  const isScope = (node: ts.Node): boolean =>
    ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isSourceFile(node);
  visit(ts.findAncestor(declaration.parent, isScope) ?? declaration);
  return { values, isFilled };
}

/** A value, or for an object literal the values that it holds and spreads. */
function withoutLiterals(value: ts.Expression): ts.Expression[] {
  if (!ts.isObjectLiteralExpression(value)) return [value];
  return value.properties.flatMap((property) => {
    if (ts.isSpreadAssignment(property)) return withoutLiterals(property.expression);
    if (ts.isPropertyAssignment(property)) return withoutLiterals(property.initializer);
    return ts.isShorthandPropertyAssignment(property) ? [property.name] : [];
  });
}

/** A record allows every key, and a literal's type lists all that it has. */
function mayHideProperties(type: ts.Type, checker: ts.TypeChecker): boolean {
  if (!isStructured(type) || isAnyValue(type, checker) || literalOf(type)) return false;
  if (isNeverCut(type, checker)) return false;
  if (!isCollection(type, checker)) return type.getStringIndexType() === undefined;
  const item = type.getNumberIndexType();
  return item !== undefined && !isCollection(item, checker) && mayHideProperties(item, checker);
}
