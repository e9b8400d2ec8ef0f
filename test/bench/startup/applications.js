// The same application for each candidate, as the files of a project. Each handler takes a body of
// a type of its own and returns it. Each `src/main.ts` prints its port once it listens.
const PER_CONTROLLER = 10;

const range = (count, start = 0) => Array.from({ length: count }, (_, at) => start + at);
const lines = (items, write) => items.map(write).join("\n");
const controllersOf = (count) => range(count / PER_CONTROLLER);
const handlersOf = (controller) => range(PER_CONTROLLER, controller * PER_CONTROLLER);

export const pathOf = (n) => `/area${Math.floor(n / PER_CONTROLLER)}/thing${n}`;
export const bodyOf = (n) => ({ name: "a", [`count${n}`]: 1, tags: ["b"], active: true });

const zodSchemaOf = (n) => `z.object({ name: z.string().min(1), count${n}: z.int(),
  tags: z.array(z.string()), active: z.boolean().optional() })`;

const jsonSchemaOf = (n) =>
  JSON.stringify({
    type: "object",
    properties: {
      name: { type: "string", minLength: 1 },
      [`count${n}`]: { type: "integer" },
      tags: { type: "array", items: { type: "string" } },
      active: { type: "boolean" },
    },
    required: ["name", `count${n}`, "tags"],
    additionalProperties: false,
  });

const premapController = (controller) => `
${lines(
  handlersOf(controller),
  (n) => `export interface Body${n} {
  /** @minLength 1 */
  name: string; count${n}: Int; tags: string[]; active?: boolean;
}`,
)}
@RestController()
export class Area${controller} {
${lines(
  handlersOf(controller),
  (n) => `  @PostMapping("${pathOf(n)}")
  add${n}(@RequestBody() body: Body${n}): Body${n} { return body; }`,
)}
}`;

const nestController = (controller) => `
@Controller()
class Area${controller} {
${lines(
  handlersOf(controller),
  (n) => `  @Post("${pathOf(n)}") @HttpCode(200)
  add${n}(@Body({ schema: ${zodSchemaOf(n)} }) body) { return body; }`,
)}
}`;

const nest = (adapter, Adapter) => (count) => ({
  "src/main.ts": `import "reflect-metadata";
import { Body, Controller, HttpCode, Module, Post, StandardSchemaValidationPipe } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ${Adapter} } from "@nestjs/platform-${adapter}";
import { z } from "zod";
${lines(controllersOf(count), nestController)}
@Module({ controllers: [${controllersOf(count).map((controller) => `Area${controller}`)}] })
class Application {}
const app = await NestFactory.create(Application, new ${Adapter}(), { logger: false });
await app.useGlobalPipes(new StandardSchemaValidationPipe()).listen(0, "127.0.0.1");
console.log(app.getHttpServer().address().port);`,
});

export const APPLICATIONS = {
  /** The floor: no routes, and no checks. */
  node: () => ({
    "src/main.ts": `import { createServer } from "node:http";
const server = createServer((request, response) => {
  let body = "";
  request.on("data", (chunk) => (body += chunk)).on("end", () => {
    response.setHeader("content-type", "application/json").end(JSON.stringify(JSON.parse(body)));
  });
});
server.listen(0, "127.0.0.1", () => console.log(server.address().port));`,
  }),

  premap: (count) => ({
    "src/api.ts": `import { type Int, PostMapping, RequestBody, RestController } from "@premap/runtime";
${lines(controllersOf(count), premapController)}`,
    "src/main.ts": `import { serve } from "@premap/runtime/node";
import { createRouter } from "./router.gen.js";
const server = await serve(createRouter(), { host: "127.0.0.1", port: 0 });
console.log(server.port);`,
  }),

  /** The quick preset is the one that Hono recommends where start-up counts. */
  hono: (count) => ({
    "src/main.ts": `import { serve } from "@hono/node-server";
import { Hono } from "hono/quick";
import { validator } from "hono/validator";
import { z } from "zod";
const checked = (schema) =>
  validator("json", (value, c) => schema.safeParse(value).data ?? c.json({}, 400));
const app = new Hono();
${lines(
  range(count),
  (n) =>
    `app.post("${pathOf(n)}", checked(${zodSchemaOf(n)}), (c) => c.json(c.req.valid("json")));`,
)}
serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0 }, ({ port }) => console.log(port));`,
  }),

  fastify: (count) => ({
    "src/main.ts": `import Fastify from "fastify";
const app = Fastify({ logger: false });
${lines(
  range(count),
  (n) => `app.post("${pathOf(n)}", { schema: { body: ${jsonSchemaOf(n)} } }, ({ body }) => body);`,
)}
await app.listen({ host: "127.0.0.1", port: 0 });
console.log(app.server.address().port);`,
  }),

  "nest-express": nest("express", "ExpressAdapter"),
  "nest-fastify": nest("fastify", "FastifyAdapter"),
};
