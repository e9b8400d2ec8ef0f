// `@Valid()` checks the whole of an object that the model holds, whatever the request may set in it.
import { beforeAll, expect, test } from "vitest";
import { compileApplication, type CompiledApplication } from "../support/application.js";
import { typeErrors } from "../support/typecheck.js";

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(`
    import { z } from "zod";
    export class Guest { /** @notBlank */ name = ""; booking?: Booking }
    export class Booking {
      day!: Date;
      /** @minLength 4 */ card = "";
      address!: { /** @notBlank */ city: string };
      /** @minItems 1 */ guests: Guest[] = [];
      /** @minimum 1 */ rooms = new Set<number>();
      contact?: { /** @format email */ email: string } | { phone: string } | "none";
      note: string | null = null;
    }
    export const pair = z.array(z.string()).length(2);
    export const store: { booking?: unknown } = {};
    const fields = (result: BindingResult) => result.getFieldErrors().map(({ field }) => field);

    @RestController export class Wizard {
      @ModelAttribute("booking") booking() { return store.booking as Booking | undefined; }
      @ModelAttribute("names") names() { return ["one"]; }
      @PostMapping("/confirm")
      confirm(@Valid() @ModelAttribute({ binding: false }) booking: Booking, result: BindingResult) { return fields(result); }
      @PostMapping("/pay")
      pay(@Valid() @ModelAttribute({ binding: ["card"] }) booking: Booking, result: BindingResult) { return fields(result); }
      @PostMapping("/maybe") maybe(@Validated() @ModelAttribute({ binding: false }) booking?: Booking) {}
      @PostMapping("/show") show(@ModelAttribute({ binding: false }) booking: Booking) {}
      @PostMapping("/names") two(@Valid(pair) @ModelAttribute({ name: "names", binding: false }) names: string[]) {}
    }`);
});

async function post(path: string, changes?: object) {
  const { Booking, Guest, store } = app.exports;
  const booking = new Booking();
  const guests = [Object.assign(new Guest(), { name: "Ada", booking })];
  const valid = { day: new Date(), card: "1234", address: { city: "Oslo" }, guests };
  store.booking = changes && Object.assign(booking, valid, changes);
  const { send, errors } = await app.start();
  const answer = await send(`POST ${path}`);
  expect(errors).toEqual([]);
  return answer;
}

test("the router compiles", () => expect(typeErrors(app.project)).toEqual([]));

test.each([
  [{}, []],
  [{ contact: "none", rooms: new Set([1]) }, []],
  [{ day: undefined, card: "" }, ["day", "card"]],
  [{ address: undefined }, ["address.city"]],
  [{ address: { city: " " } }, ["address.city"]],
  [{ guests: [] }, ["guests"]],
  [{ guests: [{ name: "" }] }, ["guests[0].name"]],
  [{ rooms: new Set([0]) }, ["rooms[0]"]],
  [{ contact: { email: "nobody" } }, ["contact.email"]],
])("a stored object with %o has errors in %j", async (changes, fields) => {
  expect((await post("/confirm", changes)).json).toEqual(fields);
});

test("what the request sets is checked in place of what was stored", async () => {
  expect((await post("/pay?card=1234", { card: "", day: undefined })).json).toEqual(["day"]);
  expect((await post("/pay?card=1", {})).json).toEqual(["card"]);
  expect((await post("/pay", { card: "" })).json).toEqual(["card"]);
});

test("a new object is checked whole too", async () => {
  expect((await post("/pay?card=1234")).json).toEqual(["day", "address.city", "guests"]);
});

test("without a BindingResult it is a 400, and without @Valid() nothing is checked", async () => {
  expect((await post("/maybe", { card: "" })).status).toBe(400);
  expect((await post("/maybe")).status).toBe(200);
  expect((await post("/show", { card: "" })).status).toBe(200);
});

test("a schema checks a value that no form can hold", async () => {
  expect((await post("/names")).status).toBe(400);
});

test("@Validated takes a schema that is a function, as ArkType's are", async () => {
  const { start } = await compileApplication(`
    import { type } from "arktype";
    export const code = type("string >= 3");
    @RestController @Validated export class Api {
      @GetMapping("/") get(@Validated(code) text: string) { return text; }
    }`);
  const { send } = await start();
  expect([(await send("/?text=abc")).text, (await send("/?text=a")).status]).toEqual(["abc", 400]);
});
