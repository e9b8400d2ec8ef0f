import { ORDER_TYPES } from "../support/order.js";
import { compile, generateProject } from "../support/projects.js";
import { verbOf } from "../support/rest-table.js";
import { ROW_TYPES } from "../support/rows.js";
import { DEFAULT_LIMIT, RESOURCES, ROWS_ON_A_PAGE } from "./application.js";

const METHODS = {
  find: `async find(@PathVariable() id: Int): Promise<Row> {
    return await this.store.find(id);
  }`,
  list: `async list(@RequestParam() limit: Int = ${DEFAULT_LIMIT}): Promise<Row[]> {
    return await this.store.list(limit);
  }`,
  create: `@ResponseStatus(201) async create(@RequestBody() order: Order): Promise<StoredOrder> {
    return await this.store.create(order);
  }`,
};

function methodOf(route) {
  const { path, action, handler } = route;
  const method = METHODS[action] ?? `${action}() { return { handler: "${handler}" }; }`;
  return `@${verbOf(route)}Mapping("${path}") ${method}`;
}

const controllerOf = ({ name, routes }) => `
@RestController()
export class ${name} {
  constructor(private readonly store: Store) {}
  ${routes.map(methodOf).join("\n  ")}
}`;

const API = `import { type ArgumentResolver, Component, Controller, DeleteMapping, GetMapping, type Guard,
  type HttpRequest, type HttpSession, type Int, type Model, PathVariable, PostMapping, PutMapping,
  RequestBody, RequestParam, ResolvedBy, ResponseBody, ResponseStatus, ResponseStatusException,
  RestController, UseInterceptors } from "@premap/runtime";
${ORDER_TYPES}
${ROW_TYPES}

export interface StoredOrder extends Order { id: Int }

export interface Store {
  find(id: number): Promise<Row>;
  list(limit: number): Promise<Row[]>;
  create(order: Order): Promise<StoredOrder>;
}
${RESOURCES.map(controllerOf).join("\n")}

export interface User { id: number; role: string }
export interface Users { get(key: string | undefined): User | undefined }

@Component()
export class IsReader implements Guard {
  constructor(private readonly users: Users) {}
  preHandle(request: HttpRequest): void {
    const user = this.users.get(request.getHeader("authorization"));
    if (user?.role !== "reader") throw new ResponseStatusException(user ? 403 : 401);
  }
}

@Component()
export class UserResolver implements ArgumentResolver<User> {
  constructor(private readonly users: Users) {}
  resolve(request: HttpRequest): User | undefined {
    return this.users.get(request.getHeader("authorization"));
  }
}

@RestController()
export class Guarded {
  constructor(private readonly store: Store) {}
  @UseInterceptors(IsReader) @GetMapping("/guarded/{id}")
  async find(@PathVariable() id: Int, @ResolvedBy(UserResolver) user: User): Promise<Row> {
    return await this.store.find(id + user.id);
  }
}

@Controller()
export class Pages {
  constructor(private readonly store: Store) {}
  @PostMapping("/login/{user}") @ResponseBody()
  login(@PathVariable() user: string, session: HttpSession): void {
    session.setAttribute("user", user);
  }
  @GetMapping("/page")
  async page(session: HttpSession, model: Model): Promise<string> {
    model.addAttribute("user", session.getAttribute("user"));
    model.addAttribute("rows", await this.store.list(${ROWS_ON_A_PAGE}));
    return "rows";
  }
}
`;

/** Generates the application, and gives the module that exports its `createRouter`. */
export async function buildRouter() {
  return compile(await generateProject("http", { "src/api.ts": API }));
}
