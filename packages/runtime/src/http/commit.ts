import { type Exchange, isBodyStream } from "./exchange.js";
import { stageFailure } from "./failure.js";
import { logError } from "./log-error.js";
import { letFormsNameTheirOrigin } from "./referrer-policy.js";
import { setHeaderIfAbsent, stagedHeader } from "./response-headers.js";

/** Starts sending the staged answer, unless that has begun already. */
export function commit(exchange: Exchange): void {
  if (exchange.sent !== undefined) return;
  if (exchange.beforeHead !== undefined) for (const step of exchange.beforeHead) step();
  const { usesSessions, options } = exchange.app;
  if (usesSessions === true || options.session !== undefined) letFormsNameTheirOrigin(exchange);
  const { status, body } = exchange;
  if (status === 204 || status === 205 || status === 304) exchange.body = undefined;
  const withBody = exchange.method !== "HEAD" && exchange.body !== undefined;
  if (!withBody && isBodyStream(body)) {
    body.cancel();
    exchange.abandon();
  }
  const isEventStream =
    isBodyStream(body) && /^text\/event-stream/i.test(stagedHeader(exchange, "content-type") ?? "");
  // Events that the application encodes by itself must not wait in nginx's buffer either.
  if (isEventStream) setHeaderIfAbsent(exchange, "x-accel-buffering", "no");
  exchange.sent = true;
  // A host that refuses the answer is only logged: there is no way left to tell the client.
  try {
    const streaming = exchange.transmit(withBody);
    if (streaming === undefined) return;
    exchange.sent = streaming.catch((error: unknown) => stageFailure(exchange, error));
    if (isEventStream) exchange.work?.watchEventStream(exchange, exchange.sent);
  } catch (error) {
    logError(exchange, error);
  }
}
