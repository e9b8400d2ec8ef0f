// What can be told about one router's variants without searching. It keeps each search small.
//
// A variant's neighbours are those that may share a path with it. Those of /pets/{id} might be
// /pets/new, /{kind}/7 and /**. Its relevant neighbours are those that can have a say in whether it
// wins, which leaves out /**, since all the others beat that. Most variants have no neighbour of
// another route, and are never searched at all.

import type { Dispatcher, Match, Miss, RoutingRequest } from "#runtime/routing/dispatcher.js";
import {
  HEAD,
  METHODS,
  OPTIONS,
  OTHER_METHOD,
  methodBit,
  methodRank,
  servedMethods,
} from "#runtime/routing/methods.js";
import { routingRequestOf } from "#runtime/routing/request-of.js";
import type { Versioning } from "#runtime/routing/versioning.js";
import type { ExampleRequest } from "../../diagnostics/diagnostic.js";
import { append } from "../../model/group-by.js";
import type { Pattern } from "../../routing/mappings/pattern.js";
import type { Route } from "../../routing/mappings/route.js";
import { versioningOf } from "../../routing/mappings/versions.js";
import type { RoutingOptions } from "../../model/mapping.js";
import { rankingKeyOf, surelyBeats } from "../../routing/variants/compare-variants.js";
import { createDispatcher } from "../../routing/tables/create-dispatcher.js";
import { mayOverlap, outlinesOf, type Family } from "../../routing/variants/find-overlaps.js";
import { indexVariants } from "../../routing/variants/index-variants.js";
import type { RouteVariant } from "../../routing/variants/list-variants.js";
import { GlobPairs } from "../paths/glob-pairs.js";

/** In the order that examples prefer. The last stands for all that no mapping can name. */
const EXAMPLE_METHODS = [...METHODS.filter((name) => name !== "HEAD"), "HEAD", "PROPFIND"];

/** Every method's bit is below this. */
const METHOD_BITS = 2 * OTHER_METHOD;

function servesHeadOnlyThroughGet(named: number): boolean {
  return named !== 0 && (named & HEAD) === 0;
}

function hasGlob({ steps }: RouteVariant): boolean {
  return steps.some((step) => typeof step === "function");
}

export class Analysis {
  readonly variants: readonly RouteVariant[];
  readonly variantsByRoute = new Map<number, RouteVariant[]>();
  readonly versioning: Versioning | undefined;
  private readonly families: readonly Family[];
  private readonly neighbours = new Map<Family, readonly RouteVariant[]>();
  private readonly relevant = new Map<number, ReadonlySet<RouteVariant>>();
  private readonly globs = new GlobPairs();
  private dispatcher: Dispatcher | undefined;

  constructor(
    readonly routes: readonly Route[],
    readonly options: RoutingOptions,
  ) {
    ({ variants: this.variants, families: this.families } = indexVariants(routes, options));
    for (const variant of this.variants) append(this.variantsByRoute, variant.route, variant);
    this.versioning = versioningOf(routes, options);
  }

  /** The router's options, with which a few of its routes support all the versions that it does. */
  get optionsForSubsets(): RoutingOptions {
    return { ...this.options, versioning: this.versioning?.settings };
  }

  /** A route's variants, in the order that makes the best examples. */
  plainestFirst(route: number): RouteVariant[] {
    return this.variantsByRoute.get(route)!.toSorted((a, b) => a.added.length - b.added.length);
  }

  patternOf({ route, pattern }: RouteVariant): Pattern {
    return this.routes[route]!.patterns.find(({ text }) => text === pattern)!;
  }

  /** The variants that may share a path with this one, itself included, in order. */
  neighboursOf(variant: RouteVariant): readonly RouteVariant[] {
    const family = this.families[variant.id]!;
    if (family.overlaps.length === 1) return family.variants;
    let variants = this.neighbours.get(family);
    if (variants === undefined) {
      variants = family.overlaps
        .filter((other) => other === family || this.mayMeet(variant, other.variants[0]!))
        .flatMap((other) => other.variants)
        .sort((a, b) => a.id - b.id);
      this.neighbours.set(family, variants);
    }
    return variants;
  }

