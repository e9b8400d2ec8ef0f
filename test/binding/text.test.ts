import { expect, test } from "vitest";
import { typeErrors } from "../support/typecheck.js";
import { observe } from "./observe.js";

const utc = (text: string) => new Date(`${text}Z`);
const REFUSED = Symbol("400");

const CASES: [parameter: string, ...outcomes: [query: string, value: unknown][]][] = [
  [
    "v: Int",
    ["v=%2B7", 7],
    ["v=-0", 0],
    ["v=9007199254740992", REFUSED],
    ["v=1e3", REFUSED],
    ["v=0x10", REFUSED],
  ],
  ["v: number", ["v=Infinity", REFUSED], ["v=NaN", REFUSED], ["v=1e999", REFUSED]],
  ["v: bigint", ["v=9007199254740993", 9007199254740993n], ["v=1.0", REFUSED]],
  ["v = false", ["", false], ["v=", false], ["v=on", true]],
  ["v: Color", ["v=red", "red"], ["v=Red", REFUSED]],
  ["v: Level", ["v=1", 1], ["v=High", 1], ["v=2", REFUSED]],
  ['v: 1 | 2 | "all"', ["v=2", 2], ["v=all", "all"], ["v=3", REFUSED]],
  ['v: Int | "latest"', ["v=2", 2], ["v=latest", "latest"], ["v=x", REFUSED]],
  ["v: string | string[]", ["v=a", "a"], ["v=a&v=b", ["a", "b"]]],
  ["v: Int | null", ["", null], ["v=", null], ["v=1", 1]],
  ["v: UserId", ["v=u1", "u1"], ["", REFUSED]],
  ["v: Set<Color>", ["v=red,red,green", new Set(["red", "green"])], ["v=red&v=blue", REFUSED]],
  ["v: readonly [number, number]", ["v=1.5,2", [1.5, 2]], ["v=1", REFUSED]],
  [
    "v: Date",
    ["v=2024-02-29", utc("2024-02-29T00:00")],
    ["v=2024-01-01T01:00:00.5%2B0130", utc("2023-12-31T23:30:00.500")],
    ["v=2024-02-30", REFUSED],
    ["v=1900-02-29", REFUSED],
    ["v=2024-04-31", REFUSED],
    ["v=2024-01-01T24:00", REFUSED],
    ["v=7", REFUSED],
  ],
  [
    '@DateTimeFormat({ iso: "DATE" }) v: Date[]',
    ["v=2024-01-02", [utc("2024-01-02T00:00")]],
    ["v=2024-01-02T00:00:00Z", REFUSED],
  ],
  [
    '@DateTimeFormat({ iso: "TIME" }) v: Date',
    ["v=10:30", utc("1970-01-01T10:30")],
    ["v=25:00", REFUSED],
  ],
  [
    '@DateTimeFormat({ pattern: "dd.MM.yyyy HH:mm" }) v?: Date',
    ["v=29.02.2024+13:05", utc("2024-02-29T13:05")],
    ["v=30.02.2024+13:05", REFUSED],
    ["v=29x02x2024+13:05", REFUSED],
    ["", undefined],
  ],
  [
    `v: DateTimeFormat<Date, "d MMM yy 'at' h:mm a">`,
    ["v=3+mar+24+at+12:15+AM", utc("2024-03-03T00:15")],
    ["v=3+Mar+24+at+13:15+PM", REFUSED],
  ],
  ["v: Isbn", ["v=978-1", { digits: "9781" }], ["v=x", REFUSED], ["v=", REFUSED]],
  ["v?: Slug[]", ["v=A,b", ["a", "b"]], ["v=a%20b", REFUSED], ["", undefined]],
  ["v?: Owner", ["v=1", { id: 1, name: "Ann" }], ["v=2", REFUSED], ["v=", undefined]],
  ["v: URL", ["v=nowhere", REFUSED]],
  ["/** @notBlank */ v: string", ["v=+a", " a"], ["v=+", REFUSED], ["v=", REFUSED]],
  ["/** @minimum 1 @maximum 9 */ v: Int", ["v=9", 9], ["v=0", REFUSED], ["v=10", REFUSED]],
  ["v: RequestParam<Percent, { defaultValue: 50 }>", ["", 50], ["v=101", REFUSED]],
  ['v: RequestParam<string, "constructor">', ["constructor=a", "a"], ["", REFUSED]],
  [
    "@RequestParam() v: Map<string, Int[]>",
    ["a=1&a=2", new Map([["a", [1, 2]]])],
    ["a=x", REFUSED],
  ],
  ["@RequestParam() v: Record<string, string>", ["__proto__=a&b=1", { b: "1" }]],
];

