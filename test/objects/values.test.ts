// Objects that travel as one plain value, with the real libraries. What is written has to be read back.
import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";
import { beforeAll, describe, expect, test } from "vitest";
import { type CompiledApplication, compileApplication, diagnose } from "../support/application.js";
import { succeed } from "../support/processes.js";
import { typeErrors } from "../support/typecheck.js";

const INSTANT = "2031-02-03T04:05:06.000Z";
const ID = "65f1a2b3c4d5e6f708192a3b";

/** For each property of `Values`: its type, a value as JSON has it, and one that is wrong. */
const VALUES: Record<string, [type: string, right: unknown, wrong: unknown]> = {
  decimal: ["Decimal", "1.5", "one"],
  big: ["Big", "2.25", "one"],
  prisma: ["PrismaDecimal", "3.5", "one"],
  day: ["Dayjs", INSTANT, "2031-02-30"],
  moment: ["Moment", INSTANT, "1"],
  luxon: ["DateTime", INSTANT, "soon"],
  valid: ["DateTime<true>", INSTANT, "soon"],
  duration: ["Duration", "PT5M", "soon"],
  plain: ["Temporal.PlainDate", "2031-02-03", "2031-02-30"],
  id: ["ObjectId", ID, "7"],
  uuid: ["UUID", "3b241101-e2bb-4255-8caf-4136c566a962", "7"],
  isbn: ["Isbn", "978-3", "x"],
  sku: ["Sku", "sku-7", "7"],
  cents: ["Cents", 150, "x"],
  cash: ["till.Cash", "5 EUR", "x"],
  coin: ["Coin", "1 ct", "x"],
  nested: ["shop.Shop.Price", "9", "x"],
};
const BINARY: typeof VALUES = {
  buffer: ["Buffer", "+/8A", "?"],
  bytes: ["Uint8Array", "aGk=", "a b"],
  narrowed: ["Uint8Array<ArrayBuffer>", "aGk=", 7],
  memory: ["ArrayBuffer", "aGk=", { 0: 1 }],
  weights: ["Float32Array", [1.5, 2], ["a"]],
  levels: ["Int8Array", [-128, 127], [128]],
};
const ALL = Object.entries({ ...VALUES, ...BINARY });
const RIGHT = Object.fromEntries(ALL.map(([name, [, right]]) => [name, right]));

const SOURCE = `
  import { Temporal } from "@js-temporal/polyfill";
  import type { Decimal as PrismaDecimal, InputJsonValue, JsonValue } from "@prisma/client/runtime/library";
  import type Big from "big.js";
  import { ObjectId, UUID } from "bson";
  import type { Dayjs } from "dayjs";
  import { Decimal } from "decimal.js";
  import { DateTime, Duration, Settings } from "luxon";
  import type { Moment } from "moment";
  import type till from "till";
  import type coin from "coin";
  import type * as shop from "shop";
  type Coin = coin.default;
  Settings.defaultZone = "utc";

  export class Isbn {
    #text: string;
    constructor(text: string) { if (!text.startsWith("978")) throw new Error(); this.#text = text; }
    toJSON() { return this.#text; }
  }
  export class Sku { constructor(readonly prefix: string, readonly n: number) {} toJSON() { return this.prefix + "-" + this.n; } }
  @Component() export class Skus implements Converter<string, Sku> {
    convert(text: string) { return text.startsWith("sku-") ? new Sku("sku", Number(text.slice(4))) : undefined; }
  }
  @Component() export class Years implements Converter<string, Date> { convert(year: string) { return new Date(year + "-07-01"); } }
  export class Cents { constructor(private readonly amount: number) {} toJSON() { return this.amount; } }
  export class Slug { constructor(readonly text: string) {} }
  export class Account {
    constructor(public name: string, private nick?: string, private log?: (text: string) => void) {}
    describe() { return [this.name, this.nick, typeof this.log].join(); }
  }
  interface Values { ${ALL.map(([name, [type]]) => `${name}: ${type}`).join("; ")} }

  @RestController() export class C {
    @PostMapping("/json") json(@RequestBody() values: Values): Values { return values; }
    @PostMapping("/form") form(@ModelAttribute() values: Values): Values { return values; }
    @GetMapping("/query") query(${Object.entries(VALUES)
      .map(([name, [type]]) => `${name}: ${type}`)
      .join()}) {
      return { ${Object.keys(VALUES).join()} };
    }
    @PostMapping("/classes") classes(@RequestBody() { buffer, memory, weights, decimal, day }: Values) {
      return [Buffer.isBuffer(buffer), memory.byteLength, weights instanceof Float32Array, decimal.plus(1), day.year()];
    }
    @PostMapping("/dates") dates(year: Date, @RequestBody() body: { at: Date }) { return [year, body.at]; }
    @PostMapping("/whole") whole(@RequestBody() isbn: Isbn) { return isbn; }
    @PostMapping("/raw") raw(@RequestBody() body: Buffer) { return body.toString("hex"); }
    @GetMapping("/untyped") untyped(): unknown { return { data: Buffer.from("hi") }; }
    @PostMapping("/prisma") prisma(@RequestBody() body: { meta: InputJsonValue }) { return { meta: body.meta as JsonValue }; }
    @GetMapping("/slugs/{slug}") slug(slug: Slug, @RequestParam() other: Slug) { return slug.text + other.text; }
    @PostMapping("/accounts") account(@RequestBody() account: Account) { return account.describe(); }
  }
  @Controller() export class Pages {
    @GetMapping("/search") @ResponseBody() search(slug: Slug) { return slug.text; }
  }`;

