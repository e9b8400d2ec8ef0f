// To the compiler, `{}` is any value but `null` and `undefined`. It is also what it infers for an object
// whose keys it has lost count of, as in `rows.reduce((all, row) => ({ ...all, [row.key]: 1 }), {})`.
// Only the literal `{}` itself, before any variable has held it, is known to be empty.
import { ts } from "ts-morph";

/**
 * Whether a type is `{}`, as it is written or inferred. A class, an interface or an `Omit` that happens
 * to have no public property is not: its author did not mean to let everything out.
 */
function isBraces(type: ts.Type, checker: ts.TypeChecker): boolean {
  const symbol = type.getSymbol();
  return (
    (objectFlagsOf(type) & ts.ObjectFlags.Anonymous) !== 0 &&
    (!symbol ||
      (symbol.flags & (ts.SymbolFlags.TypeLiteral | ts.SymbolFlags.ObjectLiteral)) !== 0) &&
    type.getProperties().length === 0 &&
    type.getCallSignatures().length + type.getConstructSignatures().length === 0 &&
    checker.getIndexInfosOfType(type).length === 0
  );
}

function objectFlagsOf(type: ts.Type): ts.ObjectFlags {
  return type.flags & ts.TypeFlags.Object
    ? (type as ts.ObjectType).objectFlags
    : ts.ObjectFlags.None;
}

/** The object literal that a type was inferred from, if it was. */
export function literalOf(type: ts.Type): ts.ObjectLiteralExpression | undefined {
  return type.getSymbol()?.declarations?.find(ts.isObjectLiteralExpression);
}

/** Whether a type is that of the expression `{}`. */
export function isEmptyLiteral(type: ts.Type): boolean {
  const isFresh = (objectFlagsOf(type) & ts.ObjectFlags.FreshLiteral) !== 0;
  return isFresh && literalOf(type)?.properties.length === 0;
}

/** Whether a type is a `{}` that may hold anything. */
export function isAnyValue(type: ts.Type, checker: ts.TypeChecker): boolean {
  return isBraces(type, checker) && !isEmptyLiteral(type);
}
