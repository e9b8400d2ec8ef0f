import { compareConditions } from "#runtime/routing/condition-rules.js";
import { conditions } from "#runtime/routing/conditions.js";
import type { MissReason, RoutingRequest } from "#runtime/routing/dispatcher.js";
import { parseAccept } from "#runtime/routing/media-type.js";
import { methodBit, servedMethods } from "#runtime/routing/methods.js";
import { decodePath } from "#runtime/routing/path.js";
import {
  candidatesOf,
  compareCandidates,
  type Candidate,
  type Comparison,
} from "#runtime/routing/ranking.js";
import { fitTemplate } from "#runtime/routing/template.js";
import type { Route } from "../../routing/mappings/route.js";
import type { RoutingOptions } from "../../model/mapping.js";
import type { RouteVariant } from "../../routing/variants/list-variants.js";

/** A mapping that matches a request's path, and how far it got. */
export interface TracedRoute extends Candidate {
  readonly variants: RouteVariant[];
  readonly position: number;
  readonly route: Route;
  /** The first condition that does not hold. */
  readonly failed: MissReason | undefined;
}

export interface Trace {
  readonly request: RoutingRequest;
  readonly routes: readonly TracedRoute[];
  /** For entrants that did not fail. It gives the step that decides, as ranking does. */
  readonly compare: Comparison;
}

/** Takes some variants through routing one mapping at a time, to keep what the dispatcher forgets. */
export function traceRequest(
  routes: readonly Route[],
  variants: readonly RouteVariant[],
  options: RoutingOptions,
  request: RoutingRequest,
): Trace {
  const path = decodePath(request.target, options.encodedSlash);
  const isRoutable = typeof path !== "string" && !path.segments.includes("");
  const matching = isRoutable ? variants.filter((variant) => fitTemplate(variant, path)) : [];
  const method = methodBit(request.method);
  const entrants = candidatesOf(matching).map((candidate): TracedRoute => {
    let failed: MissReason | undefined = "method";
    if (servedMethods(candidate.rules.methods) & method) {
      const narrowed = conditions.narrow([candidate], request, Infinity);
      failed = "reason" in narrowed ? narrowed.reason : undefined;
    }
    const own = candidate.variants as RouteVariant[];
    const position = own[0]!.route;
    return { ...candidate, variants: own, position, route: routes[position]!, failed };
  });
  const accept = parseAccept(request.header("accept"), Infinity);
  const byConditions: Comparison = (a, b) =>
    compareConditions(a, b, typeof accept === "string" ? [] : accept);
  return {
    request,
    routes: entrants,
    compare: (a, b) => compareCandidates(a, b, method, byConditions),
  };
}
