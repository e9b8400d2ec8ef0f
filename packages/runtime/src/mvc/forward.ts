import { encodeLocation } from "../http/encode-header.js";
import type { Exchange, Slot } from "../http/exchange.js";
import { formatOf } from "../http/target.js";
import type { Model } from "./model.js";
import { fillVariables } from "./redirect.js";
import { MODEL } from "./slots.js";

const MAX_FORWARDS = 16;
const TRAIL: Slot<string[]> = {};

/** Dispatches again, with the same model. The target's parameters come before the request's own. */
export async function forward(exchange: Exchange, template: string, model: Model): Promise<void> {
  const written = encodeLocation(fillVariables(exchange, template, model));
  const relative = written.startsWith("/")
    ? undefined
    : new URL(written, `http://localhost${exchange.path}`);
  const target = relative ? relative.pathname + relative.search : written;

  const trail = exchange.get(TRAIL) ?? exchange.set(TRAIL, [exchange.target]);
  if (trail.push(target) > MAX_FORWARDS + 1) {
    const lap = trail.slice(trail.lastIndexOf(target, -2));
    throw new Error(
      `Forwards go round in a loop, and were stopped after ${MAX_FORWARDS}: ${(lap.length > 1 ? lap : trail).join(" -> ")}`,
    );
  }

  const { target: original, match } = exchange;
  const earlier = exchange.parameters();
  exchange.target = target;
  exchange.pairs = undefined;
  exchange.pairs = exchange.parameters().concat(earlier);
  exchange.format = formatOf(exchange.app, target) ?? exchange.format;
  exchange.set(MODEL, model);
  try {
    await exchange.app.dispatch(exchange);
  } finally {
    // Logs and the outer interceptors speak of the request that the client made.
    exchange.target = original;
    exchange.match = match;
  }
}
