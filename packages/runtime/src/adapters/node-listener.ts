import type { IncomingMessage, ServerResponse } from "node:http";
import { handle } from "../router/handle.js";
import { applicationOf, type Router } from "../router/router.js";
import { BatchedExchange, writeBatchOnExit } from "./batched-exchange.js";
import { type Middleware, withMiddleware } from "./middleware.js";
import { NodeExchange } from "./node-exchange.js";

/** How requests come from `node:http`, and how answers are written to it. */
export interface NodeListenerOptions {
  /** Connect middleware, such as `helmet()`, which runs in order before the router. */
  readonly use?: readonly Middleware[] | undefined;
  /**
   * Lets a busy server hold up to eight answers for a moment and write them together, which raises
   * its throughput. They are written before the process exits. The default is false.
   */
  readonly batchWrites?: boolean | undefined;
}

/** A request listener for `node:http` or `node:https`. */
export function toNodeListener(
  router: Router,
  { use, batchWrites = false }: NodeListenerOptions = {},
): (request: IncomingMessage, response: ServerResponse) => void {
  const application = applicationOf(router);
  if (batchWrites) writeBatchOnExit();
  const HostExchange = batchWrites ? BatchedExchange : NodeExchange;
  const listener = (request: IncomingMessage, response: ServerResponse): void =>
    handle(new HostExchange(application, request, response));
  return use === undefined ? listener : withMiddleware(application, use, listener);
}
