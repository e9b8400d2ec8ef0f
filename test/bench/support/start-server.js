import { join } from "node:path";
import { startBunCandidate, startCandidate } from "./processes.js";

/** Starts a module whose `listen` gives a server that listens on loopback. */
export async function startServer(file, { args = [], nodeFlags = [], onBun = false } = {}) {
  const host = join(import.meta.dirname, "server.js");
  const start = onBun ? startBunCandidate : startCandidate;
  const server = await start(...nodeFlags, host, file, ...args);
  const port = await server.ask("port");
  return Object.assign(server, { port, url: `http://127.0.0.1:${port}` });
}
