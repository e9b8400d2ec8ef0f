// Asks what has become of all the requests that one route served.
//
// A request goes to a handler, ties, or is refused, so there is a question for each mapping that may
// now win it, for each two that may tie on it, and for a refusal. One example of an outcome is enough:
// once /users/new is known to take a request from /users/{name}, no other method is tried for those two.

import { methodBit } from "#runtime/routing/methods.js";
import type { ExampleRequest } from "../../diagnostics/diagnostic.js";
import type { Doubt } from "../../diagnostics/messages/doubts.js";
import { guardsOf, type InterceptedRoute } from "../../routing/plan.js";
import type { Scope } from "../../routing/scope.js";
import type { RouteVariant } from "../../routing/variants/list-variants.js";
import { cannotTie } from "../conditions/rule-out.js";
import type { Analysis } from "../search/analysis.js";
import type { Answer } from "../search/find-request.js";
import type { Transition } from "../search/transition.js";
import { ServedRequests } from "./can-change.js";
import { findTies } from "./find-ties.js";

/** `automatic` is an OPTIONS request that the router has come to answer by itself. */
export type Outcome = "moved" | "unguarded" | "refused" | "tied" | "automatic";

/** A request that a route served, and that has another outcome in the later revision. */
export interface Change {
  readonly outcome: Outcome;
  readonly request: ExampleRequest;
}

/** A search that has not been run yet. */
interface Inquiry {
  readonly outcome: Outcome;
  /** For a move, the route that takes the request. Each gets an example of its own. */
  readonly heir?: number;
  readonly run: () => Answer;
}

/** The requests that a variant served with one method, and the variants that may win them now. */
interface Share {
  readonly variant: RouteVariant;
  readonly method: string;
  readonly requests: ServedRequests;
  readonly heirs: readonly RouteVariant[];
}

/** A change for each outcome that has one, and the reasons why other outcomes are in doubt. */
export function findChanges(
  transition: Transition,
  route: number,
): { changes: Change[]; doubts: Set<Doubt> } {
  const changes = new Map<string, Change>();
  const doubts = new Map<string, Doubt>();
  for (const share of sharesOf(transition, route)) {
    for (const ask of [askOfMoves, askOfGuards, askOfLosses]) {
      for (const { outcome, heir, run } of ask(transition, share)) {
        const key = `${outcome} ${heir}`;
        // A search that has used up its budget would do so again for the next variant.
        if (changes.has(key) || doubts.get(key) === "size") continue;
        const answer = run();
        if (answer.kind === "undecided") doubts.set(key, answer.doubt);
        if (answer.kind !== "found") continue;
        changes.set(key, { outcome, request: answer.request });
        doubts.delete(key);
      }
    }
  }
  return { changes: [...changes.values()], doubts: new Set(doubts.values()) };
}

/** A request that a route served and that no handler gets now. Asked backwards, it is a new request. */
export function findLoss(transition: Transition, route: number): ExampleRequest | undefined {
  for (const share of sharesOf(transition, route)) {
    for (const { run } of askOfLosses(transition, share)) {
      const answer = run();
      if (answer.kind === "found") return answer.request;
    }
  }
  return undefined;
}

function* sharesOf(transition: Transition, route: number): Generator<Share> {
  const { from } = transition;
  for (const variant of from.plainestFirst(route)) {
    for (const method of from.methodsFor(variant, [...transition.strangersOf(variant)])) {
      const requests = new ServedRequests(transition, variant, method);
      yield { variant, method, requests, heirs: transition.heirsOf(variant, methodBit(method)) };
    }
  }
}

function* askOfMoves(
  transition: Transition,
  { variant, requests, heirs }: Share,
): Generator<Inquiry> {
  for (const heir of heirs) {
    if (heir.route === transition.successors.get(variant.route)) continue;
    yield { outcome: "moved", heir: heir.route, run: () => requests.servedBy(heir) };
  }
}

function* askOfGuards(
  { from, to }: Transition,
  { variant, requests, heirs }: Share,
): Generator<Inquiry> {
  for (const { bean, scope } of guardsOf(from.routes[variant.route] as InterceptedRoute)) {
    for (const heir of heirs) {
      const kept = guardsOf(to.routes[heir.route] as InterceptedRoute).find(
        (one) => one.bean === bean,
      );
      if (kept && kept.scope === undefined) continue;
      // A scope is tested on the path without its ending, so equal scopes agree if the endings do.
      const endsAlike =
        heir.added === variant.added && (heir.added === "" || heir.pattern === variant.pattern);
      if (kept && endsAlike && spellScope(kept.scope) === spellScope(scope)) continue;
      yield { outcome: "unguarded", run: () => requests.unguardedAt(heir, scope, kept?.scope) };
    }
  }
}

function spellScope(scope: Scope | undefined): string {
  return JSON.stringify([scope?.path, scope?.exclude].map((all) => all?.map(({ text }) => text)));
}

function* askOfLosses(transition: Transition, share: Share): Generator<Inquiry> {
  const { variant, method, requests, heirs } = share;
  const { from, to } = transition;
  const twin = transition.twinOf(variant);
  if (twin === undefined) {
    yield { outcome: "refused", run: () => requests.unmatched("refused") };
    if (method === "OPTIONS")
      yield { outcome: "automatic", run: () => requests.unmatched("automatic") };
  }
  if (from.options.encodedSlash && !to.options.encodedSlash)
    yield { outcome: "refused", run: () => requests.withEncodedSlash() };
  for (const heir of heirs) {
    if (heir === twin || heir.rules.version?.isBaseline !== false) continue;
    yield { outcome: "refused", run: () => requests.outdatedFor(heir) };
  }

  const suspects =
    heirs.length < 2 ? [] : heirs.filter(({ route }) => routesThatMayTie(to).has(route));
  for (const [index, a] of suspects.entries()) {
    for (const b of suspects.slice(index + 1)) {
      if (a.route === b.route || cannotTie(a.rules, b.rules, true)) continue;
      yield { outcome: "tied", run: () => requests.tiedBetween(a, b) };
    }
  }
}

const tyingRoutes = new WeakMap<Analysis, ReadonlySet<number>>();

/** Most routers have no tie at all, and one proof of that spares a search for each pair of heirs. */
function routesThatMayTie(analysis: Analysis): ReadonlySet<number> {
  let routes = tyingRoutes.get(analysis);
  if (routes === undefined) {
    const { ties, undecided } = findTies(analysis);
    routes = new Set([...ties, ...undecided].flatMap((group) => group.routes));
    tyingRoutes.set(analysis, routes);
  }
  return routes;
}
