// The generated JSON writers, on generated types. A true value must come out as reference.ts writes it.
// One that lies about its type must still give valid JSON with nothing undeclared in it, and the same
// as a router without writers gives. Set SEED to try other types, and TYPES for more of them.
import { beforeAll, expect, test } from "vitest";
import { compileApplication } from "../support/application.js";
import { overFetch } from "../support/clients.js";
import { typeErrors } from "../support/typecheck.js";
import { TypeGenerator, wrapped } from "./generate-types.js";
import { generateValue } from "./generate-values.js";
import { isObject, write } from "./reference.js";
import { Random, type Shape } from "./shapes.js";

const SEED = Number(process.env["SEED"] ?? 2);
const TYPES = Number(process.env["TYPES"] ?? 40);
const VALUES = 6;
const LIES_FOR_A_VALUE = 8;

const generator = new TypeGenerator(new Random(SEED));
const types = Array.from({ length: TYPES }, () => {
  const type = generator.any(2);
  return type.shape.kind === "object" ? type : wrapped("value", type);
});

/** Names that must stay text in the generated source, or that are no names for its constants. */
const ODD_KEYS = [
  "a`b",
  "${c}",
  "d\\",
  'e"f',
  "g'h",
  "i\nj\u2028",
  "class",
  "fields",
  "0",
  "",
  "é",
];
const oddMembers = (type: string) =>
  ODD_KEYS.map((key) => `${JSON.stringify(key)}${type};`).join("");

const SOURCE = `${generator.source}
export const box = { value: undefined as never };
interface Row { text: string; count: number; on: boolean; note?: string; escapeText?: string }
@RestController() export class Api {
  ${types.map(({ text }, at) => `@GetMapping("/${at}") give${at}(): (${text})[] { return box.value; }`).join("\n")}
  @GetMapping("/row") row(): Row { return box.value; }
  @GetMapping("/rows") rows(): Row[] { return box.value; }
  @GetMapping("/odd") odd(): { ${oddMembers(": string")} } { return box.value; }
  @GetMapping("/odd-optional") oddOptional(): { ${oddMembers("?: string")} } { return box.value; }
  @GetMapping("/inherited") inherited(): { id: number; "__proto__"?: { a: 1 }; valueOf?: unknown } { return box.value; }
}`;

const secret = { secret: "secret" };
const LIES = [
  ...[undefined, null, true, 7, -0, NaN, Infinity, 1e21, 2n ** 70n, Symbol("lie"), () => 1],
  ...["", '","secret":"', "\\", "\ud800", "\u0000", new String('"'), new Number(1)],
  ...[secret, [secret], new Array(2), new Set([secret]), new Map(Object.entries(secret))],
  ...[new Date(0), new Date(NaN), Uint8Array.of(1), new ArrayBuffer(1), Object.create(null)],
  ...[undefined, secret, '"'].map((json) => ({ toJSON: () => json })),
  Object.assign([1], { toJSON: () => [secret] }),
  { toString: () => '","secret":"' },
  JSON.parse('{"__proto__":{"secret":"secret"}}'),
];

/** A copy of a value in which one part is something else. */
function spoil(value, random: Random) {
  const keys = typeof value === "object" && value !== null ? Object.keys(value) : [];
  if (keys.length === 0 || random.oneIn(6)) return random.pick(LIES);
  const key = random.pick(keys);
  const part = spoil(value[key], random);
  return Array.isArray(value) ? value.with(Number(key), part) : { ...value, [key]: part };
}

/** The paths in some JSON that none of the shapes declares. */
function undeclared(shapes: Shape[], json, path = ""): string[] {
  if (typeof json !== "object" || json === null) return [];
  const spread = (shape: Shape) => (shape.kind === "union" ? shape.members.flatMap(spread) : shape);
  const all: Shape[] = shapes.flatMap(spread);
  if (all.some(({ kind }) => kind === "unknown" || kind === "braces")) return [];
  return Object.entries(json).flatMap(([key, part]) => {
    const inner = all.flatMap((shape) => (isObject(json) ? fieldsAt(shape, key) : itemsOf(shape)));
    if (isObject(json) && inner.length === 0) return [`${path}.${key}`];
    return undeclared(inner, part, `${path}.${key}`);
  });
}

