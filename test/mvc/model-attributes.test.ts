import { beforeAll, expect, test } from "vitest";
import { type CompiledApplication, compileApplication, diagnose } from "../support/application.js";
import { typeErrors } from "../support/typecheck.js";

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(`
    export class User { name = ""; role = "guest"; }
    export const calls: string[] = [];

    @ControllerAdvice() export class Site {
      @ModelAttribute("site") site(@RequestHeader("X-Site") name = "main") { calls.push("site"); return name; }
    }
    @Controller() @RequestMapping("/users/{id}") export class Users {
      @ModelAttribute("greeting") greeting(@ModelAttribute({ binding: false }) user: User) { calls.push("greeting"); return "Hi " + user.name; }
      @ModelAttribute() async load(@PathVariable() id: Int): Promise<User> { calls.push("user"); return Object.assign(new User(), { name: "u" + id }); }
      @ModelAttribute("site") shadowed() { calls.push("shadowed"); return "never"; }
      @ModelAttribute() fill(model: Model) { calls.push("fill"); model.addAttribute("filled", true); }

      @PostMapping("/some") some(@ModelAttribute({ binding: ["name"] }) _user: User) { calls.push("handler"); return "v"; }
      @PostMapping("/all") all(@ModelAttribute({ binding: true }) _user: User) { return "v"; }
      @PostMapping("/none") none(@ModelAttribute({ binding: false }) _user: User) { return "v"; }
      @PostMapping("/fresh") fresh(@ModelAttribute("draft") draft: User, errors: BindingResult, model: Model) {
        model.addAttribute("same", model.get("draft") === draft && model.get("draftErrors") === errors && draft instanceof User);
        return "v";
      }
    }
    @Controller() export class Forwarding {
      @GetMapping("/load") load(model: Model) { model.addAttribute("user", new User()); return "forward:/show"; }
      @GetMapping("/show") show(_user: User) { return "v"; }
    }
    @RestController() export class Api { @GetMapping("/api") get(model: Model) { return [...model.keys()]; } }`);
});

const views = { render: (_, model) => JSON.stringify(model) };

test("the router compiles under the strictest flags", () => {
  expect(typeErrors(app.project)).toEqual([]);
});

test("methods run before the handler, advice first, in dependency order, and not for a name that is taken", async () => {
  const { send } = await app.start("fetch", { views });
  app.exports.calls.length = 0;
  expect((await send("POST /users/7/some", { headers: { "x-site": "other" } })).json).toMatchObject(
    { site: "other", greeting: "Hi u7", filled: true },
  );
  expect(app.exports.calls).toEqual(["site", "user", "greeting", "fill", "handler"]);
  expect((await send("POST /users/x/some")).status).toBe(400);
  expect((await send("/api")).json).toEqual(["site"]);
});

test.each([
  ["some", { name: "new", role: "guest" }],
  ["all", { name: "new", role: "admin" }],
  ["none", { name: "u7", role: "guest" }],
])("binding %s of a stored object's fields", async (path, user) => {
  const { send } = await app.start("fetch", { views });
  expect((await send(`POST /users/7/${path}?role=admin`, { form: "name=new" })).json.user).toEqual(
    user,
  );
});

test("an object that a forward brings is not edited unless the parameter says so", async () => {
  const { send } = await app.start("fetch", { views });
  const roleAt = async (path: string) => (await send(`${path}?role=admin`)).json.user.role;
  expect([await roleAt("/load"), await roleAt("/show")]).toEqual(["guest", "admin"]);
});

test("an object that is not there is created, bound, and put in the model with its BindingResult", async () => {
  const { send } = await app.start("fetch", { views });
  expect((await send("POST /users/7/fresh", { form: "name=new" })).json).toMatchObject({
    draft: { name: "new", role: "guest" },
    same: true,
    user: { name: "u7" },
  });
});

test.each([
  ["a method", "", `@ModelAttribute() load(): User { return new User(); }`],
  [
    "a method's Model",
    "",
    `@ModelAttribute() load(model: Model) { model.addAttribute("a", 1).addAttribute("user", new User()); }`,
  ],
  ["a Model that is handed on", "", `@ModelAttribute() load(model: Model) { console.log(model); }`],
  [
    "an advice",
    `@ControllerAdvice() export class A { @ModelAttribute("user") load() { return new User(); } }`,
    "",
  ],
  ["the session, by name", `@SessionAttributes("user")`, ""],
  ["the session, by type", `@SessionAttributes({ types: [User] })`, ""],
])("an object that can come from %s must say how it binds", async (_, before, member) => {
  const found = await diagnose(`export class User { role = ""; }
    ${before} @Controller() export class C { ${member}
      @PostMapping("/a") marked(@ModelAttribute() user: User) {}
      @PostMapping("/b") unmarked(user: User) {}
      @PostMapping("/c") explicit(@ModelAttribute({ binding: true }) user: User) {}
    }`);
  expect(found.map(({ code, handlers }) => [code, ...handlers])).toEqual([
    ["binding-required", "C.marked"],
    ["binding-required", "C.unmarked"],
  ]);
});
