import { createRequire } from "node:module";
import { beforeAll, describe, expect, test } from "vitest";
import { MessageSource } from "@premap/runtime";
import { etaViews } from "@premap/runtime/eta";
import { staticResources } from "@premap/runtime/static";
import { engineViews } from "@premap/runtime/views";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { ADAPTERS } from "../support/clients.js";
import { typeErrors } from "../support/typecheck.js";

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(
    `class Pet { name = "Rex"; }
    interface OwnerSummary { pets: number }
    interface Signup { /** @minLength 3 */ name: string }
    class Csv extends View {
      override readonly contentType = "text/csv";
      render(model: Record<string, unknown>) { return Object.keys(model).join(); }
    }
    const SHARED = new ModelAndView("shared", { fixed: 1 });

    @Controller() export class C {
      @GetMapping("/named") named(view: string, model: Model, text = "") { model.addAttribute("text", text); return view; }
      @GetMapping("/map") map(model: Map<string, number>, alias: ModelMap) { model.set("a", 1); alias.addAttribute(new Pet()); return "v"; }
      @GetMapping("/mav") mav(model: Model) { model.addAttribute("a", 1).addAttribute("b", 1); return new ModelAndView("v", { b: 2 }, 201); }
      @GetMapping("/shared") shared(model: Model, key: string) { model.addAttribute(key, 1); return SHARED; }
      @GetMapping("/view") view(model: Model): View { model.addAttribute("a", 1); return new Csv(); }
      @GetMapping("/returns/record") record() { return { a: 1 }; }
      @GetMapping("/returns/map") returnsMap() { return new Map([["a", 1]]); }
      @GetMapping("/returns/model") returnsModel(model: Model) { return model.addAttribute("a", 1); }
      @GetMapping("/returns/class") async pet() { return new Pet(); }
      @GetMapping("/returns/interface") summary(): OwnerSummary { return { pets: 1 }; }
      @GetMapping("/returns/list") list(): Pet[] { return []; }
      @GetMapping("/returns/named") @ModelAttribute("title") title() { return "redirect:/x"; }
      @GetMapping("/returns/entity") entity(ok: boolean) { return ok ? "v" : ResponseEntity.status(409).body({ a: 1 }); }
      @GetMapping("/body") @ResponseBody() body() { return "text"; }
      @GetMapping("/status") @ResponseStatus(204) status() {}
      @GetMapping("/writes") writes(response: HttpResponse, write: boolean) { response.addCookie("a", "1"); if (write) response.end("written"); }
      @GetMapping({ path: "/page.xml", produces: "application/xml" }) xml() { return "v"; }
      @GetMapping({ path: ["/", "/a.b/*", "/redirect:*", "/forward:/*"], params: "any" }) any() {}
      @GetMapping("/switch") switch(request: HttpRequest) { request.locale = "de"; return "link"; }
      @GetMapping("/text") @ResponseBody() text(messages: MessageSource, locale: Locale) { return locale + " " + messages.getMessage("hello", ["you"]); }
      @PostMapping("/signup") signup(signup: Signup, errors: BindingResult) { return signup && errors.hasErrors() ? "signup" : "v"; }
    }
    @RestController() export class Rest { @GetMapping("/rest") page() { return new ModelAndView("v", "a", 1); } }`,
    {},
    {
      "views/page.eta": "<p><%= it.text %></p>",
      "views/page.ejs": "<p><%= text %></p>",
      "views/link.eta": '<%= it.basePath %>/ <%= it.msg("hello", { name: "you" }) %>',
      "views/hello.eta": '<%= it.locale %> <%= it.msg("hello", "view") %>',
      "views/signup.eta":
        '<%= it.signupErrors.getFieldValue("name") %>: <%= it.signupErrors.getFieldError("name").message %>',
      "secret.eta": "secret",
      "secret.txt": "secret",
      "public/site.css": "body { margin: 0 }",
      "public/é.txt": "accent",
      "public/.env": "secret",
    },
  );
});

