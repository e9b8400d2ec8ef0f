import type { Application } from "../http/application.js";
import { commit } from "../http/commit.js";
import type { Exchange } from "../http/exchange.js";
import { logError, stageFailure, summarize } from "../http/failure.js";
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

function observe(
  exchange: Exchange,
  onResponse: NonNullable<Application["options"]["onResponse"]>,
): void {
  const start = performance.now();
  exchange.afterEnd = [
    async (): Promise<void> => {
      await onResponse({
        ...summarize(exchange),
        status: exchange.status,
        duration: performance.now() - start,
      });
    },
  ];
}

function finish(exchange: Exchange): void {
  if (exchange.app.errorPages !== undefined) exchange.app.errorPages(exchange);
  if (exchange.beforeEnd !== undefined) return void finishSlowly(exchange);
  commit(exchange);
  if (exchange.afterEnd !== undefined) void finishSlowly(exchange);
}

async function finishSlowly(exchange: Exchange): Promise<void> {
  for (const step of exchange.beforeEnd ?? []) {
    try {
      await step();
    } catch (error) {
      stageFailure(exchange, error);
    }
  }
  commit(exchange);
  if (exchange.sent !== true) await exchange.sent;
  for (const step of exchange.afterEnd ?? []) {
    new Promise((resolve) => resolve(step())).catch((error: unknown) => logError(exchange, error));
  }
}
