// Express with a router for each resource, no ETag, and the body parser only where it is needed.
import { once } from "node:events";
import express from "express";
import { withColons } from "../support/rest-table.js";
import { findItem, HOST, RESOURCES } from "./application.js";
import { checkOrder } from "./check-order.js";

const HANDLERS = {
  find({ params, query }, response) {
    const item = findItem(params.id, query.limit);
    if (item) response.json(item);
    else response.status(400).json({ error: "Not an integer" });
  },
  create: [
    express.json(),
    ({ body }, response) => {
      if (checkOrder(body)) response.status(201).json(body);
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
