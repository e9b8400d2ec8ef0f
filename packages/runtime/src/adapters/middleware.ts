// The `use` option: Connect middleware, such as `helmet()`, in front of the router. Each one calls
// `next()` to go on, calls `next(error)` to have the router answer with a problem, or answers itself.
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Application } from "../http/application.js";
import { ResponseStatusException } from "../http/errors.js";
import { logError } from "../http/log-error.js";
import { isThenable } from "../http/promises.js";
import { handle } from "../router/handle.js";
import { adoptTarget } from "./absolute-form.js";
import { addExpressMembers } from "./express-members.js";
import { type HostRequest, MountedExchange } from "./mounted-exchange.js";
import { NodeExchange } from "./node-exchange.js";

/**
 * Connect middleware, such as `helmet()` or `compression()`. It is declared as a method, because
 * the compiler then also accepts middleware whose typings name Express's request and response.
 */
export type Middleware = {
  run(request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void): unknown;
}["run"];

type Listener = (request: IncomingMessage, response: ServerResponse) => void;

/** A request whose body some middleware has read, and has perhaps left in `request.body`. */
class ParsedExchange extends MountedExchange {
  constructor(app: Application, request: IncomingMessage, response: ServerResponse) {
    const plain = new NodeExchange(app, request, response);
    const hosted: HostRequest = {
      body: "body" in request ? request.body : undefined,
      protocol: plain.encrypted ? "https" : "http",
      host: plain.host,
      ip: plain.remoteAddress,
    };
    super(app, request, response, hosted, { prefix: "", target: plain.target });
  }

  /** A body parser does not make the router a mounted one. */
  override get strictPaths(): boolean {
    return Boolean(this.app.options.strictPaths);
  }
}

/** Puts middleware in front of the router's own listener. */
export function withMiddleware(
  app: Application,
  use: readonly Middleware[],
  listener: Listener,
): Listener {
  const chain = checkMiddleware(use);

  function runFrom(position: number, request: IncomingMessage, response: ServerResponse): void {
    // Middleware that has answered and still calls `next` must not have the handler run.
    if (response.headersSent) return;
    const middleware = chain[position];
    if (middleware === undefined) {
      if (request.readableEnded) return handle(new ParsedExchange(app, request, response));
      return listener(request, response);
    }

    let passedOn = false;
    const fail = (error: unknown): void => {
      const exchange = new NodeExchange(app, request, response);
      if (passedOn) return logError(exchange, error);
      passedOn = true;
      if (!response.headersSent) {
        return handle(exchange, () => {
          throw withStatus(error);
        });
      }
      logError(exchange, error);
      if (!response.writableEnded) response.destroy();
    };
    const next = (error?: unknown): void => {
      if (error) return fail(error);
      if (passedOn) return fail(new Error(`use[${position}] called next() a second time.`));
      passedOn = true;
      runFrom(position + 1, request, response);
    };
    try {
      const result = middleware(request, response, next);
      if (isThenable(result)) result.then(undefined, fail);
    } catch (error) {
      fail(error);
    }
  }

  return (request, response) => {
    // Middleware that guards a prefix of `request.url` has to see the path that the router will.
    request.url = adoptTarget(request);
    addExpressMembers(app, request, response);
    runFrom(0, request, response);
  };
}

function checkMiddleware(use: readonly Middleware[]): Middleware[] {
  const isList: boolean = Array.isArray(use);
  if (!isList) throw new TypeError("use must be a list of middleware, such as [helmet()].");
  return use.map((middleware, position) => {
    if (typeof middleware !== "function")
      throw new TypeError(`use[${position}] is not a function.`);
    if (middleware.length > 3) {
      throw new TypeError(
        `use[${position}] takes four arguments, as Express's error handlers do. The router answers errors itself: log them with onError.`,
      );
    }
    return middleware;
  });
}

/** Middleware marks its errors as the http-errors package does, with `status` and `expose`. */
function withStatus(error: unknown): unknown {
  if (error instanceof ResponseStatusException) return error;
  const marks = Object(error) as Readonly<Record<string, unknown>>;
  const status = marks["status"] ?? marks["statusCode"];
  if (typeof status !== "number" || status < 400 || status > 599) return error;
  const reason = marks["expose"] === true ? String(marks["message"]) : undefined;
  return new ResponseStatusException(status, reason, { cause: error });
}
