// A CORS preflight names a method and a path, but has none of the real request's parameters and
// headers. So it is answered for every route that could win once those are known.
//
// With GET /pets/{id}, GET /pets/{id} params: "full" and GET /pets/** mapped, a preflight for
// /pets/7 gets the first two. The third loses to the first, whatever is sent.

import type { RoutingRequest } from "./dispatcher.js";
import type { Variants } from "./variant.js";
import { methodBit, servedMethods } from "./methods.js";
import { decodePath, spellPath } from "./path.js";
import { candidatesOf } from "./candidates.js";
import { possibleWinners } from "./possible-winners.js";
import { matchVariants } from "./select.js";
import { ENTRY_ROUTE, type Tables } from "./tables.js";
import { walkerOf } from "./walk.js";

/** Lists the routes that could win on a request's path with some method, whatever else is sent. */
export function preflightLookup(
  tables: Tables,
  variantAt?: Variants,
): (request: RoutingRequest, method: string) => readonly number[] {
  const { tree } = tables;
  const { walk } = walkerOf(tables);
  return (request, methodName) => {
    const path = decodePath(request.target, tables.encodedSlash);
    if (typeof path === "string" || path.segments.includes("")) return [];
    const method = methodBit(methodName);
    const spelt = spellPath(path);
    const leaves: number[] = [];
    walk(spelt, methodName, false, leaves);
    const matching = variantAt ? matchVariants(tree, variantAt, leaves, path).matching : [];
    if (matching.length === 0) {
      const entry = walk(spelt, methodName, false, undefined);
      return entry > 0 ? [tree[entry + ENTRY_ROUTE]!] : [];
    }
    const serving = matching.filter(({ rules }) => servedMethods(rules.methods) & method);
    return possibleWinners(candidatesOf(serving), method).map((one) => one.variants[0]!.route);
  };
}
