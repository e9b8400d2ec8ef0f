// A tag on an alias holds wherever the alias is used. Each case has a value with the place of an address
// in it, and the router and the OpenAPI document must both take a good one there and refuse a bad one.
import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";
import { beforeAll, expect, test } from "vitest";
import { compileApplication, type CompiledApplication, diagnose } from "../support/application.js";
import { typeErrors } from "../support/typecheck.js";

const TYPES = `
/** @format email */ type Email = string;
/** @format uuid */ type Uuid = string;
/** @format email */ type Emails = string[];
interface Owner { /** @format email */ email: string; other?: Email; name?: string }
interface Page<T> { items: T[] }
interface Sorted<T> extends Page<T> { by?: string }
interface Mailbox extends Sorted<Email> {}
interface EmailList extends Array<Email> {}
interface ByName extends Record<"a", Email> {}
interface Tree<T> { value: T; children?: Tree<T>[] }
interface Box<T = Email> { value: T }
interface Chain { next?: Chain; mail?: Email; all?: Emails }
type Nested = Email | Nested[];
type Result<T> = { ok: true; value: T } | { ok: false; value: string };
type Unwrap<T> = T extends (infer U)[] ? U : T;
type DeepPartial<T> = T extends object ? { [K in keyof T]?: DeepPartial<T[K]> } : T;
type DeepReadonly<T> = T extends (infer U)[] ? readonly DeepReadonly<U>[] : T extends object ? { readonly [K in keyof T]: DeepReadonly<T[K]> } : T;
type Renamed<T> = { [K in keyof T as K extends "email" ? "mail" : never]: T[K] };
type Simplify<T> = { [K in keyof T]: T[K] } & {};
declare const sample: Email;
export class Setter { #to = ""; set to(value: Email) { this.#to = value; } }
export class Constructed { to: string; constructor(to: Email) { this.to = to; } }
export class Initialized { to = "a@b.example" as Email; }
export class Holder<T> { constructor(public to: T) {} }
`;

const UUID = "123e4567-e89b-12d3-a456-426614174000";

// prettier-ignore
const CASES: [type: string, value: (address: string) => unknown, alsoGood?: unknown][] = [
  ['Partial<Record<"a" | "b", Email>>', (e) => ({ b: e })],
  ["Readonly<Email[]>", (e) => [e]],
  ["Readonly<[number, Email]>", (e) => [1, e]],
  ["Readonly<Set<Email>>", (e) => [e]],
  ["Map<Email, number>", (e) => ({ [e]: 1 })],
  ["Record<Email, number>", (e) => ({ [e]: 1 })],
  ["Partial<Record<Email, number>>", (e) => ({ [e]: 1 })],
  ["{ [key: Email]: number }", (e) => ({ [e]: 1 })],
  ["Readonly<Record<string, Email[]>>", (e) => ({ a: [e] })],
  ['Record<"a", Email> & Record<"b", string>', (e) => ({ a: e, b: "x" })],
  ["[number, ...Email[]]", (e) => [1, "a@b.example", e]],
  ["[first: string, second?: Email]", (e) => ["x", e]],
  ["NonNullable<Email | null>", (e) => e],
  ["Exclude<Email | number, number>", (e) => e],
  ["Extract<Email | number, string>", (e) => e],
  ["Awaited<Email>", (e) => e],
  ["Unwrap<Email[]>", (e) => e],
  ["Emails[number]", (e) => e],
  ['Page<Email>["items"]', (e) => [e]],
  ['Required<Owner>["other"]', (e) => e],
  ['Record<"a", Owner["email"]>', (e) => ({ a: e })],
  ["typeof sample", (e) => e],
  ["Sorted<Email>", (e) => ({ items: [e], by: "x" })],
  ["Partial<Mailbox>", (e) => ({ items: [e] })],
  ['Omit<Sorted<Email>, "by">', (e) => ({ items: [e] })],
  ["Simplify<Page<Email> & { n?: string }>", (e) => ({ items: [e], n: "x" })],
  ["EmailList", (e) => [e]],
  ["ByName", (e) => ({ a: e })],
  ["Box", (e) => ({ value: e })],
  ["Box<Box<Email>>", (e) => ({ value: { value: e } })],
  ["Tree<Email>", (e) => ({ value: "a@b.example", children: [{ value: "a@b.example", children: [{ value: e }] }] })],
  ["Nested", (e) => [[[[[[e]]]]]]],
  ["DeepPartial<Tree<Email>>", (e) => ({ children: [{ children: [{ value: e }] }] })],
  ["DeepPartial<Chain>", (e) => ({ next: { next: { mail: e } } })],
  ["DeepReadonly<Page<Email>>", (e) => ({ items: [e] })],
  ["Renamed<Owner>", (e) => ({ mail: e })],
  ["Result<Email>", (e) => ({ ok: true, value: e }), { ok: false, value: "x" }],
  ["Email | Uuid", (e) => e, UUID],
  ['Email | "none"', (e) => e, "none"],
  ["Email[] | Uuid[]", (e) => [e], [UUID]],
  ["Email[] | number[]", (e) => [e], [1]],
  ["Email | string[]", (e) => e, ["x"]],
  ["Box<Email> | Box<number>", (e) => ({ value: e }), { value: 1 }],
  ["Array</** @format email */ string>", (e) => [e]],
  ["Setter", (e) => ({ to: e })],
  ["Constructed", (e) => ({ to: e })],
  ["Initialized", (e) => ({ to: e })],
  ["Holder<Email>", (e) => ({ to: e })],
];

