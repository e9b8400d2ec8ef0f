import { ORDER_TYPES } from "../support/order.js";
import { compile, generateProject } from "../support/projects.js";
import { verbOf } from "../support/rest-table.js";
import { DEFAULT_LIMIT, HOST, itemOf, RESOURCES } from "./application.js";

function methodOf(route) {
  const mapping = `@${verbOf(route)}Mapping("${route.path}")`;
  if (route.action === "find") {
    return `${mapping}
  find(@PathVariable() id: Int, @RequestParam() limit: Int = ${DEFAULT_LIMIT}): Item {
    return itemOf(id, limit);
  }`;
  }
  if (route.action === "create") {
    return `${mapping} @ResponseStatus(201)
  create(@RequestBody() order: Order): Order {
    return order;
  }`;
  }
  return `${mapping} ${route.action}() { return { handler: "${route.handler}" }; }`;
}

const controllerOf = ({ name, routes }) => `
@RestController()
export class ${name} {
  ${routes.map(methodOf).join("\n  ")}
}`;

const API = `import { DeleteMapping, GetMapping, type Int, PathVariable, PostMapping, PutMapping,
  RequestBody, RequestParam, ResponseStatus, RestController } from "@premap/runtime";
${ORDER_TYPES}

export interface Item { id: Int; limit: Int; name: string; available: boolean }

const itemOf: (id: Int, limit: Int) => Item = ${itemOf};
${RESOURCES.map(controllerOf).join("\n")}
`;

const MAIN = `import { serve } from "@premap/runtime/node";
import { createRouter } from "./router.gen.js";

export const listen = (mode?: string) =>
  serve(createRouter(), { host: "${HOST}", port: 0, batchWrites: mode === "batched" });
`;

/** Generates the application, and gives the module that serves it. */
export async function buildPremapServer() {
  const folder = await generateProject("http", { "src/api.ts": API, "src/main.ts": MAIN });
  return compile(folder, "src/main.ts");
}
