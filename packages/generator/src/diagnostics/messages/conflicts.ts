import type { Diagnostic, ExampleRequest } from "../diagnostic.js";
import { labelOf, listOf, type RouteSummary } from "./mapping.js";

/** Why a search could not finish: an inexact regex, its budget, or a request that cannot be sent. */
export type Doubt = "regex" | "size" | "unconfirmed";

/** Why no request matches a mapping. Its texts are spelt as in a mapping. */
export type Obstacle =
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

/** A request, and the routes that it ties. */
export interface TieExample {
  readonly request: ExampleRequest;
  readonly routes: readonly RouteSummary[];
}

const MOST_LABELS = 12;
const MOST_EXAMPLES = 4;

const idsOf = (routes: readonly RouteSummary[]): string[] => routes.map(({ handler }) => handler);

function shellWord(text: string): string {
  return /^[\w/:.,%@=+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** A command that sends the request. Headers that curl would add, and that could matter, are turned off. */
export function curlLine(
  { method, target, headers, body }: ExampleRequest,
  routes: readonly RouteSummary[],
): string {
  const words = ["curl"];
  if (method === "HEAD") words.push("--head");
  else if (method !== "GET" || body !== undefined) words.push("-X", method);
  for (const [name, value] of Object.entries(headers)) {
    if (name === "content-length" && body !== undefined) continue;
    words.push("-H", value === "" ? `${name};` : `${name}: ${value}`);
  }
  const asked = routes.flatMap((route) => route.headerNames);
  const unwanted = ["accept", "user-agent", "host"].filter((name) => asked.includes(name));
  if (body !== undefined) unwanted.push("content-type");
  for (const name of unwanted) if (!Object.hasOwn(headers, name)) words.push("-H", `${name}:`);
  if (body !== undefined) words.push("-d", body);
  return [...words, `http://localhost:8080${target}`].map(shellWord).join(" ");
}

function labelsFor(routes: readonly RouteSummary[]): Pick<Diagnostic, "labels" | "handlers"> {
  return { labels: routes.slice(0, MOST_LABELS).map(labelOf), handlers: idsOf(routes) };
}

function unlabelledNote(routes: readonly RouteSummary[]): string[] {
  const rest = idsOf(routes.slice(MOST_LABELS));
  return rest.length > 0 ? [`Not shown above: ${rest.join(", ")}.`] : [];
}

export function ambiguousMapping(
  routes: readonly RouteSummary[],
  examples: readonly TieExample[],
  why: string,
  fixes: readonly string[],
): Diagnostic {
  const [{ request, routes: tied }, ...others] = examples as [TieExample, ...TieExample[]];
  const show = (example: TieExample): string => `  ${curlLine(example.request, routes)}`;
  const notes = [
    `This request has no single best handler, so it would get a 500:\n${show(examples[0]!)}`,
    why,
    ...others
      .slice(0, MOST_EXAMPLES - 1)
      .map((example) => `${listOf(idsOf(example.routes))} tie as well:\n${show(example)}`),
    ...unlabelledNote(routes),
  ];
  const more = routes.length - tied.length;
  const tail =
    more > 0 ? `, and other requests tie ${more} more ${more === 1 ? "handler" : "handlers"}` : "";
  return {
    code: "ambiguous-mapping",
    severity: "error",
    message: `${request.method} ${request.target} is ambiguous between ${listOf(idsOf(tied))}${tail}`,
    ...labelsFor(routes),
    notes,
    fixes,
    example: request,
  };
}

const DOUBT_TEXTS: Readonly<Record<Doubt, readonly [note: string, fix: string]>> = {
  regex: [
    "A regex here cannot be analysed exactly: it has a back-reference or a lookbehind, or is very large.\nNone of the requests that were tried against the real regexes ties, but another might.",
    "Rewrite the regex without back-references, lookbehinds or large counts.",
  ],
  size: [
    "There are too many combinations of patterns and conditions here to try them all.",
    "Simplify the patterns, or give the handlers conditions that exclude each other.",
  ],
  unconfirmed: [
    "Their conditions allow a tie, but no request could be built that shows it.",
    "Give the handlers conditions that exclude each other.",
  ],
};

export function undecidedOverlap(
  routes: readonly RouteSummary[],
  doubts: ReadonlySet<Doubt>,
): Diagnostic {
  const names = listOf(idsOf(routes));
  const reasons = [...doubts].map((doubt) => DOUBT_TEXTS[doubt]);
  return {
    code: "undecided-overlap",
    severity: "error",
    message: `Cannot prove that no request is ambiguous between ${names}`,
    ...labelsFor(routes),
    notes: [...reasons.map(([note]) => note), ...unlabelledNote(routes)],
    fixes: [
      `Give ${names} a different priority each. If they do tie, the highest wins.`,
      ...reasons.map(([, fix]) => fix),
    ],
  };
}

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

function describeObstacle(obstacle: Obstacle): [reason: string, note: string, ...fixes: string[]] {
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

export function neverMatches(route: RouteSummary, obstacle: Obstacle): Diagnostic {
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
