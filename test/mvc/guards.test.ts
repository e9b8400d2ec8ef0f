import { beforeAll, describe, expect, test } from "vitest";
import { build } from "#generator/build.js";
import { explainRequest, formatExplanation } from "#generator/cli/explain.js";
import { routesAsJson, routesAsTable } from "#generator/cli/routes.js";
import {
  type CompiledApplication,
  compileApplication,
  diagnose,
  projectOf,
  withImports,
} from "../support/application.js";
import { COMPILER_OPTIONS } from "../support/project.js";
import { STRICTEST, typeErrors } from "../support/typecheck.js";

const GUARD = `import type { Guard } from "@premap/runtime";`;

const source = `${GUARD}
  import { AsyncLocalStorage } from "node:async_hooks";
  export const log: string[] = [];
  export const storage = new AsyncLocalStorage<string>();
  abstract class Noted {
    preHandle(request: HttpRequest, response: HttpResponse, _handler: HandlerMethod): boolean {
      log.push(this.constructor.name);
      if (request.getParameter("deny") !== this.constructor.name) return true;
      response.setStatus(403);
      return false;
    }
  }
  interface Gate extends Guard {}
  abstract class BaseGuard extends Noted implements Guard {}
  @Interceptor("/admin/**") export class ByPath extends Noted implements Gate {}
  @Interceptor({ path: "/admin/**", order: 1 }) export class Audit extends Noted {}
  @Component() export class OnClass extends BaseGuard {}
  @Component() export class OnMethod extends BaseGuard {}
  @Component() export class Extra extends Noted implements HandlerInterceptor {}
  @Component() export class ShowMeta implements Guard {
    preHandle(_request: HttpRequest, _response: HttpResponse, { meta }: HandlerMethod) {
      log.push(JSON.stringify(meta), String([meta, ...Object.values(meta)].every(Object.isFrozen)));
    }
  }
  @Component() export class Transaction implements HandlerInterceptor {
    preHandle() { log.push("pre"); }
    async around(request: HttpRequest, response: HttpResponse, _: HandlerMethod, next: () => Promise<void>) {
      const mode = request.getParameter("mode");
      if (mode === "skip") return void response.setStatus(204);
      if (mode === "forget") return void next();
      log.push("begin");
      try {
        await storage.run("tx", next);
        if (mode === "twice") await next();
        log.push("commit");
      } catch (error) {
        log.push("rollback " + (error as Error).message);
        if (mode !== "swallow") throw error;
        response.setStatus(202);
      }
    }
    postHandle() { log.push("post"); }
    afterCompletion(_: HttpRequest, __: HttpResponse, ___: HandlerMethod, error: unknown) {
      log.push(error ? "failed" : "done");
    }
  }
  const Role = (role: string, ...more: string[]) => applyDecorators(Meta({ role, more }), UseInterceptors(ShowMeta));

  @UseInterceptors(OnClass) abstract class Base {
    @UseInterceptors(OnMethod) @GetMapping("/inherited") inherited() { return "base"; }
    @UseInterceptors(OnMethod) @GetMapping("/overridden") overridden() { return "base"; }
    @PermitAll() @GetMapping("/closed") closed() { return "base"; }
  }
  @RestController() @RequestMapping("/admin") @UseInterceptors(Extra) export class Admin extends Base {
    @UseInterceptors(OnClass) @ResponseStatus(202) override overridden() { return "own"; }
    @UseInterceptors(OnMethod) override closed() { return "own"; }
    @PermitAll @GetMapping("/open") open() { return "open"; }
  }
  @Controller() @PermitAll() export class Open {
    @GetMapping("/admin/lobby") lobby() { return "forward:/admin/inherited"; }
    @UseInterceptors(OnMethod) @ResponseBody @GetMapping("/admin/desk") desk() { return "desk"; }
  }
  @RestController() export class Areas {
    @UseInterceptors(ByPath) @GetMapping("/{area}/named") named() { return "named"; }
    @GetMapping("/{area}/list") list() { return "list"; }
    @UseInterceptors(ShowMeta) @GetMapping("/no-meta") none() {}
  }
  @Meta({ area: "base", level: 1 }) abstract class Described {
    @Meta({ level: 2, role: "base" }) @GetMapping("/meta") meta() {}
  }
  @RestController() @Meta({ area: "*/ \\"own\\"", level: 0 }) export class Metas extends Described {
    @Role("admin", "x") override meta() {}
  }
  @RestController() @PermitAll() export class Work {
    @UseInterceptors(Transaction, Extra) @GetMapping("/work") async work(fail = false) {
      await new Promise((resolve) => setImmediate(resolve));
      log.push("work in " + storage.getStore());
      if (fail) throw new RangeError("no");
      return "worked";
    }
    @ExceptionHandler(RangeError) @ResponseStatus(409) conflict() { return "conflict"; }
  }`;

