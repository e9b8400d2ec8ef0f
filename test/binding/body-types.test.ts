import { expect, test } from "vitest";
import { typeErrors } from "../support/typecheck.js";
import { observe, typed } from "./observe.js";

const DECLARATIONS = `
import { z } from "zod";
import type { Pet as OtherPet } from "./other.js";
import type { Coordinates } from "geo-shapes";
interface Pet { name: string; age?: Int }
interface Page<T> { items: T[]; total: Int }
interface Tree { value: number; children: Tree[] }
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
type Shape = { kind: "circle"; radius: number } | { kind: "box" | "square"; side: number };
type Flags<T> = { [K in keyof T as \`has\${Capitalize<K & string>}\`]-?: boolean };
type Unwrap<T> = T extends (infer Item)[] ? Item : never;
export enum Color { Red = "red", Green = "green" }
enum Level { Low, High }
export type UserId = string & { readonly brand: "user" };
type Cents = number & { readonly brand: unique symbol };
const schema = z.object({ id: z.number(), tags: z.array(z.string()).optional() });
/** @format email */
type Email = string;
interface Limited {
  /** @minimum 1 @maximum 5 */
  stars?: Int;
  /**
   * A code.
   * @minLength 2
   * @maxLength 3
   */
  code?: string;
  /** @pattern ^\\S+@[a-z]+$ */
  handle?: string;
  /** @minItems 1
   *  @maxItems 2 */
  emails?: Email[];
  byName?: Record<string, Email>;
  backup?: Email | null;
}
interface Names extends Array<string> {}
/** @maxLength 3 */
export type Code = string & { readonly brand: "code" };
export const Code = { parse: (text: string) => text.toUpperCase() as Code };
${Array.from({ length: 200 }, (_, at) => `interface Link${at} { n${at}?: Link${(at + 1) % 200} }`).join("\n")}
interface Rated { /** @minimum 5 */ a?: Int }
interface Redeclared extends Rated { a: Int }
export class Implementer implements Rated { a: Int = 9 }
interface Holder<T> { held: T }
interface Relay<T> extends Holder<T[]> {}
interface Mailbox extends Relay<Email> {}
declare const tag: unique symbol;
type Tagged<T> = T & { readonly [tag]: "x" };
type Frozen<T> = { readonly [K in keyof T]: T[K] } & {};
export class Id<T> { constructor(readonly text: string, readonly of?: T) {} static from<T>(text: string) { return new Id<T>(text); } }
/** @minimum 5 */
type Five = Int;
abstract class Base<T, U> {
  @GetMapping("/overridden") overridden(/** @minimum 5 */ @RequestParam() a: Int) { got(a); }
  @GetMapping("/generic") generic(a: T, b: U) { got(a, b); }
}
abstract class Middle<T> extends Base<T, T[]> {}
@RestController export class Derived extends Middle<Five> { override overridden(a: Int) { got(a); } }
class Bare { id!: Int }
export class Account {
  readonly id: string = "made here";
  role = "user";
  /** @minLength 1 */
  nick = "";
  #secret = 1;
  constructor(readonly owner: string, public limit = 10) {}
  get label() { return this.owner + this.#secret; }
  greet() { return "hi " + this.owner; }
}
export class Box<T> { content!: T; open(): T { return this.content; } }
export class Point { x: number; y: number; constructor(init: { x: number; y: number }) { this.x = init.x; this.y = init.y; } }
export class Sku {
  private constructor(readonly code: string) {}
  static parse(text: string): Sku { if (!/^S\\d+$/.test(text)) throw new Error("no"); return new Sku(text); }
}
`;

type Case = [
  type: string,
  good: [sent: unknown, bound?: unknown][],
  bad: [sent: unknown, ...paths: string[]][],
];

