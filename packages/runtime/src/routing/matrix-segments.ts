import type { Match, Place, RoutingRequest } from "./dispatcher.js";
import { rawSegments } from "./path.js";

/**
 * For each path variable, in path order, the `;a=1;b=2` of its segment as it was sent, or `""`.
 * Of several variables in a segment, the last has the text. A `{*rest}` has that of all it took.
 */
export function matrixSegments(
  request: Pick<RoutingRequest, "target">,
  match: Match,
): Map<string, string> {
  const segments = rawSegments(request.target);
  const places = match.places?.() ?? plainPlaces(match.pattern);
  return new Map(
    places.map(([name, first, last], index) => {
      const nextStart = places[index + 1]?.[1];
      const own = nextStart === first ? [] : segments.slice(first, last + 1);
      return [name, own.map((segment) => segment.replace(/^[^;]*/, "")).join("")];
    }),
  );
}

/** The places in a pattern whose variables are each a whole segment, and that has no `**`. */
function plainPlaces(pattern: string): Place[] {
  return pattern
    .split("/")
    .flatMap((text, index): Place[] =>
      text.startsWith("{") ? [[text.slice(1, -1), index - 1, index - 1]] : [],
    );
}
