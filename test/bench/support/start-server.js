import { join } from "node:path";
import { startCandidate } from "./processes.js";

/** Starts a module whose `listen` gives a `node:http` server that listens on loopback. */
export async function startServer(file, { args = [], nodeFlags = [] } = {}) {
  const host = join(import.meta.dirname, "server.js");
  const server = await startCandidate(...nodeFlags, host, file, ...args);
  const port = await server.ask("port");
  return Object.assign(server, { port, url: `http://127.0.0.1:${port}` });
}
