// Changes that may end a tie between two routes: dropping what they share, narrowing a variable,
// adding a condition, or mapping the overlap. These are guesses, and find-fixes.ts tests each one.

import { METHODS } from "#runtime/routing/methods.js";
import {
  parsePattern,
  type Part,
  type Pattern,
  type Segment,
} from "../../routing/mappings/pattern.js";
import { regexOf } from "../../routing/mappings/regex.js";
import {
  describeCondition,
  describeRoute,
  type NameCondition,
  type Route,
} from "../../routing/mappings/route.js";
import { parseVersionCondition } from "../../routing/mappings/versions.js";
import type { TracedRoute } from "./trace-request.js";

/** A change that may put an end to a tie. */
export interface Proposal {
  /** Of the proposals of one kind, only the first that works is shown. */
  readonly kind: string;
  readonly text: string;
  /** The changed routes, by their position, which is NEW_ROUTE for one that is added. */
  readonly changes: readonly (readonly [position: number, route: Route])[];
}

export const NEW_ROUTE = -1;

/** The route with a condition that no route with another number can meet at the same time. */
export function withOwnParameter(route: Route, number: number): Route {
  const value = String(number);
  const own = { name: "variant", value, negated: false, text: `variant=${value}` };
  return { ...route, params: [...route.params, own] };
}

const quote = (text: string): string => JSON.stringify(text);

/** Changes for two routes that tie, the most natural first. None is known to work yet. */
export function* proposeForPair(a: TracedRoute, b: TracedRoute): Generator<Proposal> {
  for (const [own, other] of [
    [b, a],
    [a, b],
  ] as const) {
    yield* withoutShared(own, other);
    yield* laterVersion(own, other);
    yield* narrowedVariables(own, other);
    yield* withOpposites(own, other);
    yield {
      kind: "condition",
      text: `Add a condition that only requests for ${own.route.handler.id} meet, such as params: "variant=2".`,
      changes: [[own.position, withOwnParameter(own.route, 2)]],
    };
  }
  yield* overlapMapping(a, b);
}

function patternOf({ route, variants }: TracedRoute): Pattern {
  return route.patterns.find(({ text }) => text === variants[0]!.pattern)!;
}

/** Drops a method, a path or a media type that both routes list. */
function* withoutShared(own: TracedRoute, other: TracedRoute): Generator<Proposal> {
  const { route, position } = own;
  const { id } = route.handler;
  const shared = route.methods.filter((method) => other.route.methods.includes(method));
  if (shared.length > 0 && shared.length < route.methods.length) {
    const methods = route.methods.filter((method) => !shared.includes(method));
    const text = `Remove ${shared.join(" and ")} from the methods of ${id}.`;
    yield { kind: "method", text, changes: [[position, { ...route, methods }]] };
  }
  const pattern = patternOf(own);
  if (route.patterns.length > 1) {
    const patterns = route.patterns.filter((one) => one !== pattern);
    const text = `Remove ${pattern.text} from the paths of ${id}.`;
    yield { kind: "path", text, changes: [[position, { ...route, patterns }]] };
  }
  for (const key of ["consumes", "produces"] as const) {
    const texts = other.route[key].map(describeCondition);
    const common = route[key].filter((one) => texts.includes(describeCondition(one)));
    if (common.length === 0 || common.length === route[key].length) continue;
    const text = `Remove ${common.map(describeCondition).join(" and ")} from what ${id} ${key}.`;
    const left = route[key].filter((one) => !common.includes(one));
    yield { kind: key, text, changes: [[position, { ...route, [key]: left }]] };
  }
}

/** Two routes with one version were often meant to have two. */
function* laterVersion({ route, position }: TracedRoute, other: TracedRoute): Generator<Proposal> {
  if (route.version === undefined || other.route.version === undefined) return;
  const [major, minor] = route.version.numbers;
  const version = parseVersionCondition(
    `${major}.${minor + 1}${route.version.isBaseline ? "+" : ""}`,
  )!;
  const text = `Give ${route.handler.id} a version of its own, such as ${quote(version.text)}.`;
  yield { kind: "version", text, changes: [[position, { ...route, version }]] };
}

function loneVariable(segment: Segment | undefined): (Part & { kind: "variable" }) | undefined {
  const [only, more] = segment?.kind === "glob" ? segment.parts : [];
  return only?.kind === "variable" && !more ? only : undefined;
}

/** The route with one segment of its matching pattern rewritten. */
function rewritten(traced: TracedRoute, index: number, text: string): Proposal["changes"] {
  const { route, position } = traced;
  const old = patternOf(traced);
  const texts = old.segments.map((segment, at) => (at === index ? text : segment.text));
  const pattern = parsePattern(texts.join("/") + (old.slash ? "/" : ""));
  if ("fault" in pattern) return [];
  return [
    [position, { ...route, patterns: route.patterns.map((one) => (one === old ? pattern : one)) }],
  ];
}