describe.each(["legacy", "standard"])("with %s decorators", (kind) => {
  let application: CompiledApplication;
  let visit: (target: string) => Promise<string>;
  beforeAll(async () => {
    const compilerOptions = { ...COMPILER_OPTIONS, experimentalDecorators: kind === "legacy" };
    const files = { "tsconfig.json": { compilerOptions, include: ["src"] } };
    application = await compileApplication(source, { onUnguarded: "warn" }, files);
    const { router } = await application.start();
    visit = async (target) => {
      const { status } = await router.fetch(new Request(`http://localhost${target}`));
      return `${status}: ${application.exports.log.splice(0).join(", ")}`;
    };
  });

  test("it type-checks, and the one open route is reported", () => {
    expect(typeErrors(application.project, /src\/(app|router\.gen)\.ts$/, STRICTEST)).toEqual([]);
    expect(application.diagnostics).toMatchObject([
      {
        code: "unguarded-mapping",
        severity: "warning",
        handlers: ["Areas.list"],
        example: { target: "/1/list" },
      },
    ]);
  });

  test.each([
    ["/admin/inherited", "200: ByPath, Audit, OnClass, Extra, OnMethod"],
    ["/admin/inherited?deny=OnClass", "403: ByPath, Audit, OnClass"],
    ["/admin/overridden", "202: ByPath, Audit, OnClass, Extra, OnMethod"],
    ["/admin/closed", "200: ByPath, Audit, OnClass, Extra, OnMethod"],
    ["/admin/open", "200: Audit, Extra"],
    ["/admin/desk", "200: Audit, OnMethod"],
    ["/admin/lobby?deny=ByPath", "403: Audit, ByPath"],
    ["/admin/named", "200: ByPath, Audit"],
    ["/shop/named", "200: ByPath"],
    ["/1/list", "200: "],
    ["/no-meta", "200: {}, true"],
    ["/meta", '200: {"area":"*/ \\"own\\"","level":2,"role":"admin","more":["x"]}, true'],
    ["/work", "200: pre, begin, Extra, work in tx, commit, post, done"],
    ["/work?fail=true", "409: pre, begin, Extra, work in tx, rollback no, failed"],
    ["/work?fail=true&mode=swallow", "202: pre, begin, Extra, work in tx, rollback no, failed"],
    ["/work?deny=Extra", "403: pre, begin, Extra, commit, done"],
    ["/work?mode=skip", "204: pre, done"],
    ["/work?mode=forget", "200: pre, Extra, work in undefined, post, done"],
    ["/work?mode=forget&fail=true", "409: pre, Extra, work in undefined, failed"],
  ])("%s", async (target, expected) => {
    expect(await visit(target)).toBe(expected);
  });

  test("next() runs the handler only once", async () => {
    expect(await visit("/work?mode=twice")).toMatch(
      /^500: pre, begin, Extra, work in tx, rollback .* twice/,
    );
  });
});

test("once an around has given up, no later guard or handler starts, even after a forward", async () => {
  const { start, exports } = await compileApplication(
    `export const log: string[] = [];
    export const slow = { wait: Promise.resolve() };
    @Component() export class TimeLimit {
      async around(_: HttpRequest, __: HttpResponse, ___: HandlerMethod, next: () => Promise<void>) {
        await Promise.race([next(), Promise.reject(new RangeError("late"))]);
      }
    }
    @Component() export class SlowLogin { preHandle() { return slow.wait; } }
    @Component() export class SlowTransaction {
      async around(_: HttpRequest, __: HttpResponse, ___: HandlerMethod, next: () => Promise<void>) {
        await slow.wait.then(next);
      }
    }
    @Component() export class Roles {
      preHandle(_: HttpRequest, __: HttpResponse, { name, meta }: HandlerMethod) {
        log.push("roles of " + name);
        return meta["role"] === undefined;
      }
    }
    @Controller() export class Pages {
      @UseInterceptors(TimeLimit, SlowLogin, Roles) @Meta({ role: "admin" }) @GetMapping("/login")
      login() { log.push("entered"); return "admin"; }
      @UseInterceptors(TimeLimit, SlowTransaction, Roles) @Meta({ role: "admin" }) @GetMapping("/work")
      work() { log.push("entered"); return "admin"; }
      @UseInterceptors(Roles) @GetMapping("/sorry") @ResponseBody() sorry() { return "sorry"; }
      @ExceptionHandler(RangeError) late() { return "forward:/sorry"; }
    }`,
  );
  const { send } = await start("fetch", { views: { render: (name) => name } });
  for (const path of ["/login", "/work"]) {
    let finish = () => {};
    exports.slow.wait = new Promise<void>((resolve) => (finish = resolve));
    expect((await send(path)).text).toBe("sorry");
    finish();
    await new Promise((resolve) => setImmediate(resolve));
    expect(exports.log.splice(0)).toEqual(["roles of Pages.sorry"]);
  }
});