/** These share their compiler's type with a case above, and must stay without tags. */
const UNTAGGED: [type: string, value: unknown][] = [
  ["Email | string", "x"],
  ["Tree<string>", { value: "x", children: [{ value: "x" }] }],
  ["Record<string, number>", { x: 1 }],
  ['Omit<Owner, "email"> & { email: string }', { email: "x" }],
];

let app: CompiledApplication;
let verdictsOn: (at: number, value: unknown) => Promise<boolean[]>;
beforeAll(async () => {
  const handlers = [...CASES, ...UNTAGGED].map(
    ([type], at) => `@PostMapping("/${at}") h${at}(@RequestBody() body: { it: ${type} }) {}`,
  );
  app = await compileApplication(
    `${TYPES} @RestController export class Tags {\n${handlers.join("\n")}\n}`,
    { openapi: "openapi.json", client: "src/client.gen.ts" },
  );
  const { send } = await app.start();
  const { paths, components } = JSON.parse(app.project.read("openapi.json"));
  const ajv = formats(new Ajv2020({ strict: false }));
  verdictsOn = async (at, it) => {
    const { schema } = paths[`/${at}`].post.requestBody.content["application/json"];
    const { status } = await send(`POST /${at}`, { json: { it } });
    expect([200, 400]).toContain(status);
    return [status === 200, ajv.validate({ ...schema, components }, { it })];
  };
});

test("every tag has a place, and the outputs compile", () => {
  expect(app.diagnostics.map(({ text }) => text)).toEqual([]);
  expect(typeErrors(app.project)).toEqual([]);
});

test.each(CASES.map(([type], at) => [type, at] as const))("%s", async (_, at) => {
  const [, value, alsoGood = value("a@b.example")] = CASES[at];
  expect(await verdictsOn(at, value("ada@example.com"))).toEqual([true, true]);
  expect(await verdictsOn(at, alsoGood)).toEqual([true, true]);
  expect(await verdictsOn(at, value("nobody"))).toEqual([false, false]);
});

test.each(UNTAGGED.map(([type], at) => [type, at] as const))("%s takes any text", async (_, at) => {
  expect(await verdictsOn(CASES.length + at, UNTAGGED[at][1])).toEqual([true, true]);
});

test("a tag that finds no place gets a warning", async () => {
  const diagnostics = await diagnose(`${TYPES}
    /** @minLength 1 */ type Count = number;
    declare function find(): Email;
    type Field<T> = T extends { value: infer V } ? V : never;
    type Prefixed<T> = { [K in keyof T & string as \`x\${K}\`]: T[K] };
    interface Odd<T> { value: T; more?: Odd<Email> }
    interface Hard {
      a: ReturnType<typeof find>;
      b: Field<Box<Email>>;
      c: Prefixed<{ to: Email; note: string }>;
      d: Odd<string>;
      e: Count;
    }
    @RestController export class Tags { @PostMapping("/") add(@RequestBody() body: Hard) {} }`);
  expect(diagnostics.every(({ severity }) => severity === "warning")).toBe(true);
  expect(diagnostics.map(({ text }) => text).join("\n")).toMatch(
    /type Count[^]*Odd<Email>[^]*a: Return[^]*b: Field[^]*c: Prefixed/,
  );
  expect(diagnostics.map(({ code }) => code)).toEqual([
    "ignored-constraint",
    ...Array(4).fill("unplaced-constraint"),
  ]);
});
