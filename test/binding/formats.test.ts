import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { observe, typed } from "./observe.js";

const app = observe(`
  interface Person { name: string; zip: string; age: Int; vip?: boolean; born?: Date; boss: string | null; tags: string[]; pets: { name?: string; item?: Int }[] }
  interface Tree { children: Tree[] }
  interface Mixed { grid: number[][]; byName: Record<string, string>; tree: Tree; pick: { kind: "a"; n: Int } | { kind: "b" }; maybe?: string[]; nothing: Int | null }
  type Nested = { left: Nested; a: 1 } | { left: Nested; b: 1 } | { left: Nested; c?: 1 } | null;
  @RestController export class Formats {
    @PostMapping("/person") person(@RequestBody() person: Person) { got(person); }
    @PostMapping("/mixed") mixed(@RequestBody() all: Mixed[]) { got(all); return all; }
    @PostMapping("/text") text(@RequestBody() text: string) { got(text); }
    @PostMapping("/bytes") bytes(@RequestBody() bytes: Uint8Array) { got([...bytes], bytes.buffer.byteLength); }
    @PostMapping("/any") any(@RequestBody() value: unknown) { got(value); }
    @PostMapping("/record") record(@RequestBody() value: Record<string, Record<string, Int>>) { got(value); }
    @PostMapping("/nested") nested(@RequestBody() value: Nested) { got(value); }
    @PostMapping("/form") form(@ModelAttribute() value: { list: Int[]; tree?: Tree }) { got(value); }
  }
`);

const PERSON = {
  name: "Zoë <&>",
  zip: "007",
  age: 7,
  boss: null,
  tags: ["a", "b"],
  pets: [{ name: "Rex" }],
};
const JSON_TEXT = JSON.stringify(PERSON);
const XML =
  "<person><name>Zoë &lt;&amp;&gt;</name><zip>007</zip><age>7</age><tags>a</tags><tags>b</tags><pets><name>Rex</name></pets></person>";
const utf16 = (text: string) => Buffer.from(text, "utf16le");

function encodings(type: string, text: string) {
  return {
    clean: typed(type, text),
    "a BOM": typed(type, `\ufeff${text}`),
    "odd case and quotes": typed(`${type.toUpperCase()} ; Charset="UTF-8"`, text),
    "a suffix type": typed(type.replace("/", "/vnd.pet+"), text),
    "ISO-8859-1": typed(`${type};charset=iso-8859-1`, Buffer.from(text, "latin1")),
    "windows-1252": typed(`${type};charset=windows-1252`, Buffer.from(text, "latin1")),
    "UTF-16LE with a BOM": typed(type, utf16(`\ufeff${text}`)),
    "UTF-16BE": typed(`${type};charset=UTF-16`, utf16(text).swap16()),
    "CRLF around it": typed(type, `\r\n${text}\r\n`),
    gzip: { headers: { "content-type": type, "content-encoding": "gzip" }, body: gzipSync(text) },
    chunked: { headers: { "content-type": type, "transfer-encoding": "chunked" }, body: text },
  };
}

const SPELLINGS = {
  ...Object.fromEntries(
    Object.entries(encodings("application/json", JSON_TEXT)).map(([name, sent]) => [
      `JSON, ${name}`,
      sent,
    ]),
  ),
  ...Object.fromEntries(
    Object.entries(encodings("application/xml", XML)).map(([name, sent]) => [`XML, ${name}`, sent]),
  ),
  "JSON, indented and escaped": typed(
    "application/json",
    JSON.stringify(PERSON, null, "\t").replace("ë", "\\u00eb").replace(": 7", ": 7.0e0"),
  ),
  "XML, charset in the prolog": typed(
    "text/xml",
    Buffer.from(`<?xml version="1.0" encoding='ISO-8859-1'?>${XML}`, "latin1"),
  ),
  "XML, attributes, namespaces, CDATA and wrappers": typed(
    "text/xml",
    `<?xml version="1.0"?>\n<!-- c -->\n<p:any xmlns:p="urn:p" xmlns="urn:q" zip="007">\n <p:name>Zo&#xEB; <![CDATA[<&>]]></p:name>\n <age> 7 </age><vip/><extra>1</extra>\n <tags>\n  <tag>a</tag><!-- c --><tag>b</tag>\n </tags>\n <pets><pet name="Rex"/></pets>\n</p:any>`,
  ),
  "a form": { form: "name=Zo%C3%AB+%3C%26%3E&zip=007&age=7&tags=a&tags=b&pets[0].name=Rex" },
};

const nest = (depth: number, open: string, close: string, core = "") =>
  open.repeat(depth) + core + close.repeat(depth);

