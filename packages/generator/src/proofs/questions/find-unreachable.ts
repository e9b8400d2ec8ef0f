import { hasConditions } from "#runtime/routing/variant.js";
import { methodBit } from "#runtime/routing/methods.js";
import type { ExampleRequest } from "../../diagnostics/diagnostic.js";
import type { KnownStep } from "../../routing/mappings/template.js";
import type { RouteVariant } from "../../routing/variants/list-variants.js";
import type { Analysis } from "../search/analysis.js";
import { findRequest } from "../search/find-request.js";

/** A route that neither wins nor ties on any request. */
export interface Unreachable {
  readonly route: number;
  /** The routes that take its requests. With none, it matches no request at all. */
  readonly takers: readonly number[];
  /** A request that it matches, and loses. */
  readonly request: ExampleRequest | undefined;
}

/** Whether some request may reach a route. A search that is left in doubt counts as a yes. */
export function mayBeReached(analysis: Analysis, route: number): boolean {
  return analysis.variantsByRoute.get(route)!.some((variant) => {
    const isSatisfiable = isSurelySatisfiable(variant);
    if (isSatisfiable && !analysis.hasRivals(variant)) return true;
    return analysis.methodsFor(variant).some((method) => {
      const contenders = [...analysis.contendersOf(variant, methodBit(method))];
      if (isSatisfiable && contenders.length === 1) return true;
      const context = analysis.contextOf(
        variant,
        contenders.map((one) => one.route),
      );
      return findRequest({ required: [variant], context, method }, analysis.options) !== undefined;
    });
  });
}

/** Spares the usual mapping a search. */
function isSurelySatisfiable({ steps, rules }: RouteVariant): boolean {
  const isOpen = ({ negated }: { negated: boolean }): boolean => !negated;
  return (
    steps.every(takesSomething) &&
    (!hasConditions(rules) ||
      (rules.params.length < 2 &&
        rules.headers.length === 0 &&
        rules.consumes.every(isOpen) &&
        rules.produces.every(isOpen)))
  );
}

function takesSomething(step: KnownStep): boolean {
  if (typeof step === "number") return true;
  if (typeof step === "string") return !step.includes("\\");
  return step.parts.every((part) =>
    part.kind === "text"
      ? takesSomething(part.text)
      : part.kind !== "variable" || part.regex === undefined,
  );
}

export function findUnreachable(analysis: Analysis): Unreachable[] {
  return analysis.routes.flatMap((_, route) =>
    mayBeReached(analysis, route) ? [] : findTakers(analysis, route),
  );
}

/** Adds the winner of a request that the takers so far leave over, until none is left over. */
function findTakers(analysis: Analysis, route: number): Unreachable {
  const routes = new Set([route]);
  let first: ExampleRequest | undefined;
  for (const variant of analysis.variantsByRoute.get(route)!) {
    for (const method of analysis.methodsFor(variant)) {
      for (let known = 0; known < routes.size;) {
        known = routes.size;
        const context = analysis.contextOf(variant, routes);
        const request = findRequest({ required: [variant], context, method }, analysis.options);
        if (typeof request !== "object") break;
        first ??= request;
        for (const winner of analysis.winnersOf(request)) routes.add(winner);
      }
    }
  }
  return { route, takers: [...routes].slice(1), request: first };
}