const app = observe(`
  export enum Color { Red = "red", Green = "green" }
  export enum Level { Low, High }
  type UserId = string & { readonly brand: "user" };
  /** @maximum 100 */
  type Percent = Int;
  export class Isbn {
    private constructor(readonly digits: string) {}
    static valueOf(text: string) { return /^[\\d-]+$/.test(text) ? new Isbn(text.replaceAll("-", "")) : null; }
  }
  export type Slug = string & { readonly brand: "slug" };
  export const Slug = { from(text: string): Slug { if (text.includes(" ")) throw new Error("no"); return text.toLowerCase() as Slug; } };
  export interface Owner { id: number; name: string }
  @Component export class Owners implements Converter<string, Owner> {
    convert(id: string): Owner | undefined {
      if (id === "gone") throw new ResponseStatusException(410);
      return id === "1" ? { id: 1, name: "Ann" } : undefined;
    }
  }
  @RestController export class Values {
    ${CASES.map(([parameter], index) => `@GetMapping("/${index}") h${index}(${parameter}) { got(v); }`).join("\n")}
    @GetMapping("/owners/{owner}/{id}") path(owner: Owner, id: Int, @PathVariable() all: Record<string, string>) { got(owner, id, all); }
    @GetMapping(["/some", "/some/{id}"]) some(@PathVariable() id?: Int) { got(id); }
    @GetMapping("/all") all(@RequestHeader() headers: Record<string, string>, @CookieValue() cookies: Map<string, string>) { got(headers["x-a"], cookies); }
    @GetMapping("/matrix/{car}") matrix(@MatrixVariable() color: string[]) { got(color); }
  }
  @RestController export class Catching {
    @GetMapping("/caught") caught(/** @minimum 1 */ n: Int, @RequestHeader() h: string, @CookieValue() c: string) { got(n, h, c); }
    @ExceptionHandler(ArgumentBindingException) named(error: ArgumentBindingException) { return error.name; }
  }
`);

test("the router compiles under the strictest flags", () => {
  expect(typeErrors(app.compiled().project)).toEqual([]);
});

app.onBothAdapters((ask) => {
  test.each(CASES.map(([parameter, ...outcomes], index) => [parameter, outcomes, index] as const))(
    "%s",
    async (_, outcomes, index) => {
      for (const [query, value] of outcomes) {
        const { status, args } = await ask(`/${index}?${query}`);
        expect([query, status === 400 ? REFUSED : args[0]]).toEqual([query, value]);
      }
    },
  );

  test("an unmarked simple parameter is the path variable of its name", async () => {
    expect((await ask("/owners/1/7?id=8")).args).toEqual([
      { id: 1, name: "Ann" },
      7,
      { owner: "1", id: "7" },
    ]);
    expect([(await ask("/some")).args, (await ask("/some/3")).args]).toEqual([[undefined], [3]]);
  });

  test("a converter may choose the status", async () => {
    expect((await ask("/owners/gone/7")).status).toBe(410);
  });

  test("records of headers and cookies", async () => {
    const { args } = await ask("/all", { headers: { "X-A": "1", cookie: "a=1; b=%20" } });
    expect(args).toEqual(["1", new Map(Object.entries({ a: "1", b: " " }))]);
  });

  test("matrix values are decoded after they are split", async () => {
    expect((await ask("/matrix/c;color=a%2Cb,c%3Bd")).args).toEqual([["a,b", "c;d"]]);
  });

  test.each([
    ["", {}, "MissingServletRequestParameterException"],
    ["n=x", {}, "MethodArgumentTypeMismatchException"],
    ["n=0", {}, "HandlerMethodValidationException"],
    ["n=1", {}, "MissingRequestHeaderException"],
    ["n=1", { h: "" }, "MissingRequestCookieException"],
  ])("?%s with %j is a %s", async (query, headers, name) => {
    expect((await ask(`/caught?${query}`, { headers })).text).toBe(name);
  });
});
