import { ResponseStatusException } from "../http/errors.js";
import { type Exchange, isBodyStream } from "../http/exchange.js";
import { type ProblemDetail, statusTitle } from "../http/problem.js";
import { removeHeaders, setHeader } from "../http/response-headers.js";
import type { RequestSummary } from "./options.js";

export function summarize(x: Exchange): RequestSummary {
  const match = x.match as Exchange["match"] | undefined;
  return {
    method: x.method,
    path: x.basePath + x.path,
    pattern: match?.pattern,
    handler: match?.handler,
  };
}

function printError(error: unknown, { method, path, handler }: RequestSummary): void {
  console.error("%s %s failed%s:", method, path, handler ? ` in ${handler}` : "", error);
}

/** Logs an unexpected error. A logger that fails must not take the process with it. */
export function logError(x: Exchange, error: unknown): void {
  const request = summarize(x);
  const log = x.app.options.onError ?? printError;
  new Promise((resolve) => resolve(log(error, request))).catch((failure: unknown) => {
    printError(new AggregateError([failure, error], "onError failed"), request);
  });
}

/** Drops the staged answer. Cookies, CORS and other headers that do not describe it stay. */
export function discardAnswer(x: Exchange): void {
  if (isBodyStream(x.body)) x.body.cancel();
  x.status = 200;
  x.body = undefined;
  removeHeaders(x, (name) =>
    /^(content-(?!security)|(etag|last-modified|location|expires|cache-control)$)/.test(name),
  );
}

export function stageProblem(
  x: Exchange,
  status: number,
  detail?: string,
  extensions?: object,
): void {
  discardAnswer(x);
  const problem: ProblemDetail = {
    type: "about:blank",
    title: statusTitle(status),
    status,
    ...(detail !== undefined && { detail }),
    instance: x.basePath + x.path,
    ...extensions,
  };
  x.status = status;
  x.headers.push("content-type", "application/problem+json");
  x.body = JSON.stringify(problem);
}

/** Stages the answer to an error. Only errors that are meant for the client say anything. */
export function stageFailure(x: Exchange, error: unknown): void {
  if (x.sent !== undefined) {
    if (!isAbort(error)) logError(x, error);
    if (isBodyStream(x.body)) x.body.cancel();
    return;
  }
  try {
    const marked = x.app.errorStatuses?.find(([type]) => error instanceof type);
    if (error instanceof ResponseStatusException) {
      stageProblem(x, checkStatus(error.status), error.reason, error.extensions);
      for (const [name, value] of Object.entries(error.headers)) setHeader(x, name, value);
    } else {
      stageProblem(x, marked?.[1] ?? 500, marked?.[2]);
    }
    if (x.status >= 500 && !(isAbort(error) && x.signal.aborted)) logError(x, error);
  } catch (second) {
    stageFailure(x, new Error("The answer to an error could not be written.", { cause: second }));
  }
}

export function checkStatus(status: number): number {
  if (Number.isInteger(status) && status >= 200 && status <= 599) return status;
  throw new RangeError(`${status} is not a status from 200 to 599.`);
}

function isAbort(error: unknown): boolean {
  return (error as Partial<Error> | undefined)?.name === "AbortError";
}
