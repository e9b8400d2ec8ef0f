import type { Report } from "../diagnostics/diagnostic.js";
import { slowRegex } from "../diagnostics/messages/regexes.js";
import type { Interceptor } from "../model/application.js";
import type { RoutingOptions } from "../model/mapping.js";
import { findSlowInput, sampleOf, type SlowInput } from "../regexes/find-slow-input.js";
import { parsePaths } from "../routing/mappings/parse-mapping.js";
import type { Segment } from "../routing/mappings/pattern.js";
import type { Route } from "../routing/mappings/route.js";
import { stepOf } from "../routing/mappings/template.js";

/** Warns of each segment of a mapping whose regexes one request could keep busy. */
export function findSlowSegments(routes: readonly Route[], report: Report): void {
  for (const { handler, patterns } of routes) {
    for (const segment of patterns.flatMap(({ segments }) => segments)) {
      const input = slowInputOf(segment);
      if (input === undefined) continue;
      const paths = [...handler.mapping.path, ...(handler.classMapping?.path ?? [])];
      const { at } = paths.find(({ value }) => value.includes(segment.text)) ?? handler.mapping;
      report({ ...slowRegex(at, subjectOf(segment), input), handlers: [handler.id] });
    }
  }
}

/** The same for the paths that interceptors cover and exclude, which requests are tested against too. */
export function findSlowScopes(
  interceptors: readonly Interceptor[],
  options: RoutingOptions,
  report: Report,
): void {
  const paths = interceptors.flatMap(({ path, exclude }) => [...path, ...exclude]);
  // A path that does not parse has been reported with its interceptor.
  for (const { value: pattern, at } of parsePaths(paths, options, () => {})) {
    for (const segment of pattern?.segments ?? []) {
      const input = slowInputOf(segment);
      if (input !== undefined) report(slowRegex(at, subjectOf(segment), input));
    }
  }
}

function subjectOf(segment: Segment): string {
  return `The segment ${JSON.stringify(segment.text)}`;
}

/** The pieces are checked as the router runs them, with the text that stands beside each regex. */
function slowInputOf(segment: Segment): SlowInput | undefined {
  const step = stepOf(segment);
  if (typeof step !== "function") return undefined;
  for (const [index, piece] of step.pieces.entries()) {
    const input = typeof piece === "string" ? undefined : findSlowInput(piece);
    if (input === undefined) continue;
    // Pieces are matched from the right, so the later ones have to fit before this one is tried.
    const later = step.pieces
      .slice(index + 1)
      .map((other) => (typeof other === "string" ? other : sampleOf(other)));
    return { ...input, after: input.after + later.join("") };
  }
  return undefined;
}
