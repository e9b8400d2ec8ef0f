import type { Match, RoutingRequest } from "#runtime/routing/dispatcher.js";
import type { Route } from "./mappings/route.js";
import { compileScope, type Scope } from "./scope.js";
import type { Application, Handler, InterceptorUse } from "../model/application.js";
import type { RouterConfig } from "../model/config.js";
import type { MappedHandler } from "../model/mapping.js";

/** An interceptor on one route. */
export interface ChainLink extends InterceptorUse {
  /** Set if it covers only some of the route's paths, so that each request has to be tested. */
  readonly scope: Scope | undefined;
}

/** A route with what runs around its handler. */
export interface InterceptedRoute<H extends MappedHandler = MappedHandler> extends Route<H> {
  /** In the order they run. */
  readonly interceptors: readonly ChainLink[];
  /** Whether `@PermitAll` has opened it, and it has no guard left. */
  readonly permitsAll: boolean;
}

export type PlannedRoute = InterceptedRoute<Handler>;

export function guardsOf({ interceptors }: InterceptedRoute): ChainLink[] {
  return interceptors.filter(({ isGuard }) => isGuard);
}

/** The names of the guards that one request to a route has to pass, in order. */
export function guardsPassed(
  route: InterceptedRoute,
  request: RoutingRequest,
  match: Match,
): string[] {
  return guardsOf(route)
    .filter(({ scope }) => !scope || compileScope(scope)(request, match))
    .map(({ bean }) => bean);
}

/** One router, with everything settled that can be before a request arrives. */
export interface Plan {
  readonly config: RouterConfig;
  readonly application: Application;
  readonly routes: readonly PlannedRoute[];
}
