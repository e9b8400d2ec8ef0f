// Valid bodies are changed at random, and Ajv has to judge each as the router does.
import { beforeAll, expect, test } from "vitest";
import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";
import fc from "fast-check";
import { compileApplication } from "../support/application.js";

const TYPES = String.raw`
export enum Size { Small, Large }
/** @format email */
type Email = string;
type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
interface Cat { kind: "cat"; lives: Int }
interface Dog { kind: "dog"; good?: boolean }
interface Tree { value: number; children: Tree[] }
export class Account { name!: string; plan: "free" | "paid" = "free"; }
interface Scalars { int: Int; big: bigint; at: Date; size: Size; mixed: 1 | "a" | true; nil: string | null; maybe: string | undefined; whatever: unknown; thing: object; link: URL }
interface Limits {
  /** @minLength 1 @maxLength 3 @pattern ^[a-z] @notBlank */ name: string;
  /** @exclusiveMinimum 0 @maximum 7 */ count?: number;
  /** @pattern ^[\w-.]+\@?$ */ code: string;
  /** @format int32 */ small: number;
  /** @minItems 1 @maxItems 2 */ mails: Email[];
}
interface Collections { set: Set<Int>; map: Map<Int, string>; record: Record<string, boolean>; pair: [string, Int?]; rest: [boolean, ...string[]]; keyed: { [key: ${"`x-${string}`"}]: Int } }
interface Unions { pet: Cat | Dog | null; either: { a: Int } | { b: string } | string[]; json: Json }
`;

const BODIES = {
  Scalars: {
    int: 1,
    big: "12",
    at: "2031-02-03T04:05:06Z",
    size: 1,
    mixed: "a",
    nil: null,
    maybe: "a",
    whatever: 1,
    thing: {},
    link: "https://example.com/",
  },
  Limits: { name: "abc", code: "a-b@", count: 7, small: 1, mails: ["a@example.com"] },
  Collections: {
    set: [1, 1],
    map: { 1: "a" },
    record: { a: true },
    pair: ["a", 1],
    rest: [true, "a"],
    keyed: { "x-a": 1, other: "a" },
  },
  Unions: { pet: { kind: "cat", lives: 9 }, either: { a: 1 }, json: { a: [null, 1] } },
  Tree: { value: 1, children: [{ value: 2, children: [] }] },
  Account: { name: "a", plan: "paid" },
};

const VALUES = [
  ...[undefined, null, true, 0, 1, -1, 7, 8, 1.5, 2 ** 31, 2 ** 53, [], {}, ["a"], [1], { b: "a" }],
  ...["", " ", "a", "Abc", "abcd", "a😀😀", "7", "-7", "cat", "dog", "free", "b@example.com"],
  ...["2031-02-03", "2031-02-29", "2032-02-29", "2100-02-29", "2031-04-31", "2031-02-03T04:05"],
];

/** Replaces the member that `steps` leads to, or adds one beside it. */
function change(value, [step, ...steps]: number[], replacement) {
  if (step === undefined || typeof value !== "object" || value === null) return replacement;
  const keys = [...Object.keys(value), Array.isArray(value) ? value.length : "x-new"];
  const key = keys[step % keys.length];
  const copy = Array.isArray(value) ? [...value] : { ...value };
  return Object.assign(copy, { [key]: change(value[key], steps, replacement) });
}

let router, compile;

beforeAll(async () => {
  const handlers = Object.keys(BODIES).map(
    (name) => `@PostMapping("/${name}") echo${name}(@RequestBody() body: ${name}) { return body; }`,
  );
  const { project, exports } = await compileApplication(
    `${TYPES} @RestController() export class Echo { ${handlers.join("\n")} }`,
    { openapi: "openapi.json" },
  );
  router = exports.createRouter();
  const ajv = new Ajv2020({ strict: false });
  formats.default(ajv);
  ajv.addSchema(JSON.parse(project.read("openapi.json")), "document");
  compile = (name: string, place: string, type = "application~1json") =>
    ajv.getSchema(`document#/paths/~1${name}/post/${place}/content/${type}/schema`);
});

test.each(Object.entries(BODIES))("%s", async (name, valid) => {
  const accepts = compile(name, "requestBody");
  const describes = {
    200: compile(name, "responses/200"),
    400: compile(name, "responses/400", "application~1problem+json"),
  };
  const statuses = new Set();
  const steps = fc.array(fc.nat(99), { minLength: 1, maxLength: 3, size: "small" });
  await fc.assert(
    fc.asyncProperty(steps, fc.constantFrom(...VALUES), async (path, replacement) => {
      const body = JSON.stringify(change(valid, path, replacement));
      const headers = { "content-type": "application/json" };
      const response = await router.fetch(
        new Request(`http://localhost/${name}`, { method: "POST", headers, body }),
      );
      expect({ body, status: response.status }).toEqual({
        body,
        status: accepts(JSON.parse(body)) ? 200 : 400,
      });
      expect(describes[response.status](await response.json())).toBe(true);
      statuses.add(response.status);
    }),
    { seed: 7, numRuns: 200 },
  );
  expect(statuses).toEqual(new Set([200, 400]));
});
