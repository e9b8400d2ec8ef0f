import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { handle } from "../router/handle.js";
import { applicationOf, type Router } from "../router/router.js";
import { BatchedExchange } from "./batched-exchange.js";

/** Where to listen, and how to stop. */
export interface ServeOptions {
  /** The default is 8080. With 0 the system picks a free port. */
  readonly port?: number | undefined;
  /** The default is every interface. */
  readonly host?: string | undefined;
  /** Milliseconds that `close` gives requests in flight before it cuts them off. 10,000. */
  readonly shutdownTimeout?: number | undefined;
  /** The signals that close the server and end the process. SIGINT and SIGTERM. */
  readonly signals?: readonly NodeJS.Signals[] | undefined;
}

/** A server that is listening. */
export interface RunningServer {
  readonly port: number;
  /** Such as `http://localhost:8080`. */
  readonly url: string;
  /** The `node:http` server underneath. */
  readonly server: Server;
  /** Where it listens, as `node:http` says it. */
  address(): AddressInfo;
  /** Stops taking requests, and resolves when those in flight have been answered. */
  close(): Promise<void>;
}

/** A request listener for `node:http` or `node:https`. */
export function toNodeListener(
  router: Router,
): (request: IncomingMessage, response: ServerResponse) => void {
  const application = applicationOf(router);
  return (request, response) => handle(new BatchedExchange(application, request, response));
}

/** The servers that each signal has to close before the process may end. */
const closers = new Map<NodeJS.Signals, Set<() => Promise<void>>>();

function onSignal(signal: NodeJS.Signals): void {
  const othersListen = process.listenerCount(signal) > 1;
  const closing = [...(closers.get(signal) ?? [])].map((close) => close());
  // An application with a listener of its own decides for itself when to exit.
  if (!othersListen) void Promise.all(closing).then(() => process.exit());
}

function closeOn(signal: NodeJS.Signals, close: () => Promise<void>): () => void {
  const all = closers.get(signal) ?? new Set();
  if (all.size === 0) process.on(signal, onSignal);
  closers.set(signal, all.add(close));
  return () => {
    all.delete(close);
    if (all.size === 0) process.off(signal, onSignal);
  };
}

/** Serves a router over HTTP, and resolves once it is listening. */
export async function serve(router: Router, options: ServeOptions = {}): Promise<RunningServer> {
  const { port = 8080, host, shutdownTimeout = 10_000, signals = ["SIGINT", "SIGTERM"] } = options;
  const server = createServer(toNodeListener(router));
  await new Promise<void>((resolve, reject) => {
    server.once("error", reject).listen({ port, host }, () => {
      server.off("error", reject);
      resolve();
    });
  });

  let closed: Promise<void> | undefined;
  const close = (): Promise<void> =>
    (closed ??= new Promise((resolve) => {
      // With the listeners gone, a second signal ends the process at once.
      for (const stopListening of listening) stopListening();
      // A kept-alive connection goes idle only when its last answer is out.
      const sweep = setInterval(() => server.closeIdleConnections(), 20);
      const deadline = setTimeout(() => server.closeAllConnections(), shutdownTimeout);
      server.close(() => {
        clearInterval(sweep);
        clearTimeout(deadline);
        resolve();
      });
    }));
  const listening = signals.map((signal) => closeOn(signal, close));

  const address = server.address() as AddressInfo;
  const name = host === undefined ? "localhost" : host.includes(":") ? `[${host}]` : host;
  return {
    port: address.port,
    url: `http://${name}:${address.port}`,
    server,
    address: () => address,
    close,
  };
}
