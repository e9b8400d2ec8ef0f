import { expect, test } from "vitest";
import { MessageSource } from "@premap/runtime";
import { compileApplication } from "../support/application.js";
import { typeErrors } from "../support/typecheck.js";
import { observe } from "./observe.js";

const app = observe(`
  import { z } from "zod";
  export class Address { city = ""; zip?: Int; }
  export class Order {
    /** @minLength 2 */
    name = "";
    count!: Int;
    gift = false;
    news = true;
    /** @format email */
    email?: string;
    @DateTimeFormat("dd.MM.yyyy") due?: Date;
    address = new Address();
    items: { sku: string; qty: Int }[] = [];
    tags: string[] = [];
    prices?: Map<string, number>;
    total() { return this.items.length; }
  }
  interface Search { q: string; exact: boolean; open?: boolean; kinds: ("a" | "b")[]; range: { from: Int } }
  export class User { /** @maxLength 5 */ name = "ann"; role = "user"; age?: Int; address = Object.assign(new Address(), { city: "Ulm", zip: 1 }); pets = [{ name: "Rex", legs: 4 }]; id!: Int; visits = 0; lucky: Int[] = []; }
  export const stored = { user: new User() };
  export const signUp = z.object({ name: z.string().trim(), plan: z.string().default("free") }).refine(async ({ name }) => name !== "root", { path: ["name"], message: "is taken" });
  export const paging = z.object({ page: z.coerce.number().default(1), q: z.string().trim().optional() });
  export const exact = z.strictObject({ a: z.array(z.strictObject({ b: z.string() })) });
  export const even = z.number().multipleOf(2);
  export const named = z.object({ q: z.string().min(2, "too short") });

  @Controller @ResponseBody export class Forms {
    @RequestMapping("/order") order(order: Order) { got(order); }
    @RequestMapping("/search") search(@ModelAttribute() @Valid(named) search: Search) { got(search); }
    @PostMapping("/lenient") lenient(@Valid() @ModelAttribute() order: Order, result: BindingResult, page?: Int) { got(order, result, page); }
    @PostMapping("/json") json(@RequestBody() pet: { name: string; age: Int }, errors: Errors) { got(pet, errors); return errors; }
    @PostMapping("/sign-up") signUp(@Valid(signUp) @RequestBody() body: z.infer<typeof signUp>, n?: Valid<number, typeof even>) { got(body, n); }
    @GetMapping("/paging") paging(@Valid(paging) @ModelAttribute() query: z.infer<typeof paging>) { got(query); }
    @PostMapping("/exact") exact(@Valid(exact) @RequestBody() body: z.infer<typeof exact>) { got(body); }
    @PostMapping("/upload") upload(@RequestParam() file: MultipartFile, @RequestPart() more: MultipartFile[] | undefined, @RequestPart() meta: { title: string }, @RequestPart() n?: Int) { got(file.originalFilename, more?.length, meta, n); }
    @PostMapping("/album") album(album: { title: string; cover?: MultipartFile; photos: MultipartFile[] }) { got(album.title, album.cover?.size, album.photos.map(({ size }) => size)); }
  }
  @Controller @ResponseBody export class Users {
    @ModelAttribute("user") user() { return (stored.user = Object.assign(new User(), { id: 7, age: 30, visits: 5, lucky: [3] })); }
    @PostMapping("/user/lenient") lenient(@ModelAttribute({ binding: true }) user: User, result: BindingResult) { got(user, result); }
    @PostMapping("/user/all") all(@ModelAttribute({ binding: true }) user: User) { got(user); }
    @PostMapping("/user/some") some(@ModelAttribute({ binding: ["name", "address.city", "pets.name"] }) user: User) { got(user); }
    @PostMapping("/user/none") none(@ModelAttribute({ binding: false }) user: User) { got(user); }
  }
  @Controller @ResponseBody export class Catching {
    @PostMapping("/caught") caught(order: Order) { got(order); }
    @ExceptionHandler(BindException) fields(error: BindException) { return [error.name, error.getBindingResult().getFieldValue("count")]; }
  }
`);

