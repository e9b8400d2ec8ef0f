// Says why a route matches no request at all. Its parts are tried alone until one matches nothing.
//
// For /v{n:^\d+}, the pattern alone fails, and then its one segment does. Without the ^ the segment
// would match, so the anchor is the obstacle.

import { parsePattern, type Segment } from "../../routing/mappings/pattern.js";
import { tokensOf } from "../../routing/mappings/regex.js";
import type { MatchObstacle } from "../../diagnostics/messages/unreachable.js";
import { describeCondition, type Route } from "../../routing/mappings/route.js";
import type { RoutingOptions } from "../../model/mapping.js";
import { Analysis } from "../search/analysis.js";
import { mayBeReached } from "../questions/find-unreachable.js";
import { contradict } from "../conditions/expressions.js";

export function findObstacle(route: Route, versioned: RoutingOptions): MatchObstacle {
  const given = { ...versioned, versioning: undefined };
  if (versioned.versioning && mayBeReached(new Analysis([route], given), 0))
    return { kind: "version", supported: versioned.versioning.supported };

  for (const all of [route.params, route.headers]) {
    for (const a of all) {
      const b = all.find((other) => contradict(a, other));
      if (b) return { kind: "clash", conditions: [describeCondition(a), describeCondition(b)] };
    }
  }

  const pathsOnly: Route = { ...route, params: [], headers: [], consumes: [], produces: [] };
  const matches = (changes: Partial<Route>, options = given): boolean =>
    mayBeReached(new Analysis([{ ...pathsOnly, ...changes }], options), 0);
  if (matches({})) {
    for (const kind of ["consumes", "produces"] as const) {
      const entries = route[kind];
      if (!matches({ [kind]: entries })) return { kind, entries: entries.map(describeCondition) };
    }
    return { kind: "conditions" };
  }

  const takesSegment = (text: string, encodedSlash = given.encodedSlash): boolean => {
    const pattern = parsePattern(text);
    const options = { ...given, suffixes: false, encodedSlash };
    return !("fault" in pattern) && matches({ patterns: [pattern] }, options);
  };
  const unmatchable = route.patterns[0]!.segments.find(({ text }) => !takesSegment(text));
  if (unmatchable === undefined) return { kind: "conditions" };
  const segment = unmatchable.text;
  for (const anchors of [["^"], ["$"], ["^", "$"]]) {
    const repaired = withoutAnchors(unmatchable, anchors);
    if (takesSegment(repaired)) return { kind: "anchor", segment, anchors, repaired };
  }
  return { kind: takesSegment(segment, true) ? "slash" : "segment", segment };
}

function withoutAnchors(segment: Segment, anchors: readonly string[]): string {
  if (segment.kind !== "glob") return segment.text;
  const texts = segment.parts.map((part) => {
    if (part.kind === "text") return part.text;
    if (part.kind !== "variable") return part.kind === "any" ? "*" : "?";
    if (part.regex === undefined) return `{${part.name}}`;
    const kept = tokensOf(part.regex).filter((token) => !anchors.includes(token));
    return `{${part.name}:${kept.join("")}}`;
  });
  return texts.join("");
}
