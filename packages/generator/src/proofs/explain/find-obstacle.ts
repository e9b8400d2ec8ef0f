import { parsePattern, type Segment } from "../../routing/mappings/pattern.js";
import { tokensOf } from "../../routing/mappings/regex.js";
import type { NameCondition, Route } from "../../routing/mappings/route.js";
import type { RoutingOptions } from "../../model/mapping.js";
import { Analysis } from "../search/analysis.js";
import { mayBeReached } from "../questions/find-unreachable.js";
import { contradict } from "../conditions/solve-names.js";

/** Why no request matches a mapping. `segment` and `repaired` are as a pattern would have them. */
export type Obstacle =
  | { readonly kind: "clash"; readonly conditions: readonly [NameCondition, NameCondition] }
  | {
      readonly kind: "anchor";
      readonly segment: string;
      readonly anchors: readonly string[];
      readonly repaired: string;
    }
  | { readonly kind: "slash" | "segment"; readonly segment: string }
  | { readonly kind: "consumes" | "produces" | "conditions" };

/** For a route that matches no request, tries its parts alone until one of them matches none. */
export function findObstacle(route: Route, given: RoutingOptions): Obstacle {
  for (const all of [route.params, route.headers]) {
    for (const a of all) {
      const b = all.find((other) => contradict(a, other));
      if (b) return { kind: "clash", conditions: [a, b] };
    }
  }

  const bare: Route = { ...route, params: [], headers: [], consumes: [], produces: [] };
  const matches = (changes: Partial<Route>, options = given): boolean =>
    mayBeReached(new Analysis([{ ...bare, ...changes }], options), 0);
  if (matches({})) {
    if (!matches({ consumes: route.consumes })) return { kind: "consumes" };
    return { kind: matches({ produces: route.produces }) ? "conditions" : "produces" };
  }

  const takesSegment = (text: string, encodedSlash = given.encodedSlash): boolean => {
    const pattern = parsePattern(text);
    const options = { ...given, suffixes: false, encodedSlash };
    return !("fault" in pattern) && matches({ patterns: [pattern] }, options);
  };
  const dead = route.patterns[0]!.segments.find(({ text }) => !takesSegment(text));
  if (dead === undefined) return { kind: "conditions" };
  const segment = dead.text;
  for (const anchors of [["^"], ["$"], ["^", "$"]]) {
    const repaired = withoutAnchors(dead, anchors);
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
