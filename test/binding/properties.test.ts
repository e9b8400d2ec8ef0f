import { expect, test } from "vitest";
import fc from "fast-check";
import { observe, typed } from "./observe.js";

/** A type, its values, and for each value the ways to put one fault in it. */
interface Sample {
  text: string;
  values: fc.Arbitrary<unknown>;
  spoil: (value: never) => [path: string, value: unknown][];
}

const leaf = (text: string, values: fc.Arbitrary<unknown>, ...wrong: unknown[]): Sample => ({
  text,
  values,
  spoil: () => wrong.map((value) => ["", value]),
});

const LEAVES = [
  leaf("string", fc.string({ unit: "grapheme" }), 1, false, []),
  leaf("Int", fc.maxSafeInteger(), 0.5, "1", 2 ** 53),
  leaf(
    "number",
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
    "1",
    {},
  ),
  leaf("boolean", fc.boolean(), 0, "true"),
  leaf('("a" | "b" | 3)', fc.constantFrom("a", "b", 3), "c", "3"),
  leaf("Short", fc.string({ minLength: 1, maxLength: 3, unit: "grapheme-ascii" }), "", "abcd"),
];

function list(item: Sample): Sample {
  return {
    text: `${item.text}[]`,
    values: fc.array(item.values, { maxLength: 3 }),
    spoil: (items: never[]) => [
      ["", "a,b"],
      ...items.flatMap((value, at) =>
        item
          .spoil(value)
          .map(([path, bad]): [string, unknown] => [
            `[${at}]${path}`,
            items.with(at, bad as never),
          ]),
      ),
    ],
  };
}

function object(a: Sample, b: Sample, tag = "x"): Sample {
  return {
    text: `{ tag: "${tag}"; a: ${a.text}; b?: ${b.text} }`,
    values: fc.record(
      { tag: fc.constant(tag), a: a.values, b: b.values },
      { requiredKeys: ["tag", "a"], noNullPrototype: true },
    ),
    spoil: (value: { a: never; b?: never }) => [
      ["", 7],
      [".a", { ...value, a: undefined }],
      [".tag", { ...value, tag: "?" }],
      ...Object.entries({ a, b }).flatMap(([key, field]) =>
        key in value
          ? field
              .spoil(value[key] as never)
              .map(([path, bad]): [string, unknown] => [`.${key}${path}`, { ...value, [key]: bad }])
          : [],
      ),
    ],
  };
}

function either(a: Sample, b: Sample): Sample {
  const [x, y] = [object(a, b, "x"), object(b, a, "y")];
  return {
    text: `(${x.text} | ${y.text} | null)`,
    values: fc.oneof(x.values, y.values, fc.constant(null)),
    spoil: (value: { tag: string } | null) =>
      value === null ? [["", 7]] : (value.tag === "x" ? x : y).spoil(value as never),
  };
}

function samples(depth: number): fc.Arbitrary<Sample> {
  if (depth === 0) return fc.constantFrom(...LEAVES);
  const inner = fc.oneof(samples(depth - 1), samples(0));
  const two = fc.tuple(inner, inner);
  return fc.oneof(
    inner.map(list),
    two.map(([a, b]) => object(a, b)),
    two.map(([a, b]) => either(a, b)),
  );
}

const SAMPLES = fc.sample(samples(3), { seed: 1, numRuns: 25 });

const app = observe(`
  /** @minLength 1 @maxLength 3 */
  type Short = string;
  export class Line { qty = 1; constructor(readonly sku: string) { sku.trim(); } }
  interface Wide { s: string; n?: Int; d?: Date; b: boolean; list: Line[]; set?: Set<bigint>; map?: Map<Int, string[]>; any?: unknown; either?: Int | { n: Int } | Int[]; pair?: [Int, string]; next?: Wide; rest?: Record<string, Wide | null> }
  @RestController export class Samples {
    ${SAMPLES.map(({ text }, index) => `@PostMapping("/${index}") h${index}(@RequestBody() body: { v: ${text} }) { got(body); return body; }`).join("\n")}
    @PostMapping("/body") body(@RequestBody() body: Wide) { return body; }
    @PostMapping("/form") form(@ModelAttribute() form: Wide, result: BindingResult) { return [form, result]; }
    @GetMapping("/text/{p}") text(@MatrixVariable() m?: Int[], @RequestHeader() h?: Date, @CookieValue() c?: bigint, s?: Set<number>) { got(m, h, c, s); }
  }
`);

