import fc from "fast-check";
import { patternOf, sequences, someOf } from "../routing/arbitraries.js";
import type { Mapping } from "../routing/mappings.js";
import type { PlainRequest } from "../routing/slow-matcher.js";

/** Mappings from a small vocabulary, and requests that tell apart all that it can say. */
export interface World {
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

export const WORLDS: Record<string, World> = {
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
  versions: {
    mapping: fc.record({
      path: fc.constantFrom("/a", "/{v}", "/{w}", "/{w}"),
      method: someOf(["GET", "HEAD"], 1),
      params: fc.constantFrom([], [], [], [], ["p"], ["v=1"], ["!v"]),
      headers: fc.constantFrom([], [], [], [], [], ["x=2"]),
      version: fc.constantFrom(undefined, undefined, "1", "1.0", "1+", "2", "2+"),
      priority,
    }),
    options: [
      { header: "X", required: true, supported: [] },
      { header: "X", required: false, supported: ["0.9", "1.5"] },
      { param: "v", required: true, default: "1.5", supported: [] },
      { header: "X", param: "v", required: true, default: "1", supported: ["0.9"] },
    ].map((versioning) => ({ versioning })),
    runs: 80,
    methods: ["GET", "HEAD", "POST"],
    targets: ["/a", "/b"].flatMap((path) =>
      ["", "v=0.9", "v=1", "v=v1", "v=1.5", "v=2", "v=x"].flatMap((v) => [
        `${path}?${v}`,
        `${path}?${v}&p`,
      ]),
    ),
    headers: headerSets({ x: [undefined, "0.9", "1", "1.5", "2", "v2", "x"] }),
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

/** Every request of a world. */
export function requestsOf({ methods = ["GET"], targets, headers = [{}] }: World): PlainRequest[] {
  return methods.flatMap((method) =>
    targets.flatMap((target) => headers.map((set) => ({ method, target, headers: set }))),
  );
}
