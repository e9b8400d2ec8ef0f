import { type Exchange, isBodyStream } from "./exchange.js";
import { logError, stageFailure } from "./failure.js";

/** Starts sending the staged answer, unless that has begun already. */
export function commit(exchange: Exchange): void {
  if (exchange.sent !== undefined) return;
  const { status, body } = exchange;
  if (status === 204 || status === 205 || status === 304) exchange.body = undefined;
  const withBody = exchange.method !== "HEAD" && exchange.body !== undefined;
  if (!withBody && isBodyStream(body)) {
    body.cancel();
    exchange.abandon();
  }
  exchange.sent = true;
  try {
    const streaming = exchange.transmit(withBody);
    if (streaming !== undefined)
      exchange.sent = streaming.catch((error: unknown) => stageFailure(exchange, error));
  } catch (error) {
    logError(exchange, error);
  }
}
