// A result does not show which return statement it came from. In
//
//   if (isOwner) return accounts.find(id);     // Account, which extends User
//   return users.find(id);                     // User
//
// the user may be a whole row, with an `email` that its type hides. If the result counted as
// `User | Account`, that row would be sent as an account. So the richer type counts only if each poorer
// value can be followed back to where it is made, and is made without what the richer type adds.
import type { ts } from "ts-morph";
import { hiddenPaths } from "./hidden-paths.js";
import { mayHold } from "./may-hold.js";

/** One of the values that a type was inferred from. Its expression may not be at hand. */
export interface Given {
  readonly type: ts.Type;
  readonly source?: ts.Expression;
  /** Where it comes in, if that is not an expression of its own, as for the items of `...users`. */
  readonly at?: ts.Node;
}

/** The value, if there is one, that may be a `richer` which is passed off as something less. */
export function findHiding(
  richer: ts.Type,
  given: readonly Given[],
  checker: ts.TypeChecker,
): Given | undefined {
  return given.find(({ type, source }) =>
    hiddenPaths(type, richer, checker).some(
      (path) => source === undefined || mayHold(source, path, checker),
    ),
  );
}
