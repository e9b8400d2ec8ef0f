import type { Handler } from "../http/application.js";

/** How many handlers follow each other, and the function that makes them. */
type Group = readonly [count: number, make: () => readonly Handler[]];

/**
 * A list of handlers in which each group is made when a request first reaches it. Until then its
 * places hold a stand-in, which makes the group, puts it in those places and passes the request on.
 */
export function deferHandlers(groups: readonly Group[]): readonly Handler[] {
  const handlers: Handler[] = [];
  for (const [count, make] of groups) {
    const first = handlers.length;
    const standIn: Handler = (exchange) => {
      for (const [at, handler] of make().entries()) handlers[first + at] = handler;
      return (handlers[exchange.match.route] as Handler)(exchange);
    };
    for (let added = 0; added < count; added++) handlers.push(standIn);
  }
  return handlers;
}
