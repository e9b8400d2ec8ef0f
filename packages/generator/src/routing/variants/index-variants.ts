import type { Route } from "../mappings/route.js";
import type { RoutingOptions } from "../../model/mapping.js";
import { findOverlaps, type Family } from "./find-overlaps.js";
import { listVariants, type RouteVariant } from "./list-variants.js";

export interface VariantIndex {
  readonly options: RoutingOptions;
  readonly variants: readonly RouteVariant[];
  /** By the id of a variant. */
  readonly families: readonly Family[];
}

const indexes = new WeakMap<readonly Route[], VariantIndex>();

/**
 * A router's variants and their overlaps. The analysis and the tables share one for a list of
 * routes.
 */
export function indexVariants(routes: readonly Route[], options: RoutingOptions): VariantIndex {
  let index = indexes.get(routes);
  if (index?.options !== options) {
    const variants = listVariants(routes, options);
    index = { options, variants, families: findOverlaps(variants) };
    indexes.set(routes, index);
  }
  return index;
}
