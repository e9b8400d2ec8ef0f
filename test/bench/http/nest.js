// NestJS on either adapter, with Ajv in a pipe, which is faster than its usual class-validator.
// Decorators are applied by calling them, as compiled TypeScript does.
import "reflect-metadata";
import * as nest from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { verbOf, withColons } from "../support/rest-table.js";
import { shownRow } from "../support/rows.js";
import { HOST, RESOURCES, store } from "./application.js";
import { checkOrder, integerOf, limitOf, shownOrder } from "./by-hand.js";

function refuse(reason) {
  throw new nest.BadRequestException(reason);
}

const pipe = (transform) => ({ transform });
const toInteger = (text) => integerOf(text) ?? refuse("Not an integer");
const toLimit = (text) => limitOf(text) ?? refuse("Not an integer");
const toOrder = (body) => (checkOrder(body) ? body : refuse(checkOrder.errors));

function methodOf({ action, handler }) {
  if (action === "find") {
    const run = async (id) => shownRow(await store.find(id));
    return { status: 200, parameters: [nest.Param("id", pipe(toInteger))], run };
  }
  if (action === "list") {
    const run = async (limit) => (await store.list(limit)).map(shownRow);
    return { status: 200, parameters: [nest.Query("limit", pipe(toLimit))], run };
  }
  if (action === "create") {
    const run = async (order) => shownOrder(await store.create(order));
    return { status: 201, parameters: [nest.Body(pipe(toOrder))], run };
  }
  return { status: 200, parameters: [], run: () => ({ handler }) };
}

function controllerOf({ base, routes }) {
  class Controller {}
  const { prototype } = Controller;
  for (const route of routes) {
    const { status, parameters, run } = methodOf(route);
    prototype[route.action] = run;
    parameters.forEach((decorate, at) => decorate(prototype, route.action, at));
    for (const decorate of [nest[verbOf(route)](withColons(route.tail)), nest.HttpCode(status)]) {
      decorate(prototype, route.action, { value: run });
    }
  }
  nest.Controller(base)(Controller);
  return Controller;
}

const ADAPTERS = {
  async express() {
    const adapter = new (await import("@nestjs/platform-express")).ExpressAdapter();
    adapter.getInstance().disable("etag").disable("x-powered-by");
    return adapter;
  },
  fastify: async () => new (await import("@nestjs/platform-fastify")).FastifyAdapter(),
};

export async function listen(adapter) {
  class Application {}
  nest.Module({ controllers: RESOURCES.map(controllerOf) })(Application);
  const app = await NestFactory.create(Application, await ADAPTERS[adapter](), { logger: false });
  await app.listen(0, HOST);
  return app.getHttpServer();
}
