// One router at one point in its history, and which handlers of two revisions are the same.
//
// A handler is known by its name, so Pets.find stays Pets.find whatever becomes of its mapping. If a
// name is gone, and a new name has just its mapping, then the handler was renamed.

import { groupBy } from "../model/group-by.js";
import type { RoutingOptions } from "../model/mapping.js";
import { mappingKey } from "./mappings/merge-mappings.js";
import type { Pattern } from "./mappings/pattern.js";
import type { InterceptedRoute } from "./plan.js";

/** A route with its place. An earlier revision has no source, so its handlers' locations are empty. */
export interface RevisionRoute extends InterceptedRoute {
  readonly file: string;
  readonly line: number;
}

export interface Revision {
  /** The router's output file, from the working folder. */
  readonly router: string;
  readonly options: RoutingOptions;
  readonly routes: readonly RevisionRoute[];
}

/** From the surest sign that two handlers are one to the weakest. */
const HANDLER_KEYS: readonly ((route: RevisionRoute) => string)[] = [
  (route) => `${route.handler.id} ${mappingKey(route)}`,
  (route) => `${route.handler.id} ${route.file}`,
  (route) => route.handler.id,
  mappingKey,
  (route) => mappingKey({ ...route, patterns: route.patterns.map(withoutNames) }),
];

/** For the position of each earlier route that lives on, its position in the later revision. */
export function pairHandlers(earlier: Revision, later: Revision): Map<number, number> {
  const successors = new Map<number, number>();
  const taken = new Set<number>();
  for (const keyOf of HANDLER_KEYS) {
    const open = groupBy(
      [...later.routes.keys()].filter((position) => !taken.has(position)),
      (position) => keyOf(later.routes[position]!),
    );
    for (const [position, route] of earlier.routes.entries()) {
      const successor = successors.has(position) ? undefined : open.get(keyOf(route))?.shift();
      if (successor === undefined) continue;
      successors.set(position, successor);
      taken.add(successor);
    }
  }
  return successors;
}

/** Callers cannot tell `/pets/{id}` from `/pets/{petId}`. */
function withoutNames(pattern: Pattern): Pattern {
  const text = pattern.variables.reduce(
    (rest, name) =>
      rest.replace(`{${name}}`, "{}").replace(`{${name}:`, "{:").replace(`{*${name}}`, "{*}"),
    pattern.text,
  );
  return { ...pattern, text };
}

/**
 * For each earlier router that lives on, the later one. A router is known by its file. If that has
 * changed, it is the one that has most of its handlers.
 */
export function pairRouters(
  earlier: readonly Revision[],
  later: readonly Revision[],
): Map<Revision, Revision> {
  if (earlier.length === 1 && later.length === 1) return new Map([[earlier[0]!, later[0]!]]);
  const likeness = (one: Revision, other: Revision): number =>
    one.router === other.router ? Number.MAX_SAFE_INTEGER : pairHandlers(one, other).size;
  const pairs = earlier
    .flatMap((one) => later.map((other) => ({ one, other, likeness: likeness(one, other) })))
    .filter((pair) => pair.likeness > 0)
    .sort((a, b) => b.likeness - a.likeness);

  const successors = new Map<Revision, Revision>();
  for (const { one, other } of pairs) {
    if (!successors.has(one) && ![...successors.values()].includes(other))
      successors.set(one, other);
  }
  return successors;
}