test("routes and explain show the guards", async () => {
  const { plans, cwd } = await build("inspect", { cwd: projectOf(source).folder });
  const { routes } = routesAsJson(plans, cwd) as { routes: Record<string, unknown>[] };
  const listed = (handler: string) => routes.find((route) => route["handler"] === handler);
  expect(listed("Areas.list")).toMatchObject({
    guards: [{ name: "ByPath", always: false, path: ["/admin/**"], exclude: [] }],
    permitAll: false,
  });
  expect(listed("Admin.open")).toMatchObject({ guards: [], permitAll: true });
  expect(listed("Open.desk")).toMatchObject({
    guards: [{ name: "OnMethod", always: true }],
    permitAll: false,
  });
  expect(routesAsTable(plans, cwd)).toMatch(
    /Admin\.inherited .* guards: ByPath > OnClass > OnMethod;/,
  );

  const explain = (target: string) =>
    formatExplanation(
      explainRequest(plans[0]!.routes, plans[0]!.config, { method: "GET", target }),
    );
  expect(explain("/admin/list")).toContain("Guards: ByPath\n");
  expect(explain("/shop/list")).toContain("Guards: none\n");
  expect(explain("/admin/open")).toContain("Guards: none, by @PermitAll\n");
});

test("each router is proved with its own setting and its own guards", async () => {
  const controller = (name: string) =>
    `@RestController() export class ${name} { @GetMapping("/a") a() {} }`;
  const routers = ["one", "two", "three"].map((name) => ({
    controllers: `src/${name}.ts`,
    out: `src/${name}.gen.ts`,
    ...(name === "three" && { onUnguarded: "ignore" }),
  }));
  const guard = `${GUARD} @Interceptor() export class All implements Guard { preHandle() {} }`;
  const found = await diagnose(
    "",
    { onUnguarded: "error", routers },
    {
      "src/one.ts": withImports(guard + controller("One")),
      "src/two.ts": withImports(controller("Two")),
      "src/three.ts": withImports(controller("Three")),
    },
  );
  expect(found).toMatchObject([
    { code: "unguarded-mapping", severity: "error", handlers: ["Two.a"] },
  ]);
});

test("a guard that would not run as written is reported", async () => {
  const lines = [
    [`@Component() export class G implements Guard { preHandle() {} }`],
    [`export class Plain implements Guard { preHandle() {} }`],
    [`export class Forgotten implements Guard { preHandle() {} }`, "missing-decorator"],
    [`@Interceptor() export class Late implements Guard { postHandle() {} }`, "invalid-class"],
    [`@Component() export class Typo implements Guard { prehandle() {} }`, "invalid-class"],
    [`@Service() export class S { @UseInterceptors(G) save() {} }`, "misplaced-decorator"],
    [`abstract class Base { @UseInterceptors(G) @GetMapping("/0") inherited() {} }`],
    [`let chosen = G; const all = [G]; all.push(G);`],
    [`@RestController() export class C extends Base {`],
    [`@PermitAll() inherited() {}`, "conflicting-decorators"],
    [`@PermitAll() @UseInterceptors(G) @GetMapping("/1") both() {}`, "conflicting-decorators"],
    [`@UseInterceptors(G) helper() {}`, "misplaced-decorator"],
    [`@UseInterceptors(Plain, Typo) @GetMapping("/2") plain() {}`, "invalid-interceptor"],
    [`@UseInterceptors @GetMapping("/3") bare() {}`, "invalid-interceptor"],
    [`@UseInterceptors(chosen) @GetMapping("/4") changing() {}`, "not-constant"],
    [`@UseInterceptors(...all) @GetMapping("/grown") grown() {}`, "not-constant"],
    [`@Meta({ role: chosen }) @GetMapping("/5") unknown() {}`, "not-constant"],
    [
      `@Meta({ role: "a" }) @Meta({ role: "b" }) @GetMapping("/6") twice() {}`,
      "conflicting-decorators",
    ],
    [`@GetMapping("/7") me(@CurrentUser() userId: string) {}`, "unknown-decorator"],
    [`@GetMapping("/8") marked(@CurrentUser() @RequestParam() id: string, @Query() q: string) {}`],
    [`@GetMapping("/9") who(principal: string) {}`, "unmarked-principal"],
    [`@GetMapping("/10/{principal}") inPath(principal: string) {}`],
    [`@GetMapping("/11") loan(@RequestParam() principal: number) {} }`],
    [
      `function CurrentUser() { return (..._: unknown[]) => {}; } const Query = () => RequestParam();`,
    ],
  ];
  const found = await diagnose([GUARD, ...lines.map(([text]) => text)].join("\n"));
  expect(found.map(({ line, code }) => [line, code])).toEqual(
    lines.flatMap(([, code], index) => (code ? [[index + 3, code]] : [])),
  );
});

