import { tooManyAcceptEntries } from "../answers/negotiate.js";
import type { Match, Miss } from "../dispatch/dispatcher.js";
import {
  HttpMediaTypeNotAcceptableException,
  HttpMediaTypeNotSupportedException,
  HttpRequestMethodNotSupportedException,
  NoHandlerFoundException,
  ResponseStatusException,
  UnsatisfiedServletRequestParameterException,
} from "../http/errors.js";
import type { Exchange } from "../http/exchange.js";
import type { Handler } from "./application.js";
import { stageProblem } from "./failure.js";

/** Finds the handler of `x.target` and runs it. */
export function dispatch(x: Exchange): void | Promise<void> {
  const { app } = x;
  const found = app.dispatcher.resolve(x, app.limits.acceptEntries);
  if (found.route < 0) return answerMiss(x, found as Miss);
  x.match = found as Match;
  return (app.handlers[found.route] as Handler)(x);
}

export function answerMiss(x: Exchange, miss: Miss): void | Promise<void> {
  const { readForm, options } = x.app;
  if (miss.reason === "form" && readForm) return readForm(x).then(() => dispatch(x));
  if (miss.limit !== undefined) throw tooManyAcceptEntries(x.app.limits[miss.limit]);
  if (miss.reason === "tie") throw new Error(miss.detail);
  if (miss.reason !== "path" || options.resources === undefined) return refuse(x, miss);
  return (async (): Promise<void> => {
    for (const resources of [options.resources ?? []].flat()) {
      if (await resources.serve(x as never)) return;
    }
    return refuse(x, miss);
  })();
}

function refuse(x: Exchange, miss: Miss): void | Promise<void> {
  // A request that has been forwarded is past handing back.
  if (x.match === undefined && x.decline(miss)) {
    x.sent = true;
    x.afterEnd = [];
    return;
  }
  const { advise } = x.app;
  if (advise !== undefined && miss.status >= 400) {
    return advise(() => {
      throw errorOf(miss);
    })(x);
  }
  // With nobody to catch it, an error and its stack trace would be wasted work.
  if (miss.status >= 400) stageProblem(x, miss.status, miss.detail);
  if (miss.allow !== undefined) x.headers.push("allow", miss.allow.join(", "));
}

function errorOf({ status, reason, detail, allow = [] }: Miss): Error {
  if (status === 404) return new NoHandlerFoundException(detail);
  if (status === 405) return new HttpRequestMethodNotSupportedException(detail, allow);
  if (status === 406) return new HttpMediaTypeNotAcceptableException(detail);
  if (status === 415) return new HttpMediaTypeNotSupportedException(detail);
  if (reason === "params") return new UnsatisfiedServletRequestParameterException(detail);
  return new ResponseStatusException(status, detail);
}
