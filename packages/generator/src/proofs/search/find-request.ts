// The one search behind every proof. It finds a request that answers a question, or shows that
// there is none.
//
// Requests are endless, but patterns and conditions tell only a few kinds of them apart. To ask
// whether /a/{x} and /{y}/b tie while /a/b is mapped too, the search divides the paths that match
// the first two by which of the three they match. There is one such class, with /a/b in it. The
// question then looks for parameters and headers with which both win, and finds none, since /a/b
// beats them. No other class is left, so they never tie. Without /a/b, GET /a/b is the example.
//
// The search knows nothing of routes or ranking. A question brings any patterns that matter to it,
// and judges each class of paths by its own rules.

import type { Path } from "#runtime/routing/path.js";
import type { ExampleRequest } from "../../diagnostics/diagnostic.js";
import type { Doubt } from "../../diagnostics/messages/doubts.js";
import type { RoutingOptions } from "../../model/mapping.js";
import type { KnownTemplate } from "../../routing/mappings/template.js";
import type { Circumstances } from "../conditions/solve-conditions.js";
import { HEADER, PARAMETER } from "../conditions/expressions.js";
import { Budget, withinBudget } from "../limits/budget.js";
import { pathClasses } from "../paths/path-classes.js";

export interface Question<T extends KnownTemplate> {
  readonly method: string;
  /** The patterns that matter. Two paths count as alike if they match the same ones. */
  readonly patterns: readonly T[];
  /** Those of the patterns that the request's path has to match. */
  readonly required: readonly T[];
  /** How many patterns were considered for the question. A larger one may take more steps. */
  readonly size: number;
  /** Gives the rest of a request, for a path that matches just these patterns, if any will do. */
  readonly solve: (matching: readonly T[], budget: Budget) => Circumstances | undefined;
  /** Checks a request that the search has come up with, as a rule against the real dispatcher. */
  readonly confirm?: ((request: ExampleRequest) => boolean) | undefined;
}

export type Answer =
  | { readonly kind: "found"; readonly request: ExampleRequest }
  | { readonly kind: "none" }
  | { readonly kind: "undecided"; readonly doubt: Doubt };

const STEPS = 1_000_000;
const STEPS_PER_PATTERN = 50;

/** The answer "none" is a proof: every class of request has been ruled out. */
export function findRequest<T extends KnownTemplate>(
  question: Question<T>,
  { encodedSlash }: RoutingOptions,
): Answer {
  const { method, patterns, required, size, solve, confirm = () => true } = question;
  const budget = new Budget(STEPS + STEPS_PER_PATTERN * size);

  const search = (): Answer => {
    let doubt: Doubt | undefined;
    for (const { matching, path } of pathClasses(patterns, required, encodedSlash, budget)) {
      const circumstances = solve(matching, budget);
      if (circumstances === undefined) continue;
      if (path === undefined) {
        doubt ??= "regex";
        continue;
      }
      const request = spellRequest(method, path, circumstances);
      if (confirm(request)) return { kind: "found", request };
      doubt ??= "unconfirmed";
    }
    return doubt === undefined ? { kind: "none" } : { kind: "undecided", doubt };
  };
  return withinBudget(search, { kind: "undecided", doubt: "size" });
}

function spellRequest(
  method: string,
  path: Path,
  { values, hasBody }: Circumstances,
): ExampleRequest {
  const query: string[] = [];
  const headers = new Map<string, string>();
  for (const key of [...values.keys()].sort()) {
    const value = values.get(key);
    if (value === undefined) continue;
    const name = key.slice(1);
    if (key.startsWith(HEADER)) headers.set(name, value);
    if (key.startsWith(PARAMETER)) {
      query.push(`${encodeURIComponent(name)}=${encodeURIComponent(value)}`);
    }
  }
  const segments = path.segments.map(encodeSegment);
  if (path.slash) segments.push("");
  const target = `/${segments.join("/")}${query.length > 0 ? `?${query.join("&")}` : ""}`;
  if (!hasBody) return { method, target, headers: Object.fromEntries(headers) };

  const body = headers.get("content-type")?.includes("json") ? "{}" : "x";
  if (!headers.has("transfer-encoding")) headers.set("content-length", String(body.length));
  return { method, target, headers: Object.fromEntries(headers), body };
}

/** The characters `$&+,:=@` are harmless in a path, and an example reads better with them plain. */
function encodeSegment(segment: string): string {
  return encodeURIComponent(segment).replace(/%(?:24|26|2B|2C|3A|3D|40)/g, decodeURIComponent);
}
