import type { IncomingMessage, ServerResponse } from "node:http";
import { handle } from "../router/handle.js";
import { applicationOf, type Router } from "../router/router.js";
import { BatchedExchange, writeBatchOnExit } from "./batched-exchange.js";
import { NodeExchange } from "./node-exchange.js";

/** How answers are written to `node:http`. */
export interface NodeListenerOptions {
  /**
   * Lets a busy server hold up to eight answers for a moment and write them together, which raises
   * its throughput. They are written before the process exits. The default is false.
   */
  readonly batchWrites?: boolean | undefined;
}

/** A request listener for `node:http` or `node:https`. */
export function toNodeListener(
  router: Router,
  { batchWrites = false }: NodeListenerOptions = {},
): (request: IncomingMessage, response: ServerResponse) => void {
  const application = applicationOf(router);
  if (!batchWrites)
    return (request, response) => handle(new NodeExchange(application, request, response));
  writeBatchOnExit();
  return (request, response) => handle(new BatchedExchange(application, request, response));
}
