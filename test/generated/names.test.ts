import { beforeAll, describe, expect, test } from "vitest";
import fc from "fast-check";
import { constantCase, KEYS, Names, pascalCase } from "#generator/emit/code/names.js";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { typeErrors } from "../support/typecheck.js";

describe("the allocator", () => {
  test("no name hides another, whatever the order of the claims", () => {
    const claim = fc.tuple(fc.nat(3), fc.constantFrom("a", "a2", "a3", "b", "class", "type", "1"));
    const property = fc.property(fc.array(claim, { maxLength: 30 }), (claims) => {
      const module = new Names();
      const left = module.inner();
      const scopes = [module, left, left.inner(), module.inner()];
      const given: string[][] = [[], [], [], []];
      for (const [at, hint] of claims) given[at]!.push(scopes[at]!.claim(hint));
      for (const chain of [
        [0, 1, 2],
        [0, 3],
      ]) {
        const visible = chain.flatMap((at) => given[at]!);
        expect([...new Set(visible)]).toEqual(visible);
        expect(visible).not.toContain("class");
      }
      expect(given[0]).not.toContain("type");
    });
    fc.assert(property, { seed: 11, numRuns: 300 });
  });

  test("functions may use the same names, and words that only a type may not have", () => {
    const module = new Names();
    expect([module.inner().claim("type"), module.inner().claim("type")]).toEqual(["type", "type"]);
  });

  test("any text makes an identifier, and a key stays as it is", () => {
    const names = new Names();
    const hints = ["x-größe", "2fa", "", "a.b", "a b", "名前"];
    const expected = ["x_größe", "_2fa", "_", "a_b", "a_b2", "名前"];
    expect(hints.map((hint) => names.claim(hint))).toEqual(expected);
    const keys = new Names([], KEYS);
    expect(["class", "a b", "a b"].map((hint) => keys.claim(hint))).toEqual([
      "class",
      "a b",
      "a b2",
    ]);
    expect(pascalCase("Page<Pet> x-größe")).toBe("PagePetXGröße");
    expect(constantCase("PetForm.birthDate")).toBe("PET_FORM_BIRTH_DATE");
  });
});

/** Parameters that are called like something else in the generated module. */
const AWKWARD = `exchange check check2 controller asInt fromQuery sendData Check Clash Clash_take
  checkItem value key options beans createRouter Date Promise type größe 名前 $ _`.split(/\s+/);

const SOURCE = `
  import { Item as OtherItem } from "./other.js";
  export class Item { a!: Int; }
  export class value { constructor(readonly sent: string) {} static parse(sent: string) { return new value(sent); } }
  export class fields { key!: value; result?: Item; }
  export class Exchange { id!: Int; }
  interface Cat { name: string }
  interface Dog { name: string }
  @Service() export class getClash { word = "bean"; }
  @Service() export class beans { word = "beans"; }

  @RestController() export class Clash {
    constructor(readonly one: getClash, readonly other: beans) {}
    @GetMapping("/take") take(${AWKWARD.map((name) => `${name}: Int`).join(", ")}) {
      return [${AWKWARD.join(", ")}];
    }
    @PostMapping("/items") items(@RequestBody() sent: { own: Item; other: OtherItem; more: fields; last: Exchange }) {
      return [sent.own instanceof Item, sent.other instanceof OtherItem, sent.more.key instanceof value, sent.last instanceof Exchange];
    }
    @PostMapping("/form") form(@ModelAttribute() pet: Item, petCheck: BindingResult, petForm: Int, text: value) {
      return [pet.a, petCheck.getErrorCount(), petForm, text.sent];
    }
    @GetMapping("/path/{class}/{Variables}/{a-b}/{a_b}")
    path(@PathVariable("class") first: Int, Variables: Int, @PathVariable("a-b") third: Int, a_b: Int) {
      return [first, Variables, third, a_b];
    }
    @GetMapping("/a_b") a_b() { return this.one.word; }
    @GetMapping("/*/spaced") "a b"() { return this.other.word; }
  }
  @RestController() export class Clash_a { @GetMapping("/b") b() { return "b"; } }
  @RestController() export class Größe { @GetMapping("/size") größer(maß: Int) { return maß; } }

  @RestController() export class PetController {
    @PostMapping("/cats") cat(@RequestBody() cat: Cat) { return cat; }
    @PostMapping("/dogs") dog(@RequestBody() dog: Dog) { return dog; }
    @GetMapping("/now") now(): string { throw new Error("now"); }
    @GetMapping("/later") async later(): Promise<string> { await null; throw new Error("later"); }
  }`;

describe("a router", () => {
  let app: CompiledApplication;
  let code: string;
  beforeAll(async () => {
    app = await compileApplication(
      SOURCE,
      {},
      { "src/other.ts": "export class Item { b!: string; }" },
    );
    code = app.project.read("src/router.gen.ts");
  });

  test("compiles under the strictest flags, whatever its application calls things", () => {
    expect(typeErrors(app.project)).toEqual([]);
  });

  test("gives each parameter its own value", async () => {
    const { send } = await app.start();
    const query = AWKWARD.map((name, at) => `${encodeURIComponent(name)}=${at}`).join("&");
    expect((await send(`/take?${query}`)).json).toEqual([...AWKWARD.keys()]);
    expect((await send("/path/1/2/3/4")).json).toEqual([1, 2, 3, 4]);
    expect((await send("POST /form?a=1&petForm=2&text=t")).json).toEqual([1, 0, 2, "t"]);
    expect((await send(`/size?${encodeURIComponent("maß")}=3`)).json).toBe(3);
  });

  test("tells apart classes and methods whose names collide", async () => {
    const { send } = await app.start();
    const json = { own: { a: 1 }, other: { b: "b" }, more: { key: "k" }, last: { id: 1 } };
    expect((await send("POST /items", { json })).json).toEqual([true, true, true, true]);
    const answers = await Promise.all(["/a_b", "/x/spaced", "/b"].map((target) => send(target)));
    expect(answers.map(({ text }) => text)).toEqual(["bean", "beans", "b"]);
  });

  test("names things after the application's own", () => {
    expect(code).toContain("/** GET /size */\nfunction Größe_größer(");
    expect(code).toContain('const maß = asInt2(fromQuery2(check, "maß"), check, "maß");');
    expect(code).toContain("const type = asInt2(");
    expect(code).toMatch(/const cat = .*checkCat\);/);
    expect(code).toMatch(/const dog = .*checkDog\);/);
  });

  test("shows a handler's name in a stack trace, also after the handler has waited", async () => {
    const { send, errors } = await app.start();
    await send("/now");
    await send("/later");
    expect(errors[0]?.stack).toMatch(/^ +at PetController_now \(/m);
    expect(errors[1]?.stack).toMatch(/^ +at (async )?PetController_later \(/m);
  });

  test("makes no promise for a handler that need not wait", () => {
    const signature = /^(async )?function PetController_(now|later)\(/gm;
    expect(code.match(signature)).toEqual([
      "function PetController_now(",
      "async function PetController_later(",
    ]);
  });
});
