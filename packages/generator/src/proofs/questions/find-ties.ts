// Asks whether any request is ambiguous.
//
// A request is ambiguous only if two winners have one priority, and then the best variant of each is
// relevant to the other's. So the search is run for each such pair of variants, with each method that
// ranks them differently. For /a/{x} and /{y}/b it finds GET /a/b, and the real dispatcher confirms
// that this request ties.
//
// Routes that are linked by ties are reported together, and are not searched against each other again.
// Ten handlers on /u/{id} therefore cost one search and give one diagnostic.

import { methodBit } from "#runtime/routing/methods.js";
import type { ExampleRequest } from "../../diagnostics/diagnostic.js";
import { append } from "../../model/group-by.js";
import { mayCauseCircle, surelyBeats } from "../../routing/variants/compare-variants.js";
import type { RouteVariant } from "../../routing/variants/list-variants.js";
import type { Analysis } from "../search/analysis.js";
import type { Doubt } from "../../diagnostics/messages/doubts.js";
import { cannotTie } from "../conditions/rule-out.js";
import { findRequest, type Answer } from "../search/find-request.js";
import { canWin } from "./can-win.js";
import { DisjointSets } from "./disjoint-sets.js";

/** A request that ties, and the routes that it ties. */
export interface Tie {
  readonly routes: readonly number[];
  readonly request: ExampleRequest;
}

/** Two routes that could be neither shown to tie nor shown not to. */
export interface UndecidedPair {
  readonly routes: readonly number[];
  readonly doubt: Doubt;
}

/** Findings that are linked by the routes that they share. */
export interface Group<T> {
  readonly routes: readonly number[];
  readonly findings: readonly T[];
}

function grouped<T extends Tie | UndecidedPair>(findings: readonly T[]): Group<T>[] {
  const links = new DisjointSets();
  for (const { routes } of findings) links.join(routes);
  const byRoot = new Map<number, T[]>();
  for (const finding of findings) append(byRoot, links.rootOf(finding.routes[0]!), finding);
  return [...byRoot.values()].map((members) => ({
    routes: [...new Set(members.flatMap(({ routes }) => routes))],
    findings: members,
  }));
}

/**
 * A search that uses up its budget is slow. After this many, routes that are already reported as
 * undecided together are not searched against each other any more.
 */
const MOST_EXHAUSTED_SEARCHES = 4;

export function findTies(analysis: Analysis): {
  ties: Group<Tie>[];
  undecided: Group<UndecidedPair>[];
} {
  const ties: Tie[] = [];
  const undecided: UndecidedPair[] = [];
  const tied = new DisjointSets();
  const doubted = new DisjointSets();
  let exhausted = 0;

  const isReported = (a: number, b: number): boolean =>
    tied.areJoined(a, b) || (exhausted >= MOST_EXHAUSTED_SEARCHES && doubted.areJoined(a, b));

  for (const variant of analysis.variants) {
    if (!analysis.overlapsOtherRoutes(variant)) continue;
    const mayHaveCircle = analysis.neighboursOf(variant).some(mayCauseCircle);
    for (const method of analysis.methodsFor(variant)) {
      const bit = methodBit(method);
      for (const other of analysis.relevantTo(variant, bit)) {
        // Each pair is taken once, from the side of its first variant.
        if (other.id <= variant.id || isReported(variant.route, other.route)) continue;
        if (cannotTie(variant.rules, other.rules, mayHaveCircle)) continue;
        // A variant that surely loses can tie only through a circle that leads back to it.
        const loses = surelyBeats(other, variant, bit);
        if (loses && !analysis.relevantTo(other, bit).has(variant)) continue;

        const answer = searchPair(analysis, variant, other, method);
        if (answer.kind === "found") {
          const routes = analysis.winnersOf(answer.request);
          ties.push({ routes, request: answer.request });
          tied.join(routes);
        } else if (answer.kind === "undecided") {
          const routes = [variant.route, other.route];
          undecided.push({ routes, doubt: answer.doubt });
          doubted.join(routes);
          if (answer.doubt === "size") exhausted++;
        }
      }
    }
  }
  const stillUndecided = undecided.filter(({ routes: [a, b] }) => !tied.areJoined(a!, b!));
  return { ties: grouped(ties), undecided: grouped(stillUndecided) };
}

function searchPair(analysis: Analysis, a: RouteVariant, b: RouteVariant, method: string): Answer {
  // The path has to match both, so the neighbours of either one are enough.
  const narrower = analysis.neighboursOf(a).length <= analysis.neighboursOf(b).length ? a : b;
  const context = analysis.contextOf(narrower, methodBit(method));
  const confirm = (request: ExampleRequest): boolean => {
    const winners = analysis.winnersOf(request);
    return winners.includes(a.route) && winners.includes(b.route);
  };
  return findRequest(
    { ...canWin([a, b], context, method, analysis.versioning), confirm },
    analysis.options,
  );
}