const views = { render: (name, model) => JSON.stringify([name, model]) };

test("the router compiles under the strictest flags", () => {
  expect(typeErrors(app.project)).toEqual([]);
});

test.each([
  ["/map", "v", { a: 1, pet: { name: "Rex" } }],
  ["/mav", "v", { a: 1, b: 2 }],
  ["/rest", "v", { a: 1 }],
  ["/returns/record", "returns/record", { a: 1 }],
  ["/returns/map", "returns/map", { a: 1 }],
  ["/returns/model", "returns/model", { a: 1 }],
  ["/returns/class", "returns/class", { pet: { name: "Rex" } }],
  ["/returns/interface", "returns/interface", { ownerSummary: { pets: 1 } }],
  ["/returns/list", "returns/list", { petList: [] }],
  ["/returns/named", "returns/named", { title: "redirect:/x" }],
  ["/returns/entity?ok=1", "v", {}],
  ["/writes?write=0", "writes", {}],
  ["/a.b;x=1/caf%C3%A9.html?any", "a.b/café", {}],
  ["/?any", "index", {}],
  ["/redirect:elsewhere?any", "redirect:elsewhere", {}],
  ["/forward:/body?any", "forward:/body", {}],
])("%s renders %s", async (target, name, model) => {
  const { json, headers } = await (await app.start("fetch", { views })).send(target);
  expect([json, headers.get("content-type")]).toEqual([[name, model], "text/html; charset=utf-8"]);
});

test("what is not a named view", async () => {
  const { send } = await app.start("fetch", { views });
  const csv = await send("/view");
  expect([csv.text, csv.headers.get("content-type")]).toEqual(["a", "text/csv; charset=utf-8"]);
  expect(await send("/returns/entity?ok=0")).toMatchObject({ status: 409, text: '{"a":1}' });
  expect(await send("/status")).toMatchObject({ status: 204 });
  expect([(await send("/body")).text, (await send("/writes?write=1")).text]).toEqual([
    "text",
    "written",
  ]);
  expect([
    (await send("/mav")).status,
    (await send("/page.xml")).headers.get("content-type"),
  ]).toEqual([201, "application/xml"]);
});

test("a shared ModelAndView carries nothing from one request to the next", async () => {
  const { send } = await app.start("fetch", { views });
  await send("/shared?key=first");
  expect((await send("/shared?key=second")).json[1]).toEqual({ fixed: 1, second: 1 });
});

test("a router with no views says so in the log", async () => {
  const { send, errors } = await app.start();
  expect([(await send("/map")).status, errors[0]?.message]).toEqual([
    500,
    expect.stringContaining("no `views`"),
  ]);
});

describe.each([
  ["Eta", "eta", (prefix: string) => etaViews({ prefix })],
  [
    "an Express engine",
    "ejs",
    (prefix: string) =>
      engineViews(createRequire(import.meta.url)("ejs").renderFile, { prefix, suffix: ".ejs" }),
  ],
])("%s", (_, suffix, make) => {
  test("escapes, and keeps compiled templates", async () => {
    app.project.write({ [`views/cached.${suffix}`]: "first" });
    const { send } = await app.start("fetch", { views: make(app.project.path("views/")) });
    expect((await send("/named?view=page&text=<b>")).text).toBe("<p>&lt;b&gt;</p>");
    await send("/named?view=cached");
    app.project.write({ [`views/cached.${suffix}`]: "second" });
    expect((await send("/named?view=/cached")).text).toBe("first");
  });

  test("logs a missing view by name, and cannot leave its folder", async () => {
    const resolver = make(app.project.path("views"));
    const { send, errors } = await app.start("fetch", { views: resolver });
    for (const name of [
      "pets/missing",
      "../secret",
      "a/../../secret",
      "..\\secret",
      app.project.path("secret"),
    ]) {
      const { status, text } = await send(`/named?view=${encodeURIComponent(name)}`);
      expect([status, text.includes("secret"), errors.pop()?.message]).toEqual([
        500,
        false,
        expect.stringContaining(JSON.stringify(name)),
      ]);
    }
    await expect((async () => resolver.render("../secret", {}))()).rejects.toThrow(
      "would leave the views folder",
    );
  });
});

