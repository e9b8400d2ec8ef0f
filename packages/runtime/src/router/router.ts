import type { RouterOptions } from "../api/router-options.js";
import type { Application, Definition } from "../http/application.js";
import { formatOf, stripPrefix } from "../http/target.js";
import type { HeaderSource, RouteMatch } from "../routing/dispatcher.js";
import { configure } from "./configure.js";
import { FetchExchange } from "./fetch-exchange.js";
import { handle } from "./handle.js";

/** What a generated `createRouter` returns. Its functions may be passed around unbound. */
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

interface AssembledRouter extends Router {
  readonly application: Application;
}

export function assembleRouter(options: RouterOptions | undefined, definition: Definition): Router {
  const application = configure(definition, options ?? {});
  const direct = application.basePath === "" && application.formats === undefined;
  const router: AssembledRouter = {
    fetch: (request, ...hostArguments) =>
      new Promise((resolve) =>
        handle(new FetchExchange(application, request, hostArguments, resolve)),
      ),
    match: direct ? definition.dispatcher.match : matchWithOptions(application),
    application,
  };
  return router;
}

/** How adapters get past the public surface. */
export function applicationOf(router: Router): Application {
  const application = (router as Partial<AssembledRouter> | undefined)?.application;
  if (application === undefined)
    throw new TypeError("Expected the result of calling createRouter().");
  return application;
}

function matchWithOptions(app: Application): Router["match"] {
  return (method, target, headers) => {
    const rest = stripPrefix(target, app.basePath);
    if (rest === undefined) return undefined;
    const accept = formatOf(app, rest);
    if (accept === undefined) return app.dispatcher.match(method, rest, headers);
    const merged = new Headers(headers as Headers | undefined);
    merged.set("accept", accept);
    return app.dispatcher.match(method, rest, merged);
  };
}
