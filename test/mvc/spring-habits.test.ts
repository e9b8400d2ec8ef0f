// What someone who comes from Spring takes for granted in flash attributes, sessions, views and 415s.
import { createRequire } from "node:module";
import { Model, ModelAndView, RedirectAttributes, RedirectView } from "@premap/runtime";
import { etaViews } from "@premap/runtime/eta";
import { engineViews } from "@premap/runtime/views";
import { beforeAll, describe, expect, test } from "vitest";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { ADAPTERS, withCookies } from "../support/clients.js";

const WHO = '<%= it.session.getAttribute("user") ?? "guest" %> at <%= it.request.path %>';

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(
    `const saved = (attributes: RedirectAttributes) => attributes.addFlashAttribute("notice", "Saved");
    @RestController() export class Flash {
      @PostMapping("/entity") entity(a: RedirectAttributes, status: Int = 303) { saved(a); return ResponseEntity.status(status).header("Location", "/notice").build(); }
      @PostMapping("/response") response(a: RedirectAttributes) { saved(a); return Response.redirect("http://localhost/notice", 303); }
      @PostMapping("/sent") sent(a: RedirectAttributes, response: HttpResponse) { response.sendRedirect("notice"); saved(a); }
      @PostMapping("/thrown") thrown(a: RedirectAttributes) { saved(a); throw new ResponseStatusException(303, "See", { headers: { location: "/notice" } }); }
      @PostMapping("/written") async written(a: RedirectAttributes, response: HttpResponse) { saved(a); await response.setStatus(303).setHeader("location", "/notice").write("See"); }
      @GetMapping("/notice") notice(model: Model) { return String(model.get("notice")); }
    }
    @RestController() @SessionAttributes({ names: "step" }) export class Wizard {
      @GetMapping("/before") async before(model: Model, response: HttpResponse) { model.put("step", "before"); await response.write("a"); await response.write("b"); }
      @GetMapping("/after") async after(model: Model, response: HttpResponse) { await response.write("a"); model.put("step", "after"); response.end("b"); }
      @GetMapping("/done") async done(status: SessionStatus, response: HttpResponse) { status.setComplete(); await response.write("done"); }
      @GetMapping("/step") step(model: Model) { return String(model.get("step")); }
    }
    class Who extends View {
      render(model: Record<string, unknown>) { return (model["session"] as HttpSession).getAttribute<string>("user"); }
    }
    @Controller() export class Pages {
      @GetMapping("/login") login(session: HttpSession) { session.setAttribute("user", "ada"); return "who"; }
      @GetMapping("/page") page(view: string) { return view; }
      @GetMapping("/object") object(): View { return new Who(); }
      @GetMapping("/own") own() { return new ModelAndView("own", { session: "Monday" }); }
    }
    @RestController() export class Bodies {
      @RequestMapping({ path: "/typed", consumes: ["application/json", 'text/csv;v="a b"'] }) typed() {}
      @PostMapping({ path: "/typed", consumes: ["application/json", "image/*"], params: "x" }) other() {}
      @PostMapping({ path: "/not", consumes: "!text/plain" }) not() {}
      @RequestMapping("/body") body(@RequestBody() body: { a: Int }) {}
      @PostMapping("/part") part(@RequestPart() part: { a: Int }) {}
    }`,
    {},
    {
      "views/who.eta": WHO,
      "views/who.ejs": WHO.replaceAll("it.", ""),
      "views/framed.eta": '<% layout("./frame") %><%~ include("./who") %>',
      "views/frame.eta": `<%~ it.body %>, ${WHO}`,
      "views/keys.eta": "<%= Object.keys(it) %>",
      "views/own.eta": "<%= it.session %>",
      "views/cookie.eta": '<%= it.request.getCookie("a") %>',
      "views/change.eta": '<% it.session.setAttribute("user", "eve") %>',
    },
  );
});

describe.each(ADAPTERS)("over %s", (adapter) => {
  test.each(["entity", "response", "sent", "thrown", "written"])(
    "a flash attribute follows the redirect of /%s, once",
    async (path) => {
      const { send, errors } = await app.start(adapter);
      const browse = withCookies(send);
      expect((await browse(`POST /${path}`)).headers.get("location")).toMatch(/notice$/);
      expect((await browse("/notice")).text).toBe("Saved");
      expect((await browse("/notice")).text).toBe("undefined");
      expect(errors).toEqual([]);
    },
  );

  test.each(["before", "after"])("a session attribute set %s a write is kept", async (step) => {
    const { send, errors } = await app.start(adapter);
    const browse = withCookies(send);
    expect((await browse(`/${step}`)).text).toBe("ab");
    expect((await browse("/step")).text).toBe(step);
    expect((await browse("/done")).text).toBe("done");
    expect((await browse("/step")).text).toBe("undefined");
    expect(errors).toEqual([]);
  });
});

test.each(["POST /entity?status=201", "/step", "/done"])("%s begins no session", async (line) => {
  const { send } = await app.start();
  expect((await send(line)).headers.getSetCookie()).toEqual([]);
});

