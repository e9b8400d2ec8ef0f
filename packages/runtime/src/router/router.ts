import type { RouterOptions } from "../api/router-options.js";
import type { Application, Definition } from "../http/application.js";
import { formatOf, stripPrefix } from "../http/target.js";
import type { HeaderSource, RouteMatch } from "../routing/dispatcher.js";
import { routingRequestOf } from "../routing/request-of.js";
import { configure } from "./configure.js";
import { FetchExchange } from "./fetch-exchange.js";
import { handle } from "./handle.js";
import { checkSpelling } from "./strict-paths.js";

/** What a host needs of a router. Its functions may be passed around unbound. */
export interface Router {
  /**
   * Answers a web request. It never rejects. What a host passes after the request becomes
   * `request.hostArguments`.
   */
  readonly fetch: (request: Request, ...hostArguments: unknown[]) => Promise<Response>;
  /** Says which handler a request would go to, and runs nothing. */
  readonly match: (
    method: string,
    target: string,
    headers?: HeaderSource,
  ) => RouteMatch | undefined;
}

/**
 * What a generated `createRouter` returns: a router, with its beans and their lifecycle. `Absent` names
 * the beans that exist only if they were passed in.
 */
export interface ManagedRouter<Beans, Absent extends keyof Beans = never> extends Router {
  /** Runs the `@PostConstruct` methods, once. If one fails, it closes what had opened and rejects. */
  readonly start: () => Promise<void>;
  /** Runs the `@PreDestroy` methods, once. All of them run, even if it then rejects. */
  readonly close: () => Promise<void>;
  /** The instances that the router uses, by name. */
  readonly beans: {
    readonly [Name in Extract<keyof Beans, string>]: Name extends Absent
      ? Beans[Name]
      : NonNullable<Beans[Name]>;
  };
}

interface AssembledRouter extends Router {
  readonly application: Application;
}

/** @param getters For each bean, the function that gives it. */
export function assembleRouter<Beans, Absent extends keyof Beans = never>(
  options: RouterOptions | undefined,
  getters: Readonly<Record<string, () => unknown>>,
  definition: Definition,
): ManagedRouter<Beans, Absent> {
  const application = configure(definition, options ?? {});
  const direct =
    application.basePath === "" && application.formats === undefined && !options?.strictPaths;
  const router: AssembledRouter & ManagedRouter<Beans, Absent> = {
    fetch(this: unknown, request, ...hostArguments) {
      return new Promise((resolve) =>
        handle(new FetchExchange(application, this, request, hostArguments, resolve)),
      );
    },
    match: direct ? definition.dispatcher.match : matchWithOptions(application),
    start: async () => definition.lifecycle?.start(),
    close: async () => definition.lifecycle?.close(),
    beans: exposeBeans(getters) as ManagedRouter<Beans, Absent>["beans"],
    application,
  };
  return router;
}

/** Each is a getter, because a bean that an override has spared should be made only if it is read. */
function exposeBeans(getters: Readonly<Record<string, () => unknown>>): object {
  const beans = {};
  for (const [name, get] of Object.entries(getters))
    Object.defineProperty(beans, name, { get, enumerable: true });
  return beans;
}

/** How adapters get past the public surface. */
export function applicationOf(router: Router): Application {
  const application = (router as Partial<AssembledRouter> | undefined)?.application;
  if (application === undefined)
    throw new TypeError("Expected the result of calling createRouter().");
  return application;
}

function matchStrictly(app: Application): Router["match"] {
  return (method, target, headers) => {
    const found = app.dispatcher.resolve(routingRequestOf({ method, target, headers }), Infinity);
    if ("reason" in found) return undefined;
    const fault = checkSpelling(app, target.replace(/\?.*/s, ""), found);
    return fault === undefined ? { handler: found.handler, variables: found.variables } : undefined;
  };
}

function matchWithOptions(app: Application): Router["match"] {
  const match = app.options.strictPaths ? matchStrictly(app) : app.dispatcher.match;
  return (method, target, headers) => {
    const rest = stripPrefix(target, app.basePath);
    if (rest === undefined) return undefined;
    const accept = formatOf(app, rest);
    if (accept === undefined) return match(method, rest, headers);
    const merged = new Headers(headers as Headers | undefined);
    merged.set("accept", accept);
    return match(method, rest, merged);
  };
}