const date = new Date("2024-02-29T10:00:00Z");
const CASES: Case[] = [
  [
    "Pet",
    [[{ name: "a", admin: true }, { name: "a" }], [{ name: "", age: 3 }]],
    [
      [{ age: "3" }, "name", "age"],
      [{ name: 1, age: 1.5 }, "name", "age"],
      [{ name: "a", age: null }, "age"],
      [[], ""],
      [null, ""],
      ["x", ""],
    ],
  ],
  ["OtherPet", [[{ legs: 4, name: "a" }, { legs: 4 }]], [[{ name: "a" }, "legs"]]],
  ["Coordinates", [[{ lat: 1, lon: 2 }]], [[{ lat: 91, lon: 2 }, "lat"]]],
  [
    "Page<Pet>",
    [
      [
        { items: [{ name: "a", x: 1 }], total: 1 },
        { items: [{ name: "a" }], total: 1 },
      ],
    ],
    [[{ items: [{ name: "a" }, {}], total: 2 ** 53 }, "items[1].name", "total"]],
  ],
  [
    "Page<boolean>",
    [[{ items: [true], total: 1 }]],
    [
      [{ items: ["true", 1], total: 1 }, "items[0]", "items[1]"],
      [{ total: 0 }, "items"],
    ],
  ],
  [
    "Tree",
    [[{ value: 1, children: [{ value: 2, children: [] }] }]],
    [
      [
        { value: 1, children: [{ value: 2, children: [{}] }] },
        "children[0].children[0].value",
        "children[0].children[0].children",
      ],
    ],
  ],
  ["{ data: Json }", [[{ data: { a: [1, "b", null, { c: false }] } }]], [[{}, "data"]]],
  [
    "Shape[]",
    [
      [
        [
          { kind: "circle", radius: 1, side: 2 },
          { kind: "square", side: 2 },
        ],
        [
          { kind: "circle", radius: 1 },
          { kind: "square", side: 2 },
        ],
      ],
    ],
    [[[{ kind: "oval" }, { kind: "box" }, 3], "[0].kind", "[1].side", "[2]"]],
  ],
  [
    "{ a: string } | { a: string; b: number }",
    [[{ a: "x", b: 1 }], [{ a: "x" }]],
    [
      [{ b: 1 }, "a"],
      [3, ""],
    ],
  ],
  [
    "{ v: string | number | null | Pet[] }",
    [[{ v: "1" }], [{ v: 1 }], [{ v: null }], [{ v: [{ name: "a" }] }]],
    [
      [{ v: true }, "v"],
      [{ v: [{}] }, "v[0].name"],
      [{}, "v"],
    ],
  ],
  ["Pet & { owner: string }", [[{ name: "a", owner: "b" }]], [[{ name: "a" }, "owner"]]],
  [
    "[string, number, boolean?]",
    [[["a", 1]], [["a", 1, true]]],
    [
      [["a"], ""],
      [["a", 1, true, 1], ""],
      [[1, 1], "[0]"],
    ],
  ],
  [
    "readonly [string, ...Int[], boolean]",
    [[["a", true]], [["a", 1, 2, true]]],
    [[["a", 1, "x", 2], "[2]", "[3]"]],
  ],
  [
    "Record<string, Int>",
    [[{ a: 1, constructor: 2 }]],
    [
      [{ a: "1" }, "a"],
      [[], ""],
    ],
  ],
  [
    "{ id: Int; [key: string]: Int | string }",
    [[{ id: 1, b: "x" }]],
    [[{ id: "x", b: true }, "id", "b"]],
  ],
  ["Record<number, string>", [[{ 1: "a", x: "b" }, { 1: "a" }]], [[{ 1: 1 }, "1"]]],
  [
    'Record<"a" | "b", number>',
    [
      [
        { a: 1, b: 2, c: 3 },
        { a: 1, b: 2 },
      ],
    ],
    [[{ a: 1 }, "b"]],
  ],
  ['Pick<Limited, "stars">', [[{ stars: 1, code: "x" }, { stars: 1 }]], [[{ stars: 0 }, "stars"]]],
  ['Omit<Pet, "name">', [[{ name: "a" }, {}]], [[{ age: "x" }, "age"]]],
  ["Partial<Pet>", [[{}]], [[{ name: 1 }, "name"]]],
  ["Required<Pet>", [[{ name: "a", age: 1 }]], [[{ name: "a" }, "age"]]],
  ["Flags<Pet>", [[{ hasName: true, hasAge: false }]], [[{ hasName: true }, "hasAge"]]],
  ["Unwrap<Pet[]>", [[{ name: "a" }]], [[{}, "name"]]],
  ["z.infer<typeof schema>", [[{ id: 1, tags: ["a"] }]], [[{ id: 1, tags: [1] }, "tags[0]"]]],
  [
    "{ color: Color; level?: Level; only?: Color.Red }",
    [[{ color: "green", level: 1, only: "red" }]],
    [[{ color: "Red", level: "High", only: "green" }, "color", "level", "only"]],
  ],
  [
    "{ id: UserId; price: Cents; ref: `ref-${number}` }",
    [[{ id: "u", price: 1, ref: "ref-1" }]],
    [[{ id: 1, price: "1", ref: "ref-x" }, "id", "price", "ref"]],
  ],
  [
    "{ at: Date }",
    [
      [{ at: "2024-02-29T12:00:00+02:00" }, { at: date }],
      [{ at: "2024-02-29T10:00" }, { at: date }],
    ],
    [
      [{ at: "2023-02-29" }, "at"],
      [{ at: 0 }, "at"],
      [{ at: "March 7" }, "at"],
    ],
  ],
  [
    "{ n: bigint }",
    [
      [{ n: "9007199254740993" }, { n: 9007199254740993n }],
      [{ n: 1 }, { n: 1n }],
      [{ n: 1e18 }, { n: 10n ** 18n }],
    ],
    [
      [{ n: 1.5 }, "n"],
      [{ n: "" }, "n"],
      [{ n: 2 ** 80 }, "n"],
    ],
  ],
  [
    "{ s: Set<Int>; m: ReadonlyMap<Int, Pet> }",
    [
      [
        { s: [1, 1], m: { 2: { name: "a" } } },
        { s: new Set([1]), m: new Map([[2, { name: "a" }]]) },
      ],
    ],
    [[{ s: ["1"], m: { x: {} } }, "s[0]", "m.x", "m.x.name"]],
  ],
  [
    "{ any: unknown; o: object; u: string | undefined }",
    [[{ any: [{ a: null }], o: { b: 1 }, u: "" }]],
    [[{ any: 1, o: 1, u: null }, "o", "u"]],
  ],
  [
    '{ toString: string; valueOf?: Int; "a-b": 1 }',
    [[{ toString: "x", "a-b": 1 }]],
    [[{}, "toString", "a-b"]],
  ],
  [
    "{ /** @minimum 1 */ a: number; /** @format uuid */ b?: string }",
    [[{ a: 1 }]],
    [[{ a: 0, b: "" }, "a", "b"]],
  ],
  [
    "Limited",
    [[{ stars: 5, code: "😀😀😀", handle: "a@b", emails: ["a@b.c"], backup: null }]],
    [
      [{ stars: 6, code: "😀", handle: "a", emails: [] }, "stars", "code", "handle", "emails"],
      [
        { code: "abcd", emails: ["a@b.c", "x", "a@b.c"], byName: { a: "x" }, backup: "x" },
        "code",
        "emails[1]",
        "emails",
        "byName.a",
        "backup",
      ],
    ],
  ],
  ["Page<Email>", [[{ items: ["a@b.c"], total: 1 }]], [[{ items: ["x"], total: 1 }, "items[0]"]]],
  ["Page<string>", [[{ items: ["x"], total: 1 }]], [[{ items: [1], total: 1 }, "items[0]"]]],
  [
    "{ names: Names; code: Code }",
    [
      [
        { names: ["a"], code: "abc" },
        { names: ["a"], code: "ABC" },
      ],
    ],
    [[{ names: [1], code: "abcd" }, "names[0]", "code"]],
  ],
  ["Link0", [[{ n0: { n1: {} } }]], [[{ n0: { n1: 1 } }, "n0.n1"]]],
  [
    "{ r: Redeclared; i?: Implementer; m: Mailbox }",
    [[{ r: { a: 5 }, m: { held: ["a@b.c"] } }]],
    [[{ r: { a: 1 }, i: { a: 1 }, m: { held: ["x"] } }, "r.a", "m.held[0]", "i.a"]],
  ],
  [
    "{ u: Uppercase<string>; l?: Lowercase<string>; o: Object }",
    [[{ u: "A", l: "a", o: 1 }], [{ u: "A", o: { a: [] } }]],
    [[{ u: "a", l: "A", o: null }, "u", "o", "l"]],
  ],
  ['Tagged<Pet> & { readonly __brand: "x" }', [[{ name: "a" }]], [[{}, "name"]]],
  [
    "{ l: Int[] & { __b: 1 }; t: Tagged<[Int]>; d: Tagged<Date>; m: Tagged<Map<string, Int>> }",
    [
      [
        { l: [1], t: [2], d: date, m: { a: 1 } },
        { l: [1], t: [2], d: date, m: new Map([["a", 1]]) },
      ],
    ],
    [[{ l: {}, t: [], d: {}, m: [] }, "l", "t", "d", "m"]],
  ],
  [
    "{ d: Readonly<Date>; s: Frozen<ReadonlySet<Int>>; m: Readonly<Map<string, Int>> }",
    [
      [
        { d: date, s: [1], m: { a: 1 } },
        { d: date, s: new Set([1]), m: new Map([["a", 1]]) },
      ],
    ],
    [[{ d: {}, s: ["1"], m: { a: "1" } }, "d", "s[0]", "m.a"]],
  ],
  ["{ id: Id<Pet> }", [[{ id: "x" }, { id: { text: "x" } }]], [[{ id: 1 }, "id"]]],
  ["Bare", [[{ id: 1 }]], [[{}, "id"]]],
];

