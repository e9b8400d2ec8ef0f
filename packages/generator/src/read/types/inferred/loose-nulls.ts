// premap reads every project with `strictNullChecks`, since `| undefined` is what makes a parameter
// optional. In a project that has it off, that changes what is inferred:
//
//   const page = { owner: null, pets: [] };     its author's compiler    { owner: any; pets: any[] }
//   page.owner = user;                          premap's                 { owner: null; pets: never[] }
//
// This file gives such types the `any` back that their author saw.
import { ts } from "ts-morph";
import type { Context } from "../../project/context.js";
import { hasNullChecks } from "../../project/create-program.js";
import { arrayOf } from "../../project/type-queries.js";
import { returnedBy, symbolReadBy } from "./find-sources.js";
import type { Member } from "../facts/members.js";
import { annotationOf, typeArguments } from "../facts/type-facts.js";

const NULLISH = ts.TypeFlags.Null | ts.TypeFlags.Undefined;

/** `any` for `null` or `undefined`, `any[]` for a list of nothing else, and otherwise undefined. */
function widen(type: ts.Type, checker: ts.TypeChecker): ts.Type | undefined {
  if (type.flags & NULLISH) return checker.getAnyType();
  const [item] = checker.isArrayType(type) ? typeArguments(type, checker) : [];
  if (item === undefined) return undefined;
  const widened = item.flags & ts.TypeFlags.Never ? checker.getAnyType() : widen(item, checker);
  return widened && arrayOf(widened, checker);
}

/** The type of a field or a literal's property that starts out empty. Undefined for any other. */
export function loosenMember(
  { symbol, type }: Member,
  { program, checker }: Context,
): ts.Type | undefined {
  // A mapped type and a spread keep the declaration of the property that they copy.
  const node = symbol.declarations?.[0];
  if (hasNullChecks(program) || node === undefined || annotationOf(node)) return undefined;
  // The compiler adds `name?: undefined` to an object literal when one beside it has a `name`.
  if (symbol.flags & ts.SymbolFlags.Optional) return undefined;
  const isField = ts.isPropertyDeclaration(node) || ts.isParameter(node);
  const isFilledLater = ts.isPropertyAssignment(node) && !isReturnedAsWritten(node.parent);
  return isField || isFilledLater ? widen(type, checker) : undefined;
}

/** The type of an expression that reads a value which started out empty. Undefined for any other. */
export function loosenSource(
  source: ts.Expression,
  type: ts.Type,
  { program, checker }: Context,
): ts.Type | undefined {
  if (hasNullChecks(program)) return undefined;
  // This is such as `rows.reduce((all, row) => [...all, row], [])`.
  if (ts.isCallExpression(source))
    return checker.isArrayType(type) ? widen(type, checker) : undefined;
  const symbol = symbolReadBy(source, checker);
  const node = symbol?.valueDeclaration;
  // The variable's own type counts, since `if (!pet) return pet` has the type `undefined` too.
  return node && !annotationOf(node) ? widen(checker.getTypeOfSymbol(symbol), checker) : undefined;
}

/**
 * Whether a literal's `null` stays one. It does if a handler returns the literal at once. It does as
 * well if an alternative gives the property a type, as in `user ? { user } : { user: null }`.
 */
function isReturnedAsWritten({ parent }: ts.Node): boolean {
  if (ts.isConditionalExpression(parent)) return true;
  if (ts.isReturnStatement(parent)) {
    const owner = ts.findAncestor(parent, ts.isFunctionLike) as ts.FunctionLikeDeclaration;
    const isHandler = ts.isMethodDeclaration(owner) && ts.getDecorators(owner) !== undefined;
    return isHandler || returnedBy(owner).length > 1;
  }
  const isAround =
    ts.isParenthesizedExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    (ts.isCallExpression(parent) && /\.(ok|body)$/.test(parent.expression.getText()));
  return isAround && isReturnedAsWritten(parent);
}
