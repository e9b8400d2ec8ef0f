// Runs interceptors around a handler. With the interceptors A and B, the order is
//
//   A.preHandle, B.preHandle, the handler, B.postHandle, A.postHandle,
//   the view, B.afterCompletion, A.afterCompletion
//
// If B.preHandle returns false or throws, only A.afterCompletion still runs.
import type { Handler, Layer } from "../http/application.js";
import { type Exchange, isBodyStream, type Slot } from "../http/exchange.js";
import { stageFailure } from "../http/failure.js";
import { logError } from "../http/log-error.js";
import { VIEW } from "../mvc/slots.js";
import type { Match, RoutingRequest } from "../routing/dispatcher.js";
import type { HandlerInterceptor, HandlerMethod } from "./handler-interceptor.js";
import { FAILURE } from "./recover.js";
import { requestOf } from "./request-argument.js";
import { responseOf } from "./response-facade.js";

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
 * those throw, and so `afterCompletion` needs a layer of its own further out.
 */
export function runInterceptors(chain: readonly Link[]): Layer {
  return (handler) => async (exchange) => {
    const { handler: method, passed } = exchange.get(PROGRESS) as Progress;
    const request = requestOf(exchange);
    const response = responseOf(exchange);
    for (const [interceptor, covers] of chain) {
      if (covers !== undefined && !covers(exchange, exchange.match)) continue;
      if ((await interceptor.preHandle?.(request, response, method)) === false) return;
      passed.unshift(interceptor);
    }
    await handler(exchange);
    for (const interceptor of passed)
      await interceptor.postHandle?.(request, response, method, exchange.get(VIEW));
  };
}

/** Runs `afterCompletion` once the answer is settled, or for a stream, once it has been sent. */
export function runAfterCompletion(handler: Handler): Handler {
  return async (exchange) => {
    const progress = exchange.set(PROGRESS, {
      handler: handlerMethodOf(exchange.match),
      passed: [],
    });
    try {
      await handler(exchange);
    } catch (error) {
      stageFailure(exchange, exchange.set(FAILURE, error));
    }
    if (isBodyStream(exchange.body) && exchange.sent === undefined)
      exchange.runAfterEnd(() => complete(exchange, progress));
    else await complete(exchange, progress);
  };
}

async function complete(exchange: Exchange, { handler, passed }: Progress): Promise<void> {
  for (const interceptor of passed) {
    try {
      await interceptor.afterCompletion?.(
        requestOf(exchange),
        responseOf(exchange),
        handler,
        exchange.get(FAILURE),
      );
    } catch (error) {
      logError(exchange, error);
    }
  }
}

function handlerMethodOf({ handler: name, pattern }: Match): HandlerMethod {
  const dot = name.lastIndexOf(".");
  return { name, controller: name.slice(0, dot), method: name.slice(dot + 1), pattern };
}
