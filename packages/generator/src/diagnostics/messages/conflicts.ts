// Requests that have no single best handler, or that cannot be proved to have one.

import type { Diagnostic, ExampleRequest } from "../diagnostic.js";
import { listOf, plural } from "../wording.js";
import { type Doubt, INEXACT_SEARCHES } from "./doubts.js";
import { curlLine, idsOf, labelsFor, type RouteSummary, unlabelledNote } from "./routes.js";

/** A request, and the routes that it ties. */
export interface TieExample {
  readonly request: ExampleRequest;
  readonly routes: readonly RouteSummary[];
}

const MOST_EXAMPLES = 4;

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
  const tail = more > 0 ? `, and other requests tie ${more} more ${plural(more, "handler")}` : "";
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
    `${INEXACT_SEARCHES.regex}\nNone of the requests that were tried against the real regexes ties, but another might.`,
    "Rewrite the regex without back-references, lookbehinds or large counts.",
  ],
  size: [
    INEXACT_SEARCHES.size,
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
