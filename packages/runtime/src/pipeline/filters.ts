// Runs the `filters` option around routing. With the filters A and B, the order is
//
//   A until `next`, B until `next`, routing and the handler, the rest of B, the rest of A
//
// Each `next` resolves with the answer staged and settled, but not yet sent. If the handler throws,
// B finds a 500 staged. If B then throws a 401, that is what A finds.
import type { Filter } from "../api/filter.js";
import type { Handler } from "../http/application.js";
import type { Exchange } from "../http/exchange.js";
import { stageFailure } from "../http/failure.js";
import { logError } from "../http/log-error.js";
import { isThenable } from "../http/promises.js";
import { settle } from "../http/settle.js";
import { encoders } from "../response/encoders.js";
import { keepContext } from "./keep-context.js";
import { requestOf } from "./request-argument.js";
import { responseOf } from "./response-facade.js";

/** Stages the answer that the filters and `route` give together. It never rejects. */
export function runFilters(exchange: Exchange, route: Handler): Promise<void> {
  // A filter can name the answer's media type, which the generator could not foresee.
  exchange.app.encoders ??= encoders;
  return runFrom(0, exchange, route);
}

/** Runs the filter at a position, or routing if there is no filter left, and settles the answer. */
function runFrom(position: number, exchange: Exchange, route: Handler): Promise<void> {
  const filter = exchange.app.filters[position];
  return filter ? runFilter(filter, position, exchange, route) : runRoute(exchange, route);
}

function runFilter(
  filter: Filter,
  position: number,
  exchange: Exchange,
  route: Handler,
): Promise<void> {
  let rest: Promise<void> | undefined;
  let returned = false;
  const next = (): Promise<void> => {
    if (rest !== undefined) reportMisuse(exchange, filter, position, "a second time");
    else if (returned) reportMisuse(exchange, filter, position, "after it had returned");
    else rest = runFrom(position + 1, exchange, route);
    return rest ?? Promise.resolve();
  };

  let failure: { readonly error: unknown } | undefined;
  let result: unknown;
  try {
    result = filter(requestOf(exchange), responseOf(exchange), next);
  } catch (error) {
    failure = { error };
  }
  // A filter that ends with `return next()` is done when the rest is, and that settles the answer.
  return rest !== undefined && result === rest ? rest : finish();

  async function finish(): Promise<void> {
    try {
      if (isThenable(result)) await result;
    } catch (error) {
      failure = { error };
    }
    returned = true;
    // The filter may not have awaited `next`, and the handler must not stage its answer after the end.
    await rest;
    if (failure !== undefined) await answerFailure(exchange, failure.error);
    const settling = settle(exchange);
    if (settling !== undefined) await settling;
  }
}

async function runRoute(exchange: Exchange, route: Handler): Promise<void> {
  try {
    const pending = route(exchange);
    if (pending !== undefined) await pending;
  } catch (error) {
    stageFailure(exchange, error);
  }
  const settling = settle(exchange);
  if (settling !== undefined) await settling;
  keepContext(exchange);
}

/** What a filter throws goes to the global exception handlers, as a request that matches nothing does. */
async function answerFailure(exchange: Exchange, error: unknown): Promise<void> {
  const fail: Handler = () => {
    throw error;
  };
  try {
    await (exchange.app.advise?.(fail) ?? fail)(exchange);
  } catch (unhandled) {
    stageFailure(exchange, unhandled);
  }
}

/** Logged, and never thrown: the call may come from a callback, where that would end the process. */
function reportMisuse(exchange: Exchange, filter: Filter, position: number, when: string): void {
  const name = filter.name === "" ? `filters[${position}]` : `The filter ${filter.name}`;
  logError(
    exchange,
    new Error(
      `${name} called next() ${when}, and the call was ignored. Call it once, and await or return it.`,
    ),
  );
}
