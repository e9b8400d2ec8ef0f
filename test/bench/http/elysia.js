// Elysia on Bun, with schemas for input and output.
import { Type } from "@sinclair/typebox";
import { Elysia, t } from "elysia";
import { ORDER_SCHEMA } from "../support/order.js";
import { withColons } from "../support/rest-table.js";
import { ROW_SCHEMA } from "../support/rows.js";
import { DEFAULT_LIMIT, HOST, ROUTES, store, STORED_ORDER_SCHEMA } from "./application.js";

/** A JSON Schema in TypeBox's own types. Elysia's `t.Integer` would take text too, and is slower. */
function typeOf({ type, properties, required, items, ...rest }) {
  if (rest.enum) return Type.Union(rest.enum.map((value) => Type.Literal(value)));
  if (type === "array") return Type.Array(typeOf(items), rest);
  if (type !== "object") return Type[type[0].toUpperCase() + type.slice(1)](rest);
  const fields = Object.entries(properties).map(([name, schema]) => [
    name,
    required.includes(name) ? typeOf(schema) : Type.Optional(typeOf(schema)),
  ]);
  return Type.Object(Object.fromEntries(fields));
}

const ACTIONS = {
  find: [
    async ({ params }) => await store.find(params.id),
    { params: t.Object({ id: t.Integer() }), response: typeOf(ROW_SCHEMA) },
  ],
  list: [
    async ({ query }) => await store.list(query.limit),
    {
      query: t.Object({ limit: t.Integer({ default: DEFAULT_LIMIT }) }),
      response: Type.Array(typeOf(ROW_SCHEMA)),
    },
  ],
  create: [
    async ({ body, set }) => {
      set.status = 201;
      return await store.create(body);
    },
    { body: typeOf(ORDER_SCHEMA), response: { 201: typeOf(STORED_ORDER_SCHEMA) } },
  ],
};

export function listen() {
  // With Bun's own router, Elysia 1.4 fails on Bun 1.5 for a route that has a schema for `params`.
  const app = new Elysia({ systemRouter: false });
  for (const { method, path, action, handler } of ROUTES) {
    app.route(method, withColons(path), ...(ACTIONS[action] ?? [() => ({ handler })]));
  }
  return app.listen({ hostname: HOST, port: 0 }).server;
}
