import fc from "fast-check";
import { expect, test } from "vitest";
import type { Diagnostic, ExampleRequest } from "#generator/diagnostics/diagnostic.js";
import { findUnguarded } from "#generator/proofs/find-unguarded.js";
import { chainInterceptors } from "#generator/routing/chain-interceptors.js";
import { parsePattern, type Pattern } from "#generator/routing/mappings/pattern.js";
import { templateOf } from "#generator/routing/mappings/template.js";
import { createDispatcher } from "#generator/routing/tables/create-dispatcher.js";
import { routingRequestOf } from "#runtime/routing/request-of.js";
import { scopeTest } from "#runtime/routing/scope.js";
import { anyOptions, patternOf, sequences } from "../routing/arbitraries.js";
import { type Mapping, merge } from "../routing/mappings.js";

interface Guard {
  path: string[];
  exclude?: string[];
}

/** Runs the proof, and gives a plain reference that says which handler a request enters unguarded. */
function prove(mappings: (Mapping | string)[], guards: Guard[], given: object = {}) {
  const { routes, options, diagnostics: refused } = merge(mappings, given);
  const at = { source: { path: "guard", text: "" }, start: 0, end: 0 };
  const located = (texts: string[]) => texts.map((value) => ({ value, at }));
  const interceptors = guards.map(({ path, exclude = [] }, order) => ({
    bean: `G${order}`,
    isGuard: true,
    at,
    order,
    path: located(path),
    exclude: located(exclude),
  }));
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic) => void diagnostics.push(diagnostic);
  const plain = routes.map((route) => ({
    ...route,
    handler: { ...route.handler, interceptors: [], permitsAll: false },
  }));
  const chained = chainInterceptors(plain as never, interceptors, options, report);
  findUnguarded(chained, { ...options, onUnguarded: "error" }, report);

  const templates = (texts: string[]) =>
    texts.map((text) => templateOf(parsePattern(text) as Pattern));
  const tests = guards.map(({ path, exclude = [] }) =>
    scopeTest(templates(path), templates(exclude)),
  );
  const { resolve } = createDispatcher(routes, options);
  const entered = (example: ExampleRequest) => {
    const request = routingRequestOf(example);
    const match = resolve(request, Infinity);
    return "reason" in match || tests.some((one) => one(request, match))
      ? undefined
      : match.handler;
  };
  return { diagnostics, entered, refused };
}

const ADMIN = [{ path: ["/admin/**"] }];
const ALL_BUT_LOGIN = [{ path: [], exclude: ["/login"] }];
const LENIENT = { suffixes: true, trailingSlash: true };

test.each<[string, (Mapping | string)[], Guard[], object, string[]]>([
  ["no guard", ["/pets"], [], {}, ["h0 GET /pets"]],
  ["part of a pattern", ["/{area}/list"], ADMIN, {}, ["h0 GET /1/list"]],
  ["one of two paths", [{ path: ["/admin/a", "/b"] }], ADMIN, {}, ["h0 GET /b"]],
  ["a regex inside the scope", ["/{area:admin}/list"], ADMIN, LENIENT, []],
  [
    "two guards that share a route",
    ["/{area:admin|shop}/list"],
    [...ADMIN, { path: ["/shop/*"] }],
    LENIENT,
    [],
  ],
  ["an exclusion", ["/{page}"], ALL_BUT_LOGIN, {}, ["h0 GET /login"]],
  [
    "an exclusion that another handler takes",
    ["/{page}", "/login"],
    ALL_BUT_LOGIN,
    LENIENT,
    ["h1 GET /login"],
  ],
  [
    "a method that the other handler leaves",
    ["/{page}", { path: "/login", method: "GET" }],
    ALL_BUT_LOGIN,
    {},
    ["h0 POST /login", "h1 GET /login"],
  ],
  [
    "HEAD goes where GET goes",
    [
      { path: "/{page}", method: "GET" },
      { path: "/login", method: "GET" },
    ],
    ALL_BUT_LOGIN,
    {},
    ["h1 GET /login"],
  ],
  [
    "HEAD that is named",
    [
      { path: "/{page}", method: ["GET", "HEAD"] },
      { path: "/logi?", method: "GET" },
    ],
    ALL_BUT_LOGIN,
    {},
    ["h0 HEAD /login", "h1 GET /login"],
  ],
  [
    "OPTIONS that is named",
    [{ path: "/{page}", method: ["GET", "OPTIONS"] }, "/login"],
    ALL_BUT_LOGIN,
    {},
    ["h0 OPTIONS /login", "h1 GET /login"],
  ],
  [
    "a condition that the other handler has",
    ["/{page}", { path: "/login", params: "!x" }],
    ALL_BUT_LOGIN,
    {},
    ["h0 GET /login?x=1", "h1 GET /login"],
  ],
  [
    "a suffix that only one handler takes",
    ["/{page}", "/a.b"],
    [{ path: [], exclude: ["/a.b"] }],
    { suffixes: true },
    ["h0 GET /a.b.", "h1 GET /a.b"],
  ],
  ["a suffix after a regex", ["/pub/{id:\\d+}"], [{ path: ["/pub/{n:[0-9]+}"] }], LENIENT, []],
])("%s", (_, mappings, guards, options, expected) => {
  const { diagnostics } = prove(mappings, guards, options);
  const found = diagnostics.map(
    ({ handlers, example }) => `${handlers?.join()} ${example?.method} ${example?.target}`,
  );
  expect(found).toEqual(expected);
});

