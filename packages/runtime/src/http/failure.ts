// Turns errors into answers. `throw new ResponseStatusException(404, "No such pet")` becomes
//
//   { "type": "about:blank", "title": "Not Found", "status": 404, "detail": "No such pet", … }
//
// Any other error becomes a 500 that says nothing of it, and is logged.
import { ResponseStatusException } from "./errors.js";
import { type Exchange, isBodyStream } from "./exchange.js";
import { logError } from "./log-error.js";
import { bareProblem, type ProblemDetail } from "./problem.js";
import { removeHeaders, setHeader } from "./response-headers.js";

/** The headers that describe one answer. Content-Security-Policy is a rule for the whole site. */
const DESCRIBES_ANSWER =
  /^(content-(?!security)|(etag|last-modified|location|expires|cache-control)$)/;

/** Drops the staged answer. Cookies, CORS and other headers that do not describe it stay. */
export function discardAnswer(exchange: Exchange): void {
  if (isBodyStream(exchange.body)) exchange.body.cancel();
  exchange.status = 200;
  exchange.body = undefined;
  removeHeaders(exchange, (name) => DESCRIBES_ANSWER.test(name));
}

/** Replaces the staged answer with a problem document. */
export function stageProblem(
  exchange: Exchange,
  status: number,
  detail?: string,
  extensions?: object,
): void {
  discardAnswer(exchange);
  const problem: ProblemDetail = {
    ...bareProblem(status),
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
    if (error instanceof ResponseStatusException) {
      stageProblem(exchange, checkStatus(error.status), error.reason, error.extensions);
      for (const [name, value] of Object.entries(error.headers)) setHeader(exchange, name, value);
    } else {
      const marked = exchange.app.errorStatuses?.find(([type]) => error instanceof type);
      const [, status = 500, reason] = marked ?? [];
      stageProblem(exchange, status, reason);
    }
    const clientLeft = isAbort(error) && exchange.signal.aborted;
    if (exchange.status >= 500 && !clientLeft) logError(exchange, error);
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
