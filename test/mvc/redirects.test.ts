import { beforeAll, describe, expect, test } from "vitest";
import { type CompiledApplication, compileApplication, diagnose } from "../support/application.js";
import { ADAPTERS, withCookies } from "../support/clients.js";
import { typeErrors } from "../support/typecheck.js";

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(`
    @Interceptor({ path: "/guarded" }) export class Guard {
      preHandle(request: HttpRequest, response: HttpResponse) { if (request.getParameter("key")) return true; response.sendError(401); return false; }
    }
    @Controller() export class C {
      @GetMapping("/to/{id}") to(to: string, model: Model, value = "") { model.addAttribute("value", value).addAttribute("secret", "hidden"); return "redirect:" + to; }
      @GetMapping("/attributes/{id}") attributes(attributes: RedirectAttributes, model: Model) {
        model.addAttribute("id", "model");
        attributes.addAttribute("id", 7).addAttribute("q", "a&b").addAttribute("tag", [1, 2]).addAttribute("none", undefined);
        return "redirect:/owners/{id}?x=1#top";
      }
      @GetMapping("/moved") @ResponseStatus(301) moved() { return "redirect:/page"; }
      @GetMapping("/view") view() { return new RedirectView("/page", { status: 303, contextRelative: false }); }
      @PostMapping("/flash") flash(attributes: RedirectAttributes, to: string) { attributes.addFlashAttribute("saved", new Set([1n])); return "redirect:" + to; }
      @GetMapping(["/page", "/café", "/owners/{id}"]) page(model: Model) { return model.get("saved") instanceof Set ? "flashed" : "plain"; }
      @GetMapping("/again") again() { return "redirect:/page"; }

      @RequestMapping("/forward") forward(to: string, model: Model) { model.addAttribute("carried", 1); return "forward:" + to; }
      @RequestMapping({ path: "/user.do", params: "method=show" }) show(@RequestParam() method: string[], model: Model, request: HttpRequest) {
        model.addAttribute("seen", [request.method, ...method]);
        return "shown";
      }
      @GetMapping("/guarded") @ResponseBody() guarded() { return "inside"; }
      @GetMapping("/ping") ping() { return "forward:/pong"; }
      @GetMapping("/pong") pong() { return "forward:ping"; }
    }`);
});

const views = { render: (name, model) => (name === "shown" ? JSON.stringify(model) : name) };

test("the router compiles under the strictest flags, and its targets are all served", () => {
  expect([typeErrors(app.project), app.diagnostics]).toEqual([[], []]);
});

describe.each(ADAPTERS)("over %s", (adapter) => {
  test.each([
    ["/owners/{id}/{value}", "a/b?c é", "/app/owners/x%20y/a%2Fb%3Fc%20%C3%A9"],
    ["edit?v={value}", "1&2", "edit?v=1%262"],
    ["https://example.org/{id}", "", "https://example.org/x%20y"],
    ["/é a%20b\r\nSet-Cookie: a=1", "", "/app/%C3%A9%20a%20b%0D%0ASet-Cookie:%20a=1"],
    ["/\\example.org", "", "/app/%5Cexample.org"],
    ["/{value}/example.org", "", "/app/example.org"],
  ])("redirect:%s", async (to, value, location) => {
    const { send } = await app.start(adapter, { basePath: "/app" });
    const { status, headers } = await send(
      `/app/to/x%20y?${new URLSearchParams({ to, value }).toString()}`,
    );
    expect([status, headers.get("location"), headers.get("set-cookie")]).toEqual([
      302,
      location,
      null,
    ]);
  });

  test("attributes fill variables first, and the rest become the query", async () => {
    const { send, errors } = await app.start(adapter, { basePath: "/app" });
    const answers = [
      await send("/app/attributes/path"),
      await send("/app/moved"),
      await send("/app/view"),
    ];
    expect(answers.map(({ status, headers }) => [status, headers.get("location")])).toEqual([
      [302, "/app/owners/7?x=1&q=a%26b&tag=1&tag=2#top"],
      [301, "/app/page"],
      [303, "/page"],
    ]);
    expect((await send("/app/to/1?to=/a/{value}&value=..")).status).toBe(400);
    expect([(await send("/app/to/1?to=/{unknown}")).status, errors[0]?.message]).toEqual([
      500,
      expect.stringContaining("Nothing fills {unknown}"),
    ]);
  });

  test("flash attributes survive exactly one redirect, and wait for their own page", async () => {
    const send = withCookies((await app.start(adapter, { views, basePath: "/app" })).send);
    const visit = async (...paths: string[]) => {
      const texts: string[] = [];
      for (const path of paths) texts.push((await send(`/app${path}`)).text);
      return texts;
    };
    await send("POST /app/flash?to=/caf%C3%A9");
    expect(await visit("/page", "/caf%c3%a9", "/caf%C3%A9")).toEqual(["plain", "flashed", "plain"]);
    await send("POST /app/flash?to=again");
    expect(await visit("/again", "/page")).toEqual(["", "plain"]);
  });

  test("a forward keeps the model, the method and the parameters, and meets the target's interceptors", async () => {
    const { send, errors } = await app.start(adapter, { views });
    expect(
      (await send("POST /forward?to=/user.do%3Fmethod=show", { form: "method=other" })).json,
    ).toEqual({ carried: 1, seen: ["POST", "show", "other"] });
    expect((await send("/forward?to=/guarded")).status).toBe(401);
    expect((await send("/forward?to=/guarded&key=1")).text).toBe("inside");
    expect((await send("/forward?to=/nowhere")).status).toBe(404);
    expect([(await send("/ping")).status, errors.map(({ message }) => message)]).toEqual([
      500,
      [expect.stringMatching(/loop.*\/pong -> \/ping -> \/pong/)],
    ]);
  });
});

test("only a literal target that nothing serves is a warning", async () => {
  const found = await diagnose(`const GONE = "/gone";
    @Controller() export class C {
      @GetMapping("/owners/{id:\\\\d+}/edit") edit(which: string) {
        if (which) return "redirect:/ownrs";
        if (which) return which ? "redirect:/owners" : "redirect:" + GONE;
        if (which) return new RedirectView("/owners/{id}/pets");
        if (which) return new ModelAndView("forward:/save");
        if (which) return "redirect:view";
        if (which) return "redirect:/owners/{id}/edit?a=1";
        if (which) return "redirect:../{id}/edit";
        if (which) return "redirect:https://example.org/gone";
        if (which) return "redirect:/index.html";
        return "redirect:/gone/" + which;
      }
      @GetMapping("/owners") list() {}
      @PostMapping("/save") save() {}
    }`);
  expect(found.map(({ code, severity, line }) => `${severity} ${code} ${line}`)).toEqual(
    [5, 6, 7, 8, 9].map((line) => `warning unmapped-target ${line}`),
  );
});
