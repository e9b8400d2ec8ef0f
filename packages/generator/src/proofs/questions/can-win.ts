import { candidatesOf } from "#runtime/routing/candidates.js";
import { methodBit } from "#runtime/routing/methods.js";
import type { RouteVariant } from "../../routing/variants/list-variants.js";
import { solveConditions } from "../conditions/solve-conditions.js";
import type { Question } from "../search/find-request.js";

/**
 * Asks for a request on which each required variant is the best of its mapping, and all of those
 * mappings are among the winners. For one variant, that request reaches it. For two, it is a tie.
 *
 * @param required Variants of distinct routes with one priority.
 * @param context The variants that they are ranked among, in order, themselves included.
 */
export function canWin(
  required: readonly RouteVariant[],
  context: readonly RouteVariant[],
  method: string,
): Question<RouteVariant> {
  const bit = methodBit(method);
  return {
    method,
    patterns: context.filter(({ served }) => served & bit),
    required,
    size: context.length,
    solve(matching, budget) {
      const candidates = candidatesOf(matching);
      const own = candidates.filter(({ variants: [best] }) => required.some((one) => one === best));
      if (own.length < required.length) return undefined;
      return solveConditions(candidates, own, bit, budget);
    },
  };
}
