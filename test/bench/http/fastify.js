// Fastify with schemas for input and output, and no logger. Its hooks take callbacks, which is faster
// than promises.
import cookie from "@fastify/cookie";
import cors from "@fastify/cors";
import session from "@fastify/session";
import view from "@fastify/view";
import { Ajv } from "ajv";
import { Eta } from "eta";
import Fastify from "fastify";
import { ORDER_SCHEMA } from "../support/order.js";
import { withColons } from "../support/rest-table.js";
import { ROW_SCHEMA } from "../support/rows.js";
import * as application from "./application.js";

const { store } = application;

const ACTIONS = {
  find: {
    schema: { params: application.ID_SCHEMA, response: { 200: ROW_SCHEMA } },
    handler: async (request) => await store.find(request.params.id),
  },
  list: {
    schema: {
      querystring: application.LIMIT_SCHEMA,
      response: { 200: { type: "array", items: ROW_SCHEMA } },
    },
    handler: async (request) => await store.list(request.query.limit),
  },
  create: {
    schema: { body: ORDER_SCHEMA, response: { 201: application.STORED_ORDER_SCHEMA } },
    // Fastify's own Ajv would coerce the values of a body, which no other candidate does.
    validatorCompiler: ({ schema }) => new Ajv({ removeAdditional: true }).compile(schema),
    async handler(request, reply) {
      reply.code(201);
      return await store.create(request.body);
    },
  },
};

const SETUPS = {
  api(app) {
    for (const { method, path, action, handler } of application.ROUTES) {
      const options = ACTIONS[action] ?? { handler: async () => ({ handler }) };
      app.route({ method, url: withColons(path), ...options });
    }
  },

  async guarded(app) {
    await app.register(cors, { origin: [application.ORIGIN] });
    let count = 0;
    app.addHook("onRequest", (_request, reply, done) => {
      reply.header("x-request-id", `${++count}`);
      done();
    });
    const guard = (request, reply, done) => {
      const user = application.USERS.get(request.headers.authorization);
      if (user?.role === "reader") done();
      else reply.code(user ? 403 : 401).send();
    };
    const resolveUser = (request, _reply, done) => {
      request.user = application.USERS.get(request.headers.authorization);
      done();
    };
    app.decorateRequest("user", null);
    app.get(
      "/guarded/:id",
      { schema: ACTIONS.find.schema, onRequest: [guard, resolveUser] },
      async (request) => await store.find(request.params.id + request.user.id),
    );
  },

  async page(app) {
    await app.register(cookie);
    // As with premap, a session begins with its first value, and ends half an hour after its last use.
    await app.register(session, {
      secret: "a secret that signs nothing of any worth",
      saveUninitialized: false,
      cookie: { secure: false, maxAge: 1_800_000 },
    });
    await app.register(view, { engine: { eta: new Eta() }, root: application.VIEWS });
    app.post(
      "/login/:user",
      async (request) => request.session.set("user", request.params.user) ?? "",
    );
    app.get("/page", async (request, reply) => {
      const rows = await store.list(application.ROWS_ON_A_PAGE);
      return reply.viewAsync("rows.eta", { user: request.session.get("user"), rows });
    });
  },
};

export async function listen(setup) {
  const app = Fastify({ logger: false });
  await SETUPS[setup](app);
  await app.listen({ host: application.HOST, port: 0 });
  return app.server;
}
