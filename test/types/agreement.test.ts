// Generated types, with values for them. The router, the client and the OpenAPI document must each agree
// with reference.ts, in both directions. Set SEED to try other types, and TYPES for more of them.
import { beforeAll, expect, test } from "vitest";
import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";
import { compileApplication } from "../support/application.js";
import { overFetch } from "../support/clients.js";
import { typeErrors } from "../support/typecheck.js";
import { type Type, TypeGenerator, wrapped } from "./generate-types.js";
import { generateValue, mutate } from "./generate-values.js";
import { read, REFUSED, write } from "./reference.js";
import { type Field, Random, type Shape } from "./shapes.js";

const SEED = Number(process.env["SEED"] ?? 1);
const TYPES = Number(process.env["TYPES"] ?? 50);
const VALUES = 8;
const MUTATIONS = 4;

const choices = new Random(SEED);
const generator = new TypeGenerator(choices);

// A body or a result that is a bare string is text, so anything but an object or a list is put inside one.
const types = Array.from({ length: TYPES }, (): Type => {
  const type = generator.any(choices.oneIn(6) ? 3 : 2);
  return ["object", "array"].includes(type.shape.kind) ? type : wrapped("value", type);
});

/** A handler that returns `box.value`. With `other`, it does so as the last of `shapes`. */
interface Answerer {
  signature: string;
  shapes: Shape[];
}

const answerers: Answerer[] = [
  ...types.map(({ text, shape }) =>
    choices.pick([
      { signature: `: ${text} { return box.value; }`, shapes: [shape] },
      { signature: `{ return box.value as ${text}; }`, shapes: [shape] },
      { signature: `{ return ResponseEntity.ok(box.value as ${text}); }`, shapes: [shape] },
    ]),
  ),
  ...Array.from({ length: TYPES / 5 }, () => {
    const family = generator.family(2);
    // Only a value that is built in sight is known not to be of the derived type.
    const copies = family[0].shape.fields.map(({ name }) => `${name}: box.value["${name}"]`);
    const base = `({ ${copies.join(", ")} } as ${family[0].text})`;
    const derived = `(box.value as ${family[1].text})`;
    const signature = choices.pick([
      `{ if (other) return ${derived}; return ${base}; }`,
      `{ return Promise.resolve(other ? ${derived} : ${base}); }`,
      `{ return other ? ResponseEntity.ok(${derived}) : ResponseEntity.status(201).body(${base}); }`,
    ]);
    return { signature, shapes: family.map(({ shape }) => shape) };
  }),
];

const source = `${generator.source}
export const box = { value: undefined as never, bound: undefined as unknown };
@RestController() export class Api {
  ${types.map(({ text }, at) => `@PostMapping("/take${at}") take${at}(@RequestBody() body: ${text}): void { box.bound = body; }`).join("\n")}
  ${answerers.map(({ signature }, at) => `@GetMapping("/give${at}") give${at}(other: boolean) ${signature}`).join("\n")}
}`;

let app, send, client, schemaAt;

beforeAll(async () => {
  app = await compileApplication(source, { client: "src/client.gen.ts", openapi: "openapi.json" });
  const router = app.exports.createRouter();
  send = overFetch(router);
  const { createClient } = await app.project.load("src/client.gen.ts");
  client = createClient({ baseUrl: "http://localhost", fetch: router.fetch }).Api;
  const ajv = new Ajv2020({ strict: false, validateSchema: false, code: { optimize: false } });
  formats.default(ajv);
  ajv.addSchema(JSON.parse(app.project.read("openapi.json")), "document");
  schemaAt = (place: string) =>
    ajv.getSchema(`document#/paths/~1${place}/content/application~1json/schema`);
});

/** A bound value in a form that `toEqual` compares in full, with its class and its accessors. */
function laidOpen(value) {
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  const prototype = Object.getPrototypeOf(value) ?? Object.prototype;
  const type = prototype.constructor.name;
  if (Symbol.iterator in value) return { type, items: [...value].map(laidOpen) };
  const accessors = prototype === Object.prototype ? [] : Object.getOwnPropertyNames(prototype);
  const keys = [...Object.keys(value), ...accessors.filter((key) => key !== "constructor")];
  return { type, fields: Object.fromEntries(keys.map((key) => [key, laidOpen(value[key])])) };
}