test.each([
  [undefined, "en Hello, you", "en Hello, view", "ab: Too short"],
  ["fr, de-AT;q=0.8, en;q=0.5", "de Hallo, you", "de Hallo, view", "ab: Zu kurz"],
  ["de-ch", "de-CH Grüezi, you", "de-CH Grüezi, view", "ab: Zu kurz"],
  ["de;q=0, __proto__, *", "en Hello, you", "en Hello, view", "ab: Too short"],
])("texts follow Accept-Language: %s", async (language, inHandler, inView, inErrors) => {
  const messageSource = new MessageSource({
    en: { hello: "Hello, {0}", minLength: "Too short" },
    de: { hello: "Hallo, {0}", "minLength.signup.name": "Zu kurz" },
    de_CH: { hello: "Grüezi, {0}" },
  });
  const { send } = await app.start("fetch", {
    messageSource,
    views: etaViews({ prefix: app.project.path("views") }),
  });
  const headers: Record<string, string> = language ? { "accept-language": language } : {};
  const answers = [
    await send("/text", { headers }),
    await send("/named?view=hello", { headers }),
    await send("POST /signup", { headers, form: "name=ab" }),
  ];
  expect(answers.map(({ text }) => text)).toEqual([inHandler, inView, inErrors]);
  for (const answer of answers) expect(answer.headers.get("vary")).toBe("Accept-Language");
});

test("a list of arguments fills only the numbers in a text", async () => {
  const messageSource = new MessageSource({ en: { hello: "{0} {1} {length}" } });
  const { send } = await app.start("fetch", { messageSource });
  expect((await send("/text")).text).toBe("en you {1} {length}");
});

test("a view knows the base path, and follows a language that the application chose", async () => {
  const messageSource = new MessageSource({
    en: { hello: "Hello" },
    de: { hello: "Hallo, {name}" },
  });
  const { send } = await app.start("fetch", {
    messageSource,
    basePath: "/app",
    views: etaViews({ prefix: app.project.path("views") }),
  });
  expect((await send("/app/switch")).text).toBe("/app/ Hallo, you");
});

describe.each(ADAPTERS)("a static folder over %s", (adapter) => {
  const start = () =>
    app.start(adapter, {
      basePath: "/app",
      resources: staticResources(app.project.path("public"), { prefix: "/assets" }),
    });

  test("has types, ETag and Range", async () => {
    const { send } = await start();
    const { text, headers } = await send("/app/assets/site.css");
    expect([text, headers.get("content-type")]).toEqual([
      "body { margin: 0 }",
      "text/css; charset=utf-8",
    ]);
    expect(
      await send("/app/assets/site.css", { headers: { "if-none-match": headers.get("etag")! } }),
    ).toMatchObject({ status: 304, text: "" });
    expect(await send("/app/assets/site.css", { headers: { range: "bytes=0-3" } })).toMatchObject({
      status: 206,
      text: "body",
    });
    expect((await send("/app/assets/site.css", { headers: { range: "bytes=99-" } })).status).toBe(
      416,
    );
    expect((await send("HEAD /app/assets/site.css")).headers.get("content-length")).toBe("18");
    expect((await send("/app/assets/%C3%A9.txt")).text).toBe("accent");
  });

  test.each([
    "/app/assets/.env",
    "/app/assets/../secret.txt",
    "/app/assets/..%2Fsecret.txt",
    "/app/assets/",
    "/app/site.css",
    "/assets/site.css",
  ])("does not serve %s", async (target) => {
    expect((await (await start()).send(target)).json).toMatchObject({
      type: "about:blank",
      status: expect.any(Number),
    });
  });
});