const app = observe(
  `${DECLARATIONS}
  @RestController export class Bodies {
    ${CASES.map(([type], index) => `@PostMapping("/${index}") h${index}(@RequestBody() body: ${type}) { got(body); }`).join("\n")}
    @PostMapping("/account") account(body: RequestBody<Account>) { got(body); }
    @PostMapping("/classes") classes(@RequestBody() body: { box: Box<Pet>; point: Point; sku: Sku }) { got(body); }
    @PostMapping("/readonly") frozen(@RequestBody() body: Readonly<Account>, on: Readonly<Date>, ids: Tagged<Int[]>, id: Id<Pet>, sku: Readonly<Sku>) { got(body.greet(), on, ids, id.text, sku.code); }
    @PostMapping("/json") json(@RequestBody() body: { x: Json }) { got(body); }
    @PostMapping("/optional") optional(@RequestBody() body?: Pet) { got(body); }
    @PostMapping("/all") all(@RequestParam() page: Int, @RequestHeader("X-Id") id: Int, @RequestBody() body: Int[]) { got(page, id, body); }
  }`,
  {
    "src/other.ts": "export interface Pet { legs: number }",
    "node_modules/geo-shapes/package.json": { name: "geo-shapes", types: "index.d.ts" },
    "node_modules/geo-shapes/index.d.ts":
      "export interface Coordinates {\n/** @maximum 90 */\nlat: number;\n/** @format degrees */\nlon: number }",
  },
);

