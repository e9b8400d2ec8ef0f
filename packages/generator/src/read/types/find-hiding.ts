// A result does not show which return statement it came from. In
//
//   if (isAdmin) return account;
//   return account as User;
//
// the second statement means to hide the account's own properties, and would send them if the result
// counted as `User | Account`. Where such a statement can be seen, the narrower type has to stay.
import { ts } from "ts-morph";
import { membersOf } from "../project/type-queries.js";
import { findSources, returnedBy, symbolReadBy } from "./find-sources.js";

/** The source, if there is one, that passes a value of the type `richer` off as something less. */
export function findHiding(
  richer: ts.Type,
  sources: readonly ts.Expression[],
  checker: ts.TypeChecker,
): ts.Expression | undefined {
  const typesOf = (node: ts.Expression): readonly ts.Type[] => {
    const type = checker.getTypeAtLocation(node);
    return membersOf(checker.getAwaitedType(type) ?? type);
  };
  return sources.find((source) => {
    const shown = typesOf(source).filter((type) => checker.isTypeAssignableTo(richer, type));
    const hidden = namesOf(richer).filter(
      (name) => shown.length > 0 && !shown.some((type) => namesOf(type).includes(name)),
    );
    return findSources(behindDeclaredType(source, checker), checker)
      .flatMap(typesOf)
      .some(
        (actual) =>
          checker.isTypeAssignableTo(actual, richer) &&
          hidden.some((name) => namesOf(actual).includes(name)),
      );
  });
}

/** The names of a type's properties, or of those of a list's items. */
function namesOf(type: ts.Type): string[] {
  return (type.getNumberIndexType() ?? type).getProperties().map(({ name }) => name);
}

/** What stands behind an `as`, an annotated variable, or a call of a function with a return type. */
function behindDeclaredType(source: ts.Expression, checker: ts.TypeChecker): ts.Expression[] {
  if (ts.isAssertionExpression(source)) return [source.expression];
  if (ts.isCallExpression(source)) {
    const callee = checker.getResolvedSignature(source)?.declaration;
    return callee && "body" in callee ? returnedBy(callee) : [];
  }
  const node = symbolReadBy(source, checker)?.valueDeclaration;
  return node && ts.isVariableDeclaration(node) && node.initializer ? [node.initializer] : [];
}
