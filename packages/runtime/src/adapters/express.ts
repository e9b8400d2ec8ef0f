import type { IncomingMessage, ServerResponse } from "node:http";
import type { Miss } from "../routing/dispatcher.js";
import type { Application } from "../http/application.js";
import { handle } from "../router/handle.js";
import { applicationOf, type Router } from "../router/router.js";
import { targetOf } from "./absolute-form.js";
import { type HostRequest, isMapped, mayAnswer, MountedExchange } from "./mounted-exchange.js";

/** How a router shares an application with Express. */
export interface ExpressOptions {
  /**
   * What goes on to the next middleware. With `"paths"`, the default, it is the paths that no
   * mapping has. With `"requests"` it is also what would get a 405, 406 or 415, or fails a
   * mapping's conditions, so that Express can keep some of the methods of a path.
   */
  readonly fallThrough?: "paths" | "requests" | undefined;
}

/** What `app.use` takes. */
export type ExpressMiddleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: () => void,
) => void;

type ExpressRequest = IncomingMessage & HostRequest & { readonly baseUrl?: string };

class ExpressExchange extends MountedExchange {
  constructor(
    app: Application,
    request: ExpressRequest,
    response: ServerResponse,
    private readonly next: () => void,
    private readonly sharesPaths: boolean,
  ) {
    super(app, request, response, request, {
      prefix: request.baseUrl ?? "",
      target: request.url ?? "/",
    });
  }

  override leavesToHost({ reason }: Miss): boolean {
    // A form that was read to choose a route is no longer there for Express to read.
    if (this.formRead && !this.preread) return false;
    // A malformed target is the router's to refuse only on its own paths.
    if (reason === "target") return !isMapped(this.app, targetOf(this.request.url));
    return reason === "path" || this.sharesPaths;
  }

  override handOver(): void {
    // Express's answer also depends on the headers that kept the router from taking the request.
    const names = this.leftToHost?.vary;
    if (names !== undefined) this.response.appendHeader("vary", names.join(", "));
    this.next();
  }
}

/**
 * A router as Express middleware: `app.use("/api", toExpressMiddleware(router))`. Redirects and
 * cookies honour the prefix, and a body that Express has parsed still binds.
 */
export function toExpressMiddleware(
  router: Router,
  { fallThrough = "paths" }: ExpressOptions = {},
): ExpressMiddleware {
  const app = applicationOf(router);
  if (fallThrough !== "paths" && fallThrough !== "requests")
    throw new TypeError(
      `fallThrough must be "paths" or "requests", not ${JSON.stringify(fallThrough)}.`,
    );
  const sharesPaths = fallThrough === "requests";
  // These act before routing, and have no say over Express's own routes.
  const actsEarly =
    app.filters.length > 0 || app.options.cors !== undefined || app.lifecycle !== undefined;
  return (request, response, next) => {
    if (actsEarly && !mayAnswer(app, request.method, targetOf(request.url))) return next();
    handle(new ExpressExchange(app, request as ExpressRequest, response, next, sharesPaths));
  };
}
