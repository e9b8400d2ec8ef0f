import { expect, test } from "vitest";
import fc from "fast-check";
import { createDispatcher } from "#generator/routing/tables/create-dispatcher.js";
import { preflightLookup } from "#runtime/routing/preflight.js";
import { routingRequestOf } from "#runtime/routing/request-of.js";
import { buildTables } from "#generator/routing/tables/build-tables.js";
import { anyOptions, applicationOf, patternOf, someOf } from "./arbitraries.js";
import { merge, type Mapping } from "./mappings.js";
import { slowResolve, type PlainRequest } from "./slow-matcher.js";

const PLAIN = ["a", "b", "ab", "q", "é", "{v}", "{v}", "{w}", "*"];
const FANCY = [
  ...PLAIN,
  "**",
  "**",
  "a*",
  "ab*",
  "*b",
  "a?",
  "a.do",
  "*.do",
  "a%b",
  "{v}.{w}",
  "{v}-{w}-{v}",
  "{v:\\d+}",
  "{v:\\d{2}}",
  "{v:a|ab}{w}",
  "{v}{w:b+}*",
  "{v:(?!a$).+}",
  "{v:a\\b}{w}",
];
const SEGMENTS = [
  "a",
  "a",
  "a",
  "b",
  "b",
  "ab",
  "ab",
  "q",
  "abb",
  "12",
  "a.do",
  "a.b.do",
  ".do",
  "a-b-a-b",
  "%61",
  "a%62",
  "a;x=1",
  "%C3%A9",
  "é",
  "a%25b",
  "%F0%9F%98%80",
  "a%20b",
];
const ODD_SEGMENTS = ["", "..", "%2E", ";x"];
const METHODS = ["GET", "GET", "HEAD", "POST", "OPTIONS", "PROPFIND"];
const TYPES = [
  "text/plain",
  "text/plain;v=1",
  "text/html",
  "text/*",
  "application/json",
  "application/*+json",
  "*/*",
];
const SENT_TYPES = [
  "text/plain",
  "text/plain;v=2",
  "text/html",
  "application/json",
  "application/a+json",
];

const method = someOf(["GET", "HEAD", "POST", "OPTIONS"]);
const priority = fc.constantFrom(0, 0, 0, 1);
const paths = (segments, length) =>
  fc.oneof(
    { arbitrary: fc.tuple(patternOf(segments, length)), weight: 4 },
    fc.tuple(patternOf(segments, length), patternOf(segments, length)),
  );

const MAPPINGS: Record<string, fc.Arbitrary<Mapping>> = {
  "text and variables": fc.record({ path: paths(PLAIN, 3), method, priority }),
  "every kind of pattern": fc.record({ path: paths(FANCY, 3), method, priority }),
  conditions: fc.record({
    path: paths(["a", "{v}", "{w}", "**"], 1),
    method,
    priority,
    params: someOf(["p", "!p", "p=1", "p!=1", "q"]),
    headers: someOf(["X-A", "x-a=1", "!X-B"], 1),
    consumes: someOf([...TYPES, "!text/plain"]),
    produces: someOf([...TYPES, "!text/plain"], 3),
    optionalBody: fc.boolean(),
  }),
};

const request: fc.Arbitrary<PlainRequest> = fc.record({
  method: fc.constantFrom(...METHODS),
  target: fc
    .tuple(
      fc.array(
        fc.oneof(
          { arbitrary: fc.constantFrom(...SEGMENTS), weight: 20 },
          fc.constantFrom(...ODD_SEGMENTS),
        ),
        { maxLength: 4 },
      ),
      fc.constantFrom("", "", "", "/"),
      fc.constantFrom("", "?p=1", "?p=2&p=1&q", "?q=/a"),
    )
    .map(([segments, slash, query]) => `/${segments.join("/")}${slash}${query}`),
  headers: fc.record(
    {
      "x-a": fc.constantFrom("1", "2"),
      "content-length": fc.constantFrom("0", "5"),
      "content-type": fc.constantFrom(...SENT_TYPES),
      accept: fc
        .shuffledSubarray([...SENT_TYPES, "text/*", "application/*;q=0.5", "*/*;q=0.1"], {
          minLength: 1,
          maxLength: 3,
        })
        .map((entries) => entries.join(", ")),
    },
    { requiredKeys: [] },
  ),
});
const requests = fc.sample(request, { seed: 1, numRuns: 250 });

function answers(mappings: Mapping[], given, order: number[]) {
  const { routes, options } = merge(
    order.map((position) => mappings[position]!),
    given,
  );
  const dispatcher = createDispatcher(routes, options);
  return requests.map((one) => {
    const found = dispatcher.resolve(routingRequestOf(one), 50);
    const matched = dispatcher.match(one.method, one.target, one.headers);
    if ("reason" in found) {
      const winners = (found.tied ?? []).map((route) => order[route]!).sort((a, b) => a - b);
      return JSON.stringify([found.status, winners, found.allow?.toSorted(), matched?.variables]);
    }
    if (
      matched?.handler !== found.handler ||
      JSON.stringify(matched.variables) !== JSON.stringify(found.variables)
    )
      return "match and resolve differ";
    return JSON.stringify([200, [order[found.route]], undefined, found.variables]);
  });
}

test.each(Object.keys(MAPPINGS))(
  "the tree agrees with a slow matcher, in any order: %s",
  (kind) => {
    const statuses = new Set<number>();
    const shuffled = applicationOf(MAPPINGS[kind]!, 10).chain((mappings) =>
      fc.tuple(
        fc.constant(mappings),
        fc.shuffledSubarray([...mappings.keys()], { minLength: mappings.length }),
      ),
    );
    fc.assert(
      fc.property(shuffled, anyOptions, ([mappings, order], options) => {
        const declared = answers(mappings, options, [...mappings.keys()]);
        const reordered = answers(mappings, options, order);
        requests.forEach((one, index) => {
          const { status, winners, allow, variables } = slowResolve(mappings, options, one);
          const expected = JSON.stringify([status, winners, allow, variables]);
          statuses.add(status);
          if (declared[index] === expected && reordered[index] === expected) return;
          expect([one, declared[index], reordered[index]]).toEqual([one, expected, expected]);
        });
      }),
      { seed: Number(process.env.SEED ?? 2), numRuns: Number(process.env.RUNS ?? 60) },
    );
    expect([...statuses]).toEqual(expect.arrayContaining([200, 400, 404, 405, 500]));
  },
);

test.each(Object.keys(MAPPINGS))("the preflight lookup lists every winner: %s", (kind) => {
  fc.assert(
    fc.property(applicationOf(MAPPINGS[kind]!, 8), anyOptions, (mappings, given) => {
      const { routes, options } = merge(mappings, given);
      const plan = buildTables(routes, options);
      const tables = { ...plan, tree: Int32Array.from(plan.tree), shapes: [], encodedSlash: false };
      const lookup = preflightLookup(tables, (position) => plan.variants[position]!);
      for (const one of requests.slice(0, 80)) {
        const { winners } = slowResolve(mappings, given, one);
        const listed = lookup(
          routingRequestOf({ ...one, method: "OPTIONS", headers: {} }),
          one.method,
        );
        // With no conditions, nothing else can ever win.
        const compared =
          kind === "conditions" ? listed.filter((route) => winners.includes(route)) : listed;
        if (String(compared) !== String(winners)) expect([one, compared]).toEqual([one, winners]);
      }
    }),
    { seed: 3, numRuns: 30 },
  );
});
