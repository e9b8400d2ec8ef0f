// Where premap differs from Spring on purpose, and what the recordings do not cover.
import { beforeAll, describe, expect, test } from "vitest";
import { compileApplication, type CompiledApplication } from "../support/application.js";
import { ADAPTERS, type Send } from "../support/clients.js";
import { typeErrors } from "../support/typecheck.js";

const HANDLERS = {
  low: `@GetMapping("/p/{a}")`,
  high: `@GetMapping({ path: "/p/{b:\\\\d+}", priority: 1 })`,
  exact: `@GetMapping({ path: "/p/7", priority: -5 })`,
  circleA: `@GetMapping({ path: "/c/{a}/{b}/{c}/{d}" })`,
  circleB: `@GetMapping({ path: "/c/**", priority: 2 })`,
  circleC: `@GetMapping({ path: "/c/**/{z}", priority: 1 })`,
  rest: `@GetMapping("/files/{*path}")`,
  restLoser: `@GetMapping("/files/{a}/{b}/{c}")`,
  one: `@GetMapping("/one/{x}")`,
  star: `@GetMapping("/lit/*")`,
  afterStar: `@GetMapping("/lit/{x}")`,
  hasAccept: `@GetMapping({ path: "/accept", headers: "Accept" })`,
  groups: `@GetMapping("/g/{a:(x|y)(z)?}-{b:(\\\\d)\\\\1}")`,
  letters: `@GetMapping("/l/{word:\\\\p{L}+}")`,
  lax: `@GetMapping("/lax/{word:[\\\\w-.]+}")`,
  noSlash: `@GetMapping("/ns/{a:[^/]+}/end")`,
  single: `@GetMapping("/q/?")`,
  names: `@GetMapping("/n/{__proto__}/{constructor}")`,
  reserved: `@GetMapping("/100%;#")`,
  accent: `@GetMapping("/one/café")`,
  three: `@GetMapping("/t/{a}-{b}-{c}.x")`,
  threeRegex: `@GetMapping("/tr/{a}-{b}-{c}-{d:\\\\d}")`,
  stars: `@GetMapping("/s/**/a/**/a/**/b/{x}")`,
  upload: `@PostMapping({ path: "/form", params: "kind=a" })`,
  json: `@RequestMapping({ path: "/json", consumes: "application/json", produces: "application/json" })`,
  firstHeader: `@GetMapping({ path: "/h", headers: "X-A=1" })`,
};

const SOURCE = `
  @RestController() export class C {
    ${Object.entries(HANDLERS)
      .map(
        ([name, mapping]) =>
          `${mapping} ${name}(@PathVariable() all: Record<string, string>): string[] { return ["${name}", ...Object.entries(all).flat()]; }`,
      )
      .join("\n")}
    @PostMapping({ path: "/optional", consumes: "application/json" })
    optional(@RequestBody() body?: { a: number }): string[] { return ["optional", typeof body]; }
  }
  @RestController() @RequestMapping({ path: "/class", priority: 3 }) export class D {
    @GetMapping("/{a:[ab]}") inherits(): string[] { return ["inherits"]; }
    @GetMapping({ path: "/{b:[bc]}", priority: 0 }) overrides(): string[] { return ["overrides"]; }
  }`;

let application: CompiledApplication;
let withSlashes: CompiledApplication;
beforeAll(async () => {
  application = await compileApplication(SOURCE);
  withSlashes = await compileApplication(SOURCE, { encodedSlash: true });
});

const outcomeOf =
  (send: Send): ((...sent: Parameters<Send>) => Promise<unknown>) =>
  async (line, sent) => {
    const answer = await send(line, sent);
    return answer.status === 200 ? answer.json : answer.status;
  };

test("the tables of a router that uses everything pass the strictest type check", () => {
  expect(typeErrors(application.project)).toEqual([]);
});

