// What the build makes of the calls that fill a model.
import { expect, test } from "vitest";
import { compileApplication, diagnose } from "../support/application.js";
import { withCookies } from "../support/clients.js";

test("a plain object that is added with no name is warned of, and nothing else is", async () => {
  const plain = [
    'new ModelAndView("page").addObject(load());',
    'model.addAttribute({ name: "Rex" });',
    "model.addAttribute([load()]);",
    "{ const all: Pet[] = []; all.push(load()); model.addAttribute(all); }",
    '{ const cat: Cat = { name: "Tom" }; model.addAttribute(cat); }',
    "flash.addFlashAttribute(load());",
  ];
  const fine = [
    'model.addAttribute("pet", load());',
    '{ const pair: [string, Pet] = ["pet", load()]; model.addAttribute(...pair); }',
    "model.addAttribute(new Cat()).addAttribute([new Cat()]).addAttribute(new Date());",
    "{ const pet: Pet = new Cat(); model.addAttribute(pet); }",
    "model.addAttribute(cat).addAttribute(anything).addAttribute([]);",
    "({ addObject(_: Pet) {} }).addObject(load());",
  ];
  const lines = [...plain, ...fine];
  const diagnostics = await diagnose(
    `function fill(model: Model, flash: RedirectAttributes, cat: Readonly<Cat>, anything: object) {
      ${lines.join("\n")}
    }
    interface Pet { name: string }
    class Cat { name = "Tom"; }
    const load = (): Pet => JSON.parse("{}");
    @Controller() export class Pages { @GetMapping("/") page() {} }`,
  );
  // The imports and the function's head take the first two lines.
  const found = diagnostics.map(({ code, severity, line }) => [code, severity, lines[line! - 3]]);
  expect(found).toEqual(plain.map((line) => ["unnamed-attribute", "warning", line]));
  expect(diagnostics[0].text).toContain('addObject("pet", …)');
});

test("Spring's other methods of a model count as reading it or adding to it", async () => {
  const { start } = await compileApplication(
    `export class Cart { total() { return 1; } }
    export class Wishes { total() { return 2; } }
    @RestController() @SessionAttributes({ names: ["cart", "wishes"] }) export class Shop {
      @GetMapping("/fill") fill(model: Model) { model.put("cart", new Cart()); model.addAttribute(new Wishes()); }
      @GetMapping("/totals") totals(model: Model) {
        return [model.getAttribute<Cart>("cart")?.total(), model.getAttribute<Wishes>("wishes")?.total()];
      }
    }
    @RestController() export class Search {
      @ModelAttribute() defaults(model: Model) { if (model.isEmpty() || !model.containsKey("a")) model.put("a", 1); }
      @GetMapping("/search") search(@ModelAttribute() form: { q: string }) { return form; }
    }`,
  );
  const { send } = await start();
  expect((await send("/search?q=a")).json).toEqual({ q: "a" });
  const browse = withCookies(send);
  await browse("/fill");
  expect((await browse("/totals")).json).toEqual([1, 2]);
});
