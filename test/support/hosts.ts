import type { AddressInfo } from "node:net";
import express, { type Express } from "express";
import fastify, { type FastifyInstance } from "fastify";
import { listen } from "./clients.js";
import { onCleanUp } from "./project.js";

export function inExpress(setUp: (app: Express) => unknown) {
  const app = express().set("env", "test");
  setUp(app);
  return listen(app);
}

export async function inFastify(setUp: (app: FastifyInstance) => unknown, options = {}) {
  const app = fastify({ forceCloseConnections: true, ...options });
  setUp(app);
  await app.listen({ host: "127.0.0.1", port: 0 });
  onCleanUp(() => app.close());
  return (app.server.address() as AddressInfo).port;
}
