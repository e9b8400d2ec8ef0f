import { ResponseStatusException } from "./errors.js";
import { type Exchange, isBodyStream } from "./exchange.js";
import { type ProblemDetail, statusTitle } from "./problem.js";
import { removeHeaders, setHeader } from "./response-headers.js";
import type { RequestSummary } from "../api/router-options.js";

export function summarize(exchange: Exchange): RequestSummary {
  const match = exchange.match as Exchange["match"] | undefined;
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
  new Promise((resolve) => resolve(log(error, request))).catch((failure: unknown) => {
    printError(new AggregateError([failure, error], "onError failed"), request);
  });
}

/** Drops the staged answer. Cookies, CORS and other headers that do not describe it stay. */
export function discardAnswer(exchange: Exchange): void {
  if (isBodyStream(exchange.body)) exchange.body.cancel();
  exchange.status = 200;
  exchange.body = undefined;
  removeHeaders(exchange, (name) =>
    /^(content-(?!security)|(etag|last-modified|location|expires|cache-control)$)/.test(name),
  );
}

export function stageProblem(
  exchange: Exchange,
  status: number,
  detail?: string,
  extensions?: object,
): void {
  discardAnswer(exchange);
  const problem: ProblemDetail = {
    type: "about:blank",
    title: statusTitle(status),
    status,
    ...(detail !== undefined && { detail }),
    instance: exchange.basePath + exchange.path,
    ...extensions,
  };
  exchange.status = status;
  exchange.headers.push("content-type", "application/problem+json");
  exchange.body = JSON.stringify(problem);
}

/** Stages the answer to an error. Only errors that are meant for the client say anything. */
export function stageFailure(exchange: Exchange, error: unknown): void {
  if (exchange.sent !== undefined) {
    if (!isAbort(error)) logError(exchange, error);
    if (isBodyStream(exchange.body)) exchange.body.cancel();
    return;
  }
  try {
    const marked = exchange.app.errorStatuses?.find(([type]) => error instanceof type);
    if (error instanceof ResponseStatusException) {
      stageProblem(exchange, checkStatus(error.status), error.reason, error.extensions);
      for (const [name, value] of Object.entries(error.headers)) setHeader(exchange, name, value);
    } else {
      stageProblem(exchange, marked?.[1] ?? 500, marked?.[2]);
    }
    if (exchange.status >= 500 && !(isAbort(error) && exchange.signal.aborted))
      logError(exchange, error);
  } catch (second) {
    stageFailure(
      exchange,
      new Error("The answer to an error could not be written.", { cause: second }),
    );
  }
}

export function checkStatus(status: number): number {
  if (Number.isInteger(status) && status >= 200 && status <= 599) return status;
  throw new RangeError(`${status} is not a status from 200 to 599.`);
}

function isAbort(error: unknown): boolean {
  return (error as Partial<Error> | undefined)?.name === "AbortError";
}
