import { expect, test } from "vitest";
import { includes, parseAccept, parseMediaType } from "#runtime/routing/media-type.js";
import { resolverOf } from "./mappings.js";

test("case, spaces and quoting are taken off", () => {
  expect(parseMediaType(' Text/HTML ; Level = "a;\\"B" ;; flag; Q=.5')).toEqual({
    type: "text",
    subtype: "html",
    parameters: { level: 'a;"B' },
    q: 0.5,
  });
});

test.each([
  "",
  "text",
  "text/",
  "/html",
  "*/html",
  "a/b c",
  "a/b;c=",
  'a/b;c="d',
  "a/b;q=2",
  "a/b;q=x",
  "a/b/c",
])("%j is malformed", (text) => expect(parseMediaType(text)).toBeUndefined());

test.each([
  ["*/*", "a/b", true],
  ["a/*", "a/*+json", true],
  ["a/*+json", "a/b+json", true],
  ["a/*+json", "a/json", false],
  ["a/b", "a/*", false],
  ["a/b;v=X", "a/b;V=x", true],
  ["a/b;v=1", "a/b;v=2", false],
  ["a/b;constructor=1", "a/b", true],
  ["a/b;__proto__=1", "a/b;__proto__=2", false],
])("%s includes %s: %s", (a, b, expected) => {
  expect(includes(parseMediaType(a)!, parseMediaType(b)!)).toBe(expected);
});

test("Accept is put in media order, and split outside quotes", () => {
  const entries = parseAccept('*, c/d;q=0.5, a/*,, a/b, a/b;v="1,2"', 5);
  expect(
    typeof entries === "string"
      ? entries
      : entries.map((one) => [one.type, one.subtype, one.parameters.v]),
  ).toEqual([
    ["a", "b", "1,2"],
    ["a", "b", undefined],
    ["a", "*", undefined],
    ["*", "*", undefined],
    ["c", "d", undefined],
  ]);
  expect(parseAccept("a/b, c/d", 1)).toBe("too-many");
  expect(parseAccept("a/b, c", 2)).toBe("malformed");
  expect(parseAccept(" ", 2)).toEqual(parseAccept(undefined, 2));
});

test("a malformed header cannot uncover a tie that every well-formed one hides", () => {
  for (const [key, header, status] of [
    ["consumes", "content-type", 415],
    ["produces", "accept", 406],
  ] as const) {
    const resolve = resolverOf(["/{a}", "/{b}", { path: "/{c}", params: "!z", [key]: "*/*" }]);
    expect(resolve("/x").handler).toBe("h2");
    expect(resolve("/x", "GET", { [header]: "broken" }).status).toBe(status);
  }
});
