// Runs interceptors around a handler. With the interceptors A and B, the order is
//
//   A.preHandle, B.preHandle, the handler, B.postHandle, A.postHandle,
//   the view, B.afterCompletion, A.afterCompletion
//
// If B.preHandle returns false or throws, only A.afterCompletion still runs. A.around holds all that
// lies between A.preHandle and A.postHandle.
import type { Handler, Layer } from "../http/application.js";
import { ResponseStatusException } from "../http/errors.js";
import { type Exchange, isBodyStream, type Slot } from "../http/exchange.js";
import { stageFailure } from "../http/failure.js";
import { logError } from "../http/log-error.js";
import { VIEW } from "../mvc/slots.js";
import type { Match, RoutingRequest } from "../routing/dispatcher.js";
import type { HandlerInterceptor, HandlerMethod } from "./handler-interceptor.js";
import { FAILURE } from "./recover.js";
import { requestOf } from "./request-argument.js";
import { responseOf } from "./response-facade.js";

/** An interceptor of a route, and what the build knows about it. */
export type Link = readonly [interceptor: HandlerInterceptor, traits?: Traits];

interface Traits {
  readonly isGuard?: boolean;
  /** A test for each request, if the build could not tell whether it covers all of the route. */
  readonly covers?: (request: RoutingRequest, match: Match) => boolean;
}

interface Progress {
  handler: HandlerMethod;
  /** Those whose `preHandle` has passed, in that order. */
  readonly passed: HandlerInterceptor[];
}

const PROGRESS: Slot<Progress> = {};
const NO_META = Object.freeze({});

/**
 * Runs `preHandle`, `around` and `postHandle`. It sits inside the exception handlers, which may answer what
 * those throw, and so `afterCompletion` needs a layer of its own further out.
 */
export function runInterceptors(chain: readonly Link[]): Layer {
  return (handler) => (exchange) => {
    const { handler: method, passed } = exchange.get(PROGRESS) as Progress;
    const request = requestOf(exchange);
    const response = responseOf(exchange);
    let isHandled = false;

    const runFrom = async (position: number): Promise<void> => {
      const link = chain[position];
      if (link === undefined) {
        await handler(exchange);
        isHandled = true;
        return;
      }
      const [interceptor, traits] = link;
      let hasLetIn = false;
      const next = (): Promise<void> => {
        hasLetIn = true;
        return runFrom(position + 1);
      };
      if (traits?.covers !== undefined && !traits.covers(exchange, exchange.match)) return next();
      const { status, body, sent } = exchange;
      const verdict = await interceptor.preHandle?.(request, response, method);
      if (traits?.isGuard ? admits(verdict, { status, body, sent }, exchange) : verdict !== false) {
        passed.push(interceptor);
        await (interceptor.around ? runAround(interceptor, exchange, method, next) : next());
      }
      if (isHandled && interceptor.postHandle !== undefined)
        await interceptor.postHandle(request, response, method, exchange.get(VIEW));
      // An empty 200 would tell the client that what the guard refused has been done.
      if (!hasLetIn && traits?.isGuard && !hasSetAnswer(exchange))
        throw new ResponseStatusException(403);
    };
    return runFrom(0);
  };
}

/**
 * Whether a guard's `preHandle` let the request in. One that returns nothing has not, if it answered
 * meanwhile, as in `if (!user) return response.sendError(401)`. Otherwise the client would see the 401
 * although the handler had run.
 */
function admits(
  verdict: unknown,
  before: Pick<Exchange, "status" | "body" | "sent">,
  { status, body, sent }: Exchange,
): boolean {
  if (verdict !== undefined) return Boolean(verdict);
  return body === before.body && sent === before.sent && (status === before.status || status < 300);
}

function hasSetAnswer({ status, body, sent }: Exchange): boolean {
  return status !== 200 || body !== undefined || sent !== undefined;
}

/** Calls `around`, and sees to it that the handler runs at most once, and before the answer is sent. */
async function runAround(
  interceptor: HandlerInterceptor,
  exchange: Exchange,
  method: HandlerMethod,
  inner: () => Promise<void>,
): Promise<void> {
  let mayStart = true;
  let running: Promise<void> | undefined;
  const next = (): Promise<void> => {
    if (!mayStart) {
      const fault = `An interceptor of ${method.name} called next() twice, or after around() had ended.`;
      return Promise.reject(new Error(fault));
    }
    mayStart = false;
    running = inner();
    running.then(
      () => (running = undefined),
      (error: unknown) => {
        running = undefined;
        exchange.set(FAILURE, error);
      },
    );
    return running;
  };
  try {
    await interceptor.around?.(requestOf(exchange), responseOf(exchange), method, next);
  } finally {
    mayStart = false;
  }
  // It is still running only if `around` did not wait for it.
  await running;
}

/** Gives interceptors a handler's `@Meta`. All requests share it, so none may change it. */
export function setMeta(meta: HandlerMethod["meta"]): Layer {
  freezeDeeply(meta);
  return (handler) => (exchange) => {
    const progress = exchange.get(PROGRESS) as Progress;
    progress.handler = { ...progress.handler, meta };
    return handler(exchange);
  };
}

function freezeDeeply(value: unknown): void {
  if (typeof value === "object" && value !== null)
    Object.values(Object.freeze(value)).forEach(freezeDeeply);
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
    if (progress.passed.every((interceptor) => interceptor.afterCompletion === undefined)) return;
    if (isBodyStream(exchange.body) && exchange.sent === undefined)
      exchange.runAfterEnd(() => complete(exchange, progress));
    else await complete(exchange, progress);
  };
}

async function complete(exchange: Exchange, { handler, passed }: Progress): Promise<void> {
  for (const interceptor of [...passed].reverse()) {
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
  return {
    name,
    controller: name.slice(0, dot),
    method: name.slice(dot + 1),
    pattern,
    meta: NO_META,
  };
}
