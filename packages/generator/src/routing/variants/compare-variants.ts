import { compareExpressions } from "#runtime/routing/condition-rules.js";
import { isDirect, type Expression } from "#runtime/routing/variant.js";
import { HEAD, methodRank } from "#runtime/routing/methods.js";
import { compareRanks } from "#runtime/routing/ranking.js";
import type { RouteVariant } from "./list-variants.js";

/**
 * Whether `a`'s mapping beats `b`'s on every request with this method that both match, and for
 * which these are their best variants. A no means only that it cannot be told from the variants.
 */
export function surelyBeats(a: RouteVariant, b: RouteVariant, method: number): boolean {
  const byMethod = methodRank(b.rules.methods, method) - methodRank(a.rules.methods, method);
  const byPath =
    Number(isDirect(b)) - Number(isDirect(a)) ||
    (method === HEAD ? byMethod : 0) ||
    compareRanks(a.rank, b.rank);
  if (byPath !== 0) return byPath < 0;
  // A second matching variant would decide next, and can only help its own side.
  if (!b.alone) return false;
  const byNames =
    compareExpressions(a.rules.params, b.rules.params) ||
    compareExpressions(a.rules.headers, b.rules.headers);
  if (byNames !== 0) return byNames < 0;
  if (b.rules.consumes.length > 0) return false;
  if (a.rules.consumes.length > 0 && !a.rules.optionalBody) return true;
  return a.rules.produces.length + b.rules.produces.length === 0 && byMethod < 0;
}

/** Equal for variants that surely beat the same others. */
export function standingOf(variant: RouteVariant): string {
  const { methods, params, headers, consumes, produces, optionalBody } = variant.rules;
  const kinds = (expressions: readonly Expression[]): string =>
    expressions.map(({ value, negated }) => Number(value !== undefined && !negated)).join("");
  const media = [consumes.length > 0, optionalBody, produces.length > 0];
  return [variant.rank, isDirect(variant), methods, kinds(params), kinds(headers), media].join();
}