const glued = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((parts) => parts.join(""));
const NAMES =
  "s n d b list set map any either pair next rest sku __proto__ constructor length".split(" ");
const name = fc.constantFrom(...NAMES);
const scalar = fc.constantFrom("", "1", "x", "1,2", "on", "2024-02-30", " ");
const json = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, 1, true),
    scalar,
    fc.array(tie("value"), { maxLength: 2 }),
    fc.dictionary(name, tie("value")),
  ),
})).value;
const xml = fc.letrec<{ content: string }>((tie) => ({
  content: fc.oneof(
    { maxDepth: 3 },
    scalar,
    fc
      .array(fc.tuple(name, fc.constantFrom("", ' n="1"', ' xsi:nil="true"'), tie("content")), {
        maxLength: 4,
      })
      .map((all) =>
        all.map(([tag, attribute, inner]) => `<${tag}${attribute}>${inner}</${tag}>`).join(""),
      ),
  ),
})).content;
const field = fc.tuple(
  fc.constantFrom("", "_"),
  name,
  fc.array(
    fc.oneof(
      name.map((step) => `.${step}`),
      fc.constantFrom("[0]", "[7]", "[]", "[-1]", "['a']", "[", "..", "[99999999999]"),
    ),
    { maxLength: 3 },
  ),
  scalar,
);
const form = fc
  .array(field)
  .map((fields) =>
    fields
      .map(([mark, first, steps, value]) => `${mark}${first}${steps.join("")}=${value}`)
      .join("&"),
  );

const MALFORMED = fc.oneof(
  json.map((value) => ["POST /body", { json: value }] as const),
  xml.map((content) => ["POST /body", typed("text/xml", `<a>${content}</a>`)] as const),
  fc.tuple(
    fc.constantFrom("POST /body", "POST /form"),
    form.map((text) => ({ form: text })),
  ),
  fc.tuple(
    fc.constantFrom("POST /body", "POST /form"),
    fc
      .tuple(
        fc
          .tuple(
            fc.constantFrom(
              "application/json",
              "text/xml",
              "application/x-www-form-urlencoded",
              "",
            ),
            glued(";", "charset=", "utf-16", "gbk", '"', "x"),
          )
          .map((parts) => parts.join("")),
        fc.oneof(
          fc.uint8Array(),
          glued(
            "{",
            "}",
            "[",
            '"',
            "\\",
            ":",
            "<",
            ">",
            "</",
            "a",
            "&",
            "%",
            "=",
            "<![CDATA[",
            "<?xml",
            "\0",
          ),
        ),
      )
      .map(([type, body]) => typed(type, body)),
  ),
  fc
    .tuple(
      glued(";", "m", "=", ",", "%", "%2C", "1", "%ff"),
      glued("s", "=", "&", "%", "1", ",", "e9"),
      glued("c=", ";", '"', "%", "1", "2024-01-01", "T"),
    )
    .map(
      ([matrix, query, header]) =>
        [`/text/p${matrix}?${query}`, { headers: { h: header, cookie: header } }] as const,
    ),
);

app.onBothAdapters((ask) => {
  test("valid values pass unchanged, and one fault is reported at its path", async () => {
    for (const [index, { values, spoil }] of SAMPLES.entries()) {
      const holds = fc.asyncProperty(values, fc.nat(), async (v, choice) => {
        const { args, json } = await ask(`POST /${index}`, { json: { v, undeclared: 1 } });
        expect([args, json]).toEqual([[{ v }], { v }]);
        const faults = spoil(v as never);
        const [path, bad] = faults[choice % faults.length]!;
        expect((await ask(`POST /${index}`, { json: { v: bad } })).paths).toEqual([`v${path}`]);
      });
      await fc.assert(holds, { seed: 2, numRuns: 8 });
    }
  });

  test("malformed targets, headers and bodies never give a 500", async () => {
    const holds = fc.asyncProperty(MALFORMED, async ([line, sent]) => {
      expect([200, 400, 415]).toContain((await ask(line, sent)).status);
    });
    await fc.assert(holds, { seed: 3, numRuns: 600 });
  });
});