describe("a view's request and session", () => {
  const start = async (views = etaViews({ prefix: app.project.path("views") })) => {
    const { send, errors } = await app.start("fetch", { views, errorView: "who" });
    return { browse: withCookies(send), errors };
  };

  test("reach templates, layouts, partials, View objects and error pages", async () => {
    const { browse, errors } = await start();
    expect((await browse("/page?view=who")).text).toBe("guest at /page");
    expect((await browse("/page?view=cookie", { headers: { cookie: "a=1" } })).text).toBe("1");
    expect(browse.jar.size).toBe(0);
    expect((await browse("/login")).text).toBe("ada at /login");
    expect((await browse("/page?view=framed")).text).toBe("ada at /page, ada at /page");
    expect((await browse("/object")).text).toBe("ada");
    expect((await browse("/none", { headers: { accept: "text/html" } })).text).toBe("ada at /none");
    expect(errors).toEqual([]);
  });

  test("reach EJS", async () => {
    const { renderFile } = createRequire(import.meta.url)("ejs");
    const prefix = app.project.path("views");
    const { browse } = await start(engineViews(renderFile, { prefix, suffix: ".ejs" }));
    await browse("/login");
    expect((await browse("/page?view=who")).text).toBe("ada at /page");
  });

  test("are not enumerable, and give way to attributes", async () => {
    const { browse } = await start();
    expect((await browse("/page?view=keys")).text).toBe("basePath");
    expect((await browse("/own")).text).toBe("Monday");
    const own = await start({ render: (_, model) => JSON.stringify([model, "session" in model]) });
    expect((await own.browse("/login")).text).toBe("[{},true]");
  });

  test("cannot change the session", async () => {
    const { browse, errors } = await start();
    expect((await browse("/page?view=change")).status).toBe(500);
    expect(errors[0].message).toContain("A view can only read the session");
  });
});

describe("a 415", () => {
  const TYPED = 'text/csv;v="a b", application/json';
  const READABLE = "application/json, application/xml, application/x-www-form-urlencoded";
  const listOf = (header: string | null) => header?.split(", ").sort();

  test.each([
    ["PUT /typed", "text/plain", TYPED],
    ["PATCH /typed", "text/plain", TYPED],
    ["PATCH /typed", "nonsense", TYPED],
    ["POST /typed", "text/plain", `${TYPED}, image/*`],
    ["POST /not", "text/plain", null],
    ["POST /body", "text/plain", READABLE],
    ["PATCH /body", "nonsense", READABLE],
  ])("to %s with %s says what is accepted", async (line, type, accepted) => {
    const { send } = await app.start();
    const { status, headers } = await send(line, { body: "a", headers: { "content-type": type } });
    expect([status, listOf(headers.get("accept"))]).toEqual([415, listOf(accepted)]);
    expect(headers.get("accept-patch")).toBe(/^PATCH/.test(line) ? headers.get("accept") : null);
  });

  test("names a converter's types, and none for a part or an encoding", async () => {
    const yaml = {
      supportedMediaTypes: ["text/yaml"],
      canRead: (_, type) => type === "text/yaml",
      canWrite: () => false,
    };
    const { send } = await app.start("fetch", { converters: [yaml] });
    const body = await send("POST /body", { body: "a", headers: { "content-type": "text/plain" } });
    expect(body.headers.get("accept")).toBe(`text/yaml, ${READABLE}`);

    const multipart = new FormData();
    multipart.append("part", new Blob(["a"], { type: "image/png" }));
    const part = await send("POST /part", { multipart });
    expect([part.status, part.headers.get("accept")]).toEqual([415, null]);

    const { headers } = await send("POST /body", {
      json: {},
      headers: { "content-encoding": "compress" },
    });
    expect([headers.get("accept"), headers.get("accept-encoding")]).toEqual([
      null,
      "gzip, deflate",
    ]);
  });

  test("keeps those headers when an advice words it", async () => {
    const advised = await compileApplication(`
      @RestControllerAdvice() export class Advice {
        @ExceptionHandler(HttpMediaTypeNotSupportedException) @ResponseStatus(415)
        refuse(error: HttpMediaTypeNotSupportedException) { return error.supportedMediaTypes; }
      }
      @RestController() export class C { @PatchMapping({ consumes: "text/csv" }) patch() {} }`);
    const { json, headers } = await (await advised.start()).send("PATCH /", { json: {} });
    expect([json, headers.get("accept-patch")]).toEqual([["text/csv"], "text/csv"]);
  });
});

describe("the model's methods", () => {
  class Pet {}
  const pet = new Pet();

  test("work as those of a Java map", () => {
    const model = new Model();
    expect([model.isEmpty(), model.put("a", 1), model.put("a", 2)]).toEqual([true, undefined, 1]);
    model.putAll({ b: 3 });
    expect([model.remove("a"), model.containsKey("a"), model.isEmpty()]).toEqual([2, false, false]);
    expect(model.asMap()).toEqual({ b: 3 });
  });

  test("name a value by its class", () => {
    const page = new ModelAndView().addObject(pet).addObject([pet]).addObject([]);
    expect(page.getModelMap().asMap()).toEqual({ pet, petList: [pet] });
    expect(new RedirectAttributes().addFlashAttribute(pet).getFlashAttributes().get("pet")).toBe(
      pet,
    );
    expect(() => page.addObject([{}])).toThrow("needs a name");
  });

  test("tell a name from a View and from no view", () => {
    const view = new RedirectView("/");
    const facts = (page) => [page.hasView(), page.isReference(), page.getView(), page.isEmpty()];
    expect(facts(new ModelAndView())).toEqual([false, false, undefined, true]);
    expect(facts(new ModelAndView(undefined, { a: 1 }))).toEqual([false, false, undefined, false]);
    expect(facts(new ModelAndView("page"))).toEqual([true, true, undefined, false]);
    expect(facts(new ModelAndView(view))).toEqual([true, false, view, false]);
    expect(new ModelAndView("page", {}, 201).getStatus()).toBe(201);
  });
});