test("a guard that refuses without an answer gives a 403, and never an empty 200", async () => {
  const application = await compileApplication(`${GUARD}
    @Component() export class Silent implements Guard { preHandle() { return false; } }
    @Component() export class Wrapping implements Guard { async around() {} }
    @Component() export class Admits implements Guard { preHandle() { return true; } }
    @Component() export class Answers implements Guard {
      preHandle(_: HttpRequest, response: HttpResponse) { response.end(); return false; }
    }
    @Component() export class Plain implements HandlerInterceptor { preHandle() { return false; } }
    @Interceptor("/closed/**") export class ByPath extends Silent {}
    @RestController() export class C {
      @UseInterceptors(Silent) @ResponseStatus(204) @GetMapping("/silent") silent() {}
      @UseInterceptors(Wrapping) @GetMapping("/wrapping") wrapping() {}
      @UseInterceptors(Answers) @GetMapping("/answers") answers() {}
      @UseInterceptors(Admits, Plain) @GetMapping("/plain") plain() {}
      @GetMapping("/{area}/list") list() {}
    }`);
  const { send } = await application.start();
  const expected = {
    "/silent": 403,
    "/wrapping": 403,
    "/closed/list": 403,
    "/open/list": 200,
    "/answers": 200,
    "/plain": 200,
  };
  for (const [path, status] of Object.entries(expected)) {
    expect((await send(path)).status, path).toBe(status);
  }
});

test("a guard that would let a stranger in by accident is reported", async () => {
  const guard = "@Interceptor() export class";
  const lines = [
    [`declare const user: { isAdmin: boolean } | undefined; class Empty {}`],
    [`${guard} A implements Guard { async preHandle() { return user?.isAdmin; } }`, "is undefined"],
    [`${guard} B implements Guard { preHandle = () => user && user.isAdmin; }`, "is undefined"],
    [`${guard} D implements Guard { preHandle = user ? () => false : undefined; }`, "no hook"],
    [`${guard} E implements Guard { preHandle() { return user?.isAdmin ?? false; } }`],
    [`${guard} F implements Guard { preHandle() { if (!user) return false; } }`],
    [`${guard} Plain implements HandlerInterceptor { preHandle() { return user?.isAdmin; } }`],
    [`type Ctor = new (...args: any[]) => object;`],
    [`function Shown<T extends Ctor>(B: T) { @UseInterceptors(E) class S extends B {} return S; }`],
    [
      `function Hidden<T extends Ctor>(B: T): T { @UseInterceptors(E) class S extends B {} return S; }`,
    ],
    [`@UseInterceptors(E) class Base {}`],
    [`@RestController() export class C1 extends Shown(Base) { @GetMapping("/1") m() {} }`],
    [
      `@RestController() export class C2 extends Hidden(Empty) { @GetMapping("/2") m() {} }`,
      "hides",
    ],
    [
      `@RestController() export class C3 extends (Base as Ctor) { @GetMapping("/3") m() {} }`,
      "hides",
    ],
  ];
  const found = await diagnose([GUARD, ...lines.map(([text]) => text)].join("\n"));
  expect(found.map(({ line, severity, message }) => [line, severity, message])).toEqual(
    lines.flatMap(([, words], index) =>
      words ? [[index + 3, "error", expect.stringContaining(words)]] : [],
    ),
  );
});

test("a guard that answers and returns nothing, or gives a falsy value, keeps the handler from running", async () => {
  const application = await compileApplication(`${GUARD}
    export const ran: string[] = [];
    @Interceptor() export class G implements Guard {
      async preHandle(request: HttpRequest, response: HttpResponse) {
        const how = request.getParameter("how");
        if (how === "error") return response.sendError(401);
        if (how === "redirect") return response.sendRedirect("/login");
        if (how === "status") response.setStatus(429);
        if (how === "body") response.end("Sign in");
        if (how === "header") response.setHeader("x-user", "Ada");
        if (how === "null" || how === "0") return JSON.parse(how);
      }
    }
    @RestController() export class C { @GetMapping("/") get(how: string) { ran.push(how); return "in"; } }`);
  const { send } = await application.start();
  const expected = {
    error: 401,
    redirect: 302,
    status: 429,
    body: 200,
    null: 403,
    0: 403,
    header: 200,
  };
  for (const [how, status] of Object.entries(expected)) {
    expect((await send(`/?how=${how}`)).status, how).toBe(status);
  }
  expect(application.exports.ran).toEqual(["header"]);
});
