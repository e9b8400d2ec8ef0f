// Asks, for each route, whether any request reaches it.
//
// /{x:a|b} is unreachable beside /a and /b: the search finds two classes of path for it, and it loses
// on both. To say whom it loses to, the search is run again without the others. That gives /a, whose
// winner is added. The next run gives /b, and the one after that gives nothing.

import { hasConditions } from "#runtime/routing/variant.js";
import { methodBit } from "#runtime/routing/methods.js";
import type { ExampleRequest } from "../../diagnostics/diagnostic.js";
import type { KnownStep } from "../../routing/mappings/template.js";
import type { RouteVariant } from "../../routing/variants/list-variants.js";
import type { Analysis } from "../search/analysis.js";
import { findRequest } from "../search/find-request.js";
import { canWin } from "./can-win.js";

/** A route that neither wins nor ties on any request. */
export interface Unreachable {
  readonly route: number;
  /** The routes that take its requests. With none, it matches no request at all. */
  readonly betterRoutes: readonly number[];
  /** A request that it matches, and loses. */
  readonly request: ExampleRequest | undefined;
}

/** Whether some request may reach a route. A search that is left in doubt counts as a yes. */
export function mayBeReached(analysis: Analysis, route: number): boolean {
  return analysis.variantsByRoute.get(route)!.some((variant) => {
    const isSatisfiable = isSurelySatisfiable(variant) && surelyHasVersion(variant, analysis);
    if (isSatisfiable && !analysis.overlapsOtherRoutes(variant)) return true;
    return analysis.methodsFor(variant).some((method) => {
      const bit = methodBit(method);
      const beatsAll = analysis.relevantTo(variant, bit).size === 1;
      if (isSatisfiable && beatsAll) return true;
      const question = canWin(
        [variant],
        analysis.contextOf(variant, bit),
        method,
        analysis.versioning,
      );
      return findRequest(question, analysis.options).kind !== "none";
    });
  });
}

/** Whether a variant plainly matches some request. This spares the usual mapping a search. */
function isSurelySatisfiable({ steps, rules }: RouteVariant): boolean {
  const isPositive = ({ negated }: { negated: boolean }): boolean => !negated;
  return (
    steps.every(surelyMatchesSomething) &&
    (!hasConditions(rules) ||
      (rules.params.length < 2 &&
        rules.headers.length === 0 &&
        rules.consumes.every(isPositive) &&
        rules.produces.every(isPositive)))
  );
}

/** Whether a request can plainly have a version that the router and the variant both take. */
function surelyHasVersion({ rules }: RouteVariant, { versioning }: Analysis): boolean {
  if (versioning === undefined) return true;
  const { supported, param } = versioning.settings;
  return supported.length > 0 && rules.params.every(({ name }) => name !== param);
}

function surelyMatchesSomething(step: KnownStep): boolean {
  if (typeof step === "number") return true;
  // A segment may hold a backslash only with `encodedSlash`.
  if (typeof step === "string") return !step.includes("\\");
  return step.parts.every((part) =>
    part.kind === "text"
      ? surelyMatchesSomething(part.text)
      : part.kind !== "variable" || part.regex === undefined,
  );
}

export function findUnreachable(analysis: Analysis): Unreachable[] {
  return analysis.routes.flatMap((_, route) =>
    mayBeReached(analysis, route) ? [] : findBetterRoutes(analysis, route),
  );
}

/**
 * Finds a request that the route would win among the routes so far, adds its real winner, and
 * repeats.
 */
function findBetterRoutes(analysis: Analysis, route: number): Unreachable {
  const routes = new Set([route]);
  let example: ExampleRequest | undefined;
  for (const variant of analysis.variantsByRoute.get(route)!) {
    for (const method of analysis.methodsFor(variant)) {
      let sizeBefore: number;
      do {
        sizeBefore = routes.size;
        const question = canWin(
          [variant],
          analysis.neighboursAmong(variant, routes),
          method,
          analysis.versioning,
        );
        const answer = findRequest(question, analysis.options);
        if (answer.kind !== "found") break;
        example ??= answer.request;
        for (const winner of analysis.winnersOf(answer.request)) routes.add(winner);
      } while (routes.size > sizeBefore);
    }
  }
  routes.delete(route);
  return { route, betterRoutes: [...routes], request: example };
}
