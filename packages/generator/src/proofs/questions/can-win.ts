import { candidatesOf } from "#runtime/routing/candidates.js";
import { methodBit } from "#runtime/routing/methods.js";
import type { Versioning } from "#runtime/routing/versioning.js";
import type { RouteVariant } from "../../routing/variants/list-variants.js";
import type { Contest, Goal } from "../conditions/contest.js";
import { solveConditions } from "../conditions/solve-conditions.js";
import type { Question } from "../search/find-request.js";

/** What one router has to do with a request. */
export interface Demand {
  readonly goal: Goal;
  /** Variants of distinct routes with one priority. Each has to be the best of its mapping. */
  readonly required: readonly RouteVariant[];
  /** The variants that they are ranked among, in order, themselves included. */
  readonly context: readonly RouteVariant[];
  readonly versioning: Versioning | undefined;
}

/**
 * Asks for a request on which the mappings of the required variants are all among the winners. For
 * one variant, that request reaches it. For two, it is a tie.
 */
export function canWin(
  required: Demand["required"],
  context: Demand["context"],
  method: string,
  versioning: Versioning | undefined,
): Question<RouteVariant> {
  const goal = required.length > 1 ? "tie" : "reach";
  return canMeet([{ goal, required, context, versioning }], method);
}

/** Asks for one request that meets the demands on several routers, such as two revisions of one. */
export function canMeet(demands: readonly Demand[], method: string): Question<RouteVariant> {
  const bit = methodBit(method);
  const contexts = demands.map(
    ({ context }) => new Set(context.filter(({ served }) => served & bit)),
  );
  return {
    method,
    patterns: contexts.flatMap((context) => [...context]),
    required: demands.flatMap(({ required }) => required),
    size: demands.reduce((size, { context }) => size + context.length, 0),
    solve(matching, budget) {
      const contests: Contest[] = [];
      for (const [index, { goal, required, versioning }] of demands.entries()) {
        const all = candidatesOf(matching.filter((variant) => contexts[index]!.has(variant)));
        const own = all.filter(({ variants: [best] }) => required.some((one) => one === best));
        if (own.length < required.length) return undefined;
        const candidates = [...own, ...all.filter((one) => !own.includes(one))];
        contests.push({ goal, candidates, requiredCount: own.length, versioning });
      }
      return solveConditions(contests, bit, budget);
    },
  };
}
