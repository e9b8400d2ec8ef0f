import { AsyncLocalStorage } from "node:async_hooks";
import { beforeAll, describe, expect, test } from "vitest";
import { type Filter, MemorySessionStore, ResponseStatusException } from "@premap/runtime";
import { toExpressMiddleware } from "@premap/runtime/express";
import { toFastifyPlugin } from "@premap/runtime/fastify";
import { staticResources } from "@premap/runtime/static";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { ADAPTERS, eventually, listen, overPort, withCookies } from "../support/clients.js";
import { inExpress, inFastify } from "../support/hosts.js";

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(
    `
    export const seen = { calls: 0, cancelled: 0 };
    export class Banned extends Error {}
    @RestControllerAdvice() export class Advice {
      @ExceptionHandler(Banned) @ResponseStatus(451) banned() { return "banned"; }
    }
    @Controller() export class Pages { @GetMapping("/page") page() { return "page"; } }
    @RestController() export class Api {
      @GetMapping("/slow") async slow() {
        seen.calls++;
        await new Promise((resolve) => setTimeout(resolve, 5));
        return "slow";
      }
      @PostMapping("/echo") echo(@RequestBody() ids: Int[]) { return ids; }
      @GetMapping("/set") set(session: HttpSession) { session.setAttribute("handler", 1); }
      @GetMapping("/names") names(session: HttpSession) { return session.getAttributeNames(); }
      @GetMapping("/write") async write(response: HttpResponse) { await response.write("body"); }
      @GetMapping("/stream") stream() { return new ReadableStream<Uint8Array>({ cancel: () => void seen.cancelled++ }); }
    }`,
    {},
    { "public/logo.txt": "logo" },
  );
});

const resources = () => staticResources(app.project.path("public"));

const reportStatus: Filter = async (_request, response, next) => {
  await next();
  response.setHeader("x-seen", `${response.status} ${response.getHeader("content-type")}`);
};

