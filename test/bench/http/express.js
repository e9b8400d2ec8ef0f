// Express with a router for each resource, no ETag, and the body parser only where it is needed.
import { once } from "node:events";
import express from "express";
import { withColons } from "../support/rest-table.js";
import { shownRow } from "../support/rows.js";
import { HOST, RESOURCES, store } from "./application.js";
import { checkOrder, integerOf, limitOf, shownOrder } from "./by-hand.js";

const HANDLERS = {
  async find({ params }, response) {
    const id = integerOf(params.id);
    if (id === undefined) response.sendStatus(400);
    else response.json(shownRow(await store.find(id)));
  },
  async list({ query }, response) {
    const limit = limitOf(query.limit);
    if (limit === undefined) response.sendStatus(400);
    else response.json((await store.list(limit)).map(shownRow));
  },
  create: [
    express.json(),
    async ({ body }, response) => {
      if (checkOrder(body)) response.status(201).json(shownOrder(await store.create(body)));
      else response.status(400).json(checkOrder.errors);
    },
  ],
};

export async function listen() {
  const app = express().disable("etag").disable("x-powered-by");
  for (const { base, routes } of RESOURCES) {
    const router = express.Router();
    for (const { method, tail, action, handler } of routes) {
      const handle = HANDLERS[action] ?? ((_, response) => response.json({ handler }));
      router[method.toLowerCase()](withColons(tail) || "/", handle);
    }
    app.use(base, router);
  }
  const server = app.listen(0, HOST);
  await once(server, "listening");
  return server;
}
