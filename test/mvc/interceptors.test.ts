import { AsyncLocalStorage } from "node:async_hooks";
import { beforeAll, describe, expect, test } from "vitest";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { ADAPTERS, eventually } from "../support/clients.js";
import { typeErrors } from "../support/typecheck.js";

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(
    `export const log: string[] = [];
    abstract class Logging implements HandlerInterceptor {
      abstract id: string;
      async preHandle(request: HttpRequest, response: HttpResponse, handler: HandlerMethod) {
        log.push("pre " + this.id);
        request.setAttribute("by", this.id + " for " + handler.name + " " + handler.pattern);
        if (request.getParameter("throw") === "pre " + this.id) throw new RangeError("pre");
        if (request.getParameter("stop") !== this.id) return true;
        response.sendRedirect("/login");
        return false;
      }
      postHandle(_request: HttpRequest, response: HttpResponse, _handler: HandlerMethod, chosen?: ModelAndView) {
        log.push("post " + this.id);
        response.addHeader("x-post", this.id);
        chosen?.addObject(this.id, true).setViewName(chosen.viewName + this.id);
      }
      afterCompletion(request: HttpRequest, response: HttpResponse, _handler: HandlerMethod, error: unknown) {
        log.push("after " + this.id + " " + response.status + (error ? " " + (error as Error).name : ""));
        if (request.getParameter("throw") === "after " + this.id) throw new Error("after");
      }
    }
    @Interceptor({ path: "/flow/**", order: 2 }) export class Alpha extends Logging { id = "b"; }
    @Interceptor({ path: "/flow/**", order: 1 }) export class Zulu extends Logging { id = "a"; }
    @Interceptor({ path: ["/admin", "/area/admin/**"], exclude: ["/area/admin/login", "/**/*.css"] }) export class Guard {
      preHandle(_request: HttpRequest, response: HttpResponse) { response.status = 401; return false; }
    }

    @Controller() export class C {
      @GetMapping("/flow/page") page(@RequestAttribute() by: string, model: Model, n = 0, fail?: string) {
        log.push("handler");
        if (fail) throw fail === "handled" ? new RangeError() : new TypeError();
        model.addAttribute("by", by + n);
        return "v";
      }
      @GetMapping("/flow/stream") @ResponseBody() async *stream() { yield 1; log.push("streamed"); }
      @ExceptionHandler() @ResponseStatus(409) range(_error: RangeError) { log.push("recover"); return "error"; }
    }
    @RestController() export class Open {
      @GetMapping(["/admin", "/area/{name}/{page}", "/open"]) get(missing?: RequestAttribute<string>) { return "reached" + (missing ?? ""); }
      @GetMapping("/needs") needs(@RequestAttribute("user") user: string) { return user; }
    }`,
    { suffixes: true, trailingSlash: true },
  );
});

const views = {
  render: (name, model) => (app.exports.log.push("render"), JSON.stringify([name, model])),
};

test("a context that preHandle enters reaches its handler, and not the connection's next request", async () => {
  const storage = new AsyncLocalStorage<string>();
  // Node 20 gives promises a context of their own only once some storage has been used.
  storage.run("first use", () => {});
  const { start, exports } = await compileApplication(
    `export const context = { enter(_user: string) {}, user: (): string => "" };
    @Interceptor({ path: "/private" }) export class Login {
      preHandle() { context.enter("ada"); }
    }
    @RestController() export class Users {
      @GetMapping("/private") inside() { return context.user(); }
      @GetMapping("/public") outside() { return context.user(); }
    }`,
  );
  exports.context.enter = (user) => storage.enterWith(user);
  exports.context.user = () => storage.getStore() ?? "nobody";
  const { send } = await start("socket");
  const users: string[] = [];
  for (const path of ["/private", "/public", "/private", "/public"])
    users.push((await send(path)).text);
  storage.disable();
  expect(users).toEqual(["ada", "nobody", "ada", "nobody"]);
});

test("the router compiles under the strictest flags", () => {
  expect(typeErrors(app.project)).toEqual([]);
});

describe.each(ADAPTERS)("over %s", (adapter) => {
  test.each([
    ["page", 200, "pre a, pre b, handler, post b, post a, render, after b 200, after a 200"],
    ["page?stop=a", 302, "pre a"],
    ["page?stop=b&n=x", 302, "pre a, pre b, after a 302"],
    ["page?n=x", 400, /^pre a, pre b, after b 400 \w+, after a 400 \w+$/],
    ["page?fail=1", 500, "pre a, pre b, handler, after b 500 TypeError, after a 500 TypeError"],
    [
      "page?fail=handled",
      409,
      "pre a, pre b, handler, recover, render, after b 409 RangeError, after a 409 RangeError",
    ],
    ["page?throw=pre+b", 409, "pre a, pre b, recover, render, after a 409 RangeError"],
    [
      "page?throw=after+b",
      200,
      "pre a, pre b, handler, post b, post a, render, after b 200, after a 200",
    ],
    ["stream", 200, "pre a, pre b, post b, post a, streamed, after b 200, after a 200"],
  ])("%s is %i", async (target, status, events) => {
    const { send } = await app.start(adapter, { views });
    const { log } = app.exports;
    log.length = 0;
    expect((await send(`/flow/${target}`)).status).toBe(status);
    if (target === "stream") await eventually(() => log.length === 7);
    expect(log.join(", ")).toEqual(
      typeof events === "string" ? events : expect.stringMatching(events),
    );
  });

  test("interceptors pass attributes in, and may change the view and the headers", async () => {
    const { send } = await app.start(adapter, { views });
    const { json, headers } = await send("/flow/page");
    expect([json, headers.get("x-post")]).toEqual([
      ["vba", { by: "b for C.page /flow/page0", a: true, b: true }],
      "b, a",
    ]);
    expect((await send("/needs")).json).toMatchObject({
      status: 400,
      detail: 'The request attribute "user" is missing.',
    });
  });

  test.each([
    "/admin",
    "/admin;x=1",
    "/%61dmin",
    "/admin/",
    "/admin.json",
    "/admin.css",
    "/admin;x=.css",
    "/admin%2ejson",
    "/area/admin/x",
    "/area/%61dmin;a/x/",
    "/area/admin/x.css",
    "/area/admin/login.x/",
    "/area/admin/x;login",
  ])("%s is guarded", async (target) => {
    expect((await (await app.start(adapter)).send(target)).status).toBe(401);
  });

  test.each(["/open", "/area/shop/x", "/area/admin/login", "/area/admin/login/"])(
    "%s is open",
    async (target) => {
      expect((await (await app.start(adapter)).send(target)).text).toBe("reached");
    },
  );
});

test("a route that nothing covers has no layers around it", async () => {
  const { project } = await compileApplication(`
    @Interceptor("/admin/**") export class Guard { preHandle() {} }
    @RestController() export class C { @GetMapping("/a") a() { return "a"; } }`);
  expect(project.read("src/router.gen.ts")).not.toMatch(/Guard|\/mvc|async/);
});
