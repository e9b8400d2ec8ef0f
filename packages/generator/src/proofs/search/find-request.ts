import { methodBit, servedMethods } from "#runtime/routing/methods.js";
import type { Path } from "#runtime/routing/path.js";
import { candidatesOf } from "#runtime/routing/ranking.js";
import type { ExampleRequest } from "../../diagnostics/diagnostic.js";
import type { RoutingOptions } from "../../model/mapping.js";
import type { RouteVariant } from "../../routing/variants/list-variants.js";
import { Budget, OutOfBudget } from "../limits/budget.js";
import { pathClasses } from "../paths/path-classes.js";
import { solveConditions, type Circumstances } from "../conditions/solve-conditions.js";

/** Why a search could not finish: an inexact regex, its budget, or a request that cannot be sent. */
export type Doubt = "regex" | "size" | "unconfirmed";

export interface Query {
  /** Variants of distinct routes with one priority. */
  readonly required: readonly RouteVariant[];
  /** The variants to reckon with, in order, the required ones among them. */
  readonly context: readonly RouteVariant[];
  readonly method: string;
  /** The last word on each request that the search comes up with. */
  readonly confirm?: (request: ExampleRequest) => boolean;
}

const STEPS = 1_000_000;
const STEPS_PER_FORM = 50;

/**
 * Looks for a request on which each required variant is the best of its mapping, and all those mappings
 * are among the winners. Gives nothing only when it has shown that there is none.
 */
export function findRequest(
  query: Query,
  options: RoutingOptions,
): ExampleRequest | Doubt | undefined {
  const { required, context, confirm = () => true } = query;
  const method = methodBit(query.method);
  const budget = new Budget(STEPS + STEPS_PER_FORM * context.length);
  const serving = context.filter(({ rules }) => servedMethods(rules.methods) & method);
  let doubt: Doubt | undefined;
  try {
    for (const { variants, path } of pathClasses(serving, required, options.encodedSlash, budget)) {
      const candidates = candidatesOf(variants);
      const own = candidates.filter((one) =>
        required.some((variant) => variant === one.variants[0]),
      );
      if (own.length < required.length) continue;
      const circumstances = solveConditions(candidates, own, method, budget);
      if (circumstances === undefined) continue;
      const request = path && spellRequest(query.method, path, circumstances);
      if (request && confirm(request)) return request;
      doubt ??= request ? "unconfirmed" : "regex";
    }
  } catch (error) {
    if (error instanceof OutOfBudget) return "size";
    throw error;
  }
  return doubt;
}

function spellRequest(
  method: string,
  path: Path,
  { values, hasBody }: Circumstances,
): ExampleRequest {
  const query: string[] = [];
  const headers = new Map<string, string>();
  for (const [key, value] of [...values].sort(([a], [b]) => (a < b ? -1 : 1))) {
    if (value === undefined) continue;
    if (key.startsWith(":")) headers.set(key.slice(1), value);
    else query.push(`${encodeURIComponent(key.slice(1))}=${encodeURIComponent(value)}`);
  }
  const segments = path.segments.map((segment) =>
    encodeURIComponent(segment).replace(/%(?:24|26|2B|2C|3A|3D|40)/g, decodeURIComponent),
  );
  const pathText = `/${[...segments, ...(path.slash ? [""] : [])].join("/")}`;
  const target = query.length > 0 ? `${pathText}?${query.join("&")}` : pathText;
  if (!hasBody) return { method, target, headers: Object.fromEntries(headers) };

  const body = headers.get("content-type")?.includes("json") ? "{}" : "x";
  if (!headers.has("transfer-encoding")) headers.set("content-length", String(body.length));
  return { method, target, headers: Object.fromEntries(headers), body };
}
