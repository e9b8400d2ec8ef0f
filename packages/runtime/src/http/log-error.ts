import type { RequestSummary } from "../api/router-options.js";
import type { Exchange } from "./exchange.js";
import { attempt } from "./promises.js";

export function summarize(exchange: Exchange): RequestSummary {
  const match = exchange.matchIfAny;
  return {
    method: exchange.method,
    path: exchange.basePath + exchange.path,
    pattern: match?.pattern,
    handler: match?.handler,
  };
}

function printError(error: unknown, { method, path, handler }: RequestSummary): void {
  console.error("%s %s failed%s:", method, path, handler ? ` in ${handler}` : "", error);
}

/** Logs an unexpected error. A logger that fails must not take the process with it. */
export function logError(exchange: Exchange, error: unknown): void {
  const request = summarize(exchange);
  const log = exchange.app.options.onError ?? printError;
  attempt(() => log(error, request)).catch((failure: unknown) => {
    printError(new AggregateError([failure, error], "onError failed"), request);
  });
}
