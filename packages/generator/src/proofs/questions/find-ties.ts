import { methodBit } from "#runtime/routing/methods.js";
import type { ExampleRequest } from "../../diagnostics/diagnostic.js";
import { surelyBeats } from "../../routing/variants/compare-variants.js";
import type { RouteVariant } from "../../routing/variants/list-variants.js";
import { append } from "../../routing/variants/step-map.js";
import type { Analysis } from "../search/analysis.js";
import { findRequest, type Doubt } from "../search/find-request.js";
import { cannotTie, mayCauseCircle } from "../conditions/rule-out.js";

/** A request that ties, and the routes that it ties. */
export interface Tie {
  readonly routes: readonly number[];
  readonly request: ExampleRequest;
}

/** Two routes that could be neither shown to tie nor shown not to. */
export interface OpenPair {
  readonly routes: readonly number[];
  readonly doubt: Doubt;
}

/** Findings that are linked by the routes that they share. */
export interface Group<T> {
  readonly routes: readonly number[];
  readonly findings: readonly T[];
}

/** Disjoint sets of routes. */
class Links {
  private readonly parents = new Map<number, number>();

  rootOf(route: number): number {
    const chain: number[] = [];
    let root = route;
    for (; this.parents.has(root); root = this.parents.get(root)!) chain.push(root);
    for (const member of chain) this.parents.set(member, root);
    return root;
  }

  joins(a: number, b: number): boolean {
    return this.rootOf(a) === this.rootOf(b);
  }

  join(routes: readonly number[]): void {
    const root = this.rootOf(routes[0]!);
    for (const route of routes)
      if (!this.joins(route, root)) this.parents.set(this.rootOf(route), root);
  }
}

function grouped<T extends Tie | OpenPair>(findings: readonly T[]): Group<T>[] {
  const links = new Links();
  for (const { routes } of findings) links.join(routes);
  const byRoot = new Map<number, T[]>();
  for (const finding of findings) append(byRoot, links.rootOf(finding.routes[0]!), finding);
  return [...byRoot.values()].map((members) => ({
    routes: [...new Set(members.flatMap(({ routes }) => routes))],
    findings: members,
  }));
}

/** How many pairs may use up a whole budget before their routes count as undecided together. */
const PATIENCE = 4;

/**
 * A request is ambiguous only if two winners have one priority, and then each one's best variant is
 * among the other's contenders. Every such pair is searched, unless ties have already linked it.
 */
export function findTies(analysis: Analysis): { ties: Group<Tie>[]; open: Group<OpenPair>[] } {
  const ties: Tie[] = [];
  const open: OpenPair[] = [];
  const tied = new Links();
  const doubted = new Links();
  let exhausted = 0;

  for (const variant of analysis.variants) {
    if (!analysis.hasRivals(variant)) continue;
    const circles = analysis.neighboursOf(variant).some(mayCauseCircle);
    for (const method of analysis.methodsFor(variant)) {
      const bit = methodBit(method);
      for (const other of analysis.contendersOf(variant, bit)) {
        if (other.id <= variant.id || tied.joins(variant.route, other.route)) continue;
        if (cannotTie(variant.rules, other.rules, circles)) continue;
        if (surelyBeats(other, variant, bit) && !analysis.contendersOf(other, bit).has(variant))
          continue;
        if (exhausted >= PATIENCE && doubted.joins(variant.route, other.route)) continue;

        const found = searchPair(analysis, variant, other, method);
        if (typeof found === "string") {
          open.push({ routes: [variant.route, other.route], doubt: found });
          doubted.join([variant.route, other.route]);
          if (found === "size") exhausted++;
        } else if (found) {
          const routes = analysis.winnersOf(found);
          ties.push({ routes, request: found });
          tied.join(routes);
        }
      }
    }
  }
  const stillOpen = open.filter(({ routes: [a, b] }) => !tied.joins(a!, b!));
  return { ties: grouped(ties), open: grouped(stillOpen) };
}

function searchPair(
  analysis: Analysis,
  a: RouteVariant,
  b: RouteVariant,
  method: string,
): ExampleRequest | Doubt | undefined {
  const narrower = analysis.neighboursOf(a).length <= analysis.neighboursOf(b).length ? a : b;
  const contenders = [...analysis.contendersOf(narrower, methodBit(method))];
  const context = analysis.contextOf(
    narrower,
    contenders.map(({ route }) => route),
  );
  const confirm = (request: ExampleRequest): boolean => {
    const winners = analysis.winnersOf(request);
    return winners.includes(a.route) && winners.includes(b.route);
  };
  return findRequest({ required: [a, b], context, method, confirm }, analysis.options);
}
