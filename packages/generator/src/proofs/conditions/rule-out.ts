import { INNER_STARS, type MediaRule, type Rules } from "#runtime/routing/variant.js";
import { breadthOf, isSameType } from "#runtime/routing/media-type.js";
import type { RouteVariant } from "../../routing/variants/list-variants.js";
import { excludeEachOther } from "./solve-names.js";

function hasParameters(entries: readonly MediaRule[]): boolean {
  return entries.some(({ parameters }) => Object.keys(parameters).length > 0);
}

/** Whether both name concrete types alone, and none in common. */
function areApart(a: readonly MediaRule[], b: readonly MediaRule[]): boolean {
  const isConcrete = (entries: readonly MediaRule[]): boolean =>
    entries.length > 0 && entries.every((one) => !one.negated && breadthOf(one) === 0);
  return (
    isConcrete(a) && isConcrete(b) && !a.some((one) => b.some((other) => isSameType(one, other)))
  );
}

/** Only an inner `**`, or a parameter in `consumes`, can make ranking intransitive. */
export function mayCauseCircle({ rank, rules }: Pick<RouteVariant, "rank" | "rules">): boolean {
  return rank[0] === INNER_STARS || hasParameters(rules.consumes);
}

/** Spares the usual pairs a search. `circles` says whether two that are not level could still tie. */
export function cannotTie(a: Rules, b: Rules, circles: boolean): boolean {
  return (
    a.priority !== b.priority ||
    excludeEachOther(a, b) ||
    (!a.optionalBody && !b.optionalBody && areApart(a.consumes, b.consumes)) ||
    // A range of all types with a parameter that both reject lets both match as if they had no produces.
    (!circles &&
      areApart(a.produces, b.produces) &&
      !(hasParameters(a.produces) && hasParameters(b.produces)))
  );
}
