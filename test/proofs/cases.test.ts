import { expect, test } from "vitest";
import { resolverOf, type Mapping } from "../routing/mappings.js";
import { conflictsOf } from "./conflicts-of.js";

type Application = (Mapping | string)[];

const summary = (...given: Parameters<typeof conflictsOf>) =>
  conflictsOf(...given).map(({ code, handlers }) => `${code} ${handlers!.join(" ")}`);
const many = <T>(length: number, make: (index: number) => T) =>
  Array.from({ length }, (_, index) => make(index));
const UUID = "[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}";

test.each<[string, Application]>([
  ["anchors", ["/{a:^\\d+$}", "/{b:^[a-z]+$}"]],
  ["a negative lookahead", ["/{a:(?!new$).+}", "/{b:new|new}"]],
  ["a lookahead that sees the rest of the segment", ["/{a:(?!.+\\.js).+}.{e}", "/{b:.+}.{f:js}"]],
  ["word boundaries", ["/{a:\\b(?!api\\b).+}/x", "/{b:api(?:-v\\d)?}/x"]],
  ["a lookbehind of one character", ["/{a:.+(?<!s)}", "/{b:.+s}"]],
  ["a back-reference that its group rules out", ["/{a:([a-z])-\\1}", "/{b:[a-z]-\\d}"]],
  [
    "a back-reference that overlaps nothing of its rank",
    ["/{a:(\\w+)-\\1}/x", "/{b}/{c}", "/a-a/x"],
  ],
  ["regexes that share only a dot segment", ["/{a:\\.+|a}", "/{b:\\.\\.?|b}"]],
  ["regexes that share only a slash", ["/{a:a.}", "/{b:a/|b}"]],
  ["a finite overlap that text covers", ["/{a:a|b|c}", "/{b:b|c|d}", "/b", "/c"]],
  ["a long regex beside digits", [`/{id:${UUID}}`, "/{n:\\d{1}\\d{1}\\d{1}\\d{1}\\d{1}}"]],
  ["different priorities", ["/{a:(\\w+)-\\1}", { path: "/{b:(\\w)-(?!\\1)\\w}", priority: 1 }]],
  ["regexes with different starts", many(300, (index) => `/x/{id:k${index}-\\d+}`)],
  ["regexes with different middles", many(100, (index) => `/x/{id:[a-z]+-${index}-\\d+}`)],
  ["extensions under **", many(40, (index) => `/**/{f:[a-z]+\\.e${index}}`)],
  [
    "fifty values of one parameter",
    many(50, (index) => ({ path: "/do", params: `action=${index}` })),
  ],
  [
    "fifty parameters in a chain",
    many(50, (index) => ({ params: [`p${index}`, ...many(index, (one) => `!p${one}`)] })),
  ],
  [
    "fifty versions of a media type",
    many(50, (index) => ({ produces: `application/vnd.v${index}+json` })),
  ],
  ["fifty types of body", many(50, (index) => ({ consumes: `application/vnd.v${index}+json` }))],
  [
    "a covered tie beside many types",
    [["a"], ["b"], ["a", "b"]].map((params) => ({
      params,
      produces: many(6, (index) => `a/t${index}`),
    })),
  ],
  [
    "a covered tie with a catch-all and many **",
    [
      "/a/{x}",
      "/{y}/b",
      "/a/b",
      "/**",
      ...many(30, (index) => ({ path: `/**/k${index}/**`, priority: index + 1 })),
    ],
  ],
])("no diagnostic for %s", (_, application) => {
  expect(summary(application)).toEqual([]);
});