/** A regex for the whole of what a segment matches, with no groups of our making. */
function sourceOf(segment: Segment & { kind: "literal" | "glob" }): string {
  const parts: readonly Part[] =
    segment.kind === "glob" ? segment.parts : [{ kind: "text", text: segment.text }];
  return parts
    .map((part) => {
      if (part.kind === "text" || part.kind === "one") return regexOf([part], "s").source;
      const regex = (part.kind === "variable" ? part.regex : undefined) ?? ".*";
      return regex.includes("|") ? `(?:${regex})` : regex;
    })
    .join("");
}

/** Gives a variable a regex that leaves out what the other route has in that segment. */
function* narrowedVariables(own: TracedRoute, other: TracedRoute): Generator<Proposal> {
  const theirs = patternOf(other).segments;
  const [id, otherId] = [own, other].map(({ route }) => route.handler.id);
  for (const [index, segment] of [...patternOf(own).segments.entries()].reverse()) {
    const variable = loneVariable(segment);
    const facing = theirs[index];
    if (!variable || !facing || facing.kind === "deep" || facing.text === "*") continue;
    const counterpart = loneVariable(facing);
    if (counterpart && counterpart.regex === undefined) {
      if (variable.regex !== undefined) continue;
      const [digits, rest] = [`{${counterpart.name}:\\d+}`, `{${variable.name}:(?!\\d+$).+}`];
      yield {
        kind: "regex",
        text: `Narrow the variables with regexes that share no value, such as ${quote(digits)} in ${otherId} and ${quote(rest)} in ${id}.`,
        changes: [...rewritten(other, index, digits), ...rewritten(own, index, rest)],
      };
    } else {
      const rest =
        variable.regex === undefined ? ".+" : sourceOf(segment as Segment & { kind: "glob" });
      const narrower = `{${variable.name}:(?!${sourceOf(facing)}$)${rest}}`;
      yield {
        kind: "regex",
        text: `Narrow ${segment.text} in ${id} with a regex that leaves out ${facing.text}: ${quote(narrower)}.`,
        changes: rewritten(own, index, narrower),
      };
    }
  }
}

function isSame(a: NameCondition, b: NameCondition): boolean {
  return a.name === b.name && a.value === b.value && a.negated === b.negated;
}

/** Adds the opposite of one of the other route's conditions. */
function* withOpposites(own: TracedRoute, other: TracedRoute): Generator<Proposal> {
  const { route, position } = own;
  for (const key of ["params", "headers"] as const) {
    for (const condition of other.route[key]) {
      if (route[key].some((one) => isSame(one, condition))) continue;
      const opposite = { ...condition, negated: !condition.negated };
      yield {
        kind: "condition",
        text: `Add ${quote(describeCondition(opposite))} to the ${key} of ${route.handler.id}, which leaves the overlap to ${other.route.handler.id}.`,
        changes: [[position, { ...route, [key]: [...route[key], opposite] }]],
      };
    }
  }
}

/** Text is narrower than a glob or a regex, and those are narrower than a bare `*` or `{name}`. */
function narrowness(segment: Segment | undefined): number {
  if (segment?.kind === "literal") return 2;
  if (segment?.kind !== "glob") return 0;
  return /^(\*|\{[^:{]*\})$/.test(segment.text) ? 0 : 1;
}

/** Adds a route for just the requests that both match: `/a/b` for `/a/{x}` and `/{y}/b`. */
function* overlapMapping(a: TracedRoute, b: TracedRoute): Generator<Proposal> {
  const [first, second] = [patternOf(a), patternOf(b)];
  const texts = first.segments.map((segment, index) => {
    const facing = second.segments[index];
    return (narrowness(facing) > narrowness(segment) ? facing! : segment).text;
  });
  const pattern = parsePattern(texts.join("/") + (first.slash ? "/" : ""));
  if ("fault" in pattern) return;

  const both = (key: "params" | "headers"): NameCondition[] => [
    ...a.route[key],
    ...b.route[key].filter((one) => !a.route[key].some((own) => isSame(own, one))),
  ];
  const named = [a, b].map(({ route }) => route.methods).filter(({ length }) => length > 0);
  const route: Route = {
    ...a.route,
    patterns: [pattern],
    methods:
      named.length > 0
        ? METHODS.filter((method) => named.every((own) => own.includes(method)))
        : [],
    params: both("params"),
    headers: both("headers"),
  };
  const text = `Add a handler for the overlap, which outranks both: ${describeRoute(route)}`;
  yield { kind: "overlap", text, changes: [[NEW_ROUTE, route]] };
}
