// Where binding takes a quicker way, it must come to what the long way would.
import { expect, test, vi } from "vitest";
import fc from "fast-check";
import { observe, typed } from "./observe.js";

const app = observe(`
  interface Bounded {
    /** @minLength 2 */ least?: string;
    /** @maxLength 2 */ most?: string;
    /** @minLength 2 @maxLength 3 */ both?: string;
    /** @maxLength 3 @minLength 2 */ reversed?: string;
    /** @minimum -1 @maximum 1 */ whole?: Int;
    /** @maximum -0.5 */ below?: number;
    /** @minimum 0.5 @exclusiveMaximum 2 */ above?: number;
  }
  type Either = { rows: { a: Int }[]; x: 1 | 2 } | { rows: { a: Int; b: Int }[]; x: 2 | 3 };
  @RestController export class Shortcuts {
    @PostMapping("/bounded") bounded(@RequestBody() value: Bounded) { got(value); }
    @PostMapping("/either") either(@RequestBody() value: Either[]) { got(value); }
    @PostMapping("/dates/{n}") dates(n: Int, @RequestBody() value: { at: Date }[]) { got(n, value); }
  }
`);

const within = (amount: number, least: number, most: number) => amount >= least && amount <= most;
const sized = (least: number, most: number) => (value) =>
  typeof value === "string" && within([...value].length, least, most);

const RULES = {
  least: sized(2, Infinity),
  most: sized(0, 2),
  both: sized(2, 3),
  reversed: sized(2, 3),
  whole: (value) => Number.isInteger(value) && within(value, -1, 1),
  below: (value) => typeof value === "number" && value <= -0.5,
  above: (value) => typeof value === "number" && value >= 0.5 && value < 2,
};

const TEXTS = ["", "1", "🐕", "ab", "a🐕", "🐕🐕", "abc", "🐕🐕🐕", "abcd", "🐕🐕🐕🐕"];

test.each(Object.keys(RULES))("the bounds of %s hold at their edges", async (name) => {
  const ask = await app.start();
  for (const value of [...TEXTS, -1e300, -2, -1, -0.5, 0, 0.5, 1, 2, true, null, [1]]) {
    const json = { [name]: value };
    const { args, paths } = await ask("POST /bounded", { json });
    const expected = RULES[name](value) ? [[json], []] : [undefined, [name]];
    expect([value, args, paths]).toEqual([value, ...expected]);
  }
});

test("a number too large for a double is within no bounds", async () => {
  const ask = await app.start();
  const { paths } = await ask("POST /bounded", typed("application/json", '{"below":-1e999}'));
  expect(paths).toEqual(["below"]);
});

test("an alternative that is tried first leaves a list as it was sent for the next", async () => {
  const json = [2, 3].map((x) => ({ rows: [{ a: 1, b: 2 }], x }));
  const ask = await app.start();
  expect((await ask("POST /either", { json })).args).toEqual([json]);
});

test("a list that a converter gave is not changed", async () => {
  const kept = [{ at: "2024-02-29T10:00:00Z", extra: 1 }];
  const converter = { canRead: () => true, read: () => kept, canWrite: () => false };
  const ask = await app.start("fetch", { converters: [converter] });
  const { args } = await ask("POST /dates/1", { json: [] });
  expect(args).toEqual([1, [{ at: new Date("2024-02-29T10:00:00Z") }]]);
  expect(kept).toEqual([{ at: "2024-02-29T10:00:00Z", extra: 1 }]);
});

const depthOf = (value: unknown): number =>
  typeof value === "object" && value !== null
    ? 1 + Math.max(0, ...Object.values(value).map(depthOf))
    : 0;

test("the depth limit holds in properties that no type declares", async () => {
  const ask = await app.start("fetch", { limits: { depth: 3 } });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, 1, "[[[", '"]}', "\\"),
      fc.array(tie("value"), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom("a", "0", "__proto__"), tie("value"), { maxKeys: 2 }),
    ),
  }));
  const seen = new Set();
  const property = fc.asyncProperty(value, async (extra) => {
    const { status } = await ask("POST /bounded", { json: { extra } });
    seen.add(status);
    expect(status).toBe(depthOf({ extra }) > 3 ? 400 : 200);
  });
  await fc.assert(property, { seed: 6, numRuns: 150 });
  expect(seen.size).toBe(2);
});

test("a depth limit may be far more than the stack holds", async () => {
  const ask = await app.start("fetch", { limits: { depth: 100_000 } });
  const nested = (levels: number) =>
    typed("application/json", `{"extra":${"[".repeat(levels)}${"]".repeat(levels)}}`);
  expect((await ask("POST /bounded", nested(99_999))).status).toBe(200);
  expect((await ask("POST /bounded", nested(100_000))).json.limit).toBe("depth");
});

test("a short text that breaks off too deep names the limit", async () => {
  const ask = await app.start();
  const answer = await ask("POST /bounded", typed("application/json", "[".repeat(129)));
  expect(answer.json.limit).toBe("depth");
});

test("a long text that is too deep is refused unparsed", async () => {
  const ask = await app.start();
  const text = "[".repeat(200_000) + "]".repeat(200_000);
  const parse = vi.spyOn(JSON, "parse");
  const { json } = await ask("POST /bounded", typed("application/json", text));
  const parsed = parse.mock.calls.map(([given]) => given.length);
  parse.mockRestore();
  expect(json.limit).toBe("depth");
  expect(parsed).not.toContain(text.length);
});
