import type { Match, RoutingRequest } from "../dispatch/dispatcher.js";
import { type Exchange, isBodyStream, type Slot } from "../http/exchange.js";
import { requestOf } from "../http/request-facade.js";
import { responseOf } from "../http/response-facade.js";
import { VIEW } from "../mvc/slots.js";
import type { Handler } from "../router/application.js";
import { logError, stageFailure } from "../router/failure.js";
import type { HandlerInterceptor, HandlerMethod } from "./handler-interceptor.js";
import { FAILURE } from "./recover.js";

/** An interceptor, with a test if the build could not tell whether it covers all of a route. */
export type Link = readonly [
  interceptor: HandlerInterceptor,
  covers?: (request: RoutingRequest, match: Match) => boolean,
];

interface Progress {
  readonly handler: HandlerMethod;
  /** Those whose `preHandle` has passed, the latest first. */
  readonly passed: HandlerInterceptor[];
}

const PROGRESS: Slot<Progress> = {};

/**
 * Runs `preHandle` and `postHandle`. It sits inside the exception handlers, which may answer what
 * those throw, and so `afterCompletion` needs a wrapper of its own further out.
 */
export function intercepting(chain: readonly Link[], handler: Handler): Handler {
  return async (x) => {
    const { handler: method, passed } = x.get(PROGRESS) as Progress;
    const request = requestOf(x);
    const response = responseOf(x);
    for (const [interceptor, covers] of chain) {
      if (covers !== undefined && !covers(x, x.match)) continue;
      if ((await interceptor.preHandle?.(request, response, method)) === false) return;
      passed.unshift(interceptor);
    }
    await handler(x);
    for (const interceptor of passed)
      await interceptor.postHandle?.(request, response, method, x.get(VIEW));
  };
}

/** Runs `afterCompletion` once the answer is settled, or for a stream, once it has been sent. */
export function completing(handler: Handler): Handler {
  return async (x) => {
    const progress = x.set(PROGRESS, { handler: describe(x.match), passed: [] });
    try {
      await handler(x);
    } catch (error) {
      stageFailure(x, x.set(FAILURE, error));
    }
    if (isBodyStream(x.body) && x.sent === undefined)
      (x.afterEnd ??= []).push(() => complete(x, progress));
    else await complete(x, progress);
  };
}

async function complete(x: Exchange, { handler, passed }: Progress): Promise<void> {
  for (const interceptor of passed) {
    try {
      await interceptor.afterCompletion?.(requestOf(x), responseOf(x), handler, x.get(FAILURE));
    } catch (error) {
      logError(x, error);
    }
  }
}

function describe({ handler: name, pattern }: Match): HandlerMethod {
  const dot = name.lastIndexOf(".");
  return { name, controller: name.slice(0, dot), method: name.slice(dot + 1), pattern };
}
