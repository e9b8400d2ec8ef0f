// The selector applies the routing rules in full, to the requests that the tree could not settle.
//
// With /a/{b}/{c} and /{a}/b/c mapped, the path /a/b/c reaches two leaves. The selector matches the
// variants of both against the path, drops the mappings whose method or conditions do not fit, and
// ranks the rest. /{a}/b/c wins, although the tree finds the other one first.

import type { ApiVersion } from "./api-version.js";
import type { MatchArguments, Selector } from "./dispatcher-of.js";
import type { Match, Miss, Place, RoutingRequest } from "./dispatcher.js";
import type { Variant, Variants, Rules } from "./variant.js";
import { methodBit, servedMethods } from "./methods.js";
import { methodMiss, miss } from "./misses.js";
import { spellPath, type Path } from "./path.js";
import { candidatesOf, type Candidate } from "./candidates.js";
import { decidingHeaders } from "./deciding-headers.js";
import type { ParsedMediaType } from "./media-type.js";
import { rankingFor } from "./ranking.js";
import { winnersOf } from "./winners.js";
import {
  ENTRY_SIZE,
  LEAF_ENTRIES,
  LEAF_ENTRY_COUNT,
  LEAF_VARIANT_COUNT,
  type Tables,
} from "./tables.js";
import { fitTemplate, matchStep, type Fit } from "./template.js";

/** The candidates whose conditions hold, of which there is at least one. */
export interface Narrowed {
  readonly candidates: readonly Candidate[];
  /** The parsed Accept header, if a candidate asked about it. */
  readonly accept?: readonly ParsedMediaType[] | undefined;
  /** The answer in place of a tie, if a malformed header ruled out a mapping that might have won. */
  readonly fault?: Miss | undefined;
  /** The request's API version, in a router with `versioning`. */
  readonly version?: ApiVersion | undefined;
  /** Gives the answer in place of the winner's, if that does not take the version. */
  readonly checkWinner?: (rules: Rules) => Miss | undefined;
}

type RequestCheck<Subject, Result> = (
  subject: Subject,
  request: RoutingRequest | MatchArguments,
  maxAcceptEntries: number,
) => Result;

/** The rules for params, headers, consumes and produces, which not every router needs. */
export interface Conditions {
  /** Keeps the candidates whose conditions hold, or says why none is left. */
  readonly narrow: RequestCheck<readonly Candidate[], Narrowed | Miss>;
  /** Whether one mapping's conditions surely hold. If not, `narrow` finds out why. */
  readonly admits: RequestCheck<Rules, boolean>;
}

/** `conditions` may be left out if no variant has any. */
export function selectorOf(variantAt: Variants, conditions?: Conditions): Selector {
  const tryPreferred: Selector["tryPreferred"] = (
    tables,
    position,
    wilds,
    request,
    maxAcceptEntries,
  ) => {
    const variant = variantAt(position);
    const values: string[] = [];
    let taken = 0;
    for (const step of variant.steps) {
      // The walk has matched the literal segments already.
      if (typeof step === "string") continue;
      // A final `*` may have taken no segment.
      const segment = wilds[taken++] ?? "";
      if (!matchStep(step, segment, values)) return undefined;
    }
    if (conditions?.admits(variant.rules, request, maxAcceptEntries) === false) return undefined;
    const places = (): Place[] => variant.variables.map(([name, step]) => [name, step, step]);
    // The generator prefers a variant only if the others on its path read no headers but its own.
    return matchOf(tables, variant, values, places, variant.rules.vary);
  };

  const select: Selector["select"] = (tables, leaves, path, request, maxAcceptEntries) => {
    const { matching, fits } = matchVariants(tables.tree, variantAt, leaves, path);
    if (matching.length === 0) return undefined;

    const method = methodBit(request.method);
    const candidates = candidatesOf(
      matching.filter(({ rules }) => servedMethods(rules.methods) & method),
    );
    if (candidates.length === 0) {
      const named = matching.reduce((all, { rules }) => all | rules.methods, 0);
      return methodMiss(request.method, named);
    }

    const vary = decidingHeaders(candidates, method);
    const narrowed: Narrowed | Miss = conditions?.narrow(candidates, request, maxAcceptEntries) ?? {
      candidates,
    };
    if ("reason" in narrowed) return { ...narrowed, vary };
    const { candidates: left, accept = [], version } = narrowed;
    const winners =
      left.length === 1 ? left : winnersOf(left, rankingFor({ method, accept, version }));
    if (winners.length > 1)
      return { ...(narrowed.fault ?? tie(tables, winners, request.method, path)), vary };
    const best = winners[0]!.variants[0]!;
    const refusal = narrowed.checkWinner?.(best.rules);
    if (refusal) return { ...refusal, vary };
    return fittedMatch(tables, best, fits[matching.indexOf(best)]!, path, vary);
  };

  return { select, tryPreferred };
}

