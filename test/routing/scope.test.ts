import { expect, test } from "vitest";
import fc from "fast-check";
import { parsePattern, type Pattern } from "#generator/routing/mappings/pattern.js";
import { scopeOf } from "#generator/routing/scope.js";
import { templateOf } from "#generator/routing/mappings/template.js";
import { createDispatcher } from "#generator/routing/tables/create-dispatcher.js";
import { matrixSegments } from "#runtime/routing/matrix-segments.js";
import { routingRequestOf } from "#runtime/routing/request-of.js";
import { scopeTest } from "#runtime/routing/scope.js";
import { anyOptions, patternOf, sequences } from "./arbitraries.js";
import { merge } from "./mappings.js";

const LENIENT = { suffixes: true, trailingSlash: true };

function guarded(pattern: string, path: string[], exclude: string[] = [], given: object = {}) {
  const { routes, options } = merge([pattern], given);
  const parse = (texts: string[]) => texts.map((text) => parsePattern(text) as Pattern);
  const scope = { path: parse(path), exclude: parse(exclude) };
  const inScope = scopeTest(scope.path.map(templateOf), scope.exclude.map(templateOf));
  const { resolve } = createDispatcher(routes, options);
  const route = (target: string) => {
    const request = routingRequestOf({ method: "GET", target, headers: {} });
    const match = resolve(request, 1);
    return "reason" in match ? undefined : ([request, match] as const);
  };
  const applies = (target: string) => {
    const routed = route(target);
    return routed && inScope(...routed);
  };
  return { verdict: scopeOf(routes[0]!, scope, options), applies, route };
}

test.each<[string, string[], string[], string]>([
  ["/admin/users/{id}", ["/admin/**"], ["/admin/login"], "always"],
  ["/admin", ["/admin/**"], ["/**/*.css"], "always"],
  ["/admin/login", ["/admin/**"], ["/admin/login"], "never"],
  ["/shop/{id}", ["/admin/**"], [], "never"],
  ["/css/{name}.css", [], ["/**/*.css"], "never"],
  ["/admin/{page}", ["/admin/**"], ["/admin/login"], "sometimes"],
  ["/{section}/x", ["/admin/**"], [], "sometimes"],
])("%s under %j without %j: %s", (pattern, path, exclude, verdict) => {
  expect(guarded(pattern, path, exclude).verdict).toBe(verdict);
  expect(guarded(pattern, path, exclude, LENIENT).verdict).toBe(verdict);
});

test.each([
  "/admin",
  "/admin;x=1",
  "/%61dmin",
  "/admin/",
  "/admin.json",
  "/admin.css",
  "/admin?a.css",
  "/admin;.css",
])("%s cannot slip past a scope", (target) => {
  expect(guarded("/{page}", ["/admin"], ["/**/*.css"], LENIENT).applies(target)).toBe(true);
  expect(guarded("/admin", ["/admin"], ["/**/*.css"], LENIENT).applies(target)).toBe(true);
});

test("a variable that holds the dot is judged by what the handler gets", () => {
  const exclude = ["/files/public"];
  expect(guarded("/files/{name}", [], exclude, LENIENT).applies("/files/public.txt")).toBe(false);
  expect(guarded("/files/{name}", [], exclude, LENIENT).applies("/files/public.secret.txt")).toBe(
    true,
  );
  expect(guarded("/files/{name:.+}", [], exclude, LENIENT).applies("/files/public.txt")).toBe(true);
  expect(guarded("/files/{*name}", [], exclude, LENIENT).applies("/files/public.txt")).toBe(true);
});

test("always and never agree with the test at run time", () => {
  const pattern = patternOf(["a", "b", "{v}", "*", "**", "*.b", "a*", "a.b"], 3);
  const patterns = fc.array(pattern, { maxLength: 2 });
  const targets = sequences(["a", "b", "a.b", ".b", "a.b.do"], 3).flatMap((segments) =>
    ["", "/"].map((end) => `/${segments.join("/")}${end}`),
  );
  const verdicts = new Set<string>();
  fc.assert(
    fc.property(pattern, patterns, patterns, anyOptions, (mapped, path, exclude, options) => {
      const { verdict, applies } = guarded(mapped, path, exclude, options);
      verdicts.add(verdict);
      if (verdict === "sometimes") return;
      expect(targets.filter((target) => applies(target) === (verdict === "never"))).toEqual([]);
    }),
    { seed: 5, numRuns: 500 * Number(process.env.RUNS ?? 1) },
  );
  expect(verdicts.size).toBe(3);
});

test.each([
  [
    "/o/{b}/*/{1}",
    "/o;z=0/7;q=%31;r=2/x;y/8?a;b",
    [
      ["b", ";q=%31;r=2"],
      ["1", ""],
    ],
  ],
  ["/o/{id:\\d+}", "/o/7;q=1", [["id", ";q=1"]]],
  [
    "/**/{a}-{b}/x",
    "/1;n/2/p-q;m=1/x",
    [
      ["a", ""],
      ["b", ";m=1"],
    ],
  ],
  ["/f/{*rest}", "/f;n/a;x=1/b;y=2", [["rest", ";x=1;y=2"]]],
])("the matrix text of %s in %s", (pattern, target, expected) => {
  expect([...matrixSegments(...guarded(pattern, []).route(target)!)]).toEqual(expected);
});
