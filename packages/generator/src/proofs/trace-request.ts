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
import type { Route } from "../routing/mappings/route.js";
import type { RoutingOptions } from "../model/mapping.js";
import type { RouteForm } from "../routing/tables/list-forms.js";

/** A mapping that matches a request's path, and how far it got. */
export interface Entrant extends Candidate {
  readonly forms: RouteForm[];
  readonly position: number;
  readonly route: Route;
  /** The first condition that does not hold. */
  readonly failed: MissReason | undefined;
}

export interface Trace {
  readonly request: RoutingRequest;
  readonly entrants: readonly Entrant[];
  /** For entrants that did not fail. It gives the step that decides, as ranking does. */
  readonly compare: Comparison;
}

/** Takes some forms through routing one mapping at a time, to keep what the dispatcher forgets. */
export function traceRequest(
  routes: readonly Route[],
  forms: readonly RouteForm[],
  options: RoutingOptions,
  request: RoutingRequest,
): Trace {
  const path = decodePath(request.target, options.encodedSlash);
  const isRoutable = typeof path !== "string" && !path.segments.includes("");
  const matching = isRoutable ? forms.filter((form) => fitTemplate(form, path)) : [];
  const method = methodBit(request.method);
  const entrants = candidatesOf(matching).map((candidate): Entrant => {
    let failed: MissReason | undefined = "method";
    if (servedMethods(candidate.rules.methods) & method) {
      const sifted = conditions.sift([candidate], request, Infinity);
      failed = "reason" in sifted ? sifted.reason : undefined;
    }
    const own = candidate.forms as RouteForm[];
    const position = own[0]!.route;
    return { ...candidate, forms: own, position, route: routes[position]!, failed };
  });
  const accept = parseAccept(request.header("accept"), Infinity);
  const byConditions: Comparison = (a, b) =>
    compareConditions(a, b, typeof accept === "string" ? [] : accept);
  return { request, entrants, compare: (a, b) => compareCandidates(a, b, method, byConditions) };
}
