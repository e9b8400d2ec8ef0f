// A cache keeps one answer for each URL, unless Vary names the request headers that chose it.
//
// With GET /report and GET /report headers: "X-Beta" mapped, X-Beta decides between them. So the
// answers of both must name it, although the first mapping says nothing of it. The generator lists
// the headers that each mapping reads, and this file joins the lists of those on a request's path.

import type { Candidate } from "./candidates.js";
import { possibleWinners } from "./possible-winners.js";

/** The headers that could have chosen another of the candidates, or none of them. */
export function decidingHeaders(
  candidates: readonly Candidate[],
  method: number,
): readonly string[] | undefined {
  if (candidates.every(({ rules }) => rules.vary === undefined)) return undefined;
  const names = possibleWinners(candidates, method).flatMap(({ rules }) => rules.vary ?? []);
  return names.length === 0 ? undefined : [...new Set(names)].sort();
}