function valuesOf(shape: Shape, random: Random, length = VALUES) {
  return Array.from({ length }, () => generateValue(shape, random, app.exports));
}

function withoutGetters(shape: Shape) {
  const copy = structuredClone(shape);
  // A set's iterator also visits what is added on the way, and a recursive type adds nothing new.
  const parts = new Set<object>([copy]);
  for (const part of parts) {
    if ("fields" in part)
      part.fields = (part.fields as Field[]).filter(({ presence }) => presence !== "computed");
    for (const inner of Object.values(part)) if (inner instanceof Object) parts.add(inner);
  }
  return copy;
}

test("every type is honoured without a warning", () => {
  expect(app.diagnostics.map(({ text }) => text)).toEqual([]);
});

test.each(types.map((type, at) => ({ ...type, at })))("body $at", async ({ text, shape, at }) => {
  const random = new Random(SEED + at);
  const { box } = app.exports;
  const documentAccepts = schemaAt(`take${at}/post/requestBody`);
  const verdicts = new Set<boolean>();
  for (const value of valuesOf(shape, random)) {
    const valid = write(shape, value);
    const changed = Array.from({ length: MUTATIONS }, () => mutate(valid, random));
    // No type takes the bare `1`, so each is seen to refuse something.
    for (const json of [valid, ...changed, 1]) {
      const body = JSON.stringify(json);
      const about = `${text} given ${body}`;
      const expected = read(shape, JSON.parse(body), app.exports);
      const isValid = expected !== REFUSED;
      verdicts.add(isValid);

      box.bound = REFUSED;
      const { status } = await send(`POST /take${at}`, { json });
      expect(status, `router: ${about}`).toBe(isValid ? 200 : 400);
      expect(laidOpen(box.bound), `router: ${about}`).toEqual(laidOpen(expected));
      expect(documentAccepts(json), `document: ${about}`).toBe(isValid);
    }
    await client[`take${at}`]({ body: valid });
    expect(laidOpen(box.bound), `client: ${text}`).toEqual(
      laidOpen(read(shape, JSON.parse(JSON.stringify(valid)), app.exports)),
    );
  }
  expect(verdicts).toEqual(new Set([true, false]));
});

test.each(answerers.map((one, at) => ({ ...one, at })))("answer $at", async (answerer) => {
  const { signature, shapes, at } = answerer;
  const random = new Random(SEED + at);
  for (const [index, shape] of shapes.entries()) {
    for (const value of valuesOf(shape, random)) {
      app.exports.box.value = value;
      const expected = write(shape, value);
      const other = index > 0;
      const response = await send(`/give${at}?other=${other}`);
      expect(response.json, `router: ${signature}`).toEqual(expected);
      expect(await client[`give${at}`]({ other }), `client: ${signature}`).toEqual(expected);
      const documentAllows = schemaAt(`give${at}/get/responses/${response.status}`);
      const about = `document: ${signature} gave ${JSON.stringify(expected)}`;
      expect([documentAllows(expected), documentAllows(1)], about).toEqual([true, false]);
    }
  }
});

test("the client's types take what travels, and the generated code compiles", () => {
  const random = new Random(SEED);
  const samples = (shape: Shape) =>
    valuesOf(shape, random, 2).map((value) => JSON.stringify(write(shape, value)));
  // A request cannot set a class's getter, so the client's type for a body does not have it.
  const bodies = (shape: Shape) => samples(withoutGetters(shape));
  // Nothing is assignable to a type that the client has lost, and everything to one that it has blurred.
  const refused = "// @ts-expect-error\n";
  const lines = [
    ...types.flatMap(({ shape }, at) => [
      ...bodies(shape).map((json) => `void api.take${at}({ body: ${json} });`),
      `${refused}void api.take${at}({ body: 1 });`,
    ]),
    ...answerers.flatMap(({ shapes }, at) => [
      ...shapes.flatMap(samples).map((json) => `gives(api.give${at})(${json});`),
      `${refused}gives(api.give${at})(1);`,
    ]),
  ];
  app.project.write({
    "src/calls.ts": `import { createClient } from "./client.gen.js";
      const api = createClient({ baseUrl: "" }).Api;
      declare function gives<T>(call: (args: never) => Promise<T>): (result: T) => void;
      ${lines.join("\n")}`,
  });
  expect(typeErrors(app.project, /\.gen\.ts$|calls\.ts$/)).toEqual([]);
});