test.each<[string, Application, object, object?]>([
  ["regexes with one common word", ["/{a:\\d+-x}", "/{b:42-.}"], { target: "/42-x" }],
  ["text that covers only part", ["/{a:a|b|c}", "/{b:b|c|d}", "/b"], { target: "/c" }],
  [
    "a long regex",
    [`/{a:${UUID}}`, `/{b:${UUID}}`],
    { target: "/aaaaaaaa-aaaa-aaaa-aaaa-aaaaaaaaaaaa" },
  ],
  ["back-references", ["/{a:(\\d\\d\\d)-\\1}", "/{b:\\d+-\\d+}"], { target: "/111-111" }],
  ["a long lookbehind", ["/{a:.+(?<=ab)}", "/{b:\\w+}"], { target: "/ab" }],
  ["characters that need escaping", ["/{a:é.}", "/{b:.%}"], { target: "/%C3%A9%25" }],
  ["an encoded slash", ["/{a:a.}", "/{b:a/|b}"], { target: "/a%2F" }, { encodedSlash: true }],
  ["a trailing slash", ["/{a}", "/{b:x}/"], { target: "/x/" }, { trailingSlash: true }],
  ["a suffix", ["/{a}", "/{b}.do"], { target: "/1.do" }, { suffixes: [".do"] }],
  ["{*rest} beside **", ["/a/**", "/a/{*rest}"], { target: "/a" }],
  ["HEAD alone", [{ method: ["HEAD", "PUT"] }, { method: ["HEAD", "POST"] }], { method: "HEAD" }],
  [
    "a method that no mapping can name",
    [
      "/{a}",
      "/{b}",
      { path: "/{c}", method: ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "TRACE"] },
    ],
    { method: "PROPFIND" },
  ],
  [
    "headers",
    [{ headers: "X-A=a b" }, { headers: "X-B=2" }],
    { headers: { "x-a": "a b", "x-b": "2" } },
  ],
  [
    "two ranges in produces",
    [{ produces: "text/*" }, { produces: "image/*" }],
    { headers: { accept: "text/plain, image/png" } },
  ],
  [
    "a parameter that both types reject",
    [{ produces: "a/b;v=1" }, { produces: "a/c;v=2" }],
    { headers: { accept: "*/*;v=3" } },
  ],
  [
    "no body for two optional ones",
    [
      { consumes: "a/b", optionalBody: true },
      { consumes: "c/d", optionalBody: true },
    ],
    { headers: {} },
  ],
  [
    "a body for an optional one",
    [
      { consumes: "application/json", optionalBody: true },
      { consumes: ["application/json", "a/b"] },
    ],
    { headers: { "content-type": "application/json", "content-length": "2" }, body: "{}" },
  ],
])("an example for %s", (_, application, example, options = {}) => {
  const [found] = conflictsOf(application, options);
  expect(found).toMatchObject({ code: "ambiguous-mapping", severity: "error", example });
  const { target, method, headers } = found!.example!;
  expect(resolverOf(application, options)(target, method, headers).status).toBe(500);
});

test("three patterns that beat each other in a circle", () => {
  const [found, ...others] = conflictsOf(["/c/{a}/{b}/{c}/{d}", "/c/**", "/c/**/{z}"]);
  expect(found).toMatchObject({ handlers: ["h0", "h1", "h2"], example: { target: "/c/1/1/1/1" } });
  expect(found!.notes![1]).toMatch(/circle.*\n.*h0 beats h1.*\n.*h2 beats h0.*\n.*h1 beats h2/);
  expect(others.map(({ code }) => code)).toEqual([]);
});

test("a parameter in consumes can close a circle, though no two mappings are ever level", () => {
  // The first beats the second on consumes. The third is level with both there, so Accept decides.
  const application = [
    { consumes: "text/*;v=1", produces: "a/c" },
    { consumes: "text/*", produces: "a/a" },
    { consumes: "text/*+json", produces: "a/b" },
  ];
  const headers = { "content-type": "text/x+json", accept: "a/a, a/b, a/c" };
  expect(resolverOf(application)("/", "GET", headers).tied).toEqual([0, 1, 2]);
  expect(summary(application)).toEqual(["ambiguous-mapping h0 h1 h2"]);
});

test("handlers that tie give one diagnostic, however many they are", () => {
  const ids = (count: number) => many(count, (index) => `h${index}`).join(" ");
  expect(summary(many(10, (index) => `/u/{v${index}}`))).toEqual([`ambiguous-mapping ${ids(10)}`]);
  expect(summary(many(50, (index) => ({ params: `p${index}` })))).toEqual([
    `ambiguous-mapping ${ids(50)}`,
  ]);
  expect(summary(["/a/{x}", "/a/{y}", "/b/{x}", "/b/{y}"])).toHaveLength(2);
});

test("what cannot be decided fails the build, and only warns on request", () => {
  const application = ["/{a:(\\w)-\\1}", "/{b:(\\w)-(?!\\1)\\w}"];
  expect(conflictsOf(application)).toMatchObject([
    { code: "undecided-overlap", severity: "error" },
  ]);
  expect(conflictsOf(application, { onAmbiguity: "warn" })).toMatchObject([
    { severity: "warning" },
  ]);
});

test("a search that is too large is undecided, not passed", () => {
  const tail = ".".repeat(24);
  expect(summary([`/{a:[ab]+a${tail}}`, `/{b:[ab]+b${tail}}`])).toEqual([
    "undecided-overlap h0 h1",
  ]);
});

