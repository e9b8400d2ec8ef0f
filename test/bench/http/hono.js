// Hono on its Node adapter, with no middleware, so that each request takes its one-handler path.
import { once } from "node:events";
import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { withColons } from "../support/rest-table.js";
import { findItem, HOST, RESOURCES } from "./application.js";
import { checkOrder } from "./check-order.js";

const HANDLERS = {
  find(c) {
    const item = findItem(c.req.param("id"), c.req.query("limit"));
    return item ? c.json(item) : c.json({ error: "Not an integer" }, 400);
  },
  async create(c) {
    const order = await c.req.json();
    return checkOrder(order) ? c.json(order, 201) : c.json(checkOrder.errors, 400);
  },
};

export async function listen() {
  const app = new Hono();
  for (const { method, path, action, handler } of RESOURCES.flatMap(({ routes }) => routes)) {
    app.on(method, withColons(path), HANDLERS[action] ?? ((c) => c.json({ handler })));
  }
  app.onError((error, c) =>
    c.json({ error: error.name }, error instanceof SyntaxError ? 400 : 500),
  );
  const server = serve({ fetch: app.fetch, hostname: HOST, port: 0 });
  await once(server, "listening");
  return server;
}
