// Fastify with schemas for input and output, no logger, and handlers that make no promise.
import Fastify from "fastify";
import { Ajv } from "ajv";
import { objectSchema, ORDER_SCHEMA } from "../support/order.js";
import { withColons } from "../support/rest-table.js";
import { DEFAULT_LIMIT, HOST, itemOf, RESOURCES } from "./application.js";

const integer = { type: "integer" };
const string = { type: "string" };
const item = objectSchema({
  id: integer,
  limit: integer,
  name: string,
  available: { type: "boolean" },
});

function optionsOf({ action, handler }) {
  if (action === "find") {
    return {
      schema: {
        params: objectSchema({ id: integer }),
        querystring: objectSchema({ limit: { ...integer, default: DEFAULT_LIMIT } }, ["limit"]),
        response: { 200: item },
      },
      handler: (request, reply) => void reply.send(itemOf(request.params.id, request.query.limit)),
    };
  }
  if (action === "create") {
    return {
      schema: { body: ORDER_SCHEMA, response: { 201: ORDER_SCHEMA } },
      // Fastify's own Ajv would coerce the values of a body, which no other candidate does.
      validatorCompiler: ({ schema }) => new Ajv({ removeAdditional: true }).compile(schema),
      handler: (request, reply) => void reply.code(201).send(request.body),
    };
  }
  return { handler: (_, reply) => void reply.send({ handler }) };
}

export async function listen() {
  const app = Fastify({ logger: false });
  for (const route of RESOURCES.flatMap(({ routes }) => routes)) {
    app.route({ method: route.method, url: withColons(route.path), ...optionsOf(route) });
  }
  await app.listen({ host: HOST, port: 0 });
  return app.server;
}
