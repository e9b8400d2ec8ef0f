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
import { andThen, ownContext } from "../http/promises.js";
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
  /** Whether the handler has returned. It is noted only if there is a `postHandle` to ask. */
  isHandled: boolean;
  /** Whether an `around` has thrown, as a time limit does. No later hook or handler may start then. */
  hasFailed: boolean;
}

/** The rest of a chain. It is handed the progress, since a forward puts its own in the exchange. */
type Step = (exchange: Exchange, progress: Progress) => void | Promise<void>;

const PROGRESS: Slot<Progress> = {};
const NO_META = Object.freeze({});

/**
 * Runs `preHandle`, `around` and `postHandle`. It sits inside the exception handlers, which may answer what
 * those throw, and so `afterCompletion` needs a layer of its own further out.
 */
export function runInterceptors(chain: readonly Link[]): Layer {
  return (handler) => {
    const first = chain.reduceRight(intercept, noteHandled(handler));
    return (exchange) => first(exchange, exchange.get(PROGRESS) as Progress);
  };
}

/** Puts one interceptor around the rest of the chain. */
function intercept(inner: Step, [interceptor, traits]: Link): Step {
  const { isGuard = false, covers } = traits ?? {};
  return (exchange, progress) => {
    if (covers !== undefined && !covers(exchange, exchange.match)) return inner(exchange, progress);
    const before = { status: exchange.status, body: exchange.body, sent: exchange.sent };
    const request = requestOf(exchange);
    const pending = interceptor.preHandle?.(request, responseOf(exchange), progress.handler);
    return andThen(pending, (verdict) => {
      if (progress.hasFailed) return;
      if (isGuard && !admits(verdict, before, exchange)) return requireRefusal(exchange);
      if (verdict === false) return;
      progress.passed.push(interceptor);
      if (interceptor.around === undefined && interceptor.postHandle === undefined)
        return inner(exchange, progress);
      return surround(interceptor, isGuard, exchange, progress, inner);
    });
  };
}

/** Runs the rest of the chain inside an interceptor's `around`, and then its `postHandle`. */
async function surround(
  interceptor: HandlerInterceptor,
  isGuard: boolean,
  exchange: Exchange,
  progress: Progress,
  inner: Step,
): Promise<void> {
  let hasLetIn = false;
  const next = async (): Promise<void> => {
    hasLetIn = true;
    if (!progress.hasFailed) await inner(exchange, progress);
  };
  await (interceptor.around ? runAround(interceptor, exchange, progress, next) : next());
  if (progress.isHandled && interceptor.postHandle !== undefined) {
    const view = exchange.get(VIEW);
    await interceptor.postHandle(requestOf(exchange), responseOf(exchange), progress.handler, view);
  }
  if (isGuard && !hasLetIn) requireRefusal(exchange);
}

function noteHandled(handler: Handler): Step {
  return (exchange, progress) => {
    if (progress.passed.every((interceptor) => interceptor.postHandle === undefined))
      return handler(exchange);
    return andThen(handler(exchange), () => {
      progress.isHandled = true;
    });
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

/** If a guard has set no answer, an empty 200 would tell the client that what it refused has been done. */
function requireRefusal({ status, body, sent }: Exchange): void {
  if (status === 200 && body === undefined && sent === undefined)
    throw new ResponseStatusException(403);
}

/** Calls `around`, and sees to it that the handler runs at most once, and before the answer is sent. */
async function runAround(
  interceptor: HandlerInterceptor,
  exchange: Exchange,
  progress: Progress,
  inner: () => Promise<void>,
): Promise<void> {
  const { handler: method } = progress;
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
  } catch (error) {
    progress.hasFailed = true;
    throw error;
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
      isHandled: false,
      hasFailed: false,
    });
    // A request that has come through filters has its own context already.
    if (exchange.app.filters.length === 0) await ownContext();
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
