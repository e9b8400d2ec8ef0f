// Finds a request's handler and runs it. A request that has none is offered, in this order, to the
// static files, to the host that the router is mounted in, and to the global exception handlers.
// What is left gets the 404, 405, 406 or 415 that routing found.
import type { Resources } from "../api/router-options.js";
import type { Handler } from "../http/application.js";
import {
  acceptHeaders,
  HttpMediaTypeNotAcceptableException,
  HttpMediaTypeNotSupportedException,
  HttpRequestMethodNotSupportedException,
  NoHandlerFoundException,
  ResponseStatusException,
  UnsatisfiedServletRequestParameterException,
} from "../http/errors.js";
import type { Exchange } from "../http/exchange.js";
import { stageProblem } from "../http/failure.js";
import { tooManyAcceptEntries } from "../http/limits.js";
import { addHeaders, vary } from "../http/response-headers.js";
import type { Match, Miss } from "../routing/dispatcher.js";
import { checkLeadingPart, checkSpelling, redirectIfHonest, serveIfPlain } from "./strict-paths.js";

/** Finds the handler of `exchange.target` and runs it. */
export function dispatch(exchange: Exchange): void | Promise<void> {
  const { app } = exchange;
  const found =
    checkLeadingPart(exchange) ?? app.dispatcher.resolve(exchange, app.limits.acceptEntries);
  if (found.vary !== undefined) varyOn(exchange, found.vary);
  if (found.route < 0) return answerMiss(exchange, found as Miss);
  const isForward = exchange.matchIfAny !== undefined;
  // A forward's path is the application's own, and no guard has seen it.
  if (exchange.strictPaths && !isForward) {
    const fault = checkSpelling(app, exchange.path, found as Match);
    if (fault !== undefined)
      return redirectIfHonest(exchange, found as Match) ? undefined : refuse(exchange, fault);
  }
  exchange.match = found as Match;
  app.cors?.checkRoute(exchange, isForward);
  return (app.handlers[found.route] as Handler)(exchange);
}

/** The names are added last, so that a handler that sets a Vary of its own does not drop them. */
function varyOn(exchange: Exchange, names: readonly string[]): void {
  exchange.runBeforeHead(() => {
    for (const name of names) vary(exchange, name);
  });
}

export function answerMiss(exchange: Exchange, miss: Miss): void | Promise<void> {
  const { readForm, options } = exchange.app;
  if (miss.reason === "form" && readForm) return readForm(exchange).then(() => dispatch(exchange));
  if (miss.limit !== undefined) throw tooManyAcceptEntries(exchange.app.limits[miss.limit]);
  if (miss.reason === "tie") throw new Error(miss.detail);
  if (miss.reason === "path" && options.resources !== undefined)
    return serveResource(exchange, [options.resources].flat(), miss);
  return refuse(exchange, miss);
}

async function serveResource(exchange: Exchange, all: Resources[], miss: Miss): Promise<void> {
  const serve = async (): Promise<boolean> => {
    for (const resources of all) {
      // The public type of `serve` hides the exchange, which is not for applications to use.
      if (await resources.serve(exchange as never)) return true;
    }
    return false;
  };
  const isStrict = exchange.strictPaths && exchange.matchIfAny === undefined;
  if (!(await (isStrict ? serveIfPlain(exchange, serve) : serve()))) return refuse(exchange, miss);
}

function refuse(exchange: Exchange, miss: Miss): void | Promise<void> {
  // A request that a handler has forwarded here can no longer be handed back to the host.
  if (exchange.matchIfAny === undefined && exchange.leavesToHost(miss)) {
    // It is handed over at the end, so that filters see the status and can still answer it.
    exchange.leftToHost = miss;
    exchange.status = miss.status;
    return;
  }
  const { advise } = exchange.app;
  if (advise !== undefined && miss.status >= 400) {
    return advise(() => {
      throw errorOf(miss, exchange.method);
    })(exchange);
  }
  // With nobody to catch it, an error and its stack trace would be wasted work.
  if (miss.status >= 400) stageProblem(exchange, miss.status, miss.detail);
  if (miss.allow !== undefined) exchange.headers.push("allow", miss.allow.join(", "));
  if (miss.consumable !== undefined)
    addHeaders(exchange, Object.entries(acceptHeaders(miss.consumable, exchange.method)));
}

function errorOf({ status, reason, detail, allow = [], consumable }: Miss, method: string): Error {
  if (status === 404) return new NoHandlerFoundException(detail);
  if (status === 405) return new HttpRequestMethodNotSupportedException(detail, allow);
  if (status === 406) return new HttpMediaTypeNotAcceptableException(detail);
  if (status === 415) return new HttpMediaTypeNotSupportedException(detail, consumable, method);
  if (reason === "params") return new UnsatisfiedServletRequestParameterException(detail);
  return new ResponseStatusException(status, detail);
}
