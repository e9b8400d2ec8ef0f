// Compares two types by what an answer would show of a value. For
//
//   { owner: User }[]     and     { owner: Account }[]
//
// the second also shows each item's `owner.email`, which is the path `[ITEM, "owner", "email"]`.
import { ts } from "ts-morph";
import { membersOf } from "../../project/type-queries.js";
import { isAnyValue } from "../facts/empty-types.js";
import { isData, publicMembers } from "../facts/members.js";
import { isCollection, typeArguments } from "../facts/type-facts.js";

/** The step into what a list, a Set, a Map or a record holds. */
export const ITEM = Symbol("item");
export type Path = readonly (string | typeof ITEM)[];

const STRUCTURED = ts.TypeFlags.Object | ts.TypeFlags.Intersection;
/** How far two types are compared. Either may hold itself. */
const MAX_DEPTH = 5;

/** What `shown` hides of a value that is a `richer`. It is nothing if `shown` cannot be such a value. */
export function hiddenPaths(
  shown: ts.Type,
  richer: ts.Type,
  checker: ts.TypeChecker,
  depth = MAX_DEPTH,
): Path[] {
  if (shown === richer || depth === 0) return [];
  return membersOf(richer).flatMap((member) => {
    const hidden = membersOf(shown)
      .filter((one) => one.flags & STRUCTURED && checker.isTypeAssignableTo(member, one))
      .map((one) => hiddenByOne(one, member, checker, depth));
    // A union hides nothing that one of its alternatives shows.
    return hidden.some((paths) => paths.length === 0) ? [] : hidden.flat();
  });
}

function hiddenByOne(
  shown: ts.Type,
  richer: ts.Type,
  checker: ts.TypeChecker,
  depth: number,
): Path[] {
  if (shown === richer || !(richer.flags & STRUCTURED) || isAnyValue(shown, checker)) return [];
  const inside = (step: Path[0], outer: ts.Type | undefined, inner: ts.Type): Path[] =>
    outer === undefined
      ? [[step]]
      : hiddenPaths(outer, inner, checker, depth - 1).map((path) => [step, ...path]);
  if (isCollection(richer, checker)) {
    const itemOf = (type: ts.Type): ts.Type | undefined =>
      type.getNumberIndexType() ?? typeArguments(type, checker).at(-1);
    const item = itemOf(richer);
    return item ? inside(ITEM, itemOf(shown), item) : [];
  }
  const [shownRest, richerRest] = [shown.getStringIndexType(), richer.getStringIndexType()];
  const named = publicMembers(richer, checker)
    .filter((member) => isData(member, checker))
    .flatMap(({ symbol: { name }, type }) => {
      const counterpart = shown.getProperty(name);
      return inside(name, counterpart ? checker.getTypeOfSymbol(counterpart) : shownRest, type);
    });
  return richerRest ? [...named, ...inside(ITEM, shownRest, richerRest)] : named;
}
