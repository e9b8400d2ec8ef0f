import { expect, test } from "vitest";
import { typeErrors } from "../support/typecheck.js";
import { observe } from "./observe.js";

const user = { id: 1, name: "a", hash: "secret" };
const shown = { id: 1, name: "a" };
const same = Symbol("as JSON.stringify");

class Entity {
  id = 1;
  hash = "secret";
  get name() {
    return "a";
  }
}

function linked(depth: number, end: object) {
  return depth === 0 ? end : { next: linked(depth - 1, end) };
}

const CASES: [type: string, ...outcomes: [value: unknown, written: unknown][]][] = [
  [
    "User",
    [user, shown],
    [
      { name: "a", id: 1 },
      { id: 1, name: "a" },
    ],
    [new Entity(), shown],
    [{ toJSON: () => user }, shown],
    [Object.create(user), shown],
    [Object.defineProperty({ id: 1, hash: "secret" }, "name", { value: "a" }), shown],
    [Object.assign(Object.create(null), user), shown],
    [new Proxy({}, { get: (_, key) => user[key] }), shown],
  ],
  [
    "User[]",
    [
      [user, null, undefined],
      [shown, null, null],
    ],
    [new Set([user]), [shown]],
  ],
  ["{ constructor?: string; id: number }", [user, { id: 1 }], [new Entity(), { id: 1 }]],
  ["User | { id: number; hash?: number }", [new Entity(), shown]],
  ["User | { id: number }", [new Entity(), shown]],
  ["{ users: User[] }", [Object.create({ users: [new Entity()] }), { users: [shown] }]],
  [
    "User | { toJSON(): { cents: number } }",
    [user, shown],
    [{ toJSON: () => ({ cents: 1 }) }, { cents: 1 }],
  ],
  ["User | { toJSON(): unknown }", [user, shown], [{ toJSON: () => ({ cents: 1 }) }, { cents: 1 }]],
  ['Pick<User, "id">', [user, { id: 1 }]],
  [
    "{ a: number; b: string; c: boolean; d: Date; e: User }",
    [{ a: NaN, b: 5, c: "\ud800\u2028", d: new Date(NaN), e: null }, same],
    [{ a: undefined, b: () => 1, d: "x", e: 3 }, same],
    [
      { b: user, e: [user] },
      { b: {}, e: [{}] },
    ],
  ],
  [
    "{ big: bigint; tags: Set<string>; byId: Map<number, User> }",
    [
      { big: 2n ** 64n, tags: new Set("a"), byId: new Map([[1, user]]) },
      { big: "18446744073709551616", tags: ["a"], byId: { 1: shown } },
    ],
  ],
  [
    "{ names: string[]; ids?: Set<number> | null }",
    [
      { names: ["a", user], ids: new Set([1, user]), hash: "secret" },
      { names: ["a", {}], ids: [1, {}] },
    ],
  ],
  ["Record<string, User>", [{ x: user }, { x: shown }]],
  ["Record<number, string>", [{ 1: "a", hash: "secret" }, { 1: "a" }]],
  ["{ hash?: never; [key: string]: unknown }", [user, shown]],
  [
    "[User, ...{ id: number }[]]",
    [
      [user, user],
      [shown, { id: 1 }],
    ],
  ],
  [
    "{ data: unknown; when: { toJSON(): string } }",
    [{ data: user, when: { toJSON: (key) => key } }, same],
    [{ data: [new Map([["a", 1n]])] }, { data: [{ a: "1" }] }],
  ],
  [
    '{ kind: "public"; id: number } | { kind: "own"; id: number; hash: string }',
    [
      { kind: "public", ...user },
      { kind: "public", id: 1 },
    ],
    [
      { kind: "own", ...user },
      { kind: "own", id: 1, hash: "secret" },
    ],
    [
      { kind: "other", ...user },
      { kind: "other", id: 1 },
    ],
  ],
  [
    "User | { error: string; hash: string }",
    [user, shown],
    [
      { error: "e", hash: "h", id: 1 },
      { error: "e", hash: "h" },
    ],
  ],
  [
    "User | (User & { email: string })",
    [
      { ...user, email: "e" },
      { ...shown, email: "e" },
    ],
  ],
  [
    '{ of: { role: "user" } } | { of: { role: "admin" }; hash: string }',
    [{ of: { role: "user" }, hash: "secret" }, { of: { role: "user" } }],
  ],
  ["User[] | { id: number }[] | User", [[{ id: 1, hash: "secret" }], [{ id: 1 }]], [user, shown]],
  [
    "Tree",
    [
      { user, next: [{ user, next: [], x: 1 }] },
      { user: shown, next: [{ user: shown, next: [] }] },
    ],
  ],
  ["{ json: Json }", [{ json: { a: [1, { b: null }], c: "d" } }, same]],
  ["Link0", [linked(100, user), linked(100, {})]],
  ["Account", [user, shown]],
  ["Readonly<Map<string, User>>", [new Map([["a", user]]), { a: shown }]],
  ["Readonly<Set<User>>", [new Set([user]), [shown]]],
  ['Omit<Stored, "hash">', [{ toJSON: () => user }, shown]],
  ['Omit<Stored, "hash"> & { more?: 1 }', [{ toJSON: () => user }, shown]],
  ["Public", [{ toJSON: () => user }, shown]],
  ["Readonly<Stored>", [{ toJSON: () => ({ other: 1 }) }, same]],
];

const app = observe(`
  interface User { id: number; name: string }
  ${Array.from({ length: 150 }, (_, at) => `interface Link${at} { next?: Link${(at + 1) % 150} }`).join("\n")}
  interface Tree { user: User; next: Tree[] }
  type Json = string | number | null | Json[] | { [key: string]: Json };
  class Account { id = 1; name = ""; private hash = ""; check() { return this.hash; } }
  class Stored { id = 1; name = ""; hash = ""; toJSON() { return { ...this }; } }
  interface Public extends Omit<Stored, "hash"> {}
  export const next: { value: never } = { value: undefined as never };
  @RestController export class Outputs {
    ${CASES.map(([type], index) => `@GetMapping("/${index}") h${index}(): ${type} { return next.value; }`).join("\n")}
    @GetMapping("/inferred") async inferred() { got(); return { user: next.value as User, ok: true }; }
  }
`);

test("the router compiles under the strictest flags", () => {
  expect(typeErrors(app.compiled().project)).toEqual([]);
});

app.onBothAdapters((ask) => {
  test.each(CASES.map(([type, ...outcomes], index) => [type, outcomes, index] as const))(
    "%s",
    async (_, outcomes, index) => {
      for (const [value, written] of outcomes) {
        app.compiled().exports.next.value = value;
        expect((await ask(`/${index}`)).text).toBe(
          JSON.stringify(written === same ? value : written),
        );
      }
    },
  );

  test("an inferred type is a view too, in XML as in JSON, and the value is not changed", async () => {
    app.compiled().exports.next.value = Object.freeze({ ...user });
    expect((await ask("/inferred")).json).toEqual({ user: shown, ok: true });
    const { text } = await ask("/inferred", { headers: { accept: "application/xml" } });
    expect(text).toContain("<Object><user><id>1</id><name>a</name></user><ok>true</ok></Object>");
  });
});
