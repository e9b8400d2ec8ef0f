// Mappings that no request reaches: others outrank them, or they match nothing at all.

import type { Diagnostic, ExampleRequest } from "../diagnostic.js";
import { listOf } from "../wording.js";
import { curlLine, idsOf, labelsFor, type RouteSummary, unlabelledNote } from "./routes.js";

/** Why no request matches a mapping. Its texts are spelt as in a mapping. */
export type MatchObstacle =
  | { readonly kind: "clash"; readonly conditions: readonly [string, string] }
  | {
      readonly kind: "anchor";
      readonly segment: string;
      readonly anchors: readonly string[];
      readonly repaired: string;
    }
  | { readonly kind: "slash" | "segment"; readonly segment: string }
  | { readonly kind: "consumes" | "produces"; readonly entries: readonly string[] }
  | { readonly kind: "version"; readonly supported: readonly string[] }
  | { readonly kind: "conditions" };

/** Whether a pattern has a `{` or a `*` in a regex, where ranking counts it as a wildcard. */
export function hasWildcardInRegex(pattern: string): boolean {
  return /\{[^}]*:[^}]*[{*]/.test(pattern);
}

/** `route` loses all its requests to `betterRoutes`. Of those, `winners` get `request`, or tie on it. */
export function outranked(
  route: RouteSummary,
  betterRoutes: readonly RouteSummary[],
  request: ExampleRequest,
  winners: readonly RouteSummary[],
): Diagnostic {
  const id = route.handler;
  const all = [route, ...betterRoutes];
  const fixes = [
    `Remove ${id}, or give it a path or a condition that ${listOf(idsOf(betterRoutes))} cannot outrank.`,
  ];
  if (betterRoutes.some(({ priority }) => priority > route.priority)) {
    fixes.push(
      "Tell them apart by a regex or a condition: a priority gives every tie to one side.",
    );
  }
  const outcome =
    winners.length > 1
      ? `would get a 500, because ${listOf(idsOf(winners))} outrank it and tie with each other`
      : `goes to ${listOf(idsOf(winners))}`;
  // Several better routes may tie, and then a request goes to none of them.
  const loss =
    betterRoutes.length > 1
      ? "it loses every request that it matches to"
      : "every request that it matches goes to";
  const notes = [
    `It matches this request, which ${outcome}:\n  ${curlLine(request, all)}`,
    ...unlabelledNote(all),
  ];
  if (route.patterns.some(hasWildcardInRegex)) {
    notes.push(
      "As in Spring, each { and * inside a regex counts as one more wildcard, and lowers the rank.",
    );
    fixes.unshift(
      "Write the regex without { and *, as in \\d\\d\\d\\d or .+, and keep the other from matching the same values.",
    );
  }
  return {
    code: "unreachable-mapping",
    severity: "warning",
    message: `No request reaches ${id}: ${loss} ${listOf(idsOf(betterRoutes))}`,
    ...labelsFor(all),
    notes,
    fixes,
  };
}

function describeObstacle(
  obstacle: MatchObstacle,
): [reason: string, note: string, ...fixes: string[]] {
  switch (obstacle.kind) {
    case "clash": {
      const [first, second] = obstacle.conditions.map((one) => JSON.stringify(one));
      return [
        `${first} and ${second} cannot both hold`,
        "All of a mapping's conditions must hold, its class's included, and only a first value counts.",
        "Remove one of the two. To accept either, map two handlers.",
      ];
    }
    case "anchor": {
      const anchors = listOf(obstacle.anchors);
      return [
        `the ${anchors} in ${obstacle.segment} can never match`,
        "^ and $ stand for the start and the end of the whole segment, not of the variable.\nA regex has to match all of its variable, so it needs neither.",
        `Remove the ${anchors}: ${JSON.stringify(obstacle.repaired)}.`,
      ];
    }
    case "slash":
      return [
        `${obstacle.segment} matches only text with a slash or a backslash`,
        "A path is split at its slashes before it is matched, and a segment may hold neither character.",
        "To capture several segments, end the path with {*name}.",
        'To accept %2F and %5C within a segment, set "encodedSlash": true.',
      ];
    case "segment":
      return [
        `no segment of a path can match ${obstacle.segment}`,
        'A segment is never empty, "." or "..", and a lookahead sees all the rest of it.',
        "Change the regex so that it matches the values that you expect.",
      ];
    case "consumes":
    case "produces": {
      const header = obstacle.kind === "consumes" ? "Content-Type" : "Accept header";
      const entries = obstacle.entries.map((one) => JSON.stringify(one));
      return [
        `no ${header} meets ${obstacle.kind}: ${entries.join(", ")}`,
        "One entry has to hold, and an entry with ! holds only for the types that it leaves out.",
        `Name a type that the handler ${obstacle.kind}, or remove ${obstacle.kind}.`,
      ];
    }
    case "version":
      return obstacle.supported.length === 0
        ? [
            "every request needs an API version, and none is supported",
            "The supported versions are those that mappings name, and those in the router's versioning.",
            'Give a mapping a version, or list the versions under "supported" in "versioning".',
          ]
        : [
            "its conditions rule out every API version that it takes",
            "The header or parameter that carries the version is subject to headers and params too.",
            "Remove the condition on it, and use the attribute version alone.",
          ];
    case "conditions":
      return [
        "its conditions cannot all hold at once",
        "All of a mapping's conditions must hold, its class's included.\nconsumes reads Content-Type and produces reads Accept, so a condition in headers can contradict them.",
        "Remove the condition that contradicts the others.",
      ];
  }
}

export function neverMatches(route: RouteSummary, obstacle: MatchObstacle): Diagnostic {
  const [reason, note, ...fixes] = describeObstacle(obstacle);
  return {
    code: "unreachable-mapping",
    severity: "warning",
    message: `No request reaches ${route.handler}: ${reason}`,
    ...labelsFor([route]),
    notes: [note],
    fixes,
  };
}