function fieldsAt(shape: Shape, key: string): Shape[] {
  if (shape.kind === "record" || shape.kind === "map") return [shape.value];
  const fields = shape.kind === "object" ? shape.fields : [];
  return fields.filter(({ name }) => name === key).map((field) => field.shape);
}

function itemsOf(shape: Shape): Shape[] {
  if (shape.kind === "array" || shape.kind === "set") return [shape.item];
  return shape.kind === "tuple" ? shape.items : [];
}

let app, code: string, answer, answerWithoutWriters;

/** Gives the function that has a handler return a value, and gives the text of the answer. */
function answering({ createRouter, box }) {
  const send = overFetch(createRouter());
  return async (path: string, value: unknown) => {
    box.value = value;
    const response = await send(`/${path}`);
    expect(response.status).toBe(200);
    return response.text;
  };
}

beforeAll(async () => {
  app = await compileApplication(SOURCE);
  code = app.project.read("src/router.gen.ts");
  answer = answering(app.exports);
  app.project.write({ "src/plain.ts": code.replaceAll(/, write: \w+/g, "") });
  answerWithoutWriters = answering(await app.project.load("src/plain.ts", "src/app.ts"));
});

test("a writer is named after its type, and compiles", () => {
  expect(code).toContain("function writeRow(");
  expect(code).toContain(", write: writeRow");
  expect(typeErrors(app.project, /\.gen\.ts$/)).toEqual([]);
});

test.each(types.map((type, at) => ({ ...type, at })))("type $at", async ({ text, shape, at }) => {
  const random = new Random(SEED + at);
  for (let count = 0; count < VALUES; count++) {
    const value = generateValue(shape, random, app.exports);
    // The items of a Set are copied on every engine, so both of a writer's ways are tried.
    for (const list of [[value], new Set([value])])
      expect(JSON.parse(await answer(at, list)), text).toEqual([write(shape, value)]);

    const spoiled = Array.from({ length: LIES_FOR_A_VALUE }, () => spoil(value, random));
    const lies = count % 2 === 0 ? spoiled : new Set(spoiled);
    const written = JSON.parse(await answer(at, lies));
    expect(written, text).toEqual(JSON.parse(await answerWithoutWriters(at, lies)));
    for (const json of written) expect(undeclared([shape], json), text).toEqual([]);
  }
});

test("every character is written as JSON.stringify writes it", async () => {
  const codes = [...Array(0x100).keys(), 0x2028, 0xd7ff, 0xd800, 0xdfff, 0xe000, 0xffff, 0x1f600];
  for (const character of codes.map((code) => String.fromCodePoint(code))) {
    const row = { text: `a${character}`, count: 1, on: true, note: `${character}a` };
    expect(await answer("row", row)).toBe(JSON.stringify(row));
  }
});

test("a long list is cut down and read once, whether or not its first text needs escaping", async () => {
  for (const first of ["plain", 'a "quote"']) {
    const shown = Array.from({ length: 12 }, (_, count) => ({
      text: count === 0 ? first : `line\n${count}`,
      count,
      on: true,
    }));
    let reads = 0;
    const rows = shown.map((row) => ({
      ...row,
      secret,
      get on() {
        return ++reads > 0;
      },
    }));
    const odd = [undefined, { toJSON: (key) => key }];
    expect(await answer("rows", [...rows, ...odd])).toBe(JSON.stringify([...shown, null, "13"]));
    expect(reads).toBe(rows.length);
  }
});

test("keys come in the declared order, and numbers as JSON spells them", async () => {
  for (const count of [0, -0, 0.1, 1e21, 5e-324, -(2 ** 53)]) {
    const expected = JSON.stringify({ text: "", count, on: false });
    expect(await answer("row", { on: false, secret, count, text: "" })).toBe(expected);
  }
});

test("a key stays text, whatever is in it", async () => {
  const all = Object.fromEntries(ODD_KEYS.map((key) => [key, key]));
  for (const path of ["odd", "odd-optional"])
    expect(JSON.parse(await answer(path, { ...all, secret }))).toEqual(all);
  expect(await answer("odd-optional", secret)).toBe("{}");
});

test("what every object inherits is not taken for data", async () => {
  expect(await answer("inherited", { id: 1 })).toBe('{"id":1}');
  const own = JSON.parse('{"id":1,"__proto__":{"a":1,"secret":2}}');
  expect(await answer("inherited", own)).toBe('{"id":1,"__proto__":{"a":1}}');
});
