import { requestOf } from "#runtime/routing/request-of.js";
import type { Report } from "../diagnostics/diagnostic.js";
import * as messages from "../diagnostics/messages/conflicts.js";
import type { Route } from "../routing/mappings/route.js";
import type { RoutingOptions } from "../model/mapping.js";
import { Analysis } from "./search/analysis.js";
import { describeTie } from "./explain/describe-ranking.js";
import { findFixes } from "./explain/find-fixes.js";
import { findObstacle } from "./explain/find-obstacle.js";
import { findTies } from "./questions/find-ties.js";
import { findUnreachable } from "./questions/find-unreachable.js";
import { traceRequest } from "./explain/trace-request.js";

/** Reports every group of routes that some request ties, or may tie, and every route that none reaches. */
export function findConflicts(
  routes: readonly Route[],
  options: RoutingOptions,
  report: Report,
): void {
  const analysis = new Analysis(routes, options);
  const severity = options.onAmbiguity === "warn" ? "warning" : "error";
  const routesAt = (positions: readonly number[]): Route[] => positions.map((one) => routes[one]!);
  const { ties, open } = findTies(analysis);

  for (const { routes: group, findings } of ties) {
    const first = findings[0]!;
    const variants = new Set(
      analysis.variantsByRoute
        .get(first.routes[0]!)!
        .flatMap((variant) => analysis.neighboursOf(variant)),
    );
    const inOrder = [...variants].sort((a, b) => a.id - b.id);
    const trace = traceRequest(routes, inOrder, options, requestOf(first.request));
    const tied = trace.routes.filter(({ position }) => first.routes.includes(position));
    const examples = findings.map((one) => ({
      request: one.request,
      routes: routesAt(one.routes),
    }));
    const why = describeTie(tied, trace);
    const fixes = findFixes(analysis, group, tied);
    report({ ...messages.ambiguousMapping(routesAt(group), examples, why, fixes), severity });
  }

  for (const { routes: group, findings } of open) {
    const doubts = new Set(findings.map(({ doubt }) => doubt));
    report({ ...messages.undecidedOverlap(routesAt(group), doubts), severity });
  }

  for (const { route: position, takers, request } of findUnreachable(analysis)) {
    const route = routes[position]!;
    if (request) {
      report(
        messages.outranked(route, routesAt(takers), request, routesAt(analysis.winnersOf(request))),
      );
      continue;
    }
    report(messages.neverMatches(route, findObstacle(route, options)));
  }
}
