// Proves that no request is ambiguous and that every route can be reached, or reports why not.
// The other proofs in this folder are made of the same parts:
//
//     explain/      says why a request ties, and finds fixes that are proved to work
//     questions/    what is asked: can two routes tie, can one be reached, can its guards be missed,
//                   and what has become of its requests in a later revision?
//     search/       the one search that answers them, and the analysis that keeps it small
//     conditions/   the versions, parameters and headers that matter, for one class of paths
//     paths/        the classes of path that some patterns tell apart
//     limits/       the budget, without which a search might never end

import { routingRequestOf } from "#runtime/routing/request-of.js";
import type { Diagnostic, Report } from "../diagnostics/diagnostic.js";
import { ambiguousMapping, undecidedOverlap } from "../diagnostics/messages/conflicts.js";
import type { RouteSummary } from "../diagnostics/messages/routes.js";
import { neverMatches, outranked } from "../diagnostics/messages/unreachable.js";
import type { RoutingOptions } from "../model/mapping.js";
import { summarizeRoute, type Route } from "../routing/mappings/route.js";
import { describeTie } from "./explain/describe-ranking.js";
import { findFixes } from "./explain/find-fixes.js";
import { findObstacle } from "./explain/find-obstacle.js";
import { traceRequest } from "./explain/trace-request.js";
import { findTies, type Group, type Tie } from "./questions/find-ties.js";
import { findUnreachable, type Unreachable } from "./questions/find-unreachable.js";
import { Analysis } from "./search/analysis.js";

/**
 * Reports every group of routes that some request ties, or may tie, and every route that none
 * reaches.
 */
export function findConflicts(
  routes: readonly Route[],
  options: RoutingOptions,
  report: Report,
): void {
  const analysis = new Analysis(routes, options);
  const severity = options.onAmbiguity === "warn" ? "warning" : "error";

  const { ties, undecided } = findTies(analysis);
  for (const group of ties) report({ ...tieDiagnostic(analysis, group), severity });
  for (const group of undecided) {
    const doubts = new Set(group.findings.map(({ doubt }) => doubt));
    report({ ...undecidedOverlap(summarize(analysis, group.routes), doubts), severity });
  }
  for (const found of findUnreachable(analysis)) report(unreachableDiagnostic(analysis, found));
}

function summarize({ routes }: Analysis, positions: readonly number[]): RouteSummary[] {
  return positions.map((position) => summarizeRoute(routes[position]!));
}

function tieDiagnostic(analysis: Analysis, group: Group<Tie>): Diagnostic {
  // The first example is the one that is explained. Only its routes' neighbours can match its path.
  const first = group.findings[0]!;
  const own = analysis.variantsByRoute.get(first.routes[0]!)!;
  const neighbours = new Set(own.flatMap((variant) => analysis.neighboursOf(variant)));
  const variants = [...neighbours].sort((a, b) => a.id - b.id);
  const trace = traceRequest(
    analysis.routes,
    variants,
    analysis.options,
    routingRequestOf(first.request),
  );
  const tied = trace.routes.filter(({ position }) => first.routes.includes(position));

  return ambiguousMapping(
    summarize(analysis, group.routes),
    group.findings.map(({ request, routes }) => ({ request, routes: summarize(analysis, routes) })),
    describeTie(tied, trace),
    findFixes(analysis, group.routes, tied),
  );
}

function unreachableDiagnostic(analysis: Analysis, found: Unreachable): Diagnostic {
  const route = analysis.routes[found.route]!;
  if (found.request === undefined) {
    return neverMatches(summarizeRoute(route), findObstacle(route, analysis.optionsForSubsets));
  }
  return outranked(
    summarizeRoute(route),
    summarize(analysis, found.betterRoutes),
    found.request,
    summarize(analysis, analysis.winnersOf(found.request)),
  );
}