describe.each(ADAPTERS)("over %s", (adapter) => {
  const start = (filters: Filter[], options = {}) => app.start(adapter, { filters, ...options });

  const postInPieces = async (filter: Filter, pieces: string[], options = {}) => {
    const { router } = await start([filter], options);
    async function* body() {
      for (const piece of pieces) {
        yield Buffer.from(piece);
        await new Promise((resolve) => setTimeout(resolve, 10));
      }
    }
    const headers = { "content-type": "application/json" };
    const init = { method: "POST", headers, body: body(), duplex: "half" } as const;
    const response = await (adapter === "fetch"
      ? router.fetch(new Request("http://localhost/echo", init))
      : fetch(`http://127.0.0.1:${await listen(router)}/echo`, init));
    return [response.status, await response.text()];
  };

  test("a filter can be reading the body while the handler does", async () => {
    let logged: Promise<string> | undefined;
    const log: Filter = async (request, _response, next) => {
      logged = request.text();
      await new Promise((resolve) => setTimeout(resolve, 5));
      await next();
    };
    expect(await postInPieces(log, ["[1,", "2,", "3]"])).toEqual([200, "[1,2,3]"]);
    expect(await logged).toBe("[1,2,3]");
  });

  test("a body that was too large for a filter is too large for the handler", async () => {
    const peek: Filter = async (request, _response, next) => {
      await request.text().catch(() => {});
      await next();
    };
    const [status] = await postInPieces(peek, ["x".repeat(20), "[1]"], { limits: { body: 10 } });
    expect(status).toBe(413);
  });

  test("filters run around static files, and paths outside the base path", async () => {
    const paths: string[] = [];
    const note: Filter = (request, _response, next) => (paths.push(request.path), next());
    const { send } = await start([reportStatus, note], { basePath: "/v1", resources: resources() });
    const file = await send("/v1/logo.txt");
    expect([file.text, file.headers.get("x-seen")]).toEqual([
      "logo",
      "200 text/plain; charset=utf-8",
    ]);
    expect((await send("/slow")).headers.get("x-seen")).toBe("404 application/problem+json");
    expect(paths).toEqual(["/logo.txt", "/slow"]);
  });

  test("a filter that does not await next still gets the handler's answer", async () => {
    const { send } = await start([reportStatus, (_request, _response, next) => void next()]);
    expect((await send("/slow")).text).toBe("slow");
  });

  test("a filter that throws while the handler runs has the last word", async () => {
    const { send } = await start([
      (_request, _response, next) => {
        void next();
        throw new ResponseStatusException(429);
      },
    ]);
    expect((await send("/slow")).json.status).toBe(429);
  });

  test("a second or a late next runs nothing, and is logged", async () => {
    const before = app.exports.seen.calls;
    const twice: Filter = (_request, _response, next) => next().then(next);
    const first = await start([twice]);
    expect((await first.send("/slow")).text).toBe("slow");
    expect(first.errors.join()).toMatch(/The filter twice called next\(\) a second time/);

    const second = await start([(_request, _response, next) => setTimeout(() => void next())]);
    expect((await second.send("/slow")).text).toBe("");
    await eventually(() => second.errors.length > 0);
    expect(second.errors.join()).toMatch(/filters\[0\] called next\(\) after it had returned/);
    expect(app.exports.seen.calls).toBe(before + 1);
  });

  test("what a filter throws goes to the advice, or becomes the error page", async () => {
    const fail: Filter = (request) => {
      throw request.path === "/slow" ? new app.exports.Banned() : new ResponseStatusException(401);
    };
    const views = { render: (name, model) => `${name} ${model.status}` };
    const { send } = await start([reportStatus, fail], { views, errorView: "oops" });
    expect(await send("/slow")).toMatchObject({ status: 451, text: "banned" });
    const page = await send("/page", { headers: { accept: "text/html" } });
    expect([page.text, page.headers.get("x-seen")]).toEqual([
      "oops 401",
      "401 text/html; charset=utf-8",
    ]);
  });

  test("an error page that fails is tried once", async () => {
    const views = { render: () => Promise.reject(new Error("no such view")) };
    const { send, errors } = await start([reportStatus, reportStatus], { views, errorView: "x" });
    expect((await send("/nowhere", { headers: { accept: "text/html" } })).json.status).toBe(404);
    expect(errors).toHaveLength(1);
  });

  test("a filter sees the 503 of a session that could not be saved", async () => {
    const store = new MemorySessionStore();
    store.set = (_id, _session, done) => done?.(new Error("down"));
    const { send, errors } = await start([reportStatus], { session: { store } });
    const { status, headers } = await send("/set");
    expect([status, headers.get("x-seen")]).toEqual([503, "503 application/problem+json"]);
    expect([headers.getSetCookie(), errors.length]).toEqual([[], 1]);
  });

  test("a session is stored again only if a filter changes it after next", async () => {
    const store = new MemorySessionStore();
    const set = store.set.bind(store);
    let writes = 0;
    store.set = (...all) => (writes++, set(...all));
    const change: Filter = async (request, _response, next) => {
      await next();
      const session = await request.getSession();
      if (request.getParameter("then") === "swap") {
        session.removeAttribute("handler");
        session.setAttribute("filter", 1);
      }
      if (request.getParameter("then") === "logout") session.invalidate();
    };
    const { send } = await start([reportStatus, change], { session: { store } });
    await send("/set");
    expect(writes).toBe(1);
    const browser = withCookies(send);
    await browser("/set?then=swap");
    expect((await browser("/names")).json).toEqual(["filter"]);
    const stolen = withCookies(send, new Map(browser.jar));
    await browser("/set?then=logout");
    expect((await stolen("/names")).json).toEqual([]);
  });

  test("a body that a filter has read still binds", async () => {
    const { send } = await start([
      async (request, response, next) => {
        response.setHeader("x-body", await request.text());
        await next();
      },
    ]);
    const answer = await send("POST /echo", { json: [1] });
    expect([answer.json, answer.headers.get("x-body")]).toEqual([[1], "[1]"]);
  });

  test("once the handler has written, a filter can add to the body but not to the head", async () => {
    const tail: Filter = (_request, response, next) => next().then(() => response.write(" tail"));
    const { send, errors } = await start([reportStatus, tail]);
    const answer = await send("/write");
    expect([answer.text, answer.headers.get("x-seen")]).toEqual(["body tail", null]);
    expect(errors.join()).toMatch(/came too late/);
  });

  test("a stream that a filter replaces is closed", async () => {
    const before = app.exports.seen.cancelled;
    const { send } = await start([
      (_request, response, next) => next().then(() => response.end("no")),
    ]);
    expect((await send("/stream")).text).toBe("no");
    await eventually(() => app.exports.seen.cancelled === before + 1);
  });

  test("a context that is entered and never left does not reach the next request", async () => {
    const storage = new AsyncLocalStorage<string>();
    // Node 20 gives promises a context of their own only once some storage has been used.
    storage.run("first use", () => {});
    const enter: Filter = (request, response, next) => {
      response.setHeader("x-found", storage.getStore() ?? "nothing");
      storage.enterWith(request.path);
      return next();
    };
    const { send } = await start([enter]);
    for (let count = 0; count < 3; count++)
      expect((await send("/slow")).headers.get("x-found")).toBe("nothing");
    storage.disable();
  });
});

test("a filter can name a charset in a router that otherwise has no use for one", async () => {
  const { start } = await compileApplication(
    '@RestController() export class Plain { @GetMapping() get() { return "é"; } }',
  );
  const latin: Filter = (_request, response, next) => {
    response.setContentType("text/plain; charset=iso-8859-1");
    return next();
  };
  const { send } = await start("fetch", { filters: [latin] });
  expect([...(await send("/")).bytes]).toEqual([0xe9]);
});

test("filters that are not a list of functions are refused at once", () => {
  for (const filters of [reportStatus, [undefined]])
    expect(() => app.exports.createRouter({ filters })).toThrow(/list of functions/);
});

test.each([
  [
    "Express",
    (router) =>
      inExpress((host) =>
        host.use(toExpressMiddleware(router), (_request, response) => response.send("host")),
      ),
  ],
  [
    "Fastify",
    (router) =>
      inFastify((host) => host.register(toFastifyPlugin(router)).setNotFoundHandler(() => "host")),
  ],
])("in %s, a missing file goes to the host unless a filter answers it", async (_name, mount) => {
  const statuses: number[] = [];
  const fallBack: Filter = async (request, response, next) => {
    await next();
    statuses.push(response.status);
    if (request.path.startsWith("/app/")) response.setStatus(200).end("index");
  };
  const router = app.exports.createRouter({ filters: [fallBack], resources: resources() });
  const send = overPort(await mount(router));
  expect((await send("/app/pets")).text).toBe("index");
  expect((await send("/other")).text).toBe("host");
  expect((await send("POST /app/pets")).text).toBe("host");
  expect(statuses).toEqual([404, 404]);
});