const VALUE_CLASS = `class { constructor(text) { if (!/^\\d/.test(text)) throw new Error(); this.text = text; } toJSON() { return this.text; } }`;
const MEMBERS = "{ constructor(text: string); toJSON(): string; }";

/** CommonJS packages whose names Node cannot find, as it cannot in a UMD bundle. */
const PACKAGES = {
  "node_modules/till/package.json": { name: "till" },
  "node_modules/till/index.js": `const till = { Cash: ${VALUE_CLASS} }; module.exports = till;`,
  "node_modules/till/index.d.ts": `declare namespace till { class Cash ${MEMBERS} } export = till;`,
  "node_modules/coin/package.json": { name: "coin" },
  "node_modules/coin/index.js": `exports.__esModule = true; exports.default = ${VALUE_CLASS};`,
  "node_modules/coin/index.d.ts": `export default class Coin ${MEMBERS}`,
  "node_modules/shop/package.json": { name: "shop", type: "module", main: "index.js" },
  "node_modules/shop/index.js": `export const Shop = { Price: ${VALUE_CLASS} };`,
  "node_modules/shop/price.d.ts": `export class Price ${MEMBERS}`,
  "node_modules/shop/index.d.ts": `import * as inner from "./price.js"; export namespace Shop { export import Price = inner.Price; }`,
};