/** The leaves' variants that match a path, in the tables' order, and how each of them does. */
export function matchVariants(
  tree: Int32Array,
  variantAt: Variants,
  leaves: readonly number[],
  path: Path,
): { matching: Variant[]; fits: Fit[] } {
  const matching: Variant[] = [];
  const fits: Fit[] = [];
  for (const position of variantsIn(tree, leaves)) {
    const variant = variantAt(position);
    const fit = fitTemplate(variant, path);
    if (fit === undefined) continue;
    matching.push(variant);
    fits.push(fit);
  }
  return { matching, fits };
}

/** The positions of the leaves' variants, in rising order. No path reaches a variant by two leaves. */
function variantsIn(tree: Int32Array, leaves: readonly number[]): number[] {
  const positions: number[] = [];
  for (const leaf of leaves) {
    const first = leaf + LEAF_ENTRIES + tree[leaf + LEAF_ENTRY_COUNT]! * ENTRY_SIZE;
    const end = first + tree[leaf + LEAF_VARIANT_COUNT]!;
    for (let cell = first; cell < end; cell++) positions.push(tree[cell]!);
  }
  return leaves.length > 1 ? positions.sort((a, b) => a - b) : positions;
}

function tie(tables: Tables, winners: readonly Candidate[], method: string, path: Path): Miss {
  const tied = winners.map(({ variants }) => variants[0]!.route);
  const names = tied.map((route) => tables.handlers[route]).join(" and ");
  const detail = `${method} ${JSON.stringify(spellPath(path))} is ambiguous between ${names}.`;
  return { ...miss("tie", 500, detail), tied };
}

function fittedMatch(
  tables: Tables,
  variant: Variant,
  { values, starts }: Fit,
  path: Path,
  vary: Match["vary"],
): Match {
  const { segments } = path;
  if (variant.rest) {
    const rest = segments.slice(starts.at(-1));
    if (path.slash) rest.push("");
    values[variant.variables.length - 1] = rest.map((segment) => `/${segment}`).join("");
  }
  const places = (): Place[] =>
    variant.variables.map(([name, step]) => {
      const first = starts[step]!;
      const isRest = variant.rest && step === variant.steps.length - 1;
      return [name, first, isRest ? segments.length - 1 : first];
    });
  return matchOf(tables, variant, values, places, vary);
}

function matchOf(
  tables: Tables,
  variant: Variant,
  values: readonly string[],
  places: () => Place[],
  vary: Match["vary"],
): Match {
  const added = variant.added === ".*" ? `.${values.at(-1)}` : variant.added;
  return {
    handler: tables.handlers[variant.route]!,
    variables: tables.shapes[variant.shape]!(...values),
    route: variant.route,
    pattern: variant.pattern,
    // A `{*rest}` holds the whole ending.
    added: variant.rest ? "" : added,
    places,
    vary,
  };
}
