// A request from its arrival to its end. Every adapter makes an exchange and calls `handle`.
//
//   1. `begin` takes off the base path and stages the headers of the `cors` option.
//   2. Inside the filters, if there are any, `route` answers a CORS preflight or runs a handler.
//   3. The handler stages an answer. If it throws, a problem is staged in its place.
//   4. `finish` saves the session, sends the answer, and then runs the clean-ups, such as removing
//      uploaded files.
//
// Each stage returns a promise only if it has to wait. So a request to a synchronous handler is
// answered within the call, and makes no promise at all.
import type { ResponseEvent } from "../api/router-options.js";
import type { Handler, Lifecycle } from "../http/application.js";
import { commit } from "../http/commit.js";
import type { EndStep, Exchange } from "../http/exchange.js";
import { stageFailure } from "../http/failure.js";
import { logError, summarize } from "../http/log-error.js";
import { enforceIfMatch } from "../http/preconditions.js";
import { attempt, lazily } from "../http/promises.js";
import { settle } from "../http/settle.js";
import { formatOf, stripPrefix } from "../http/target.js";
import type { Miss } from "../routing/dispatcher.js";
import { answerMiss, dispatch } from "./dispatch.js";

const OUTSIDE_BASE_PATH: Miss = {
  route: -1,
  reason: "target",
  status: 404,
  detail: "No mapping has this path.",
};

// Filters are given an `HttpRequest`, which brings sessions and the cookie library along.
const loadFilters = lazily(() => import("../pipeline/filters.js"));

/**
 * Takes a request from arrival to the end of its answer. It never throws.
 *
 * @param answer Stands in for the filters and routing, for a request that has failed in the host.
 */
export function handle(exchange: Exchange, answer: Handler = filterAndRoute): void {
  exchange.work?.begin();
  let pending: void | Promise<void> = undefined;
  try {
    const { lifecycle } = exchange.app;
    pending =
      lifecycle?.isRunning === false
        ? beginOnceStarted(exchange, answer, lifecycle)
        : begin(exchange, answer);
  } catch (error) {
    stageFailure(exchange, error);
  }
  if (pending === undefined) return finish(exchange);
  pending.then(
    () => finish(exchange),
    (error: unknown) => {
      stageFailure(exchange, error);
      finish(exchange);
    },
  );
}

/** The request waits for the beans to start, before any code that might use them. */
async function beginOnceStarted(
  exchange: Exchange,
  answer: Handler,
  lifecycle: Lifecycle,
): Promise<void> {
  const refusal = await lifecycle.admit();
  return begin(exchange, refusal ?? answer);
}

function begin(exchange: Exchange, answer: Handler): void | Promise<void> {
  const { app } = exchange;
  if (app.options.onResponse !== undefined) observe(exchange, app.options.onResponse);
  if (app.basePath !== "") {
    const rest = stripPrefix(exchange.target, app.basePath);
    if (rest === undefined) {
      exchange.outsideBasePath = true;
    } else {
      exchange.target = rest;
      exchange.basePath += app.basePath;
    }
  }
  if (app.formats !== undefined) exchange.format = formatOf(app, exchange.target);
  const asking = app.cors?.arrive(exchange);
  return asking === undefined ? answer(exchange) : asking.then(() => answer(exchange));
}

function filterAndRoute(exchange: Exchange): void | Promise<void> {
  return exchange.app.filters.length === 0 ? route(exchange) : routeInsideFilters(exchange);
}

async function routeInsideFilters(exchange: Exchange): Promise<void> {
  // Waiting here also does for the filters what `ownContext` does for interceptors.
  const { runFilters } = await loadFilters();
  await runFilters(exchange, route);
}

function route(exchange: Exchange): void | Promise<void> {
  if (exchange.outsideBasePath) return answerMiss(exchange, OUTSIDE_BASE_PATH);
  if (exchange.app.cors?.answerPreflight(exchange)) return;
  return dispatch(exchange);
}

function observe(exchange: Exchange, onResponse: (event: ResponseEvent) => unknown): void {
  const start = performance.now();
  exchange.runAfterEnd(async () => {
    const duration = performance.now() - start;
    await onResponse({ ...summarize(exchange), status: exchange.status, duration });
  });
}

function finish(exchange: Exchange): void {
  enforceIfMatch(exchange);
  const settling = settle(exchange);
  if (settling === undefined) send(exchange);
  else void settling.then(() => send(exchange));
}

function send(exchange: Exchange): void {
  if (isStillForHost(exchange)) {
    // The host answers, so the router neither sends anything nor reports to `onResponse`.
    exchange.sent = true;
    exchange.work?.end();
    return exchange.handOver();
  }
  exchange.endWriting?.();
  commit(exchange);
  if (exchange.afterEnd === undefined && exchange.sent === true) exchange.work?.end();
  else void cleanUp(exchange);
}

/** Whether routing has left the request to the host, and no filter has answered it since. */
function isStillForHost({ leftToHost, status, body }: Exchange): boolean {
  return leftToHost !== undefined && status === leftToHost.status && body === undefined;
}

/** Waits until the whole answer has gone out. No clean-up waits for another, or can stop it. */
async function cleanUp(exchange: Exchange): Promise<void> {
  if (exchange.sent !== true) await exchange.sent;
  const run = (step: EndStep): Promise<void> =>
    attempt(step).catch((error: unknown) => logError(exchange, error));
  await Promise.all((exchange.afterEnd ?? []).map(run));
  exchange.work?.end();
}