app.onBothAdapters((ask, adapter) => {
  test.each(Object.entries(SPELLINGS))("%s gives the same person", async (_, sent) => {
    const { args, text } = await ask("POST /person", sent);
    expect(args ?? text).toEqual([PERSON]);
  });

  test("GBK", async () => {
    const body = Buffer.concat([Buffer.from('"'), Buffer.from([0xd5, 0xc5]), Buffer.from('"')]);
    expect((await ask("POST /any", typed("application/json; charset=GBK", body))).args).toEqual([
      "张",
    ]);
  });

  test.each([
    ["application/json", "{", 400, /not valid JSON/],
    ["application/json", Buffer.from([0x22, 0xff, 0x22]), 400, /not valid UTF-8/],
    ["application/json; charset=klingon", "{}", 415, /klingon/],
    ["text/plain", "{}", 415, /text\/plain/],
    ["nonsense", "{}", 415, /malformed/],
    ["text/xml", "<a><b></a>", 400, /not valid XML/],
    ["text/xml", "<a/><b/>", 400, /not valid XML/],
    ["text/xml", "<a>&nbsp;</a>", 400, /not valid XML/],
    ["text/xml", '<!-- c --><!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>', 400, /DOCTYPE/],
    ["text/xml", XML.replace("<age>7", "<age>7</age><age>8"), 400, /"age"/],
    ["text/xml", XML.replace("<age>7", "<age>x"), 400, /"age": must be an integer/],
  ])("%s %s is refused", async (type, body, status, detail) => {
    expect((await ask("POST /person", typed(type, body))).json).toMatchObject({
      status,
      detail: expect.stringMatching(detail),
    });
  });

  test("XML that is written can be read back", async () => {
    const json = [
      {
        grid: [[1, 2], [3], []],
        byName: { "a b": " x\r\n", '"<': "", ok: "]]>" },
        tree: { children: [{ children: [{ children: [] }] }] },
        pick: { kind: "a", n: 1 },
        maybe: [""],
        nothing: null,
      },
    ];
    const { text } = await ask("POST /mixed", { json, headers: { accept: "application/xml" } });
    expect(text).toMatch(/^<\?xml .*\?><List><item><grid>/);
    expect((await ask("POST /mixed", typed("application/xml", text))).args).toEqual([json]);
  });

  test("an element is a wrapper or an item, as the item's type says", async () => {
    for (const [pets, bound] of [
      ['<pets name="Rex"/>', [{ name: "Rex" }]],
      ['<pets count="0"/>', []],
      ["", []],
      ["<pets><dog><name>Rex</name></dog><cat/></pets>", [{ name: "Rex" }, {}]],
    ] as const) {
      const sent = typed("text/xml", XML.replace(/<pets>.*<\/pets>/, pets));
      expect((await ask("POST /person", sent)).args).toEqual([{ ...PERSON, pets: bound }]);
    }
  });

  test("a string or bytes take any body as it is", async () => {
    expect((await ask("POST /text", { json: { a: 1 } })).args).toEqual(['{"a":1}']);
    expect(
      (await ask("POST /text", typed("text/csv;charset=latin1", Buffer.from([0xe9])))).args,
    ).toEqual(["é"]);
    expect((await ask("POST /bytes", { body: Buffer.from([0, 255]) })).args).toEqual([[0, 255], 2]);
  });

  test("a custom converter is asked first, and what it reads is checked", async () => {
    const read = (type, message) => ({ ...JSON.parse(message.text()), zip: type.name });
    const custom = await app.start(adapter, {
      converters: [
        { canRead: (_, type) => type === "application/json", read, canWrite: () => false },
      ],
    });
    expect((await custom("POST /person", { json: PERSON })).args).toEqual([
      { ...PERSON, zip: "Person" },
    ]);
    expect((await custom("POST /person", { json: { ...PERSON, age: "7" } })).paths).toEqual([
      "age",
    ]);
    expect((await custom("POST /person", typed("application/json", "{"))).status).toBe(400);
    expect((await custom("POST /person", typed("text/xml", XML))).args).toEqual([PERSON]);
  });

  test.each(["/any", "/record"])("__proto__ is no key of %s", async (path) => {
    const body = '{"__proto__":{"x":1},"constructor":{"prototype":1,"__proto__":2}}';
    const [value] = (await ask(`POST ${path}`, typed("application/json", body))).args;
    expect([JSON.stringify(value), value.x, "x" in {}]).toEqual([
      '{"constructor":{"prototype":1}}',
      undefined,
      false,
    ]);
  });

  test("nesting is limited to 128 levels in each notation", async () => {
    expect(
      (await ask("POST /any", typed("application/json", nest(128, "[", "]", '"[[\\"[["')))).status,
    ).toBe(200);
    expect(
      (
        await ask(
          "POST /any",
          typed("text/xml", nest(129, "<a>", "</a>", "x").replace("<a>x</a>", "<b>x</b>")),
        )
      ).status,
    ).toBe(200);
    for (const [path, sent] of [
      ["/any", typed("application/json", nest(129, "[", "]"))],
      ["/person", typed("application/json", `{"undeclared":${"[".repeat(500_000)}`)],
      ["/person", typed("text/xml", "<a>".repeat(500_000))],
      ["/form", { form: `tree${".children[0]".repeat(64)}=` }],
    ] as const) {
      expect((await ask(`POST ${path}`, sent)).json).toMatchObject({ status: 400, limit: "depth" });
    }
  });

  test("a form index is limited to 1,000, and leaves no holes", async () => {
    expect((await ask("POST /form", { form: "list[1000]=2&list[3]=1" })).args).toEqual([
      { list: [1, 2] },
    ]);
    expect((await ask("POST /form", { form: "list[1001]=2" })).json).toMatchObject({
      status: 400,
      limit: "formIndex",
    });
  });

  test("the limits are options", async () => {
    const strict = await app.start(adapter, { limits: { depth: 2, formIndex: 1, body: 20 } });
    expect((await strict("POST /any", { json: [[]] })).status).toBe(200);
    expect((await strict("POST /any", { json: [[[]]] })).json.limit).toBe("depth");
    expect((await strict("POST /form", { form: "list[2]=1" })).json.limit).toBe("formIndex");
    expect(
      (await strict("POST /any", encodings("application/json", JSON_TEXT).chunked)).status,
    ).toBe(413);
  });

  test("a hundred nested unions get an answer", async () => {
    expect(
      (await ask("POST /nested", typed("application/json", nest(100, '{"left":', "}", "null"))))
        .status,
    ).toBe(200);
    expect(
      (await ask("POST /nested", typed("application/json", nest(100, '{"left":', "}", "1")))).paths,
    ).toHaveLength(1);
  });
});