  /** The index knows only how globs start and end. This compares what they really match. */
  private mayMeet(a: RouteVariant, b: RouteVariant): boolean {
    if (!hasGlob(a) || !hasGlob(b)) return true;
    return outlinesOf(a).some((one) =>
      outlinesOf(b).some((other) => mayOverlap(one, other, this.globs.mayShare)),
    );
  }

  /** Whether another mapping may share a path and a method with this variant. */
  overlapsOtherRoutes(variant: RouteVariant): boolean {
    return this.neighboursOf(variant).some(
      (one) => one.route !== variant.route && one.served & variant.served,
    );
  }

  /**
   * The methods that are worth searching for a variant. If its neighbours and it name no method,
   * then GET, POST and the rest all rank them alike, and GET alone is given.
   *
   * @param strangers Variants of another router that the question is about too.
   */
  methodsFor(variant: RouteVariant, strangers: readonly RouteVariant[] = []): string[] {
    const all = [...this.neighboursOf(variant), ...strangers];
    const named = [...new Set(all.map(({ rules }) => rules.methods))];
    // A method by how it ranks the neighbours.
    const methods = new Map<string, string>();
    for (const name of EXAMPLE_METHODS) {
      const method = methodBit(name);
      if (!(variant.served & method)) continue;
      // HEAD has a step of its own, which decides nothing if it is only ever served through GET.
      if (method === HEAD && named.every(servesHeadOnlyThroughGet)) continue;
      const ranks = named.map((own) =>
        servedMethods(own) & method ? methodRank(own, method) : "unserved",
      );
      // OPTIONS stands apart too, since the router answers it where another method gets 405.
      const key = `${method & (HEAD | OPTIONS)} ${ranks.join()}`;
      if (!methods.has(key)) methods.set(key, name);
    }
    return [...methods.values()];
  }

  /**
   * A variant, the neighbours that it may fail to beat, those that they may fail to beat, and so on.
   * While it is its mapping's best variant, no other neighbour has a say in whether it wins.
   */
  relevantTo(variant: RouteVariant, method: number): ReadonlySet<RouteVariant> {
    const key = variant.id * METHOD_BITS + method;
    const known = this.relevant.get(key);
    if (known) return known;

    const members = new Set([variant]);
    let others = this.neighboursOf(variant).filter(
      ({ route, served }) => route !== variant.route && served & method,
    );
    const compared = new Set<string>();
    // The loop also visits the members that it adds.
    for (const member of members) {
      if (others.length === 0) break;
      // Of the members that rank alike, only the first can add anything.
      const rankingKey = rankingKeyOf(member);
      if (compared.has(rankingKey)) continue;
      compared.add(rankingKey);
      const beaten: RouteVariant[] = [];
      for (const other of others) {
        if (surelyBeats(member, other, method)) beaten.push(other);
        else members.add(other);
      }
      others = beaten;
    }
    this.relevant.set(key, members);
    return members;
  }

  /** What a search for a variant has to consider: its neighbours from the routes that are relevant. */
  contextOf(variant: RouteVariant, method: number): RouteVariant[] {
    const routes = [...this.relevantTo(variant, method)].map(({ route }) => route);
    return this.neighboursAmong(variant, new Set(routes));
  }

  /** The neighbours of a variant that belong to some routes. */
  neighboursAmong(variant: RouteVariant, routes: ReadonlySet<number>): RouteVariant[] {
    return this.neighboursOf(variant).filter(({ route }) => routes.has(route));
  }

  /** What the real dispatcher does with a request. */
  resolve(request: RoutingRequest): Match | Miss {
    this.dispatcher ??= createDispatcher(this.routes, this.options);
    return this.dispatcher.resolve(request, Infinity);
  }

  /** The routes that the real dispatcher picks for a request: one, a tie, or none. */
  winnersOf(request: ExampleRequest): readonly number[] {
    const found = this.resolve(routingRequestOf(request));
    return "reason" in found ? (found.tied ?? []) : [found.route];
  }
}
