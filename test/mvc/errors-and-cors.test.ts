import { beforeAll, describe, expect, test } from "vitest";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { ADAPTERS } from "../support/clients.js";
import { typeErrors } from "../support/typecheck.js";

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(`
    export class Base extends Error {}
    export class Middle extends Base {}
    export class Leaf extends Middle {}
    export class Rethrown extends Error {}
    @ResponseStatus(404, "No such pet") export class Missing extends Error {}
    export class VeryMissing extends Missing {}
    @ResponseStatus({ code: 410 }) export class Gone extends Missing {}
    const errors = (): Record<string, Error> => ({
      eval: new EvalError(), base: new Base(), leaf: new Leaf(), syntax: new SyntaxError("s"), uri: new URIError("u"), rethrown: new Rethrown(), wrapped: new Error("", { cause: new Leaf() }),
      missing: new VeryMissing("secret"), gone: new Gone("secret"), other: new Error("secret"),
      status: new ResponseStatusException(429, "Slow down", { headers: { "Retry-After": "1" }, extensions: { code: "busy" } }),
    });

    @RestControllerAdvice() export class First {
      @ExceptionHandler(Base) base() { return "global base"; }
      @ExceptionHandler() builtIn(error: SyntaxError | URIError, request: HttpRequest) { return ResponseEntity.badRequest().body({ name: error.name, path: request.path }); }
      @ExceptionHandler(Rethrown) rethrow(): never { throw new Gone(); }
    }
    @ControllerAdvice() export class Second {
      @ExceptionHandler([Middle]) @ResponseBody() @ResponseStatus(409) async middle() { return "global middle"; }
      @ExceptionHandler(NoHandlerFoundException, HttpRequestMethodNotSupportedException) page(error: ResponseStatusException, model: Model) {
        return new ModelAndView("error", model, error.status);
      }
      @ExceptionHandler() @ResponseBody() @ResponseStatus(422) invalid(error: ArgumentBindingException) { return "invalid " + error.status; }
    }
    @RestController() export class Plain {
      @GetMapping("/plain/{kind}") fail(kind: string, response: HttpResponse, _n = 0) { response.setContentType("image/png").setHeader("x-kept", "1"); throw errors()[kind]; }
    }
    @RestController() export class Local {
      private readonly answer = "local base";
      @GetMapping("/local/{kind}") async fail(kind: string) { throw errors()[kind]; }
      @ExceptionHandler() base(_error: Base) { return this.answer; }
    }

    @Controller() export class Pages { @GetMapping("/page") fail(): string { throw new EvalError(); } }
    @RestControllerAdvice({ assignableTypes: [Local] }) export class ForLocal { @ExceptionHandler(EvalError) fail() { return "for Local"; } }
    @RestControllerAdvice({ annotations: Controller }) export class ForPages { @ExceptionHandler(EvalError) fail() { return "for pages"; } }

    @RestController() @CrossOrigin({ origins: "https://a.example", exposedHeaders: "X-Total", maxAge: 60 }) export class Cors {
      @PutMapping({ path: "/cors/{id}", consumes: "application/json", headers: "X-Token" })
      @CrossOrigin({ origins: "https://*.b.example", allowedHeaders: ["X-Token", "Content-Type"], allowCredentials: true })
      put(id: Int) { return { id }; }
    }
    @RestController() export class Others {
      @PutMapping("/cors/closed") closed() {}
      @GetMapping("/public") @CrossOrigin open() { return "open"; }
    }`);
});

const views = { render: (name) => `view ${name}` };

test("the router compiles under the strictest flags", () => {
  expect(typeErrors(app.project)).toEqual([]);
});

