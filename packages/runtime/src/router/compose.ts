import type { Handler, Layer } from "../http/application.js";

/**
 * Puts layers around a handler, the first one outermost: `compose(a, b, handler)` is `a(b(handler))`.
 * It runs when the router is made, so a request costs no more than the layers' own work.
 */
export function compose(...parts: [...layers: Layer[], handler: Handler]): Handler {
  const layers = parts.slice(0, -1) as Layer[];
  return layers.reduceRight((next, layer) => layer(next), parts.at(-1) as Handler);
}
