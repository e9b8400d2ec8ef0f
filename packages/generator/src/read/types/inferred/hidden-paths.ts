// Compares two types by what an answer would show of a value. For
//
//   { owner: User }[]     and     { owner: Account }[]
//
// the second also shows each item's `owner.email`, which is the path `[ITEM, "owner", "email"]`.
import type { ts } from "ts-morph";
import { membersOf } from "../../project/type-queries.js";
import { isAnyValue } from "../facts/empty-types.js";
import { isData, publicMembers } from "../facts/members.js";
import { isCollection, isOnlyUndefined, isStructured, typeArguments } from "../facts/type-facts.js";
import { yieldedType } from "../facts/yielded-types.js";

/** The step into what a list, a Set, a Map, a record or a stream holds. */
export const ITEM = Symbol("item");
export type Path = readonly (string | typeof ITEM)[];

/** How far two types are compared. Either may hold itself. */
const MAX_DEPTH = 5;

/** Whether a value of the type `shown` could be a `richer`, for all that its type says. */
type CouldBe = (shown: ts.Type, richer: ts.Type) => boolean;

/** What `shown` hides of a value that is a `richer`. It is nothing if `shown` cannot be such a value. */
export function hiddenPaths(
  shown: ts.Type,
  richer: ts.Type,
  checker: ts.TypeChecker,
  couldBe: CouldBe = (one, other) => checker.isTypeAssignableTo(other, one),
  depth = MAX_DEPTH,
): Path[] {
  if (shown === richer || depth === 0) return [];
  const inside = (step: Path[0], outer: ts.Type | undefined, inner: ts.Type): Path[] =>
    outer === undefined
      ? [[step]]
      : hiddenPaths(outer, inner, checker, couldBe, depth - 1).map((path) => [step, ...path]);
  const hiddenByOne = (outer: ts.Type, inner: ts.Type): Path[] =>
    outer === inner || isAnyValue(outer, checker)
      ? []
      : stepsOf(inner, checker).flatMap(([step, type]) =>
          inside(step, typeAtStep(outer, step, checker), type),
        );

  return membersOf(richer)
    .filter(isStructured)
    .flatMap((member) => {
      const hidden = membersOf(shown)
        .filter((one) => isStructured(one) && couldBe(one, member))
        .map((one) => hiddenByOne(one, member));
      // A union hides nothing that one of its alternatives shows.
      return hidden.some((paths) => paths.length === 0) ? [] : hidden.flat();
    });
}

/** The parts of a value that an answer of this type shows, each with its type. */
function stepsOf(type: ts.Type, checker: ts.TypeChecker): (readonly [Path[0], ts.Type])[] {
  const item = typeAtStep(type, ITEM, checker);
  // The compiler adds `name?: undefined` to an object literal when one beside it has a `name`.
  const named = (isCollection(type, checker) ? [] : publicMembers(type, checker))
    .filter((member) => isData(member, checker) && !isOnlyUndefined(member.type))
    .map((member) => [member.symbol.name, member.type] as const);
  return item ? [...named, [ITEM, item]] : named;
}

function typeAtStep(type: ts.Type, step: Path[0], checker: ts.TypeChecker): ts.Type | undefined {
  if (step === ITEM && (isCollection(type, checker) || checker.isArrayLikeType(type)))
    return type.getNumberIndexType() ?? typeArguments(type, checker).at(-1);
  if (step === ITEM) return yieldedType(type, checker) ?? type.getStringIndexType();
  const property = type.getProperty(step);
  return property ? checker.getTypeOfSymbol(property) : type.getStringIndexType();
}

/** The alternatives that a type has at the end of a path. There are none if it leads nowhere. */
export function typesAt(type: ts.Type, path: Path, checker: ts.TypeChecker): readonly ts.Type[] {
  const [step, ...rest] = path;
  if (step === undefined) return membersOf(type);
  return membersOf(type)
    .filter(isStructured)
    .flatMap((member) => typeAtStep(member, step, checker) ?? [])
    .flatMap((inner) => typesAt(inner, rest, checker));
}
