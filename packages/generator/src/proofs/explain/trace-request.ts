// The dispatcher gives only a request's winner. To explain it, a trace takes each mapping on the
// path through the same checks by itself, and keeps how far it got.

import { matchesVersion, type ApiVersion } from "#runtime/routing/api-version.js";
import { candidatesOf, type Candidate } from "#runtime/routing/candidates.js";
import { conditions } from "#runtime/routing/conditions.js";
import type { MissReason, RoutingRequest } from "#runtime/routing/dispatcher.js";
import { parseAccept } from "#runtime/routing/media-type.js";
import { methodBit, servedMethods } from "#runtime/routing/methods.js";
import { decodePath } from "#runtime/routing/path.js";
import {
  decidingStep,
  rankingFor,
  type Comparison,
  type StepName,
} from "#runtime/routing/ranking.js";
import { fitTemplate } from "#runtime/routing/template.js";
import { leadersOf } from "#runtime/routing/winners.js";
import type { RoutingOptions } from "../../model/mapping.js";
import type { Route } from "../../routing/mappings/route.js";
import { versioningOf } from "../../routing/mappings/versions.js";
import type { RouteVariant } from "../../routing/variants/list-variants.js";

/** A route that matches a request's path, and how far it got. */
export interface TracedRoute extends Candidate {
  readonly variants: RouteVariant[];
  readonly position: number;
  readonly route: Route;
  /** The first condition that does not hold. */
  readonly failed: MissReason | undefined;
}

export interface Trace {
  readonly request: RoutingRequest;
  /** The API version that it is routed by. */
  readonly version: ApiVersion | undefined;
  readonly routes: readonly TracedRoute[];
  /** Of the routes that did not fail, those that each beat all the rest. */
  readonly leaders: readonly TracedRoute[];
  /** Ranks two routes that did not fail. */
  readonly compare: Comparison;
  /** The step of ranking that tells two such routes apart. */
  readonly decidingStep: (a: Candidate, b: Candidate) => StepName | undefined;
}

/** `variants` must be in order, and hold all that may match the request's path. */
export function traceRequest(
  routes: readonly Route[],
  variants: readonly RouteVariant[],
  options: RoutingOptions,
  request: RoutingRequest,
): Trace {
  const path = decodePath(request.target, options.encodedSlash);
  const isRoutable = typeof path !== "string" && !path.segments.includes("");
  const matching = isRoutable ? variants.filter((variant) => fitTemplate(variant, path)) : [];
  const reading = versioningOf(routes, options)?.read(request) ?? { version: undefined };
  const version = "version" in reading ? reading.version : undefined;
  const traced = candidatesOf(matching).map((candidate): TracedRoute => {
    // This also notes on the candidate which of its entries held.
    let failed = firstFailure(candidate, request);
    if ("reason" in reading || !matchesVersion(candidate.rules.version, version))
      failed ??= "version";
    const own = candidate.variants as RouteVariant[];
    const position = own[0]!.route;
    return { ...candidate, variants: own, position, route: routes[position]!, failed };
  });

  const parsed = parseAccept(request.header("accept"), Infinity);
  const accept = typeof parsed === "string" ? [] : parsed;
  const ranked = { method: methodBit(request.method), accept, version };
  const compare = rankingFor(ranked);
  const left = traced.filter(({ failed }) => !failed);
  return {
    request,
    version,
    routes: traced,
    leaders: left.length > 0 ? leadersOf<TracedRoute>(left, compare) : [],
    compare,
    decidingStep: (a, b) => decidingStep(a, b, ranked),
  };
}

function firstFailure(candidate: Candidate, request: RoutingRequest): MissReason | undefined {
  if (!(servedMethods(candidate.rules.methods) & methodBit(request.method))) return "method";
  const narrowed = conditions.narrow([candidate], request, Infinity);
  return "reason" in narrowed ? narrowed.reason : undefined;
}
