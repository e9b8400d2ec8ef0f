import { expect, test } from "vitest";
import fc from "fast-check";
import { applicationOf } from "../routing/arbitraries.js";
import { slowResolve } from "../routing/slow-matcher.js";
import { conflictsOf } from "./conflicts-of.js";
import { requestsOf, WORLDS } from "./worlds.js";

test.each(Object.keys(WORLDS))("the analysis agrees with brute force: %s", (name) => {
  const { mapping, options = [{}], runs } = WORLDS[name]!;
  const universe = requestsOf(WORLDS[name]!);
  const seen = new Set<string>();
  fc.assert(
    fc.property(applicationOf(mapping, 6), fc.constantFrom(...options), (mappings, given) => {
      const outcomes = universe.map((request) => slowResolve(mappings, given, request).winners);
      const diagnostics = conflictsOf(mappings, given);
      const reported = (code: string) => diagnostics.filter((one) => one.code === code);
      const ids = (positions: Iterable<number>) => [...positions].map((position) => `h${position}`);
      for (const { code } of diagnostics) seen.add(code);

      // Ties that share a handler belong to one diagnostic.
      let groups: Set<number>[] = [];
      for (const tie of outcomes.filter(({ length }) => length > 1)) {
        const touched = groups.filter((group) => tie.some((one) => group.has(one)));
        const joined = new Set([...tie, ...touched.flatMap((group) => [...group])]);
        groups = [...groups.filter((group) => !touched.includes(group)), joined];
      }
      const ambiguous = reported("ambiguous-mapping");
      expect(ambiguous.map(({ handlers }) => handlers!.toSorted()).sort()).toEqual(
        groups.map((group) => ids(group).sort()).sort(),
      );
      for (const { example } of ambiguous)
        expect(slowResolve(mappings, given, example!).status).toBe(500);

      const reached = new Set(outcomes.flat());
      expect(reported("unreachable-mapping").map(({ handlers }) => handlers![0])).toEqual(
        ids([...mappings.keys()].filter((position) => !reached.has(position))),
      );
      expect(reported("undecided-overlap")).toEqual([]);
    }),
    { seed: Number(process.env.SEED ?? 4), numRuns: runs * Number(process.env.RUNS ?? 1) },
  );
  expect([...seen].sort()).toEqual(["ambiguous-mapping", "unreachable-mapping"]);
});
