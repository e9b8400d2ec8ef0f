import type { Route } from "../mappings/route.js";
import type { RoutingOptions } from "../../model/mapping.js";
import { findOverlaps, type Family } from "./find-overlaps.js";
import { listForms, type RouteForm } from "./list-forms.js";

export interface FormIndex {
  readonly options: RoutingOptions;
  readonly forms: readonly RouteForm[];
  /** By the id of a form. */
  readonly families: readonly Family[];
}

const indexes = new WeakMap<readonly Route[], FormIndex>();

/** A router's forms and their overlaps. The analysis and the tables share one for a list of routes. */
export function indexForms(routes: readonly Route[], options: RoutingOptions): FormIndex {
  let index = indexes.get(routes);
  if (index?.options !== options) {
    const forms = listForms(routes, options);
    index = { options, forms, families: findOverlaps(forms) };
    indexes.set(routes, index);
  }
  return index;
}
