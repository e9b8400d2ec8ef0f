import { beforeAll, describe, expect, test } from "vitest";
import { type CompiledApplication, compileApplication, diagnose } from "../support/application.js";
import { ADAPTERS } from "../support/clients.js";
import { COMPILER_OPTIONS } from "../support/project.js";
import { typeErrors } from "../support/typecheck.js";

const RESOLVERS = `
  import type { ArgumentResolver, MethodParameter } from "@premap/runtime";
  export const events: unknown[] = [];
  export interface User { name: string }
  @Service() export class Users { find(name: string): User { return { name }; } }
  @Component() export class UserResolver implements ArgumentResolver<User> {
    constructor(private readonly users: Users) {}
    async resolve(request: HttpRequest, parameter: MethodParameter) {
      events.push(parameter);
      const name = request.getHeader("x-user");
      if (name === undefined && parameter.required) throw new ResponseStatusException(401);
      return name === undefined ? undefined : this.users.find(name);
    }
  }
  @Component() export class TenantResolver implements ArgumentResolver<string> {
    resolve(request: HttpRequest) { return request.getAttribute<string>("tenant") ?? null; }
  }`;

type Spell = (name: string, type: string, resolver: string) => string;
const SPELLINGS: [string, Spell][] = [
  // The user comes through a decorator of the application's own.
  [
    "legacy",
    (name, type, resolver) =>
      `${resolver === "UserResolver" ? "@Me()" : `@ResolvedBy(${resolver})`} ${name}: ${type}`,
  ],
  ["standard", (name, type, resolver) => `${name}: ResolvedBy<${type}, ${resolver}>`],
];

const ADA = { headers: { "x-user": "Ada" } };

