import type { Miss } from "../dispatch/dispatcher.js";
import { type Exchange, isBodyStream } from "../http/exchange.js";
import type { Application } from "./application.js";
import { answerMiss, dispatch } from "./dispatch.js";
import { logError, stageFailure, summarize } from "./failure.js";

const OUTSIDE_BASE_PATH: Miss = {
  route: -1,
  reason: "target",
  status: 404,
  detail: "No mapping has this path.",
};

/** Takes a request from arrival to the end of its answer. It never throws. */
export function handle(x: Exchange): void {
  let pending: void | Promise<void> = undefined;
  try {
    pending = begin(x);
  } catch (error) {
    stageFailure(x, error);
  }
  if (pending === undefined) return finish(x);
  pending.then(
    () => finish(x),
    (error: unknown) => {
      stageFailure(x, error);
      finish(x);
    },
  );
}

function begin(x: Exchange): void | Promise<void> {
  const { app } = x;
  if (app.options.onResponse !== undefined) observe(x, app.options.onResponse);
  if (app.basePath !== "") {
    const rest = stripPrefix(x.target, app.basePath);
    if (rest === undefined) return answerMiss(x, OUTSIDE_BASE_PATH);
    x.target = rest;
    x.basePath += app.basePath;
  }
  if (app.formats !== undefined) x.format = formatOf(app, x.target);
  if (
    app.preflight !== undefined &&
    x.method === "OPTIONS" &&
    x.sentHeader("origin") !== undefined
  ) {
    const method = x.sentHeader("access-control-request-method");
    if (method !== undefined && app.preflight(x, method)) return;
  }
  return dispatch(x);
}

/** What follows `prefix` in a target, if that starts with it at a segment's boundary. */
export function stripPrefix(target: string, prefix: string): string | undefined {
  if (!target.startsWith(prefix)) return undefined;
  const rest = target.slice(prefix.length);
  if (rest.startsWith("/")) return rest;
  return rest === "" || rest.startsWith("?") ? `/${rest}` : undefined;
}

export function formatOf(app: Application, target: string): string | undefined {
  const path = target.split("?", 1)[0] as string;
  const name = path.slice(path.lastIndexOf("/")).split(";", 1)[0] as string;
  return app.formats?.get(name.slice(name.lastIndexOf(".") + 1).toLowerCase());
}

function observe(x: Exchange, onResponse: NonNullable<Application["options"]["onResponse"]>): void {
  const start = performance.now();
  x.afterEnd = [
    async (): Promise<void> => {
      await onResponse({ ...summarize(x), status: x.status, duration: performance.now() - start });
    },
  ];
}

function finish(x: Exchange): void {
  if (x.app.errorPages !== undefined) x.app.errorPages(x);
  if (x.beforeEnd !== undefined) return void finishSlowly(x);
  commit(x);
  if (x.afterEnd !== undefined) void finishSlowly(x);
}

async function finishSlowly(x: Exchange): Promise<void> {
  for (const step of x.beforeEnd ?? []) {
    try {
      await step();
    } catch (error) {
      stageFailure(x, error);
    }
  }
  commit(x);
  if (x.sent !== true) await x.sent;
  for (const step of x.afterEnd ?? []) {
    new Promise((resolve) => resolve(step())).catch((error: unknown) => logError(x, error));
  }
}

/** Starts sending the staged answer, unless that has begun already. */
export function commit(x: Exchange): void {
  if (x.sent !== undefined) return;
  const { status, body } = x;
  if (status === 204 || status === 205 || status === 304) x.body = undefined;
  const withBody = x.method !== "HEAD" && x.body !== undefined;
  if (!withBody && isBodyStream(body)) {
    body.cancel();
    x.abandon();
  }
  x.sent = true;
  try {
    const streaming = x.transmit(withBody);
    if (streaming !== undefined)
      x.sent = streaming.catch((error: unknown) => stageFailure(x, error));
  } catch (error) {
    logError(x, error);
  }
}
