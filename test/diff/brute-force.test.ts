import fc from "fast-check";
import { expect, test } from "vitest";
import type { Diagnostic } from "#generator/diagnostics/diagnostic.js";
import { compareRevisions } from "#generator/proofs/compare-revisions.js";
import { parsePattern, type Pattern } from "#generator/routing/mappings/pattern.js";
import { guardsPassed } from "#generator/routing/plan.js";
import type { Revision } from "#generator/routing/revision.js";
import { createDispatcher } from "#generator/routing/tables/create-dispatcher.js";
import { routingRequestOf } from "#runtime/routing/request-of.js";
import { requestsOf, type World, WORLDS } from "../proofs/worlds.js";
import { anyOptions, applicationOf, patternOf, sequences, someOf } from "../routing/arbitraries.js";
import { type Mapping, merge } from "../routing/mappings.js";
import { type PlainRequest, slowResolve } from "../routing/slow-matcher.js";

interface Guarded extends Mapping {
  guard?: { path: string[]; exclude: string[] };
}

const guardPatterns = fc.array(patternOf(["a", "b", "*", "**", "*.b"], 2), { maxLength: 1 });

const MORE_WORLDS: Record<string, World> = {
  OPTIONS: {
    mapping: fc.record({
      path: fc.constantFrom("/a", "/{v}", "/{w}"),
      method: someOf(["GET", "OPTIONS", "TRACE"]),
      params: someOf(["p"], 1),
    }),
    runs: 120,
    methods: ["GET", "HEAD", "OPTIONS", "TRACE", "PUT"],
    targets: ["/a", "/b", "/a?p", "/b?p"],
  },
  guards: {
    mapping: fc.record({
      path: patternOf(["a", "b", "{v}", "*"], 2),
      guard: fc.option(fc.record({ path: guardPatterns, exclude: guardPatterns }), {
        nil: undefined,
      }),
    }),
    options: [{}, {}, { trailingSlash: true }],
    runs: 120,
    targets: sequences(["a", "b", "c", "a.b"], 2).flatMap((one) => [
      `/${one.join("/")}`,
      `/${one.join("/")}/`,
    ]),
  },
};

/** A revision, and a plain reference that says what it does with a request. */
function revisionOf(given: Guarded[], options: object) {
  const merged = merge(given, options);
  const mappings = merged.routes.map(({ handler }) => given.find(({ id }) => id === handler.id)!);
  const parse = (texts: string[]) => texts.map((text) => parsePattern(text) as Pattern);
  const routes = merged.routes.map((route, position) => {
    const { guard } = mappings[position]!;
    const scope = guard && { path: parse(guard.path), exclude: parse(guard.exclude) };
    const interceptors = scope ? [{ bean: "G", isGuard: true, scope }] : [];
    return { ...route, interceptors, permitsAll: false, file: "app.ts", line: 1 };
  });
  const revision: Revision = { router: "router.gen.ts", options: merged.options, routes };
  const { resolve } = createDispatcher(routes, merged.options);
  const outcomeOf = (plain: PlainRequest) => {
    const { status, winners } = slowResolve(mappings, options, plain);
    const winner = winners.length === 1 ? mappings[winners[0]!] : undefined;
    if (!winner?.guard) return { status, handler: winner?.id, isGuarded: false };
    const request = routingRequestOf(plain);
    const passed = guardsPassed(routes[winners[0]!]!, request, resolve(request, Infinity) as never);
    return { status, handler: winner.id, isGuarded: passed.length > 0 };
  };
  return { revision, outcomeOf };
}

function check(world: World, options: fc.Arbitrary<object>, runs: number, isExhaustive: boolean) {
  const universe = requestsOf(world);
  const seen = new Set<string>();
  const edit = fc.oneof(
    { arbitrary: fc.constant("keep" as const), weight: 4 },
    fc.constant("drop" as const),
    world.mapping,
  );
  const edits = fc.array(edit, { minLength: 4, maxLength: 4 });
  const additions = fc.array(world.mapping, { maxLength: 2 });

  const property = fc.property(
    applicationOf(world.mapping, 4),
    edits,
    additions,
    options,
    fc.option(options, { freq: 2 }),
    (mappings, changes, added, optionsBefore, optionsAfter) => {
      const earlier = mappings.map((one, at) => ({ ...one, id: `h${at}` }));
      const kept = earlier.flatMap((one, at) => {
        const change = changes[at]!;
        if (change === "drop") return [];
        return change === "keep" ? one : { ...change, id: one.id };
      });
      const before = revisionOf(earlier, optionsBefore);
      const after = revisionOf(
        [...added.map((one, at) => ({ ...one, id: `new${at}` })), ...kept],
        optionsAfter ?? optionsBefore,
      );
      const diagnostics: Diagnostic[] = [];
      const remarks = compareRevisions([before.revision], [after.revision], (_, one) =>
        diagnostics.push(one),
      );
      const renamed = new Map(
        remarks.flatMap(({ kind, handlers }) =>
          kind === "renamed-handler" ? [handlers as [string, string]] : [],
        ),
      );

      const changesOf = (request: PlainRequest): string[] => {
        const [then, now] = [before.outcomeOf(request), after.outcomeOf(request)];
        if (then.handler === undefined) return now.handler ? [`new-request ${now.handler}`] : [];
        if (now.status === 500) return [`lost-request ${then.handler} ties`];
        if (now.status >= 400) return [`lost-request ${then.handler}`];
        if (now.handler === undefined) return [`automatic-options ${then.handler}`];
        const hasMoved = now.handler !== (renamed.get(then.handler) ?? then.handler);
        return [
          ...(hasMoved ? [`moved-request ${then.handler} ${now.handler}`] : []),
          ...(then.isGuarded && !now.isGuarded ? [`unguarded-request ${then.handler}`] : []),
        ];
      };
      const findings = [
        ...diagnostics,
        ...remarks.flatMap((one) => (one.example ? { ...one, code: one.kind } : [])),
      ];
      const reported = findings.map(({ code, handlers, example }) => {
        seen.add(code);
        expect(code).not.toBe("undecided-change");
        const confirmed = changesOf(example!).find((one) =>
          one.startsWith(`${code} ${handlers![0]}`),
        );
        expect(confirmed).toBeDefined();
        return confirmed!;
      });
      const expected = [...new Set(universe.flatMap(changesOf))];
      expect(new Set(reported).size).toBe(reported.length);
      if (isExhaustive) expect(reported.sort()).toEqual(expected.sort());
      else expect(reported).toEqual(expect.arrayContaining(expected));
    },
  );
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 15),
    numRuns: Math.ceil(runs * Number(process.env.RUNS ?? 1)),
    endOnFailure: true,
  });
  return [...seen];
}

test.each(Object.entries({ ...WORLDS, ...MORE_WORLDS }))(
  "diff agrees with brute force: %s",
  (name, world) => {
    const options = fc.constantFrom(...(world.options ?? [{}]));
    // Two revisions can tell more requests apart than the worlds of paths and versions list.
    const isExhaustive = name in MORE_WORLDS || name === "methods, params and headers";
    const seen = check(world, options, world.runs / 4, isExhaustive);
    expect(seen).toEqual(expect.arrayContaining(["lost-request", "new-request"]));
    if (name === "guards") expect(seen).toContain("unguarded-request");
    else if (world.runs > 100) expect(seen).toContain("moved-request");
  },
);

test("diff agrees with brute force when the routing options change", () => {
  const world = { ...WORLDS["suffixes"]!, targets: WORLDS["suffixes"]!.targets.slice(0, 80) };
  expect(check(world, anyOptions, 25, false)).toContain("lost-request");
});