describe.each(SPELLINGS)("with %s decorators", (kind, spell) => {
  let app: CompiledApplication;
  beforeAll(async () => {
    const user = spell("user", "User", "UserResolver");
    const maybeUser = spell("user?", "User", "UserResolver");
    const tenant = spell("tenant", "string", "TenantResolver");
    const compilerOptions = { ...COMPILER_OPTIONS, experimentalDecorators: kind === "legacy" };
    app = await compileApplication(
      `${RESOLVERS}
      export const Me = () => ResolvedBy(UserResolver);
      type CurrentUser = ResolvedBy<User, typeof UserResolver>;
      @Interceptor("/t/**") export class Tenants {
        preHandle(request: HttpRequest) { request.setAttribute("tenant", request.getParameter("t") ?? "acme"); }
      }
      abstract class Base { @GetMapping("/inherited") inherited(${user}) { return user.name; } }
      @RestController() export class C extends Base {
        override inherited(other: User) { return other.name + "!"; }
        @GetMapping("/me") me(${user}) { return user; }
        @GetMapping("/alias") alias({ name }: CurrentUser, other?: CurrentUser) { return [name, other?.name]; }
        @GetMapping("/maybe") maybe(${maybeUser}) { return user?.name ?? "nobody"; }
        @GetMapping("/null") orNull(${spell("user", "User | null", "UserResolver")}) { return user === null; }
        @GetMapping("/default") orDefault(${tenant} = "none") { return tenant; }
        @GetMapping("/missing") missing(${tenant}) { return tenant; }
        @PostMapping("/pets/{id}") body(id: Int, pet: RequestBody<{ age: Int }>, ${user}) { return [id, pet.age, user.name]; }
        @PostMapping("/form") form(age: Int, request: HttpRequest, ${user}) { return [age, request.getParameter("age"), user.name]; }
        @PostMapping("/t/form") intercepted(age: Int, ${tenant}, ${user}) { return [age, tenant, user.name]; }
      }
      @RestController() export class Pages {
        @ModelAttribute("greeting") greet(${user}): string { return "Hi " + user.name; }
        @GetMapping("/page") page(model: Model, ${user}) { return [String(model.get("greeting")), user.name]; }
        @GetMapping("/fail") fail(): void { throw new RangeError("broken"); }
        @ExceptionHandler() failed(${spell("user", "User | undefined", "UserResolver")}, error: RangeError) { return [error.message, user?.name]; }
      }`,
      { client: "src/client.gen.ts", openapi: "openapi.json" },
      { "tsconfig.json": { compilerOptions, include: ["src"] } },
    );
  });

  test("the value comes from the resolver, and never from the request", async () => {
    const { send } = await app.start();
    expect((await send("/me?user=Eve&name=Eve", ADA)).json).toEqual({ name: "Ada" });
    expect((await send("/me?user=Eve&name=Eve")).status).toBe(401);
    expect((await send("/alias", ADA)).json).toEqual(["Ada", "Ada"]);
    expect((await send("/inherited", ADA)).text).toBe("Ada!");
  });

  test("a parameter that allows it goes without", async () => {
    const { send } = await app.start();
    app.exports.events.length = 0;
    expect((await send("/maybe")).text).toBe("nobody");
    expect(app.exports.events).toEqual([{ name: "user", required: false }]);
    expect((await send("/null")).json).toBe(true);
    expect((await send("/default")).text).toBe("none");
  });

  test("nothing for a required parameter is the resolver's fault", async () => {
    const { send, errors } = await app.start();
    expect((await send("/missing?tenant=x")).status).toBe(500);
    expect(errors[0]?.message).toContain(
      'TenantResolver gave nothing for the required parameter "tenant"',
    );
  });

  test.each(ADAPTERS)("a 401 comes before any fault of binding, over %s", async (adapter) => {
    const { send } = await app.start(adapter, { limits: { body: 50 } });
    const long = { age: "1".repeat(100) };
    const multipart = { "content-type": "multipart/form-data; boundary=x" };
    const faulty = [
      [400, "POST /pets/x", { json: { age: 1 } }],
      [400, "POST /pets/1", { json: { age: "x" } }],
      [413, "POST /pets/1", { json: long }],
      [415, "POST /pets/1", { body: "x", headers: { "content-type": "image/png" } }],
      [413, "POST /form", { form: long }],
      [400, "POST /form", { body: "x", headers: multipart }],
      [413, "POST /t/form", { form: long }],
    ] as const;
    for (const [status, line, sent] of faulty) {
      const headers = { ...("headers" in sent && sent.headers), ...ADA.headers };
      expect((await send(line, sent)).status, line).toBe(401);
      expect((await send(line, { ...sent, headers })).status, line).toBe(status);
    }
  });

  test("it runs after preHandle, and forms still reach those who read them", async () => {
    const { send } = await app.start();
    const sent = { ...ADA, form: { age: "3", t: "zoo" } };
    expect((await send("POST /t/form", sent)).json).toEqual([3, "zoo", "Ada"]);
    expect((await send("POST /form", sent)).json).toEqual([3, "3", "Ada"]);
  });

  test("model methods share the handler's value, and exception handlers get one", async () => {
    const { send } = await app.start();
    app.exports.events.length = 0;
    expect((await send("/page", ADA)).json).toEqual(["Hi Ada", "Ada"]);
    expect(app.exports.events).toEqual([{ name: "user", required: true }]);
    expect((await send("/fail", ADA)).json).toEqual(["broken", "Ada"]);
  });

  test("the parameters are in neither the client nor the document, and all compiles", () => {
    expect(app.project.read("src/client.gen.ts")).not.toMatch(/\btenant\b|\buser\??:/);
    expect(app.project.read("openapi.json")).not.toMatch(/"(tenant|user)"/);
    expect(typeErrors(app.project, /\.ts$/, {})).toEqual([]);
    expect(typeErrors(app.project)).toEqual([]);
  });
});

test("what cannot work fails the build", async () => {
  const diagnostics = await diagnose(`${RESOLVERS}
    export class Plain implements ArgumentResolver<string> { resolve() { return ""; } }
    @Component() export class Loose implements ArgumentResolver<User> { resolve(): any { return {}; } }
    @RestController() export class C {
      @GetMapping("/a") a(@ResolvedBy(UserResolver) user: User & { admin: true }) {}
      @GetMapping("/b") b(id: ResolvedBy<number, TenantResolver>) {}
      @GetMapping("/c") c(@ResolvedBy(Plain) text: string) {}
      @GetMapping("/d") d(@ResolvedBy(Users) user: User) {}
      @GetMapping("/e") e(@ResolvedBy(Loose) text: string) {}
      @GetMapping("/f") f(@ResolvedBy(TenantResolver) @RequestParam() text: string) {}
      @GetMapping("/g") g(@ResolvedBy() text: string) {}
      @GetMapping("/h") h(@ResolvedBy(UserResolver) wider: { name?: string }) {}
    }`);
  expect(diagnostics.map(({ message }) => message)).toEqual([
    "UserResolver gives User, but the parameter takes User & { admin: true; }",
    "TenantResolver gives string, but the parameter takes number",
    "Plain is not a bean",
    "Users has no method `resolve`",
    "Loose gives User, but the parameter takes string",
    expect.stringContaining("RequestParam"),
    "ResolvedBy needs the class of a resolver",
  ]);
});
