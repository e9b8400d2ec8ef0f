import { createServer, type Server, type ServerOptions } from "node:http";
import type { AddressInfo } from "node:net";
import { applicationOf, type Router } from "../router/router.js";
import { deferContinue } from "./defer-continue.js";
import { type NodeListenerOptions, toNodeListener } from "./node-listener.js";
import { closeOnSignal } from "./signals.js";
import { makeStoppable } from "./stoppable.js";

/** Where to listen, and how to stop. */
export interface ServeOptions extends NodeListenerOptions {
  /** The default is 8080. With 0 the system picks a free port. */
  readonly port?: number | undefined;
  /** The default is every interface. */
  readonly host?: string | undefined;
  /** Milliseconds that an idle connection stays open. 65,000, which outlasts a load balancer's 60,000. */
  readonly keepAliveTimeout?: number | undefined;
  /** Milliseconds that a client gets to send a request's head. 66,000. With 0 there is no limit. */
  readonly headersTimeout?: number | undefined;
  /** Milliseconds that a client gets to send a whole request. 300,000. With 0 there is no limit. */
  readonly requestTimeout?: number | undefined;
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
  /** Stops taking requests, waits for those in flight and their clean-ups, and closes the router. */
  close(): Promise<void>;
}

/** Starts a router, serves it over HTTP, and resolves once it is listening. */
export async function serve(router: Router, options: ServeOptions = {}): Promise<RunningServer> {
  const { port = 8080, host, shutdownTimeout = 10_000, signals = ["SIGINT", "SIGTERM"] } = options;
  const server = createServer(timeoutsOf(options), toNodeListener(router, options));
  deferContinue(server);
  const stop = makeStoppable(server);
  const closeRouter = await applicationOf(router).lifecycle?.attach();
  try {
    await listen(server, port, host);
  } catch (error) {
    await closeRouter?.().catch(console.error);
    throw error;
  }

  let closed: Promise<void> | undefined;
  const close = (): Promise<void> => {
    // The listeners stay until the end. Without them, signal-exit would kill the process at once.
    closed ??= stop(shutdownTimeout)
      .then(closeRouter)
      .finally(() => signalListeners.forEach((stopListening) => stopListening()));
    return closed;
  };
  const signalListeners = signals.map((signal) => closeOnSignal(signal, close));

  const address = server.address() as AddressInfo;
  return {
    port: address.port,
    url: `http://${hostInUrl(host)}:${address.port}`,
    server,
    address: () => address,
    close,
  };
}

function listen(server: Server, port: number, host: string | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen({ port, host }, () => {
      server.off("error", reject);
      resolve();
    });
  });
}

function timeoutsOf(options: ServeOptions): ServerOptions {
  const { keepAliveTimeout = 65_000, requestTimeout = 300_000 } = options;
  // A connection that a load balancer opens ahead of need is idle too, but Node times it as a late head.
  const idleLimit = Math.max(keepAliveTimeout, 65_000) + 1000;
  const { headersTimeout = Math.min(idleLimit, requestTimeout || idleLimit) } = options;
  // Node looks for late requests only every 30 seconds, which would stretch a short timeout.
  const shortest = Math.min(headersTimeout || Infinity, requestTimeout || Infinity);
  const connectionsCheckingInterval = Math.min(30_000, Math.ceil(shortest / 4));
  return { keepAliveTimeout, headersTimeout, requestTimeout, connectionsCheckingInterval };
}

/** An IPv6 address needs brackets. */
function hostInUrl(host = "localhost"): string {
  return host.includes(":") ? `[${host}]` : host;
}
