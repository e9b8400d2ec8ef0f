import type { Report } from "../diagnostics/diagnostic.js";
import type { Route } from "./mappings/route.js";
import { parseScope, scopeOf } from "./scope.js";
import type { Handler, Interceptor } from "../model/application.js";
import type { RoutingOptions } from "../model/mapping.js";
import type { PlannedRoute } from "./plan.js";

/** Gives each route the interceptors that cover any of its paths. */
export function chainInterceptors(
  routes: readonly Route<Handler>[],
  interceptors: readonly Interceptor[],
  options: RoutingOptions,
  report: Report,
): PlannedRoute[] {
  const scopes = interceptors.map((interceptor) => ({
    bean: interceptor.bean,
    scope: parseScope(interceptor, options, report),
  }));
  return routes.map((route) => ({
    ...route,
    interceptors: scopes.flatMap(({ bean, scope }) => {
      const covered = scopeOf(route, scope, options);
      return covered === "never" ? [] : [{ bean, scope: covered === "always" ? undefined : scope }];
    }),
  }));
}
