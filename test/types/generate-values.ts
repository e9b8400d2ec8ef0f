// Makes up values for a shape: results as a handler might return them, and JSON that is a little wrong.
import { isObject, meets } from "./reference.js";
import type { Classes, ObjectShape, Random, Shape } from "./shapes.js";

const STRINGS = [
  "",
  "a",
  "ab",
  "a@b.co",
  "A@b.co",
  "a😀😀😀😀😀",
  'say "\\\n\u2028',
  "ada@example.com",
];
const NUMBERS = [-1, 0, 1, 7, 8, 101, 1.5, 2 ** 40];
const DATE = "2031-02-03T04:05:06.000Z";
const ANY_JSON = [...STRINGS, ...NUMBERS, true, "7", "red", DATE, [], [1], {}, { a: { b: "c" } }];

/** A value of a shape. Its objects also have a `secret`, and keep their properties in various ways. */
export function generateValue(shape: Shape, random: Random, classes: Classes, depth = 0) {
  const inner = (one: Shape) => generateValue(one, random, classes, depth + 1);
  switch (shape.kind) {
    case "string":
      return random.pick(STRINGS.filter((text) => meets(text, shape.tags)));
    case "number":
    case "int": {
      const numbers = shape.kind === "int" ? NUMBERS.filter(Number.isInteger) : NUMBERS;
      return random.pick(numbers.filter((number) => meets(number, shape.tags)));
    }
    case "boolean":
      return random.oneIn(2);
    case "null":
      return null;
    case "date":
      return new Date(DATE);
    case "bigint":
      return random.pick([0n, -5n, 2n ** 70n]);
    case "unknown":
    case "braces":
      return random.pick(ANY_JSON);
    case "literal":
      return random.pick(shape.values);
    case "array":
    case "set": {
      const items = random.several(meets([], shape.tags) ? 0 : 1, 2, () => inner(shape.item));
      return shape.kind === "set" ? new Set(items) : items;
    }
    case "tuple":
      return shape.items.map(inner);
    case "record":
    case "map": {
      const entries = random.several(0, 2, () => [inner(shape.key), inner(shape.value)] as const);
      return shape.kind === "map" ? new Map(entries) : Object.fromEntries(entries);
    }
    case "union": {
      const objects = shape.members.filter((member) => member.kind === "object");
      const isBoth = !shape.tagged && objects.length > 1 && random.oneIn(3);
      const both: Shape = { kind: "object", fields: objects.flatMap(({ fields }) => fields) };
      return inner(isBoth ? both : random.pick(shape.members));
    }
    case "object":
      return generateObject(shape, random, classes, depth);
  }
}

function generateObject(shape: ObjectShape, random: Random, classes: Classes, depth: number) {
  const fields = { secret: "secret" };
  for (const { name, shape: held, presence } of shape.fields) {
    // Leaving out what is optional is also what ends a recursive type.
    const isLeftOut = presence !== "required" && (depth > 4 || random.oneIn(3));
    if (presence === "computed" || isLeftOut) continue;
    fields[name] = generateValue(held, random, classes, depth + 1);
  }
  if (shape.className) return Object.assign(new classes[shape.className]!(), fields);
  const getters = Object.fromEntries(
    Object.keys(fields).map((name) => [name, { get: () => fields[name] }]),
  );
  return random.pick([
    () => fields,
    () => Object.fromEntries(Object.entries(fields).reverse()),
    () => Object.defineProperties({}, getters),
    () => Object.create(Object.defineProperties({}, getters)),
  ])();
}

/** JSON with one part replaced, taken out or added. It may or may not still be valid. */
export function mutate(json, random: Random) {
  const keys = typeof json === "object" && json !== null ? Object.keys(json) : [];
  const replacement = random.pick([null, null, ...ANY_JSON]);
  if (keys.length === 0 || random.oneIn(8)) return replacement;
  const key = random.pick(keys);
  if (isObject(json)) {
    if (random.oneIn(8)) return { ...json, extra: replacement };
    const { [key]: value, ...others } = json;
    return random.oneIn(6) ? others : { ...json, [key]: mutate(value, random) };
  }
  if (random.oneIn(6)) return random.oneIn(2) ? json.slice(1) : [...json, json[0]];
  return json.with(Number(key), mutate(json[key], random));
}
