// Hono on Bun, with no middleware, so that each request takes its one-handler path.
import { Hono } from "hono";
import { withColons } from "../support/rest-table.js";
import { shownRow } from "../support/rows.js";
import { HOST, ROUTES, store } from "./application.js";
import { checkOrder, integerOf, limitOf, shownOrder } from "./by-hand.js";

const HANDLERS = {
  async find(c) {
    const id = integerOf(c.req.param("id"));
    if (id === undefined) return c.body(null, 400);
    return c.json(shownRow(await store.find(id)));
  },
  async list(c) {
    const limit = limitOf(c.req.query("limit"));
    if (limit === undefined) return c.body(null, 400);
    return c.json((await store.list(limit)).map(shownRow));
  },
  async create(c) {
    const order = await c.req.json();
    if (!checkOrder(order)) return c.json(checkOrder.errors, 400);
    return c.json(shownOrder(await store.create(order)), 201);
  },
};

export function listen() {
  const app = new Hono();
  for (const { method, path, action, handler } of ROUTES) {
    app.on(method, withColons(path), HANDLERS[action] ?? ((c) => c.json({ handler })));
  }
  app.onError((error, c) =>
    c.json({ error: error.name }, error instanceof SyntaxError ? 400 : 500),
  );
  return globalThis.Bun.serve({ fetch: app.fetch, hostname: HOST, port: 0 });
}
