import { beforeAll, expect, test } from "vitest";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import type { Send } from "../support/clients.js";
import { typeErrors } from "../support/typecheck.js";

let app: CompiledApplication;
let send: Send;
beforeAll(async () => {
  app = await compileApplication(`
    export const seen = { texts: [] as string[], running: 0, most: 0 };
    export type Pet = string & { readonly brand: "pet" };
    export class Vet { constructor(readonly name: string) {} }
    export class Room { constructor(readonly name: string) {} }
    @ResponseStatus(404) export class NoSuchThing extends Error {}
    export class Outage extends Error {}
    function lookUp(text: string) {
      if (text === "gone") throw new NoSuchThing();
      if (text === "secret") throw new ResponseStatusException(403);
      if (text === "down") throw new Outage("down");
      if (text === "broken") throw new Error("broken");
      return text === "none" ? undefined : text.toUpperCase();
    }
    @Component() export class Pets implements Converter<string, Pet> {
      async convert(text: string) {
        seen.texts.push(text);
        seen.most = Math.max(seen.most, ++seen.running);
        await new Promise((resolve) => setImmediate(resolve));
        seen.running--;
        return lookUp(text) as Pet | undefined;
      }
    }
    abstract class Finder<T> implements Converter<string, T> {
      abstract make(text: string): T;
      convert(text: string): T | Promise<T> { return text === "now" ? this.make(text) : Promise.resolve(this.make(text)); }
    }
    @Component() export class Vets extends Finder<Vet> { make(text: string) { return new Vet("Dr " + text); } }
    @Component() export class Rooms implements Converter<string, Room> {
      convert(text: string) { const name = lookUp(text); return name ? new Room(name) : undefined; }
    }
    export class Tag { private constructor(readonly name: string) {} static find(text: string) { return new Tag("#" + text); } }
    @Component() export class Tags implements Converter<string, Tag> { async convert(text: string) { return lookUp(text) ? Tag.find(text) : undefined; } }
    export class Visit { constructor(readonly pet: Pet, readonly others: Pet[] = []) { pet.toString(); } }
    @RestController() export class C {
      @GetMapping("/path/{pet}") path(pet: Pet) { return [pet]; }
      @GetMapping("/room/{room}") room(room: Room) { return [room.name]; }
      @GetMapping("/all") all(age: Int, pets: Pet[], room: Room, header: RequestHeader<Pet>, cookie: CookieValue<Pet>,
        fallback: RequestParam<Pet, { defaultValue: "rex" }>, absent?: Pet) { return [age, pets, room.name, header, cookie, fallback, absent]; }
      @GetMapping("/list") list(pets: Pet[]) { return pets; }
      @GetMapping("/union") union(value: Int | Pet) { return [value]; }
      @ExceptionHandler(Outage) outage() { return ProblemDetail.forStatus(503); }
      @GetMapping("/vet") vet(vet: Vet) { return [vet.name]; }
      @PostMapping("/form") form(visit: ModelAttribute<Visit>) { return visit; }
      @PostMapping("/result") result(form: ModelAttribute<{ a: Pet; b: Pet }>, errors: BindingResult) { return [form.a, errors.hasFieldErrors("a"), errors.hasFieldErrors("b")]; }
      @PostMapping("/tags") tags(tags: RequestBody<Tag[]>) { return tags.map(({ name }) => name); }
      @PostMapping("/json") json(body: RequestBody<{ days: Date[]; ages: Map<Pet, Int> }>) { return [body.days, [...body.ages]]; }
    }`);
  ({ send } = await app.start());
});

test("it applies to every source, to lists and to defaults", async () => {
  expect((await send("/path/tom")).json).toEqual(["TOM"]);
  const headers = { header: "h", cookie: "cookie=c" };
  const { json } = await send("/all?age=3&pets=a,b&room=r", { headers });
  expect(json).toEqual([3, ["A", "B"], "R", "H", "C", "REX", null]);
  expect((await send("/union?value=tom")).json).toEqual(["TOM"]);
});

test("a converter may wait for some texts only, and inherit its method", async () => {
  expect((await send("/vet?vet=now")).json).toEqual(["Dr now"]);
  expect((await send("/vet?vet=later")).json).toEqual(["Dr later"]);
});

test("it applies inside form objects and bodies", async () => {
  const form = "pet=a&others=b&others=c";
  expect((await send("POST /form", { form })).json).toEqual({ pet: "A", others: ["B", "C"] });
  expect((await send("POST /result", { form: "a=a&b=none" })).json).toEqual(["A", false, true]);
  const days = ["2024-03-01T00:00:00.000Z"];
  const { json } = await send("POST /json", { json: { days, ages: { a: 1 } } });
  expect(json).toEqual([days, [["A", 1]]]);
  expect((await send("POST /tags", { json: ["a", "b"] })).json).toEqual(["#a", "#b"]);
  expect((await send("POST /tags", { json: ["a", "gone"] })).status).toBe(404);
});

test.each([
  ["none", 400],
  ["broken", 400],
  ["down", 503],
  ["secret", 403],
  ["gone", 404],
])("a rejection is answered as a throw is: %s", async (text, status) => {
  expect((await send(`/room/${text}`)).status).toBe(status);
  expect((await send(`/path/${text}`)).status).toBe(status);
  expect((await send(`/list?pets=a,${text},broken`)).status).toBe(status);
  expect(app.exports.seen.running).toBe(0);
});

test.each([
  "/room/broken",
  "/path/broken",
  "/list?pets=broken,a,broken",
  "POST /result?a=a&b=broken",
])("a converter's own error is logged once, whatever the answer is: %s", async (line) => {
  const { send, errors } = await app.start();
  await send(line);
  await send("/room/gone");
  await send("/path/none");
  expect(errors.map(({ message }) => message)).toEqual(["broken"]);
});

test("one 400 lists each fault once, in the order of the parameters", async () => {
  const { json } = await send("/all?age=x&pets=a,none&room=none", { headers: { header: "none" } });
  const paths = json.errors.map(({ path }) => path);
  expect(paths).toEqual(["age", "pets[1]", "room", "header", "cookie"]);
});

test("each text is converted once, and a few at a time", async () => {
  const texts = Array.from({ length: 150 }, (_, at) => `p${at}`);
  Object.assign(app.exports.seen, { texts: [], most: 0 });
  expect((await send(`/list?pets=${[...texts, ...texts].join()}`)).json).toHaveLength(300);
  expect(app.exports.seen).toMatchObject({ texts, most: 8 });
});

test("a route with no async converter does not wait, and all compiles", () => {
  expect(app.project.read("src/router.gen.ts")).toMatch(/^function C_room\(/m);
  expect(typeErrors(app.project, /\.ts$/, {})).toEqual([]);
  expect(typeErrors(app.project)).toEqual([]);
});
