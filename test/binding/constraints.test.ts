// One case for each constraint tag: what the router takes and refuses, and what OpenAPI says of it.
import { MessageSource } from "@premap/runtime";
import { beforeAll, expect, test } from "vitest";
import { TAGS } from "../../packages/generator/src/types/constraint-table.js";
import { compileApplication, type CompiledApplication } from "../support/application.js";

// prettier-ignore
const CASES = [
  { tag: "minimum 1.5", type: "number", good: 1.5, bad: 1, message: "must be at least 1.5", schema: { minimum: 1.5 } },
  { tag: "maximum -1", type: "Int", good: -1, bad: 0, message: "must be at most -1", schema: { maximum: -1 } },
  { tag: "exclusiveMinimum 0", type: "number", good: 0.1, bad: 0, message: "must be more than 0", schema: { exclusiveMinimum: 0 } },
  { tag: "exclusiveMaximum 1_000", type: "number", good: 999, bad: 1000, message: "must be less than 1000", schema: { exclusiveMaximum: 1000 } },
  { tag: "minLength 2", type: "string", good: "ab", bad: "🐕", message: "must be at least 2 characters long", schema: { minLength: 2 } },
  { tag: "maxLength 1", type: "string", good: "🐕", bad: "ab", message: "must be at most 1 character long", schema: { maxLength: 1 } },
  { tag: "minItems 1", type: "string[]", good: ["a"], bad: [], message: "must be a list of at least 1 item", schema: { minItems: 1 } },
  { tag: "maxItems 2", type: "Set<Int>", good: [1, 2, 2], bad: [1, 2, 3], message: "must be a list of at most 2 items", schema: { maxItems: 2 } },
  { tag: 'pattern ^"\\d+$', type: "string", good: '"1', bad: "1", message: 'must be text that matches ^"\\d+$', schema: { pattern: '^"\\d+$' } },
  { tag: "format email", type: "string", good: "a@b.example", bad: "a", message: "must be an email address", schema: { format: "email" } },
  { tag: "format int32", type: "number", good: 2 ** 31 - 1, bad: 2 ** 31, message: "must be at most 2147483647", schema: { type: "integer", format: "int32" } },
  { tag: "multipleOf 0.01", type: "number", good: 19.99, bad: 19.991, message: "must be a multiple of 0.01", schema: { multipleOf: 0.01 } },
  { tag: "multipleOf 5", type: "bigint", good: "-90071992547409935", bad: "90071992547409936", message: "must be a multiple of 5", schema: { anyOf: [{}, { multipleOf: 5 }] } },
  { tag: "multipleOf 1e-8", type: "number", good: 1e21, bad: 1.5e-8, message: "must be a multiple of 1e-8", schema: { multipleOf: 1e-8 } },
  { tag: "uniqueItems", type: "unknown[]", good: [1, "1", [1], { a: 1 }, { a: 2 }], bad: [{ a: 1, b: 2 }, { b: 2, a: 1 }], message: "must be a list without duplicates", schema: { uniqueItems: true } },
  { tag: "uniqueItems", type: "Set<Date>", good: ["2020-01-01", "2020-01-02"], bad: ["2020-01-01", "2020-01-01T00:00:00Z"], message: "must be a list without duplicates", schema: { uniqueItems: true } },
  { tag: "uniqueItems true", type: "Set<Int>", good: [1, 2], bad: [1, 1], message: "must be a list without duplicates", schema: { uniqueItems: true } },
  { tag: "past", type: "Date", good: "2001-01-01", bad: "2999-01-01", message: "must be a date in the past", schema: { "x-must-be": "in the past" } },
  { tag: "future", type: "Date", good: "2999-01-01", bad: "2001-01-01", message: "must be a date in the future", schema: { "x-must-be": "in the future" } },
  { tag: "pastOrPresent", type: "Date", good: "2001-01-01", bad: "2999-01-01", message: "must be a date in the past or the present", schema: { "x-must-be": "in the past or the present" } },
  { tag: "futureOrPresent", type: "Date", good: "2999-01-01", bad: "2001-01-01", message: "must be a date in the present or the future", schema: { "x-must-be": "in the present or the future" } },
  { tag: "notBlank", type: "string", good: " a", bad: " ", message: "must not be blank", schema: { pattern: "\\S" } },
];

