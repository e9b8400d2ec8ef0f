import type { Handler } from "../http/application.js";

/** How many handlers follow each other, and the function that makes them. */
type Group = readonly [count: number, make: () => readonly Handler[]];

/** A list of handlers in which each group is made when a request first reaches it. */
export function deferred(groups: readonly Group[]): readonly Handler[] {
  const handlers: Handler[] = [];
  for (const [count, make] of groups) {
    const first = handlers.length;
    const standIn: Handler = (exchange) => {
      make().forEach((handler, at) => (handlers[first + at] = handler));
      return (handlers[exchange.match.route] as Handler)(exchange);
    };
    for (let left = count; left > 0; left--) handlers.push(standIn);
  }
  return handlers;
}
