import type { Doubt } from "../../conflicts/find-request.js";
import { describeCondition, type NameCondition, type Route } from "../../mapping/route.js";
import type { Diagnostic, ExampleRequest } from "../diagnostic.js";
import { labelOf, listOf } from "./mapping.js";

/** A request, and the routes that it ties. */
export interface TieExample {
  readonly request: ExampleRequest;
  readonly routes: readonly Route[];
}

const MOST_LABELS = 12;
const MOST_EXAMPLES = 4;

const idsOf = (routes: readonly Route[]): string[] => routes.map(({ handler }) => handler.id);

function shellWord(text: string): string {
  return /^[\w/:.,%@=+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** A command that sends the request. Headers that curl would add, and that could matter, are turned off. */
export function curlLine(
  { method, target, headers, body }: ExampleRequest,
  routes: readonly Route[],
): string {
  const words = ["curl"];
  if (method === "HEAD") words.push("--head");
  else if (method !== "GET" || body !== undefined) words.push("-X", method);
  for (const [name, value] of Object.entries(headers)) {
    if (name === "content-length" && body !== undefined) continue;
    words.push("-H", value === "" ? `${name};` : `${name}: ${value}`);
  }
  const asked = routes.flatMap((route) => route.headers.map(({ name }) => name));
  const unwanted = ["accept", "user-agent", "host"].filter((name) => asked.includes(name));
  if (body !== undefined) unwanted.push("content-type");
  for (const name of unwanted) if (!Object.hasOwn(headers, name)) words.push("-H", `${name}:`);
  if (body !== undefined) words.push("-d", body);
  return [...words, `http://localhost:8080${target}`].map(shellWord).join(" ");
}

function about(routes: readonly Route[]): Pick<Diagnostic, "labels" | "handlers"> {
  return { labels: routes.slice(0, MOST_LABELS).map(labelOf), handlers: idsOf(routes) };
}

function unlabelled(routes: readonly Route[]): string[] {
  const rest = idsOf(routes.slice(MOST_LABELS));
  return rest.length > 0 ? [`Not shown above: ${rest.join(", ")}.`] : [];
}

export function ambiguousMapping(
  routes: readonly Route[],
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
    ...unlabelled(routes),
  ];
  const more = routes.length - tied.length;
  const tail =
    more > 0 ? `, and other requests tie ${more} more ${more === 1 ? "handler" : "handlers"}` : "";
  return {
    code: "ambiguous-mapping",
    severity: "error",
    message: `${request.method} ${request.target} is ambiguous between ${listOf(idsOf(tied))}${tail}`,
    ...about(routes),
    notes,
    fixes,
    example: request,
  };
}

const DOUBTS: Readonly<Record<Doubt, readonly [note: string, fix: string]>> = {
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

export function undecidedOverlap(routes: readonly Route[], doubts: ReadonlySet<Doubt>): Diagnostic {
  const names = listOf(idsOf(routes));
  const reasons = [...doubts].map((doubt) => DOUBTS[doubt]);
  return {
    code: "undecided-overlap",
    severity: "error",
    message: `Cannot prove that no request is ambiguous between ${names}`,
    ...about(routes),
    notes: [...reasons.map(([note]) => note), ...unlabelled(routes)],
    fixes: [
      `Give ${names} a different priority each. If they do tie, the highest wins.`,
      ...reasons.map(([, fix]) => fix),
    ],
  };
}

/** `winners` are those of the takers that `request` goes to. */
export function outranked(
  route: Route,
  takers: readonly Route[],
  request: ExampleRequest,
  winners: readonly Route[],
): Diagnostic {
  const { id } = route.handler;
  const all = [route, ...takers];
  const fixes = [
    `Remove ${id}, or give it a path or a condition that ${listOf(idsOf(takers))} cannot outrank.`,
  ];
  if (takers.some(({ priority }) => priority > route.priority)) {
    fixes.push(
      "Tell them apart by a regex or a condition: a priority gives every tie to one side.",
    );
  }
  const notes = [
    `It matches this request, which goes to ${listOf(idsOf(winners))}:\n  ${curlLine(request, all)}`,
    ...unlabelled(all),
  ];
  if (route.patterns.some(({ text }) => /\{[^}]*:[^}]*[{*]/.test(text))) {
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
    message: `No request reaches ${id}: every request that it matches goes to ${listOf(idsOf(takers))}`,
    ...about(all),
    notes,
    fixes,
  };
}

/** `clash` is two of its conditions that cannot both hold, if that is the reason. */
export function neverMatches(
  route: Route,
  clash: readonly [NameCondition, NameCondition] | undefined,
): Diagnostic {
  const [first, second] = clash?.map((one) => JSON.stringify(describeCondition(one))) ?? [];
  const reason = clash ? `${first} and ${second} cannot both hold` : "none can match its mapping";
  return {
    code: "unreachable-mapping",
    severity: "warning",
    message: `No request reaches ${route.handler.id}: ${reason}`,
    ...about([route]),
    notes: [
      clash
        ? "All of a mapping's conditions must hold, its class's included, and only a first value counts."
        : "A variable lies within one segment, which is never empty and holds no slash or backslash.\nconsumes and produces must each have an entry that can hold.",
    ],
    fixes: [
      clash
        ? "Remove one of the two. To accept either, map two handlers."
        : "Check its regexes and media types. To capture several segments, end the path with {*name}.",
    ],
  };
}
