import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { applicationOf, type Router } from "../router/router.js";
import { type NodeListenerOptions, toNodeListener } from "./node-listener.js";
import { closeOnSignal } from "./signals.js";

/** Where to listen, and how to stop. */
export interface ServeOptions extends NodeListenerOptions {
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
  /** Stops taking requests, waits until those in flight have been answered, and closes the router. */
  close(): Promise<void>;
}

/** Starts a router, serves it over HTTP, and resolves once it is listening. */
export async function serve(router: Router, options: ServeOptions = {}): Promise<RunningServer> {
  const { port = 8080, host, shutdownTimeout = 10_000, signals = ["SIGINT", "SIGTERM"] } = options;
  const server = createServer(toNodeListener(router, options));
  const closeRouter = await applicationOf(router).lifecycle?.attach();
  try {
    await listen(server, port, host);
  } catch (error) {
    await closeRouter?.().catch(console.error);
    throw error;
  }

  let closed: Promise<void> | undefined;
  const close = (): Promise<void> => {
    // With the listeners gone, a second signal ends the process at once.
    for (const stopListening of signalListeners.splice(0)) stopListening();
    closed ??= closeGracefully(server, shutdownTimeout).then(closeRouter);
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

/** Lets requests in flight finish, and cuts off those that take longer than `timeout`. */
function closeGracefully(server: Server, timeout: number): Promise<void> {
  // A kept-alive connection goes idle only when its last answer is out.
  const sweep = setInterval(() => server.closeIdleConnections(), 20);
  const deadline = setTimeout(() => server.closeAllConnections(), timeout);
  return new Promise((resolve) => {
    server.close(() => {
      clearInterval(sweep);
      clearTimeout(deadline);
      resolve();
    });
  });
}

/** An IPv6 address needs brackets. */
function hostInUrl(host = "localhost"): string {
  return host.includes(":") ? `[${host}]` : host;
}