describe.each(ADAPTERS)("over %s", (adapter) => {
  let send: Send;
  let outcome: ReturnType<typeof outcomeOf>;
  beforeAll(async () => {
    ({ send } = await application.start(adapter));
    outcome = outcomeOf(send);
  });

  test.each<[string, string, unknown]>([
    ["priority settles a tie", "/p/1", ["high", "b", "1"]],
    ["priority leaves the loser its own requests", "/p/x", ["low", "a", "x"]],
    ["priority does not override ranking", "/p/7", ["exact"]],
    ["priority settles a circle", "/c/1/2/3/4", ["circleB"]],
    ["a class's priority is inherited, and a method's overrides it", "/class/b", ["inherits"]],
    ["{*rest} keeps its leading slash", "/files/a%20b/c;m=1", ["rest", "path", "/a b/c"]],
    ["{*rest} keeps a trailing slash", "/files/a/", ["rest", "path", "/a/"]],
    ["{*rest} takes a lone slash", "/files/", ["rest", "path", "/"]],
    ["{*rest} takes nothing", "/files", ["rest", "path", ""]],
    ["{*rest} ranks as **", "/files/1/2/3", ["restLoser", "a", "1", "b", "2", "c", "3"]],
    ["an empty segment matches no variable", "/one//", 404],
    ["an empty segment matches no **", "/files/a//b", 404],
    ["a segment of only matrix variables is empty", "/files/;a=1/b", 404],
    ["a malformed escape", "/one/%zz", 400],
    ["a cut escape", "/one/a%2", 400],
    ["bytes that are not UTF-8", "/one/%C3%28", 400],
    ["%00", "/one/a%00", 400],
    ["%2F", "/one/a%2fb", 400],
    ["%5C", "/files/a%5Cb", 400],
    ["a bad segment on a path that nothing serves", "/nowhere/%2F", 400],
    ["a dot segment behind matrix variables", "/files/..;x/a", 400],
    ["dots that are no dot segment", "/one/...", ["one", "x", "..."]],
    ["a wildcard does not equal a star in the path", "/lit/*", ["afterStar", "x", "*"]],
    ["matrix variables on text", "/one;a=1/b;c=2", ["one", "x", "b"]],
    [
      "groups and back-references stay inside their regex",
      "/g/xz-44",
      ["groups", "a", "xz", "b", "44"],
    ],
    ["a back-reference that fails", "/g/x-45", 404],
    ["Unicode properties", "/l/%E5%BC%A0", ["letters", "word", "张"]],
    ["a regex that Unicode mode refuses", "/lax/a-b.c", ["lax", "word", "a-b.c"]],
    ["a slash inside a regex", "/ns/a/end", ["noSlash", "a", "a"]],
    ["? takes a whole emoji", "/q/%F0%9F%98%80", ["single"]],
    ["reserved characters in a pattern", "/100%25%3b%23", ["reserved"]],
    ["reserved characters left raw", "/100%;", 400],
    ["text wins however its escapes are spelt", "/one/c%61f%c3%A9", ["accent"]],
    ["a near miss inside an escape", "/one/caf%C3%A8", ["one", "x", "cafè"]],
    ["earlier variables are greedy", "/t/1-2-3-4.x", ["three", "a", "1-2", "b", "3", "c", "4"]],
  ])("%s", async (_, target, expected) => {
    expect(await outcome(target)).toEqual(expected);
  });

  test("dot segments are refused, unless a Request has resolved them", async () => {
    for (const target of ["/one/x/../y", "/one/./y", "/one/x/%2E%2e/y"]) {
      expect(await outcome(target)).toEqual(adapter === "fetch" ? ["one", "x", "y"] : 400);
    }
  });

  test("a repeated header's first value counts, unless a Request has joined them", async () => {
    const headers = { "x-a": ["1", "2"] };
    expect(await outcome("/h", { headers })).toEqual(adapter === "fetch" ? 404 : ["firstHeader"]);
  });

  test("encodedSlash keeps slashes inside their segment", async () => {
    const lenient = outcomeOf((await withSlashes.start(adapter)).send);
    expect(await lenient("/one/a%2Fb%5Cc")).toEqual(["one", "x", "a/b\\c"]);
    expect(await lenient("/one%2Fa")).toBe(404);
    expect(await lenient("/one/a%00")).toBe(400);
  });

  test("a URL-encoded body counts for params, and a multipart one does not", async () => {
    const multipart = new FormData();
    multipart.set("kind", "a");
    expect(await outcome("POST /form", { form: { kind: "a" } })).toEqual(["upload"]);
    expect(await outcome("POST /form", { multipart })).toBe(400);
    expect(await outcome("POST /form?kind=a", { multipart })).toEqual(["upload"]);
  });

  test("Accept with no value asks for the header", async () => {
    expect(await outcome("/accept", { headers: { accept: "*/*" } })).toEqual(["hasAccept"]);
    expect(await outcome("/accept")).toBe(404);
  });

  test("an optional body has no consumes while there is no body", async () => {
    const headers = { "content-type": "text/plain" };
    expect(await outcome("POST /optional", { headers })).toEqual(["optional", "undefined"]);
    expect(await outcome("POST /optional", { headers, body: "x" })).toBe(415);
  });

  test("malformed and oversized media headers", async () => {
    const headers = { "content-type": "application/json" };
    expect(await outcome("POST /json", { headers: { "content-type": "json" } })).toBe(415);
    expect(await outcome("POST /json", { headers: { ...headers, accept: "*/*, a" } })).toBe(406);
    const answer = await send("POST /json", {
      headers: { ...headers, accept: "a/b,".repeat(1000) },
    });
    expect([answer.status, answer.json.detail]).toEqual([
      400,
      expect.stringContaining("acceptEntries"),
    ]);
  });
});

describe("router.match", () => {
  let router;
  beforeAll(async () => ({ router } = await application.start()));

  test.each([
    ["/one/café", "C.accent"],
    ["/one/x#/y?z", "C.one"],
    ["/one/x?a=/%zz", "C.one"],
    ["one/x", undefined],
    ["*", undefined],
    ["", undefined],
    ["/one/a\\b", undefined],
    ["/one/a\0", undefined],
    ["\0\0/one/a", undefined],
    ["/one\u012fa", undefined],
  ])("%j goes to %s", (target, handler) => {
    expect(router.match("GET", target)?.handler).toBe(handler);
  });

  test("variables may be named after Object's members", () => {
    const { variables } = router.match("GET", "/n/1/2");
    expect(Object.entries(variables)).toEqual([
      ["__proto__", "1"],
      ["constructor", "2"],
    ]);
  });

  test("takes headers as a record in any case, or as Headers", () => {
    for (const headers of [{ "X-a": "1" }, { "x-a": ["1", "2"] }, new Headers({ "X-A": "1" })]) {
      expect(router.match("GET", "/h", headers)).toEqual({
        handler: "C.firstHeader",
        variables: {},
      });
    }
    expect(router.match("GET", "/h", { get: "1" })).toBeUndefined();
  });

  // Backtracking would need years for any of these.
  test("long paths that nearly match are turned down", () => {
    expect(router.match("GET", `/t/${"-".repeat(200_000)}`)).toBeUndefined();
    expect(router.match("GET", `/tr/${"-".repeat(200_000)}`)).toBeUndefined();
    expect(router.match("GET", `/s${"/a".repeat(100_000)}`)).toBeUndefined();
    expect(router.match("GET", `/s${"/a".repeat(100_000)}/b/1`).variables).toEqual({ x: "1" });
  });
});
