// Runs `@ExceptionHandler` methods. The generator has put them in the order to try, so the first whose
// class fits the error answers it. As in Spring, an error that none fits is tried again by its `cause`.
import type { Class } from "../decorators/components.js";
import type { Handler, Layer } from "../http/application.js";
import { HttpMediaTypeNotAcceptableException, ResponseStatusException } from "../http/errors.js";
import type { Exchange, Slot } from "../http/exchange.js";
import { discardAnswer } from "../http/failure.js";
import { setHeaderIfAbsent } from "../http/response-headers.js";
import { MODEL, VIEW } from "../mvc/slots.js";

/** Exception handlers in the order to try them: a controller's before the advice's, closest class first. */
export type Recoveries = readonly (readonly [type: Class, handler: Handler])[];

/** What the handler threw, kept for `afterCompletion` even if it is then handled. */
export const FAILURE: Slot<unknown> = {};
const CAUGHT: Slot<unknown> = {};

/** The argument of an exception handler. The table has made sure of its class. */
export function getCaughtError<T>(exchange: Exchange): T {
  return exchange.get(CAUGHT) as T;
}

/** Has the first exception handler that takes an error answer in place of the handler that threw it. */
export function handleExceptions(recoveries: Recoveries): Layer {
  return (handler) => (exchange) => {
    try {
      return handler(exchange)?.catch((error: unknown) => recover(exchange, recoveries, error));
    } catch (error) {
      return recover(exchange, recoveries, error);
    }
  };
}

async function recover(exchange: Exchange, recoveries: Recoveries, error: unknown): Promise<void> {
  exchange.set(FAILURE, error);
  if (exchange.sent !== undefined) throw error;
  for (const cause of causesOf(error)) {
    const [, handler] = recoveries.find(([type]) => cause instanceof type) ?? [];
    if (handler === undefined) continue;
    discardAnswer(exchange);
    exchange.set(MODEL, undefined);
    exchange.set(VIEW, undefined);
    exchange.set(CAUGHT, cause);
    try {
      await handler(exchange);
      return keepHeaders(exchange, cause);
    } catch (second) {
      // That the client would not take the explanation is less important than the error itself.
      throw second instanceof HttpMediaTypeNotAcceptableException ? error : second;
    }
  }
  throw error;
}

/** Causes can form a circle, so only this many are followed. */
const MAX_CAUSES = 16;

/** The error itself, then its cause, and so on. */
function* causesOf(error: unknown): Generator<object> {
  let cause = error;
  for (let count = 0; count < MAX_CAUSES && cause instanceof Object; count++) {
    yield cause;
    cause = (cause as Error).cause;
  }
}

/** A 405 needs its Allow, and a 401 its challenge, however the body is worded. */
function keepHeaders(exchange: Exchange, error: object): void {
  if (
    !(error instanceof ResponseStatusException) ||
    error.status !== exchange.status ||
    exchange.sent !== undefined
  )
    return;
  for (const [name, value] of Object.entries(error.headers))
    setHeaderIfAbsent(exchange, name, value);
}
