// A union keeps every property that one of its members declares, and refuses a wrong one.
import { Ajv2020 } from "ajv/dist/2020.js";
import { beforeAll, expect, test } from "vitest";
import { compileApplication, type CompiledApplication } from "../support/application.js";
import { typeErrors } from "../support/typecheck.js";

const TYPES = `
type Payment = { sum: number; card?: { no: string } } | { sum: number; iban?: string };
interface ByMail { email: string }
interface ByPhone { /** @minLength 3 */ phone: string }
type Contact = ByMail | ByPhone;
type Deep = { to: ByMail; list?: ByMail[] } | { to: ByPhone; list?: ByPhone[] };
type Mixed = { a: 1; v?: string } | { b: 1; v?: number } | { c: 1 };
type Pets = { kind: "cat"; lives?: number } | { kind: "dog"; tricks?: number } | { kind: "dog"; name: string };
type Either = { email: string; phone?: never } | { phone: string; email?: never };
type Filter = { and: Filter[] } | { not: Filter } | { not: { id: number }; soft: true } | { id: number };
export class Guest { name!: string; private admin = false; readonly role: string = "guest"; }
export class Staff { name!: string; code!: string; admin?: boolean; role?: string; }
type Person = Guest | Staff;
type Outer = { to: ByMail | { fax: string }; a?: 1 } | { to: ByPhone; b?: 1 };
type Tagged = { pet: { kind: "cat" } | { kind: "dog" } } | { pet: { kind: "cat"; lives: number } };
interface MailChain extends ByMail { next?: MailChain }
interface PhoneChain extends ByPhone { next?: PhoneChain }
type Chain = MailChain | PhoneChain;
type Left = { l: 1; in?: Left | { stop: 1 } | null };
type Right = { r: 1; in?: Right | { halt: 1 } | null };
type Nested = Left | Right;
type Pair = [ByMail, number, ...ByMail[]] | [ByPhone, number, ...ByPhone[]];
type Book = { all: Map<string, ByMail> } | { all: Record<string, ByPhone> };
export const received: unknown[] = [];
`;
const NAMES = ["Payment", "Contact", "Deep", "Mixed", "Pets", "Either", "Filter", "Person"];
NAMES.push("Outer", "Tagged", "Chain", "Nested", "Pair", "Book");
const BOTH = { email: "a", phone: "123" };

let app: CompiledApplication;
let post: (
  type: string,
  json: unknown,
) => Promise<{ value: unknown; paths: string[]; isValid: boolean }>;
beforeAll(async () => {
  const handlers = NAMES.map(
    (name) =>
      `@PostMapping("/${name}") post${name}(@RequestBody() body: ${name}) { received.push(body); }`,
  );
  app = await compileApplication(
    `${TYPES} @RestController export class Unions { ${handlers.join("\n")}
      @PostMapping("/form") form(@ModelAttribute() contact: Contact) { received.push(contact); } }`,
    { openapi: "openapi.json", client: "src/client.gen.ts" },
  );
  const { send } = await app.start();
  const { paths, components } = JSON.parse(app.project.read("openapi.json"));
  const ajv = new Ajv2020({ strict: false });
  post = async (type, json) => {
    const answer = await send(`POST /${type}`, { json });
    const { schema } = paths[`/${type}`].post.requestBody.content["application/json"];
    return {
      value: app.exports.received.pop(),
      paths: answer.status === 400 ? answer.json.errors.map(({ path }) => path) : [],
      isValid: ajv.validate({ ...schema, components }, json),
    };
  };
});

test("the outputs compile", () => expect(typeErrors(app.project)).toEqual([]));

test.each([
  ["Payment", { sum: 1, card: { no: "1" }, iban: "x" }],
  ["Contact", BOTH],
  ["Contact", { phone: "123" }],
  ["Deep", { to: BOTH, list: [BOTH] }],
  ["Mixed", { c: 1, v: 5 }],
  ["Filter", { and: [{ not: { id: 1, and: [] } }], id: 2 }],
  ["Outer", { to: { ...BOTH, fax: "f" } }],
  ["Tagged", { pet: { kind: "cat", lives: 9 } }],
  ["Chain", { ...BOTH, next: { ...BOTH, next: { ...BOTH, next: BOTH } } }],
  ["Nested", { l: 1, in: { l: 1, r: 1, in: { stop: 1, halt: 1, r: 1 } } }],
])("%s keeps %j", async (type, value) => {
  expect(await post(type, { ...value, extra: 1 })).toEqual({ value, paths: [], isValid: true });
});

test.each([
  ["Payment", { sum: 1, card: "x" }, "card"],
  ["Payment", { sum: 1, card: { no: 1 } }, "card.no"],
  ["Contact", { email: "a", phone: 5 }, "phone"],
  ["Contact", { email: "a", phone: "1" }, "phone"],
  ["Deep", { to: { email: "a", phone: 5 } }, "to.phone"],
  ["Mixed", { c: 1, v: true }, "v"],
  ["Outer", { to: { fax: "f", phone: 5 } }, "to.phone"],
  [
    "Chain",
    { email: "a", next: { email: "a", next: { email: "a", phone: 5 } } },
    "next.next.phone",
  ],
  ["Pair", [{ email: "a" }, 1, { email: "a", phone: 5 }], "[2].phone"],
  ["Book", { all: { k: { email: "a", phone: 5 } } }, "all.k.phone"],
  ["Either", BOTH, "phone"],
])("%s refuses %j", async (type, value, path) => {
  expect(await post(type, value)).toEqual({ value: undefined, paths: [path], isValid: false });
});

test("the items of tuples and the values of maps borrow too", async () => {
  expect((await post("Pair", [BOTH, 1, BOTH])).value).toEqual([BOTH, 1, BOTH]);
  const { all } = (await post("Book", { all: { k: BOTH } })).value as { all: object };
  expect(all instanceof Map ? Object.fromEntries(all) : all).toEqual({ k: BOTH });
});

test("a member that a literal rules out lends nothing", async () => {
  expect((await post("Pets", { kind: "cat", tricks: "x" })).value).toEqual({ kind: "cat" });
});

test("the class that declares the most is made, and its hidden members are never set", async () => {
  expect((await post("Person", { name: "a", code: "1" })).value).toBeInstanceOf(app.exports.Staff);
  const { value } = await post("Person", { name: "a", admin: true, role: "root" });
  expect(value).toMatchObject({ admin: false, role: "guest" });
});

test("a form keeps both too", async () => {
  const { send } = await app.start();
  await send("POST /form?email=a&phone=123");
  expect(app.exports.received.pop()).toEqual(BOTH);
});