test.each<[Application, string]>([
  [[{ params: ["a", "!a"] }], "h0"],
  [[{ outer: { headers: "X=1" }, headers: "x=2" }], "h0"],
  [[{ consumes: "!*/*" }], "h0"],
  [["/{path:a/b}"], "h0"],
  [["/{a:x|y}", "/x", "/y"], "h0 h1 h2"],
  [["/a", { path: "/a", params: "p" }, { path: "/a", params: "!p" }], "h0 h2 h1"],
  [["/{a}", { path: "/{b}", priority: 1 }], "h0 h1"],
])("in %j, the unreachable handler and the better ones are %s", (application, handlers) => {
  expect(summary(application)).toEqual([`unreachable-mapping ${handlers}`]);
});

test("one tie is found among many regexes that are otherwise disjoint", () => {
  const disjoint = many(40, (index) => `/**/{f:[a-z]+\\.e${index}}`);
  expect(summary([...disjoint, "/**/{f:\\w+\\.(?:e17|x)}"])).toEqual(["ambiguous-mapping h17 h40"]);
});

test("patterns are said to end in /** only if all of them do", () => {
  const why = (application: Application) => conflictsOf(application)[0]!.notes![1];
  expect(why(["/{path:^(?!api|static).*$}/**", "/**/{path:[^\\.]*}"])).toContain(
    "both have 4 wildcards and length 5",
  );
  expect(why(["/a/{x}/**", "/{y}/b/**"])).toContain("both end in /** and have length 7");
});

test("a request that ties is not said to go to anyone", () => {
  const [, found] = conflictsOf([
    { path: "/p/{a}", priority: 1 },
    { path: "/p/{b}", priority: 1 },
    "/p/{c}",
  ]);
  expect(found!.message).toBe(
    "No request reaches h2: it loses every request that it matches to h0 and h1",
  );
  expect(found!.notes![0]).toContain(
    "which would get a 500, because h0 and h1 outrank it and tie with each other:",
  );
});

test.each<[Mapping | string, string, string]>([
  ["/r/v{a:^\\d+$}", "the ^ in v{a:^\\d+$} can never match", 'Remove the ^: "v{a:\\\\d+$}".'],
  ["/{a:[^$]+$}.json", "the $ in {a:[^$]+$}.json can never match", '"{a:[^$]+}.json"'],
  ["/{a:^x$}-{b:^y$}", "the ^ and $ in {a:^x$}-{b:^y$} can never match", '"{a:x}-{b:y}"'],
  ["/x/{a:^a/b$}", "{a:^a/b$} matches only text with a slash or a backslash", "{*name}"],
  ["/{a:(?!x)x}/y", "no segment of a path can match {a:(?!x)x}", "Change the regex"],
  [{ consumes: "!*/*" }, 'no Content-Type meets consumes: "!*/*"', "remove consumes"],
  [
    { consumes: "a/b", headers: "!Content-Type" },
    "its conditions cannot all hold at once",
    "Remove the condition",
  ],
])("nothing matches %j, because %s", (mapping, reason, fix) => {
  const [found] = conflictsOf([mapping]);
  expect(found!.message).toBe(`No request reaches h0: ${reason}`);
  expect(found!.fixes[0]).toContain(fix);
});

test("only fixes that work are offered", () => {
  const fixesFor = (application: Application) => conflictsOf(application)[0]!.fixes.join("\n");
  expect(fixesFor(["/a/{x}", "/{y}/b"])).toContain(
    "Add a handler for the overlap, which outranks both: ANY /a/b",
  );
  expect(fixesFor(["/u/{id}", "/u/{name}"])).not.toContain("Add a handler");
  expect(fixesFor(["/u/{id}", "/u/{name}"])).toContain("h1 would then get no request");
  // With the priority on the other side, the narrower handler would starve.
  expect(fixesFor(["/u/{name}", "/u/{id:\\d+}"])).toContain(
    "Set priority: 1 on h1, so that it wins where they tie.",
  );
});

test("the curl line quotes what a shell would read, and drops headers that would end the tie", () => {
  const [found] = conflictsOf([
    { path: "/it's", method: "POST", headers: ["!Accept", "X-A=$HOME"] },
    { path: "/it's", method: "POST", headers: ["!User-Agent", "X-B="] },
  ]);
  expect(found!.notes![0]).toContain(
    `curl -X POST -H 'x-a: $HOME' -H 'x-b;' -H accept: -H user-agent: 'http://localhost:8080/it'\\''s'`,
  );
});