describe.each(ADAPTERS)("over %s", (adapter) => {
  test.each([
    ["/plain/base", 200, "global base"],
    ["/plain/leaf", 409, "global middle"],
    ["/plain/wrapped", 409, "global middle"],
    ["/local/leaf", 200, "local base"],
    ["/local/syntax", 400, '{"name":"SyntaxError","path":"/local/syntax"}'],
    ["/plain/uri", 400, '{"name":"URIError","path":"/plain/uri"}'],
    ["/plain/base?_n=x", 422, "invalid 400"],
    ["/nowhere", 404, "view error"],
    ["POST /plain/base", 405, "view error"],
  ])("%s is handled", async (line, status, text) => {
    const { send, errors } = await app.start(adapter, { views });
    expect([await send(line), errors]).toMatchObject([{ status, text }, []]);
  });

  test("a handled 405 keeps its Allow, and advice may be narrowed to some controllers", async () => {
    const { send } = await app.start(adapter, { views });
    expect((await send("POST /plain/base")).headers.get("allow")).toBe("GET");
    expect([
      (await send("/local/eval")).text,
      (await send("/page")).text,
      (await send("/plain/eval")).status,
    ]).toEqual(["for Local", "for pages", 500]);
  });

  test("errorView shows problems to browsers alone", async () => {
    const render = (name, model) =>
      model.status === 410
        ? Promise.reject(new Error("broken"))
        : `${name} ${model.status} ${model.detail}`;
    const { send, errors } = await app.start(adapter, { views: { render }, errorView: "oops" });
    const headers = { accept: "text/html,*/*" };
    const page = await send("/plain/status", { headers });
    expect([
      page.status,
      page.text,
      page.headers.get("content-type"),
      page.headers.get("vary"),
    ]).toEqual([429, "oops 429 Slow down", "text/html; charset=utf-8", "Accept"]);
    expect([
      (await send("/plain/status")).json.status,
      (await send("/plain/gone", { headers })).json.status,
      errors.length,
    ]).toEqual([429, 410, 1]);
  });

  test.each([
    ["missing", { status: 404, detail: "No such pet" }],
    ["gone", { status: 410 }],
    ["rethrown", { status: 410 }],
    ["status", { status: 429, detail: "Slow down", code: "busy" }],
    ["other", { status: 500 }],
  ])("%s becomes a problem", async (kind, problem) => {
    const { send, errors } = await app.start(adapter);
    const { json, headers } = await send(`/plain/${kind}`);
    expect(json).toEqual({
      type: "about:blank",
      title: expect.any(String),
      instance: `/plain/${kind}`,
      ...problem,
    });
    expect([
      headers.get("content-type"),
      headers.get("x-kept"),
      headers.get("retry-after"),
    ]).toEqual(["application/problem+json", "1", kind === "status" ? "1" : null]);
    expect(errors).toHaveLength(kind === "other" ? 1 : 0);
  });

  const cors = (headers: Headers) =>
    Object.fromEntries(
      [...headers]
        .filter(([name]) => name.startsWith("access-control-"))
        .map(([name, value]) => [name.slice(15), value]),
    );
  const preflight = async (path: string, origin: string, method: string, headers = "") =>
    (await app.start(adapter, { views })).send(`OPTIONS ${path}`, {
      headers: {
        origin,
        "access-control-request-method": method,
        "access-control-request-headers": headers,
      },
    });

  test("a preflight is answered from the class's and the method's policy together", async () => {
    for (const origin of ["https://a.example", "https://x.y.b.example"]) {
      const { status, headers } = await preflight("/cors/1", origin, "PUT", "x-token,content-type");
      expect([status, cors(headers)]).toEqual([
        200,
        {
          "allow-origin": origin,
          "allow-methods": "PUT",
          "allow-headers": "x-token, content-type",
          "allow-credentials": "true",
          "max-age": "60",
        },
      ]);
      expect(headers.get("vary")).toContain("Origin");
    }
    expect(cors((await preflight("/public", "https://any.example", "GET")).headers)).toEqual({
      "allow-origin": "*",
      "allow-methods": "GET",
      "max-age": "1800",
    });
  });

  test.each([
    ["/cors/1", "https://evil.example", "PUT", "", 403],
    ["/cors/1", "https://x.b.example.evil.example", "PUT", "", 403],
    ["/cors/1", "https://evilb.example", "PUT", "", 403],
    ["/cors/1", "https://a.example", "DELETE", "", 403],
    ["/cors/1", "https://a.example", "PUT", "x-other", 403],
    ["/cors/closed", "https://a.example", "PUT", "", 403],
    ["/nowhere", "https://a.example", "PUT", "", 404],
  ])("a preflight for %s from %s, %s %s, is %i", async (path, origin, method, asked, expected) => {
    const { status, headers } = await preflight(path, origin, method, asked);
    expect([status, cors(headers)]).toEqual([expected, {}]);
  });

  test("real requests carry the headers, on errors too", async () => {
    const { send } = await app.start(adapter);
    const put = (id: string, origin: string) =>
      send(`PUT /cors/${id}`, { json: 1, headers: { origin, host: "localhost", "x-token": "t" } });
    const expected = {
      "allow-origin": "https://a.example",
      "allow-credentials": "true",
      "expose-headers": "X-Total",
    };
    const answers = [
      await put("1", "https://a.example"),
      await put("x", "https://a.example"),
      await put("1", "https://evil.example"),
      await put("1", "http://localhost"),
    ];
    expect(answers.map(({ status, headers }) => [status, cors(headers)])).toEqual([
      [200, expected],
      [422, expected],
      [403, {}],
      [200, {}],
    ]);
    // The mapping's `consumes` and `headers` chose the handler, so those headers are named too.
    expect(answers[0]?.headers.get("vary")).toBe("Origin, Accept, Content-Type, X-Token");
  });
});

test("an advice for some controllers serves them when no other exception handler exists", async () => {
  const { start } = await compileApplication(`
    @RestController() export class Served { @GetMapping("/served") fail(): string { throw new EvalError(); } }
    @RestController() export class Other { @GetMapping("/other") fail(): string { throw new EvalError(); } }
    @RestControllerAdvice({ assignableTypes: [Served] }) export class Advice { @ExceptionHandler(EvalError) fail() { return "advised"; } }`);
  const { send } = await start();
  expect(await send("/served")).toMatchObject({ status: 200, text: "advised" });
  expect((await send("/other")).status).toBe(500);
});