function multipart(...parts: [string, string | File][]) {
  const form = new FormData();
  for (const [name, value] of parts) form.append(name, value);
  return { multipart: form };
}

test("the router compiles under the strictest flags", () => {
  expect(typeErrors(app.compiled().project)).toEqual([]);
});

app.onBothAdapters((ask, adapter) => {
  test("a class is filled from the query and the form, with nested names", async () => {
    const form =
      "count=2&gift=on&due=01.02.2024&address.city=Ulm&items[1].sku=b&items[1].qty=2&items[0].sku=a&items[0][qty]=1&tags=x&tags=y&prices['a.b']=1.5&email=&total=1&admin=1";
    const [order] = (await ask("POST /order?name=Ann", { form })).args;
    const { Order, Address } = app.compiled().exports;
    expect([order instanceof Order, order.address instanceof Address, order.total()]).toEqual([
      true,
      true,
      2,
    ]);
    expect(order).toEqual({
      name: "Ann",
      count: 2,
      gift: true,
      news: true,
      due: new Date("2024-02-01"),
      address: { city: "Ulm" },
      items: [
        { sku: "a", qty: 1 },
        { sku: "b", qty: 2 },
      ],
      tags: ["x", "y"],
      prices: new Map([["a.b", 1.5]]),
    });
  });

  test("checkboxes that are not ticked", async () => {
    expect((await ask("/search?q=ab&range.from=1&open=")).args).toStrictEqual([
      { q: "ab", exact: false, kinds: [], range: { from: 1 } },
    ]);
    expect(
      (await ask("/search?q=ab&range.from=1&_open=on&_exact=on&exact=on&kinds[]=b")).args,
    ).toEqual([{ q: "ab", exact: true, open: false, kinds: ["b"], range: { from: 1 } }]);
    expect((await ask("/order?name=ab&count=1&_news=on")).args[0].news).toBe(false);
  });

  test("wrong fields are listed by the names that were sent", async () => {
    const { paths, json } = await ask("/order?items[5].qty=x&address.zip=1.5&due=30.02.2024");
    expect(paths).toEqual(["count", "due", "address.zip", "items[5].sku", "items[5].qty", "name"]);
    expect(json.errors[0]).toEqual({
      source: "form",
      path: "count",
      expected: "an integer",
      message: "is required",
    });
    expect(
      (await ask("/search?q=a")).json.errors.map(({ path, message }) => [path, message]),
    ).toEqual([
      ["range.from", "is required"],
      ["q", "too short"],
    ]);
  });

  test("with a BindingResult the handler runs, and what did not convert is absent", async () => {
    const [order, result] = (
      await ask("POST /lenient", { form: "name=A&count=many&address.city=Ulm" })
    ).args;
    expect([order.name, order.count, order.address.city]).toEqual(["A", undefined, "Ulm"]);
    expect([
      result.hasErrors(),
      result.hasFieldErrors("gift"),
      result.getFieldErrorCount(),
    ]).toEqual([true, false, 2]);
    expect(["count", "name", "address.city"].map((field) => result.getFieldValue(field))).toEqual([
      "many",
      "A",
      "Ulm",
    ]);
    expect(result.getFieldError("count")).toMatchObject({
      objectName: "order",
      code: "typeMismatch",
      bindingFailure: true,
      rejectedValue: "many",
    });
    result.rejectValue("address.city", "closed", ["Ulm"], "{0} is closed");
    result.reject("late", "Too late");
    expect([
      result.getFieldError("address.*").message,
      result.getGlobalError().message,
      result.getErrorCount(),
    ]).toEqual(["Ulm is closed", "Too late", 4]);
    expect((await ask("POST /lenient?page=x", { form: "" })).paths).toEqual(["page"]);
  });

  test("a body's BindingResult can be returned, but excuses no missing body", async () => {
    const { args, json } = await ask("POST /json", { json: { name: "a", age: "1" } });
    expect(Object.keys(args[0])).toEqual(["name"]);
    expect(json.errors).toMatchObject([
      { field: "age", rejectedValue: "1", message: "must be an integer" },
    ]);
    expect([
      (await ask("POST /json")).status,
      (await ask("POST /json", { json: 1 })).status,
    ]).toEqual([400, 400]);
  });

  test("messages come from the message source, in the request's language", async () => {
    const messageSource = new MessageSource({
      en: {},
      de: { "required.order.count": "Wie viele?", minLength: "{0}: mindestens {1}", closed: "zu" },
    });
    const speak = await app.start(adapter, { messageSource });
    const sent = { form: "name=A", headers: { "accept-language": "de-AT" } };
    expect((await speak("POST /order", sent)).json.errors.map(({ message }) => message)).toEqual([
      "Wie viele?",
      "name: mindestens 2",
    ]);
    const [, result] = (await speak("POST /lenient", sent)).args;
    result.reject("closed");
    expect(result.getAllErrors().map(({ message }) => message)).toEqual([
      "Wie viele?",
      "name: mindestens 2",
      "zu",
    ]);
  });

  test("an exception handler gets the binding result", async () => {
    expect((await ask("POST /caught", { form: "count=x" })).json).toEqual([
      "MethodArgumentNotValidException",
      "x",
    ]);
  });

  test("a form object of a schema's type gets its output", async () => {
    expect((await ask("/paging")).args).toEqual([{ page: 1 }]);
    expect((await ask("/paging?page=2&q=+a+")).args).toEqual([{ page: 2, q: "a" }]);
    expect((await ask("/paging?page=x")).paths).toEqual(["page"]);
  });

  test("a schema sees the keys of a JSON body that its type does not declare", async () => {
    const json = { a: [{ b: "" }] };
    expect((await ask("POST /exact", { json })).args).toEqual([json]);
    const { paths } = await ask("POST /exact", { json: { a: [{ b: "", c: 1 }], d: 1 } });
    expect(paths).toEqual(["a[0]", ""]);
  });

  test("a Standard Schema runs, and its defaults and transforms reach a parameter of its type", async () => {
    expect((await ask("POST /sign-up", { json: { name: " a " } })).args).toEqual([
      { name: "a", plan: "free" },
      undefined,
    ]);
    const { json, paths } = await ask("POST /sign-up?n=3", { json: { name: "root" } });
    expect([paths, json.errors[0].message]).toEqual([["name", "n"], "is taken"]);
    expect((await ask("POST /sign-up", { json: { name: 1 } })).paths).toEqual(["name"]);
  });

  test("an object from the model is updated in place", async () => {
    const [user] = (
      await ask("POST /user/all", {
        form: "role=vet&age=&address.zip=2&pets[0].legs=3&pets[1].name=Tom&pets[1].legs=4",
      })
    ).args;
    expect(user).toBe(app.compiled().exports.stored.user);
    expect(user).toEqual({
      id: 7,
      visits: 5,
      lucky: [3],
      name: "ann",
      role: "vet",
      address: { city: "Ulm", zip: 2 },
      pets: [
        { name: "Rex", legs: 3 },
        { name: "Tom", legs: 4 },
      ],
    });
  });

  test("a refused request leaves it as it was", async () => {
    expect((await ask("POST /user/all", { form: "role=vet&age=x" })).status).toBe(400);
    expect(app.compiled().exports.stored.user.role).toBe("user");
  });

  test("a field that does not convert keeps its stored value, not its initial one", async () => {
    const [user, result] = (
      await ask("POST /user/lenient", { form: "name=bo&visits=x&lucky=1,x&id=" })
    ).args;
    expect([user.name, user.visits, user.lucky, user.id, result.getErrorCount()]).toEqual([
      "bo",
      5,
      [3],
      7,
      3,
    ]);
  });

  test("a value that is emptied or breaks a constraint is not stored, but is shown again", async () => {
    const form =
      "name=too+long&visits=&age=007&pets[0].name=Max&pets[0].legs=x&address.city=Bonn&address.zip=x";
    const [user, result] = (await ask("POST /user/lenient", { form })).args;
    expect(user).toMatchObject({
      name: "ann",
      visits: 5,
      age: 7,
      pets: [{ name: "Rex" }],
      address: { city: "Bonn", zip: 1 },
    });
    expect(result.getFieldError("visits").code).toBe("required");
    expect(
      ["name", "age", "pets[0].name", "role"].map((field) => result.getFieldValue(field)),
    ).toEqual(["too long", "007", "Max", "user"]);
  });

  test("only the fields that `binding` allows are set", async () => {
    const form =
      "name=bo&role=admin&_age=on&id=x&address.city=Bonn&address.zip=9&pets[0].name=Max&pets[0].legs=9";
    const before = {
      id: 7,
      visits: 5,
      lucky: [3],
      name: "ann",
      role: "user",
      age: 30,
      address: { city: "Ulm", zip: 1 },
      pets: [{ name: "Rex", legs: 4 }],
    };
    expect((await ask("POST /user/none", { form })).args).toEqual([before]);
    expect((await ask("POST /user/some", { form })).args).toEqual([
      {
        ...before,
        name: "bo",
        address: { city: "Bonn", zip: 1 },
        pets: [{ name: "Max", legs: 4 }],
      },
    ]);
  });

  test("names that lead to a prototype set nothing", async () => {
    const form =
      "name=ab&count=1&__proto__.x=1&constructor.prototype.x=1&address.__proto__[x]=1&prices[__proto__]=1";
    for (const line of ["POST /order", "POST /user/all"]) {
      const [bound] = (await ask(line, { form })).args;
      expect([bound.x, bound.address.x, Object.hasOwn(bound, "constructor"), "x" in {}]).toEqual([
        undefined,
        undefined,
        false,
        false,
      ]);
    }
  });

  test("files bind beside a JSON part, whether that is a field or a file", async () => {
    const file = new File(["abc"], "a.txt");
    const title = '{"title":"é","x":1}';
    for (const meta of [
      title,
      new File([title], "blob", { type: "application/json" }),
      new File([title], "m"),
      new File(["<m><title>é</title></m>"], "m", { type: "text/xml" }),
    ]) {
      const { args } = await ask(
        "POST /upload",
        multipart(["file", file], ["more", file], ["more", file], ["meta", meta], ["n", "7"]),
      );
      expect(args).toEqual(["a.txt", 2, { title: "é" }, 7]);
    }
    expect((await ask("POST /upload", multipart(["file", "text"], ["meta", "{}"]))).paths).toEqual([
      "file",
      "meta.title",
    ]);
    expect((await ask("POST /upload", multipart(["meta", "{"]))).json.detail).toMatch(
      /The part "meta" is not valid JSON/,
    );
  });

  test("a file that is sent for a text field is rejected by its name", async () => {
    const [, result] = (await ask("POST /lenient", multipart(["count", new File(["1"], "a.txt")])))
      .args;
    expect(result.getFieldValue("count")).toBe("a.txt");
  });

  test("files are fields of a form object", async () => {
    const [one, two] = [new File(["1"], "a"), new File(["22"], "b")];
    expect(
      (
        await ask(
          "POST /album",
          multipart(["title", "t"], ["cover", two], ["photos", one], ["photos", two]),
        )
      ).args,
    ).toEqual(["t", 2, [1, 2]]);
    expect((await ask("POST /album", { form: "title=t" })).args).toEqual(["t", undefined, []]);
  });
});

test("a constructor's refusal is listed beside the fault of a field with a longer name", async () => {
  const { start } = await compileApplication(`
    export class Home { constructor(readonly city: string, readonly zip: Int) { if (zip === 0) throw new Error("no"); } }
    @RestController() export class C {
      @PostMapping("/") add(@RequestBody() person: { homePhone: Int; home: Home }) {}
    }`);
  const { send } = await start();
  const { json } = await send("POST /", {
    json: { homePhone: "x", home: { city: "Ulm", zip: 0 } },
  });
  expect(JSON.stringify(json.errors)).toMatch(/"homePhone".*"home"/);
});