describe("values", () => {
  let application: CompiledApplication;
  let started: Awaited<ReturnType<CompiledApplication["start"]>>;
  beforeAll(async () => {
    const outputs = { client: "src/client.gen.ts", openapi: "openapi.json" };
    application = await compileApplication(SOURCE, outputs, PACKAGES);
    started = await application.start();
  }, 60_000);

  test("the generated code compiles, and the build has nothing to say", () => {
    expect([application.diagnostics, typeErrors(application.project)]).toEqual([[], []]);
  }, 60_000);

  test("Node itself can link the router's imports", async () => {
    const { project } = application;
    const main = await project.bundle(`
      import { createRouter } from "./src/router.gen.ts";
      const init = { method: "POST", headers: { "content-type": "application/json" }, body: process.argv[2] };
      console.log(await (await createRouter().fetch(new Request("http://localhost/json", init))).text());`);
    const args = [main, JSON.stringify(RIGHT)];
    expect(JSON.parse(await succeed(process.execPath, args, { cwd: project.folder }))).toEqual(
      RIGHT,
    );
  });

  test("what is written is read, from JSON, a form and a query", async () => {
    const { send } = started;
    const texts = Object.fromEntries(ALL.map(([name, [, right]]) => [name, String(right)]));
    expect((await send("POST /json", { json: RIGHT })).json).toEqual(RIGHT);
    expect((await send("POST /form", { form: texts })).json).toEqual(RIGHT);
    const { json } = await send(`/query?${new URLSearchParams(texts).toString()}`);
    expect(json).toEqual(
      Object.fromEntries(Object.keys(VALUES).map((name) => [name, RIGHT[name]])),
    );
    expect((await send("POST /classes", { json: RIGHT })).json).toEqual([
      true,
      2,
      true,
      "2.5",
      2031,
    ]);
    expect((await send("POST /whole", { json: "978-3" })).json).toBe("978-3");
    expect((await send("POST /raw", { body: Uint8Array.of(0, 255) })).text).toBe("00ff");
    expect((await send("/untyped")).json).toEqual({ data: "aGk=" });
  });

  test.each(ALL)("a wrong %s is refused by name", async (name, [, , wrong]) => {
    const { status, json } = await started.send("POST /json", {
      json: { ...RIGHT, [name]: wrong },
    });
    expect([status, json.errors]).toMatchObject([400, [{ path: expect.stringContaining(name) }]]);
  });

  test("the client and the OpenAPI document agree", async () => {
    const { project } = application;
    const { createClient } = await project.load("src/client.gen.ts");
    const client = createClient({ baseUrl: "http://localhost", fetch: started.router.fetch });
    const values = { ...RIGHT, day: new Date(INSTANT), buffer: Buffer.of(251, 255, 0) };
    expect(await client.C.json({ values })).toEqual(RIGHT);
    expect(await client.C.form({ values })).toEqual(RIGHT);

    const { paths, components } = JSON.parse(project.read("openapi.json"));
    const { requestBody, responses } = paths["/json"].post;
    const ajv = formats.default(new Ajv2020({ strict: false }));
    for (const { content } of [requestBody, responses[200]]) {
      const fits = ajv.compile({ ...content["application/json"].schema, components });
      expect(fits(RIGHT)).toBe(true);
      for (const [name] of ALL)
        expect([name, fits({ ...RIGHT, [name]: true })]).toEqual([name, false]);
    }
  });

  test("Prisma's JSON type takes any JSON but null", async () => {
    for (const meta of ["a", 1, [null, { a: [true] }], { toJSON: 1, b: null }])
      expect((await started.send("POST /prisma", { json: { meta } })).json).toEqual({ meta });
    expect((await started.send("POST /prisma", { json: { meta: null } })).status).toBe(400);
  });

  test("a bean for a built-in type leaves JSON alone", async () => {
    const { json } = await started.send("POST /dates?year=2031", { json: { at: INSTANT } });
    expect(json).toEqual(["2031-07-01T00:00:00.000Z", INSTANT]);
  });

  test("a constructor takes a named value, and leaves an unmarked class a form", async () => {
    expect((await started.send("/slugs/a?other=b")).text).toBe("ab");
    expect((await started.send("/search?text=a")).text).toBe("a");
  });

  test("an optional private constructor parameter is bound, unless it is no data", async () => {
    const json = { name: "Ada", nick: "A", log: "x" };
    expect((await started.send("POST /accounts", { json })).text).toBe("Ada,A,undefined");
    expect((await started.send("POST /accounts", { json: { name: "Ada" } })).text).toBe(
      "Ada,,undefined",
    );
  });
});

test("any other object of a library or the platform is reported", async () => {
  const opaque =
    "Headers URLSearchParams RegExp Promise<string> WeakMap<object,1> Blob FormData Readable EventEmitter Observable<1> Intl.Collator".split(
      " ",
    );
  const diagnostics = await diagnose(`
    import type { EventEmitter } from "node:events";
    import type { Stats } from "node:fs";
    import type { Readable, Writable } from "node:stream";
    import type { Decimal128, Long } from "bson";
    import type { Observable } from "rxjs";
    export class Money { constructor(readonly amount: number, readonly unit: string) {} toJSON() { return this.amount + this.unit; } }
    @RestController() export class C {
      @GetMapping("/a") a(): { ${opaque.map((type, at) => `p${at}: ${type}[]`).join()}, fine: [Stats, DataView, BigInt64Array] } { throw 1; }
      @GetMapping("/b") b(): Request { throw 1; }
      @GetMapping("/c") c(): Writable { throw 1; }
      @PostMapping("/d") d(@RequestBody() body: { a: Money; b: Long; c: Decimal128 }) {}
      @PostMapping("/e") e(@RequestBody() body: Observable<1>) {}
    }`);
  expect(
    diagnostics.map(
      ({ message }) => /"p\d+"|(?<=^(?:The type|A) )\w+/.exec(message)?.[0] ?? message,
    ),
  ).toEqual([
    ...opaque.map((_, at) => `"p${at}"`),
    ...["Request", "Writable", "Money", "Long", "Decimal128", "Observable"],
  ]);
}, 60_000);
