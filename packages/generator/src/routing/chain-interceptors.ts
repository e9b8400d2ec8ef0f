import type { Report } from "../diagnostics/diagnostic.js";
import type { Route } from "./mappings/route.js";
import { parseScope, scopeOf } from "./scope.js";
import type { Handler, Interceptor } from "../model/application.js";
import type { RoutingOptions } from "../model/mapping.js";
import type { ChainLink, PlannedRoute } from "./plan.js";

/** Gives each route the interceptors that cover any of its paths, and then those that its handler names. */
export function chainInterceptors(
  routes: readonly Route<Handler>[],
  interceptors: readonly Interceptor[],
  options: RoutingOptions,
  report: Report,
): PlannedRoute[] {
  const scopes = interceptors.map((interceptor) => ({
    bean: interceptor.bean,
    isGuard: interceptor.isGuard,
    scope: parseScope(interceptor, options, report),
  }));
  return routes.map((route) => {
    const { interceptors: named, permitsAll } = route.handler;
    const chain = new Map<string, ChainLink>();
    for (const link of scopes) {
      const covered = permitsAll && link.isGuard ? "never" : scopeOf(route, link.scope, options);
      if (covered !== "never")
        chain.set(link.bean, { ...link, scope: covered === "always" ? undefined : link.scope });
    }
    // One that is chosen both ways keeps its place, and runs once on every request.
    for (const use of named) chain.set(use.bean, { ...use, scope: undefined });
    return {
      ...route,
      interceptors: [...chain.values()],
      permitsAll: permitsAll && !named.some(({ isGuard }) => isGuard),
    };
  });
}
