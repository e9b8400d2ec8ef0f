// Stops a server without losing a request:
//
//   1. The port closes, event streams end, and each answer still to come says `Connection: close`.
//   2. A connection closes once its last answer has left the process, and it has been quiet for a moment.
//   3. Handlers and clean-ups finish, including those whose client has left.
//
// The moment in step 2 is for a proxy that is sending a request on an idle connection just then. It
// cannot know whether a POST that got no answer has run, so it would have to answer 502.
import type { Server, ServerResponse } from "node:http";
import type { Socket } from "node:net";
// Not the global ones, which a test's fake timers would stop.
import { clearInterval, setImmediate, setInterval } from "node:timers";
import { ignore } from "../http/promises.js";
import { GRACE_MILLISECONDS, ServerWork, within, workBySocket } from "./server-work.js";

const QUIET_MILLISECONDS = 100;

interface Connection {
  /** The answer to its latest request. Answers go out in order, so this one is the last to finish. */
  response: ServerResponse | undefined;
  /** How many bytes it had received at the last sweep, if it was idle then. */
  idleAt: number | undefined;
}

/**
 * Watches a server that is not listening yet, and gives the function that stops it. What has not
 * finished after `timeout` milliseconds is cut off.
 */
export function makeStoppable(server: Server): (timeout: number) => Promise<void> {
  const work = new ServerWork();
  const connections = new Map<Socket, Connection>();
  let isStopping = false;

  server.on("connection", (socket) => {
    workBySocket.set(socket, work);
    connections.set(socket, { response: undefined, idleAt: undefined });
    socket.once("close", () => connections.delete(socket));
  });
  server.prependListener("request", (request, response) => {
    const connection = connections.get(request.socket);
    if (connection !== undefined) connection.response = response;
    if (isStopping) response.shouldKeepAlive = false;
  });

  function sweep(): void {
    for (const [socket, connection] of connections) {
      const isIdle = connection.response?.writableFinished ?? true;
      if (isIdle && connection.idleAt === socket.bytesRead) socket.destroy();
      connection.idleAt = isIdle ? socket.bytesRead : undefined;
    }
  }

  return async (timeout) => {
    isStopping = true;
    // `close` calls this, and Node takes a connection for idle while its answer is still being sent.
    server.closeIdleConnections = ignore;
    const closed = new Promise((resolve) => server.close(resolve));
    for (const { response } of connections.values())
      if (response?.headersSent === false) response.shouldKeepAlive = false;
    work.endEventStreams();

    sweep();
    // Timers run before sockets are read, so the sweep waits for what has arrived in the meantime.
    const sweeping = setInterval(() => setImmediate(sweep), QUIET_MILLISECONDS);
    const finished = closed.then(() => work.finished());
    if (!(await within(timeout, finished))) {
      for (const socket of connections.keys()) socket.destroy();
      await within(GRACE_MILLISECONDS, finished);
    }
    clearInterval(sweeping);
  };
}