test("a regex that cannot be analysed is never taken for guarded", () => {
  const { diagnostics } = prove(["/{x:(\\w)\\1}"], [{ path: ["/{y:(.)\\1}"] }]);
  expect(diagnostics.map(({ code, severity }) => [code, severity])).toEqual([
    ["undecided-guard", "error"],
  ]);
});

test("a handler is open only in the API versions in which no other takes its open path", () => {
  const open = (login: string, supported: string[]) =>
    prove(
      [
        { path: "/{page}", version: "1+" },
        { path: "/login", version: login },
      ],
      ALL_BUT_LOGIN,
      {
        versioning: { header: "v", required: true, supported },
      },
    ).diagnostics.map(({ handlers, example }) => `${handlers![0]} ${example?.headers["v"]}`);
  expect(open("2+", [])).toEqual(["h0 1", "h1 2"]);
  // In version 3, /login wins and answers 400, so nothing gets through to /{page}.
  expect(open("1", ["3"])).toEqual(["h1 1"]);
});

test("the proof agrees with brute force", () => {
  const pattern = patternOf(["a", "b", "{v}", "*", "**", "*.b", "a*", "a.b", "{w:a|b}"], 2);
  const mapping = fc.record(
    {
      path: pattern,
      method: fc.constantFrom("GET", "POST", "HEAD", "OPTIONS"),
      params: fc.constantFrom("p", "!p"),
    },
    { requiredKeys: ["path"] },
  );
  const patterns = fc.array(pattern, { maxLength: 2 });
  const guards = fc.array(fc.record({ path: patterns, exclude: patterns }), {
    minLength: 1,
    maxLength: 3,
  });
  const words = ["a", "b", "c", "a.b", ".b", "a.do", "a.b.do", "a.b.b", ".do"];
  const requests = [...sequences(words, 2), ...sequences(["a", "b", "a.b"], 3)]
    .flatMap((segments) => ["", "/", "?p"].map((end) => `/${segments.join("/")}${end}`))
    .flatMap((target) =>
      ["GET", "POST", "HEAD", "OPTIONS"].map((method) => ({ method, target, headers: {} })),
    );

  const counts = { guarded: 0, open: 0, undecided: 0 };
  fc.assert(
    fc.property(
      fc.array(mapping, { minLength: 1, maxLength: 4 }),
      guards,
      anyOptions,
      (mappings, scopes, options) => {
        // Distinct priorities settle every tie.
        const ranked = mappings.map((one, priority) => ({ ...one, priority }));
        const { diagnostics, entered, refused } = prove(ranked, scopes, options);
        fc.pre(refused.length === 0 && diagnostics.every(({ handlers }) => handlers));

        for (const { example, handlers } of diagnostics) {
          if (example) expect(entered(example)).toBe(handlers![0]);
          counts[example ? "open" : "undecided"]++;
        }
        const reported = diagnostics.map(({ handlers }) => handlers![0]);
        const missed = requests.find(
          (request) => ![undefined, ...reported].includes(entered(request)),
        );
        expect(missed).toBeUndefined();
        counts.guarded += mappings.length - reported.length;
      },
    ),
    { seed: 13, numRuns: 150 * Number(process.env.RUNS ?? 1) },
  );
  expect(Math.min(counts.guarded, counts.open)).toBeGreaterThan(100);
  expect(counts.undecided).toBeLessThan((counts.guarded + counts.open) / 100);
});

test("the proof agrees with brute force over API versions", () => {
  const mapping = fc.record({
    path: fc.constantFrom("/login", "/{v}", "/l*"),
    version: fc.constantFrom(undefined, "1", "1+", "2", "2+"),
  });
  const requests = ["/login", "/la", "/a"].flatMap((target) =>
    [{}, { v: "0.9" }, { v: "1" }, { v: "2" }, { v: "3" }].map(
      (headers) => ({ method: "GET", target, headers }) as ExampleRequest,
    ),
  );
  fc.assert(
    fc.property(
      fc.array(mapping, { minLength: 1, maxLength: 4 }),
      fc.boolean(),
      (mappings, required) => {
        const ranked = mappings.map((one, priority) => ({ ...one, priority }));
        const versioning = { header: "v", required, supported: ["0.9", "3"] };
        const { diagnostics, entered } = prove(ranked, ALL_BUT_LOGIN, { versioning });
        const open = new Set(requests.flatMap((request) => entered(request) ?? []));
        expect(diagnostics.map(({ example }) => entered(example!)).sort()).toEqual(
          [...open].sort(),
        );
      },
    ),
    { seed: 13, numRuns: 100 },
  );
});
