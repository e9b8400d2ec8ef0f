import { rankVersions } from "#runtime/routing/api-version.js";
import { type MediaRule, type Rules } from "#runtime/routing/variant.js";
import { breadthOf, isSameType } from "#runtime/routing/media-type.js";
import { hasParameters } from "../../routing/variants/compare-variants.js";
import { excludeEachOther } from "./expressions.js";

/** Whether both name concrete types alone, and none in common. */
function areApart(a: readonly MediaRule[], b: readonly MediaRule[]): boolean {
  const isConcrete = (entries: readonly MediaRule[]): boolean =>
    entries.length > 0 && entries.every((one) => !one.negated && breadthOf(one) === 0);
  return (
    isConcrete(a) && isConcrete(b) && !a.some((one) => b.some((other) => isSameType(one, other)))
  );
}

/**
 * Whether two mappings plainly never tie, as with `params: "a=1"` and `params: "a=2"`. This spares
 * the usual pairs a search. In a circle, even two mappings that are never level can tie.
 */
export function cannotTie(a: Rules, b: Rules, mayHaveCircle: boolean): boolean {
  if (a.priority !== b.priority || excludeEachOther(a, b)) return true;
  // A request has one Content-Type, but without a body it need not suit an optional one.
  if (!a.optionalBody && !b.optionalBody && areApart(a.consumes, b.consumes)) return true;

  if (mayHaveCircle) return false;
  // Ranking tells any two versions apart, and a version from none.
  if (rankVersions(a.version, b.version, undefined) !== 0) return true;
  // One Accept header can allow both types, but ranking then prefers one of them.
  if (!areApart(a.produces, b.produces)) return false;
  // The exception is `Accept: */*;v=3` against `a/b;v=1` and `a/c;v=2`. Neither entry holds, so both
  // mappings match as if they had no `produces`.
  return !(hasParameters(a.produces) && hasParameters(b.produces));
}
