import { expect, test } from "vitest";
import fc from "fast-check";
import { applicationOf, patternOf, sequences, someOf } from "../routing/arbitraries.js";
import type { Mapping } from "../routing/mappings.js";
import { slowResolve, type PlainRequest } from "../routing/slow-matcher.js";
import { conflictsOf } from "./conflicts-of.js";

/** Mappings from a small vocabulary, and requests that tell apart all that it can say. */
interface World {
  mapping: fc.Arbitrary<Mapping>;
  options?: object[];
  runs: number;
  methods?: string[];
  targets: string[];
  headers?: Record<string, string>[];
}

const priority = fc.constantFrom(0, 0, 0, 0, 1);
const pathsOf = (segments: string[], length: number, endings = [""]) =>
  sequences(segments, length).flatMap((one) =>
    endings.map((end) => `/${one.join("/")}${one.length > 0 ? end : ""}`),
  );
const oneOrTwo = (pattern: fc.Arbitrary<string>) =>
  fc.oneof({ arbitrary: fc.tuple(pattern), weight: 3 }, fc.tuple(pattern, pattern));
const headerSets = (choices: Record<string, (string | undefined)[]>) =>
  Object.entries(choices).reduce<Record<string, string>[]>(
    (sets, [name, values]) =>
      sets.flatMap((set) =>
        values.map((value) => (value === undefined ? set : { ...set, [name]: value })),
      ),
    [{}],
  );
const acceptLists = (types: string[], length: number) =>
  sequences(types, length)
    .filter((list) => list.length > 0 && new Set(list).size === list.length)
    .map((list) => list.map((type, at) => `${type};q=0.${9 - at}`).join(", "));
const twins = fc.constantFrom("/{v}", "/{w}", "/{x}");

const WORLDS: Record<string, World> = {
  segments: {
    mapping: fc.record({
      path: oneOrTwo(patternOf(["a", "b", "{v}", "{w}", "*", "**"], 2)),
      priority,
    }),
    options: [{}, { trailingSlash: true }],
    runs: 120,
    targets: pathsOf(["a", "b", "c"], 4, ["", "/"]),
  },
  "several **": {
    mapping: fc.record({
      path: patternOf(["a", "a", "aaaa", "{v}", "**", "**"], 4, false),
      priority,
    }),
    runs: 25,
    targets: pathsOf(["a", "aaaa", "c"], 5, ["", "/"]),
  },
  "globs and regexes": {
    mapping: fc.record({
      path: oneOrTwo(
        patternOf(
          [
            "a",
            "ab",
            "a*",
            "*b",
            "?",
            "a?",
            "{v}",
            "{v:\\d+}",
            "{w:[a-z]+}",
            "{v:a|1}",
            "{v:^(?!a$).+$}",
            "{w:(?!.+b).+}",
            "{v:a\\b.+}",
          ],
          1,
          false,
        ),
      ),
      priority,
    }),
    runs: 120,
    targets: sequences(["a", "b", "1", "-"], 4).map((one) => `/${one.join("")}`),
  },
  "regexes and **": {
    mapping: fc.record({
      path: patternOf(["{v:a\\d+}", "{v:b\\d+}", "{w:[ab]1}", "{w:.2}", "*", "**", "**"], 2),
      priority,
    }),
    runs: 40,
    targets: pathsOf(["a1", "a2", "a3", "b1", "b2", "b3", "c2", "c"], 3, ["", "/"]),
  },
  suffixes: {
    mapping: fc.record({
      path: oneOrTwo(patternOf(["a", "a.b", "*.b", "{v}", "{w}", "{v}.{w}", "*"], 1)),
      priority,
    }),
    options: [{ suffixes: true, trailingSlash: true }, { suffixes: [".b"] }],
    runs: 60,
    targets: pathsOf(
      ["a", "c", "a.b", "a.c", "c.b", "c.c", ".b", ".c", "a.b.b", "a.c.b", "c.b.b", "c.c.b"],
      2,
      ["", "/"],
    ),
  },
  "methods, params and headers": {
    mapping: fc.record({
      path: fc.constantFrom("/a", "/{v}", "/{w}", "/{w}"),
      method: someOf(["GET", "HEAD", "POST"]),
      params: someOf(["p", "!p", "p=1", "p!=1", "q", "!q"]),
      headers: someOf(["x", "x=1", "!x"], 1),
      priority,
    }),
    runs: 120,
    methods: ["GET", "HEAD", "POST", "PUT"],
    targets: ["/a", "/b"].flatMap((path) =>
      ["", "p=1", "p=2"].flatMap((p) => [`${path}?${p}`, `${path}?${p}&q`]),
    ),
    headers: headerSets({ x: [undefined, "1", "2"] }),
  },
  consumes: {
    mapping: fc.record({
      path: twins,
      method: someOf(["POST"], 1),
      consumes: someOf([
        "a/b",
        "a/b;v=1",
        "a/b;v=2",
        "a/c+j",
        "a/*",
        "a/*+j",
        "*/*",
        "!a/b",
        "!a/*",
      ]),
      headers: fc.constantFrom([], [], [], ["Content-Type"], ["!Content-Type"]),
      optionalBody: fc.boolean(),
      priority,
    }),
    runs: 120,
    methods: ["POST", "PUT"],
    targets: ["/a"],
    headers: headerSets({
      "content-type": [
        undefined,
        "a/b",
        "a/b;v=1",
        "a/b;v=2",
        "a/b;v=3",
        "a/c+j",
        "a/d+j",
        "a/d",
        "e/e",
      ],
      "content-length": [undefined, "1"],
    }),
  },
  produces: {
    mapping: fc.record({
      path: twins,
      produces: someOf(["a/b", "a/b;v=1", "a/c", "a/*", "*/*", "!a/b"]),
      headers: fc.constantFrom([], [], [], [], ["Accept"], ["!Accept"]),
      priority,
    }),
    runs: 60,
    targets: ["/a"],
    headers: headerSets({
      accept: [
        undefined,
        ...acceptLists(
          ["a/b", "a/b;v=2", "a/c", "a/d", "a/*", "a/*;v=2", "e/e", "*/*", "*/*;v=2"],
          3,
        ),
      ],
    }),
  },
};

test.each(Object.keys(WORLDS))("the analysis agrees with brute force: %s", (name) => {
  const {
    mapping,
    options = [{}],
    runs,
    methods = ["GET"],
    targets,
    headers = [{}],
  } = WORLDS[name]!;
  const universe: PlainRequest[] = methods.flatMap((method) =>
    targets.flatMap((target) => headers.map((set) => ({ method, target, headers: set }))),
  );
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