test("the router compiles under the strictest flags, and with none", () => {
  expect(typeErrors(app.compiled().project)).toEqual([]);
  expect(typeErrors(app.compiled().project, undefined, { strict: false })).toEqual([]);
});

app.onBothAdapters((ask) => {
  test.each(CASES.map((entry, index) => [...entry, index] as const))(
    "%s",
    async (_, good, bad, index) => {
      for (const [json, bound = json] of good) {
        const { args, text } = await ask(`POST /${index}`, { json });
        expect(args ?? text).toEqual([bound]);
        expect(Object.keys(args[0]).sort()).toEqual(Object.keys(bound as object).sort());
      }
      for (const [json, ...paths] of bad) {
        expect({ json, paths: (await ask(`POST /${index}`, { json })).paths }).toEqual({
          json,
          paths,
        });
      }
    },
  );

  test("a class is constructed, and keeps the fields that are its own", async () => {
    const json = { owner: "ann", nick: "a", id: "forged", label: "forged", greet: 1 };
    const [account] = (await ask("POST /account", { json })).args;
    expect(account).toBeInstanceOf(app.compiled().exports.Account);
    expect({ ...account }).toEqual({
      id: "made here",
      role: "user",
      nick: "a",
      owner: "ann",
      limit: 10,
    });
    expect([account.greet(), account.label]).toEqual(["hi ann", "ann1"]);
    expect((await ask("POST /account", { json: { limit: "1" } })).paths).toEqual([
      "owner",
      "limit",
      "nick",
    ]);
  });

  test("generic classes, constructors that take all fields, and static parsers", async () => {
    const json = { box: { content: { name: "a" } }, point: { x: 1, y: 2 }, sku: "S1" };
    const [{ box, point, sku }] = (await ask("POST /classes", { json })).args;
    expect([box.open(), point.y, sku.code]).toEqual([{ name: "a" }, 2, "S1"]);
    expect((await ask("POST /classes", { json: { ...json, point: {}, sku: "x" } })).paths).toEqual([
      "point.x",
      "point.y",
      "sku",
    ]);
  });

  test("Readonly, a brand and a generic parser leave a type what it is", async () => {
    const line = "POST /readonly?on=2024-02-29T10:00Z&ids=1&id=x&sku=S1";
    const { args } = await ask(line, { json: { owner: "ann", nick: "a" } });
    expect(args).toEqual(["hi ann", date, [1], "x", "S1"]);
  });

  test("a parameter keeps the constraints of its base method and type arguments", async () => {
    expect((await ask("/overridden?a=1")).paths).toEqual(["a"]);
    expect((await ask("/generic?a=1&b=5,1")).paths).toEqual(["a", "b[1]"]);
    expect((await ask("/generic?a=5&b=6")).args).toEqual([5, [6]]);
  });

  test.each([
    ["application/xml", "<Object><x><a><a>1</a></a><b><c>d</c></b></x></Object>"],
    ["application/x-www-form-urlencoded", "x.a[0]=1&x.b.c=d"],
  ])("a union that holds a list of itself binds from %s", async (type, body) => {
    const { args, text } = await ask("POST /json", typed(type, body));
    expect(args ?? text).toEqual([{ x: { a: [1], b: { c: "d" } } }]);
  });

  test("an empty body is missing", async () => {
    expect((await ask("POST /optional")).args).toEqual([undefined]);
    expect((await ask("POST /0")).json.errors).toEqual([
      { source: "body", path: "", expected: "an object", message: "is required" },
    ]);
  });

  test("one 400 lists the faults of all parameters, up to 100", async () => {
    const { json } = await ask("POST /all?page=x", { json: Array(500).fill("x") });
    expect(json.errors).toHaveLength(100);
    expect(json.detail).toBe('Invalid query "page": must be an integer (and 99 more)');
    expect(json.errors.slice(0, 3)).toEqual([
      { source: "query", path: "page", expected: "an integer", message: "must be an integer" },
      { source: "header", path: "X-Id", expected: "an integer", message: "is required" },
      { source: "body", path: "[0]", expected: "an integer", message: "must be an integer" },
    ]);
  });
});
