import { encodeLocation } from "../http/encode-header.js";
import type { Exchange, Slot } from "../http/exchange.js";
import { formatOf } from "../http/target.js";
import { fillVariables } from "./fill-variables.js";
import type { Model } from "./model.js";
import { MODEL } from "./slots.js";

const MAX_FORWARDS = 16;
/** The targets that the request has been through, starting with its own. */
const TRAIL: Slot<string[]> = {};

/** Dispatches again, with the same model. The target's parameters come before the request's own. */
export async function forward(exchange: Exchange, template: string, model: Model): Promise<void> {
  const written = encodeLocation(fillVariables(exchange, template, model));
  const relative = written.startsWith("/")
    ? undefined
    : new URL(written, `http://localhost${exchange.path}`);
  const target = relative ? relative.pathname + relative.search : written;

  const trail = exchange.get(TRAIL) ?? exchange.set(TRAIL, [exchange.target]);
  trail.push(target);
  if (trail.length > MAX_FORWARDS + 1) {
    const loop = trail.slice(trail.lastIndexOf(target, -2));
    throw new Error(
      `Forwards go round in a loop, and were stopped after ${MAX_FORWARDS}: ${(loop.length > 1 ? loop : trail).join(" -> ")}`,
    );
  }

  const { target: original, match } = exchange;
  const earlier = exchange.parameters();
  exchange.target = target;
  // With no pairs, `parameters` parses the new target's query.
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
