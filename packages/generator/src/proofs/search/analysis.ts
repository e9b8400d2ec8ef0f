import type { Dispatcher } from "#runtime/routing/dispatcher.js";
import {
  GET,
  HEAD,
  METHODS,
  methodBit,
  methodRank,
  servedMethods,
} from "#runtime/routing/methods.js";
import { requestOf } from "#runtime/routing/request-of.js";
import type { ExampleRequest } from "../../diagnostics/diagnostic.js";
import type { Route } from "../../routing/mappings/route.js";
import type { RoutingOptions } from "../../model/mapping.js";
import { standingOf, surelyBeats } from "../../routing/variants/compare-variants.js";
import { createDispatcher } from "../../routing/tables/create-dispatcher.js";
import { mayOverlap, outlinesOf, type Family } from "../../routing/variants/find-overlaps.js";
import { indexVariants } from "../../routing/variants/index-variants.js";
import type { RouteVariant } from "../../routing/variants/list-variants.js";
import { append } from "../../routing/variants/step-map.js";
import { GlobPairs } from "../paths/glob-pairs.js";

/** In the order that examples prefer. The last stands for all that no mapping can name. */
const EXAMPLE_METHODS = [...METHODS.filter((name) => name !== "HEAD"), "HEAD", "PROPFIND"];

function hasGlob({ steps }: RouteVariant): boolean {
  return steps.some((step) => typeof step === "function");
}

/** One router's variants, and what can be told about them without searching. */
export class Analysis {
  readonly variants: readonly RouteVariant[];
  readonly variantsByRoute = new Map<number, RouteVariant[]>();
  private readonly families: readonly Family[];
  private readonly neighbours = new Map<Family, readonly RouteVariant[]>();
  private readonly contenders = new Map<number, ReadonlySet<RouteVariant>>();
  private readonly globs = new GlobPairs();
  private dispatcher: Dispatcher | undefined;

  constructor(
    readonly routes: readonly Route[],
    readonly options: RoutingOptions,
  ) {
    ({ variants: this.variants, families: this.families } = indexVariants(routes, options));
    for (const variant of this.variants) append(this.variantsByRoute, variant.route, variant);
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

  /** A closer look at two variants that the index could not tell apart. It knows only the ends of globs. */
  private mayMeet(a: RouteVariant, b: RouteVariant): boolean {
    if (!hasGlob(a) || !hasGlob(b)) return true;
    return outlinesOf(a).some((one) =>
      outlinesOf(b).some((other) => mayOverlap(one, other, this.globs.mayShare)),
    );
  }

  /** Whether another mapping may share a path and a method with this variant. */
  hasRivals(variant: RouteVariant): boolean {
    return this.neighboursOf(variant).some(
      (one) => one.route !== variant.route && one.served & variant.served,
    );
  }

  /** One of each set of methods that a variant serves and that its neighbours treat alike. */
  methodsFor(variant: RouteVariant): string[] {
    const masks = [...new Set(this.neighboursOf(variant).map(({ rules }) => rules.methods))];
    const rankings = new Set<string>();
    return EXAMPLE_METHODS.filter((name) => {
      const method = methodBit(name);
      if (!(variant.served & method)) return false;
      const ranks = masks.map((mask) =>
        servedMethods(mask) & method ? methodRank(mask, method) : -1,
      );
      // HEAD is ranked by other rules, which come to GET's if every mapping serves it through GET.
      if (method === HEAD && masks.every((mask, at) => ranks[at] === (mask & GET ? 1 : -1)))
        return false;
      return rankings.size < rankings.add(`${method === HEAD} ${ranks.join()}`).size;
    });
  }

  /**
   * A variant, the neighbours that it may fail to beat, those that they may fail to beat, and so on.
   * While it is its mapping's best variant, no other neighbour has a say in who wins.
   */
  contendersOf(variant: RouteVariant, method: number): ReadonlySet<RouteVariant> {
    const key = variant.id * 512 + method;
    let found = this.contenders.get(key);
    if (found === undefined) {
      let others = this.neighboursOf(variant).filter(
        ({ route, served }) => route !== variant.route && served & method,
      );
      const members = new Set([variant]);
      // Variants of equal standing beat the same rivals, so only the first of them is compared.
      const standings = new Set<string>();
      for (const member of members) {
        if (others.length === 0) break;
        if (standings.size === standings.add(standingOf(member)).size) continue;
        others = others.filter(
          (other) => surelyBeats(member, other, method) || !members.add(other),
        );
      }
      found = members;
      this.contenders.set(key, found);
    }
    return found;
  }

  /** The neighbours of a variant that belong to some routes. */
  contextOf(variant: RouteVariant, routes: Iterable<number>): RouteVariant[] {
    const wanted = new Set(routes);
    return this.neighboursOf(variant).filter(({ route }) => wanted.has(route));
  }

  /** The routes that the real dispatcher picks for a request: one, a tie, or none. */
  winnersOf(request: ExampleRequest): readonly number[] {
    this.dispatcher ??= createDispatcher(this.routes, this.options);
    const found = this.dispatcher.resolve(requestOf(request), Infinity);
    return "reason" in found ? (found.tied ?? []) : [found.route];
  }
}
