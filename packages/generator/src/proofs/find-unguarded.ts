// Proves that every request that reaches a handler passes a guard, or reports one that does not.
//
// Most routes need no search: they have `@PermitAll`, or a guard that runs on all their requests. A
// forward needs no proof of its own, since it is dispatched anew, through its target's guards.

import type { Report } from "../diagnostics/diagnostic.js";
import { undecidedGuard, unguardedMapping } from "../diagnostics/messages/guards.js";
import type { RouterConfig } from "../model/config.js";
import type { RoutingOptions } from "../model/mapping.js";
import { summarizeRoute } from "../routing/mappings/route.js";
import { guardsOf, type InterceptedRoute } from "../routing/plan.js";
import { findBypass } from "./questions/can-bypass.js";
import { Analysis } from "./search/analysis.js";

export function findUnguarded(
  routes: readonly InterceptedRoute[],
  options: RoutingOptions & Pick<RouterConfig, "onUnguarded">,
  report: Report,
): void {
  if (options.onUnguarded === "ignore") return;
  const severity = options.onUnguarded === "warn" ? "warning" : "error";
  let analysis: Analysis | undefined;

  for (const [position, route] of routes.entries()) {
    const guards = guardsOf(route);
    if (route.permitsAll || guards.some(({ scope }) => scope === undefined)) continue;
    analysis ??= new Analysis(routes, options);
    const answer = findBypass(
      analysis,
      position,
      guards.map(({ scope }) => scope!),
    );
    if (answer.kind === "none") continue;

    const summary = summarizeRoute(route);
    const partial = guards.map(({ bean }) => bean);
    const others = route.interceptors.filter(({ isGuard }) => !isGuard).map(({ bean }) => bean);
    const diagnostic =
      answer.kind === "found"
        ? unguardedMapping(summary, answer.request, partial, others)
        : undecidedGuard(summary, answer.doubt);
    report({ ...diagnostic, severity });
  }
}
