// What can be told about the step from one revision of a router to another without searching.
//
// A variant's strangers are the other revision's variants that may share a path with it. Its twin is
// the stranger that is the same in every way. If /users/new is added, the earlier /users/{name} has
// its twin and /users/new for strangers. The twin still matches all its requests, and still beats all
// that it beat, so only /users/new can take any. Most variants have a twin and no changed stranger,
// and are never searched at all.

import type { Versioning } from "#runtime/routing/versioning.js";
import { mappingKey } from "../../routing/mappings/merge-mappings.js";
import type { Route } from "../../routing/mappings/route.js";
import { mayCauseCircle } from "../../routing/variants/compare-variants.js";
import { type Family, findOverlaps } from "../../routing/variants/find-overlaps.js";
import type { RouteVariant } from "../../routing/variants/list-variants.js";
import type { Analysis } from "./analysis.js";

export class Transition {
  private readonly families = new Map<RouteVariant, Family>();
  private readonly strangers = new Map<RouteVariant, ReadonlySet<RouteVariant>>();
  /** Holds the variants of both revisions. */
  private readonly twins = new Map<RouteVariant, RouteVariant>();

  /** @param successors For each route of `from` that lives on, its position in `to`. */
  constructor(
    readonly from: Analysis,
    readonly to: Analysis,
    readonly successors: ReadonlyMap<number, number>,
  ) {
    const all = [...from.variants, ...to.variants];
    for (const [index, family] of findOverlaps(all).entries())
      this.families.set(all[index]!, family);
    if (!keepsOptions(from, to)) return;

    for (const [route, successor] of successors) {
      if (routingKey(from.routes[route]!) !== routingKey(to.routes[successor]!)) continue;
      const later = to.variantsByRoute.get(successor)!;
      for (const [index, variant] of from.variantsByRoute.get(route)!.entries()) {
        this.twins.set(variant, later[index]!).set(later[index]!, variant);
      }
    }
  }

  twinOf(variant: RouteVariant): RouteVariant | undefined {
    return this.twins.get(variant);
  }

  /** For a variant of either revision. They come in their own router's order. */
  strangersOf(variant: RouteVariant): ReadonlySet<RouteVariant> {
    let strangers = this.strangers.get(variant);
    if (strangers === undefined) {
      const other = this.from.variants[variant.id] === variant ? this.to : this.from;
      const found = this.families
        .get(variant)!
        .overlaps.flatMap(({ variants }) => variants)
        .filter((one) => other.variants[one.id] === one);
      strangers = new Set(found.sort((a, b) => a.id - b.id));
      this.strangers.set(variant, strangers);
    }
    return strangers;
  }

  /** The variants of `to` that may win a request that a variant of `from` was served by. */
  heirsOf(variant: RouteVariant, method: number): RouteVariant[] {
    const serves = ({ served }: RouteVariant): boolean => (served & method) !== 0;
    const twin = this.twinOf(variant);
    if (twin === undefined) return [...this.strangersOf(variant)].filter(serves);

    const context = this.to.contextOf(twin, method).filter(serves);
    const around = [...this.from.contextOf(variant, method).filter(serves), ...context];
    const isChanged = (one: RouteVariant): boolean => !this.twins.has(one);
    // In a circle, any change can let a mapping win that has not changed itself.
    if (around.some(mayCauseCircle) && around.some(isChanged)) return context;
    return context.filter((one) => one === twin || isChanged(one));
  }
}

/** All of a route that routing looks at. */
function routingKey(route: Route): string {
  const { patterns, priority, handler } = route;
  const order = patterns.map(({ text }) => text);
  return JSON.stringify([mappingKey(route), order, priority, handler.optionalBody]);
}

/** Whether an unchanged mapping still matches and ranks alike on every request that was served. */
function keepsOptions(from: Analysis, to: Analysis): boolean {
  return (
    from.options.trailingSlash === to.options.trailingSlash &&
    JSON.stringify(from.options.suffixes) === JSON.stringify(to.options.suffixes) &&
    keepsVersions(from.versioning, to.versioning)
  );
}

function keepsVersions(from: Versioning | undefined, to: Versioning | undefined): boolean {
  if (to === undefined) return true;
  if (from === undefined) return false;
  const takes = (versioning: Versioning, sent: string | undefined): boolean =>
    "version" in versioning.interpret(sent);
  return (
    from.header === to.header &&
    from.settings.param === to.settings.param &&
    from.settings.default === to.settings.default &&
    [undefined, ...from.settings.supported].every((sent) => !takes(from, sent) || takes(to, sent))
  );
}
