// A request from its arrival to its end. Every adapter makes an exchange and calls `handle`.
//
//   1. `begin` takes off the base path, answers a CORS preflight, or dispatches to a handler.
//   2. The handler stages an answer. If it throws, a problem is staged in its place.
//   3. `finish` runs the steps that must come before the end, such as saving the session, sends
//      the answer, and then runs the clean-ups, such as removing uploaded files.
//
// Each stage returns a promise only if it has to wait. So a request to a synchronous handler is
// answered within the call, and makes no promise at all.
import type { ResponseEvent } from "../api/router-options.js";
import { commit } from "../http/commit.js";
import type { EndStep, Exchange } from "../http/exchange.js";
import { stageFailure } from "../http/failure.js";
import { logError, summarize } from "../http/log-error.js";
import { attempt } from "../http/promises.js";
import { formatOf, stripPrefix } from "../http/target.js";
import type { Miss } from "../routing/dispatcher.js";
import { answerMiss, dispatch } from "./dispatch.js";

const OUTSIDE_BASE_PATH: Miss = {
  route: -1,
  reason: "target",
  status: 404,
  detail: "No mapping has this path.",
};

/** Takes a request from arrival to the end of its answer. It never throws. */
export function handle(exchange: Exchange): void {
  let pending: void | Promise<void> = undefined;
  try {
    pending = begin(exchange);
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

function begin(exchange: Exchange): void | Promise<void> {
  const { app } = exchange;
  if (app.options.onResponse !== undefined) observe(exchange, app.options.onResponse);
  if (app.basePath !== "") {
    const rest = stripPrefix(exchange.target, app.basePath);
    if (rest === undefined) return answerMiss(exchange, OUTSIDE_BASE_PATH);
    exchange.target = rest;
    exchange.basePath += app.basePath;
  }
  if (app.formats !== undefined) exchange.format = formatOf(app, exchange.target);
  if (
    app.preflight !== undefined &&
    exchange.method === "OPTIONS" &&
    exchange.sentHeader("origin") !== undefined
  ) {
    const method = exchange.sentHeader("access-control-request-method");
    if (method !== undefined && app.preflight(exchange, method)) return;
  }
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
  exchange.app.errorPages?.(exchange);
  if (exchange.beforeEnd === undefined) {
    commit(exchange);
    if (exchange.afterEnd !== undefined) void cleanUp(exchange);
  } else {
    void finishAfter(exchange.beforeEnd, exchange);
  }
}

async function finishAfter(steps: readonly EndStep[], exchange: Exchange): Promise<void> {
  for (const step of steps) {
    try {
      await step();
    } catch (error) {
      stageFailure(exchange, error);
    }
  }
  commit(exchange);
  await cleanUp(exchange);
}

/** Waits until the whole answer has gone out. No clean-up waits for another, or can stop it. */
async function cleanUp(exchange: Exchange): Promise<void> {
  if (exchange.sent !== true) await exchange.sent;
  for (const step of exchange.afterEnd ?? [])
    attempt(step).catch((error: unknown) => logError(exchange, error));
}
