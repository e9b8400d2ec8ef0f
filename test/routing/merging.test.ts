import { expect, test } from "vitest";
import { describeRoute } from "#generator/routing/mappings/route.js";
import { merge, type Mapping } from "./mappings.js";

const codesOf = (mappings: (Mapping | string)[]) =>
  merge(mappings).diagnostics.map(({ code }) => code);

test.each([
  ["/a", "", "/a"],
  ["", "b", "/b"],
  ["", "", "/"],
  ["/a", "/", "/a/"],
  ["/a/", "/b", "/a/b"],
  ["/*", "/a", "/a"],
  ["/a/**", "/a/b", "/a/b"],
  ["/a/*", "/b/c", "/a/b/c"],
  ["/a/**", "/b", "/a/**/b"],
  ["/{x}/*", "/b", "/{x}/b"],
  ["/*.do", "/a/b", "/a/b.do"],
  ["/*.do", "/a/b.*", "/a/b.do"],
  ["/*.*", "/a/b.json", "/a/b.json"],
  ["/*.do/**", "/b", "/*.do/**/b"],
  ["/{x}/*.do", "/b", "/{x}/*.do/b"],
])("the class's %j and the method's %j give %s", (outer, path, merged) => {
  expect(
    merge([{ outer: { path: outer }, path }]).routes[0]!.patterns.map(({ text }) => text),
  ).toEqual([merged]);
});

test("conditions add up, and the method's media types replace the class's", () => {
  const { routes } = merge([
    {
      outer: { method: "PUT", params: "a", headers: "X-A", consumes: "a/b", produces: "c/d" },
      method: "GET",
      params: ["b!=1", "a"],
      headers: ["x-a", "Accept!=text/*, text/html"],
      produces: ["*/*", "e/f"],
      priority: 2,
    },
  ]);
  expect(describeRoute(routes[0]!)).toBe(
    "GET,PUT / params: a, b!=1 headers: X-A consumes: a/b produces: !text/html, e/f, !text/*, */* priority: 2",
  );
});

test.each([
  ["${base}/x", "/v1/x"],
  ["${none:/d}/x", "/d/x"],
  ["${none:}/x", "/x"],
  ["${none:${base}}/{id:\\d{2}}", "/v1/{id:\\d{2}}"],
  ["${nested}", "/v1/n"],
  ["${constructor:/c}", "/c"],
])("%s is filled to %s", (path, filled) => {
  const properties = { base: "/v1", nested: "${base}/n" };
  expect(merge([path], { properties }).routes[0]!.patterns[0]!.text).toBe(filled);
});

test("a property that leads back to itself is an error", () => {
  const { diagnostics } = merge(["${a}"], { properties: { a: "${b}", b: "/${a}" } });
  expect(diagnostics.map(({ message }) => message)).toEqual([
    'The property "a" is defined in terms of itself',
  ]);
});

test.each<[Mapping | string, string]>([
  ...[
    "/{a",
    "/a}",
    "/{}",
    "/{ a }",
    "/{a?}",
    "/{a:}",
    "/{a:(}",
    "/{a:[0-9}",
    "/{a:a++}",
    "/{a:\\Aa}",
    "/{a:\\p{Nope}}",
    "/{a:a)(b}",
    "/{a:(?<n>a)}{b:(?<n>b)}",
    "/a//b",
    "/a/../b",
    "/a\0",
    "/{*a}/b",
    "/{*a}/",
    "/x{*a}",
  ].map((path): [string, string] => [path, "invalid-pattern"]),
  [{ outer: { path: "/{*a}" }, path: "/b" }, "invalid-pattern"],
  ["/{a}/{a}", "repeated-variable"],
  [{ outer: { path: "/{a}" }, path: "/{*a}" }, "repeated-variable"],
  [{ outer: { path: "/*.do" }, path: "/a/b.json" }, "cannot-combine"],
  ["${missing}", "unresolved-placeholder"],
  ["${open", "unresolved-placeholder"],
  [{ method: "get" }, "invalid-method"],
  ...["", "=1", "!a=1", "a = 1"].map((params): [Mapping, string] => [
    { params },
    "invalid-condition",
  ]),
  ...["X-A: 1", "X-A= 1", "X-A=a\nb"].map((headers): [Mapping, string] => [
    { headers },
    "invalid-condition",
  ]),
  ...["json", "*/json", "a/b, c/d", "a/b;q=2"].map((consumes): [Mapping, string] => [
    { consumes },
    "invalid-media-type",
  ]),
  [{ headers: "Accept=" }, "invalid-media-type"],
])("%j is refused as %s", (mapping, code) => {
  const { routes, diagnostics } = merge([mapping]);
  expect([routes, diagnostics.map((one) => one.code)]).toEqual([[], [code]]);
});

test("a faulty class mapping is reported once, and other handlers carry on", () => {
  const outer = { path: "/{a" };
  const { routes, diagnostics } = merge([{ outer, path: "/x" }, { outer, path: "/y" }, "/z"]);
  expect([routes.length, diagnostics.length]).toEqual([1, 1]);
});

test("what makes two mappings equal", () => {
  const equal = (a: Mapping, b: Mapping) => codesOf([a, b]).includes("duplicate-mapping");
  expect(
    equal(
      { path: ["/a", "/b"], params: ["p", "q"] },
      { path: ["b", "a"], params: ["q", "p", "q"] },
    ),
  ).toBe(true);
  expect(equal({ headers: "X-A=1" }, { headers: "x-a=1", priority: 1 })).toBe(true);
  expect(
    equal({ produces: ["*/*", "a/b;charset=UTF-8"] }, { produces: ["A/B; charset=utf-8", "*/*"] }),
  ).toBe(true);
  expect(equal({ produces: ["a/b", "c/d"] }, { produces: ["c/d", "a/b"] })).toBe(false);
  expect(equal({ headers: "X-A=a" }, { headers: "X-A=A" })).toBe(false);
});
