import type { Route } from "./mappings/route.js";
import type { Scope } from "./scope.js";
import type { Application, Handler } from "../model/application.js";
import type { RouterConfig } from "../model/config.js";

/** An interceptor on one route. */
export interface ChainLink {
  readonly bean: string;
  /** Set if it covers only some of the route's paths, so that each request has to be tested. */
  readonly scope: Scope | undefined;
}

export interface PlannedRoute extends Route<Handler> {
  readonly interceptors: readonly ChainLink[];
}

/** One router, with everything settled that can be before a request arrives. */
export interface Plan {
  readonly config: RouterConfig;
  readonly application: Application;
  readonly routes: readonly PlannedRoute[];
}
