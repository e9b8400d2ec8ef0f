import type { Exchange } from "./exchange.js";
import { stageFailure } from "./failure.js";

/**
 * Makes the staged answer final. Saving the session can still turn it into a 503, and a problem can
 * still become an error page. It runs before the answer is sent, and also before each filter sees
 * the answer, so both steps do nothing if they find their work done. It never fails.
 */
export function settle(exchange: Exchange): void | Promise<void> {
  if (exchange.saveSession === undefined) return exchange.app.errorPages?.(exchange);
  return saveAndShowErrors(exchange);
}

async function saveAndShowErrors(exchange: Exchange): Promise<void> {
  try {
    await exchange.saveSession?.();
  } catch (error) {
    // The client is told of the failure, so the store is not tried again.
    exchange.saveSession = undefined;
    stageFailure(exchange, error);
  }
  await exchange.app.errorPages?.(exchange);
}
