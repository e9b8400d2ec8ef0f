// What can be told about ranking at build time, from two variants and a method alone.
//
// /pets/new surely beats /pets/{id}, and /pets/{id} with `params: "full"` surely beats it without.
// Between two that differ only in `produces`, the Accept header decides, so neither surely wins.
//
// The order of the steps is the runtime's RANKING. This file only says what each step can know early.

import { rankVersions } from "#runtime/routing/api-version.js";
import { countEqualities } from "#runtime/routing/condition-rules.js";
import { RANKING } from "#runtime/routing/ranking.js";
import { isDirect, type MediaRule } from "#runtime/routing/variant.js";
import type { RouteVariant } from "./list-variants.js";

/**
 * Whether `a`'s mapping beats `b`'s on every request with this method that both match, and for
 * which these are their best variants. A no means only that the variants do not show it.
 */
export function surelyBeats(a: RouteVariant, b: RouteVariant, method: number): boolean {
  const request = { method, accept: [] };
  for (const { name, compare } of RANKING) {
    switch (name) {
      case "path":
      case "pattern":
      case "params":
      case "headers":
      case "method": {
        const order = compare(a.candidate, b.candidate, request);
        if (order !== 0) return order < 0;
        // A second matching pattern would decide here, and can only help its own side.
        if (name === "pattern" && !b.isOnlyPattern) return false;
        break;
      }
      case "consumes":
        // Which entries hold depends on the request, but having one always beats having none.
        if (b.rules.consumes.length > 0) return false;
        if (a.rules.consumes.length > 0 && !a.rules.optionalBody) return true;
        break;
      case "produces":
        if (a.rules.produces.length > 0 || b.rules.produces.length > 0) return false;
        break;
      case "version": {
        // Whether a version beats having none depends on whether the request has one.
        if (!a.rules.version !== !b.rules.version) return false;
        const order = rankVersions(a.rules.version, b.rules.version, undefined);
        if (order !== 0) return order < 0;
        break;
      }
      default:
        // A new step of ranking does not compile until it has a case above.
        return name satisfies never;
    }
  }
  return false;
}

/** All that `surelyBeats` reads of its first variant. Those with equal keys beat the same others. */
export function rankingKeyOf(variant: RouteVariant): string {
  const { kind, wildcards, length, stars, braces } = variant.rank;
  const { methods, params, headers, consumes, produces, optionalBody, version } = variant.rules;
  const pattern = `${isDirect(variant)} ${kind} ${wildcards} ${length} ${stars} ${braces}`;
  const names = `${params.length} ${countEqualities(params)} ${headers.length} ${countEqualities(headers)}`;
  const media = `${consumes.length > 0} ${optionalBody} ${produces.length > 0}`;
  return `${pattern} ${methods} ${names} ${media} ${version?.numbers.join(".")}`;
}

export function hasParameters(entries: readonly MediaRule[]): boolean {
  return entries.some(({ parameters }) => Object.keys(parameters).length > 0);
}

/**
 * Whether ranking can be intransitive where this variant matches. Only two things can make it so.
 *
 * One is an inner `**`. The other is a parameter in `consumes`: `text/*;a=1` beats `text/*`, yet
 * `text/*+x` is level with both, so a later step can close the circle.
 */
export function mayCauseCircle({ rank, rules }: Pick<RouteVariant, "rank" | "rules">): boolean {
  return rank.kind === "inner-stars" || hasParameters(rules.consumes);
}