const DEFAULTS = [
  { type: "Int[]", text: "1, 2", value: [1, 2] },
  { type: "[Int, boolean]", text: "1,on", value: [1, true] },
  { type: "string | Int", text: "5", value: 5 },
  { type: '"a" | "b"', text: " a", value: "a" },
  { type: "bigint", text: "7", value: 7, received: "7" },
  { type: "Date", text: "2031-12-31", value: "2031-12-31", received: "2031-12-31T00:00:00.000Z" },
  { type: "Int | null", text: "", value: undefined, received: null },
];

let app: CompiledApplication;
let document;
beforeAll(async () => {
  const fields = CASES.map(({ tag, type }, at) => `/** @${tag} */ field${at}?: ${type};`);
  const handlers = DEFAULTS.map(
    ({ type, text }, at) => `@GetMapping("/default${at}")
      default${at}(@RequestParam({ defaultValue: "${text}" }) value: ${type}) { return { value }; }`,
  );
  app = await compileApplication(
    `interface Tagged {\n${fields.join("\n")}\n}
    @RestController export class Tags {
      @PostMapping("/tagged") tagged(@RequestBody() body: Tagged) {}
      ${handlers.join("\n")}
    }`,
    { openapi: "openapi.json" },
  );
  document = JSON.parse(app.project.read("openapi.json"));
});

test("every tag of the table has a case", () => {
  const tested = new Set(CASES.map(({ tag }) => tag.split(" ")[0]));
  expect(tested).toEqual(new Set(Object.keys(TAGS)));
});

test.each(CASES)("@$tag", async (one) => {
  const field = `field${CASES.indexOf(one)}`;
  const { send } = await app.start("fetch");
  expect((await send("POST /tagged", { json: { [field]: one.good } })).status).toBe(200);
  const refused = await send("POST /tagged", { json: { [field]: one.bad } });
  expect(refused.json.errors).toMatchObject([{ path: field, message: one.message }]);
  expect(document.components.schemas.Tagged.properties[field]).toMatchObject(one.schema);
});

test.each(DEFAULTS)("the router and the document read $text as the same $type", async (one) => {
  const path = `/default${DEFAULTS.indexOf(one)}`;
  const { send } = await app.start("fetch");
  const { value } = (await send(`GET ${path}`)).json;
  expect(value).toEqual("received" in one ? one.received : one.value);
  expect(document.paths[path].get.parameters[0].schema.default).toEqual(one.value);
});

test("a tag may have a message of its own", async () => {
  const worded = await compileApplication(
    `interface Order {
      /** @minimum 1 @message Order at least one, or write to help@shop.example */ a: Int;
      /**
       * @pattern ^"a"$ "Say a"
       * @maxLength 3 only a "comment"
       */
      b: string;
      /** @past "Not born yet" @format date */ c: string;
      /** @notBlank @message {name.missing} */ d: string;
      /** @format int32 message="Too big" */ e: number;
      /** @futureOrPresent */ today: Date;
    }
    @RestController export class Orders { @PostMapping("/") add(@RequestBody() order: Order) {} }`,
  );
  expect(worded.diagnostics).toEqual([]);
  const messageSource = new MessageSource({ en: { "name.missing": "Give {field}" } });
  const { send } = await worded.start("fetch", { messageSource });
  // Tomorrow's date would also be right, if midnight passes during the test.
  const today = new Date(Date.now() + 60_000).toISOString().slice(0, 10);
  const json = { a: 0, b: "long", c: "2999-01-01", d: " ", e: 2 ** 31, today };
  expect((await send("POST /", { json })).json.errors.map(({ message }) => message)).toEqual([
    "Order at least one, or write to help@shop.example",
    "Say a",
    "must be at most 3 characters long",
    "Not born yet",
    "Give d",
    "Too big",
  ]);
});
