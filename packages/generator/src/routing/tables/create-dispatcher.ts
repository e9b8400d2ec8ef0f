import { conditions } from "#runtime/routing/conditions.js";
import { dispatcherOf } from "#runtime/routing/dispatcher-of.js";
import type { Dispatcher } from "#runtime/routing/dispatcher.js";
import { selectorOf } from "#runtime/routing/select.js";
import type { Shape } from "#runtime/routing/tables.js";
import { versionConditions, withVersioning } from "#runtime/routing/versioning.js";
import { versioningOf } from "../mappings/versions.js";
import type { Route } from "../mappings/route.js";
import type { RoutingOptions } from "../../model/mapping.js";
import { buildTables, type ShapeNames } from "./build-tables.js";

/** The dispatcher that a generated router would hold, for use at build time. */
export function createDispatcher(routes: readonly Route[], options: RoutingOptions): Dispatcher {
  const { tree, handlers, texts, shapes, arity, variants } = buildTables(routes, options);
  const { encodedSlash } = options;
  const versioning = versioningOf(routes, options);
  const checks = versioning ? versionConditions(versioning) : conditions;
  const dispatcher = dispatcherOf(
    {
      tree: Int32Array.from(tree),
      handlers,
      texts,
      shapes: shapes.map(shapeOf),
      arity,
      encodedSlash,
    },
    variants.length > 0 ? selectorOf((position) => variants[position]!, checks) : undefined,
  );
  return versioning ? withVersioning(dispatcher, versioning) : dispatcher;
}

function shapeOf(names: ShapeNames): Shape {
  return (...values) =>
    Object.fromEntries(
      names.flatMap((name, index) => (name === undefined ? [] : [[name, values[index]!]])),
    );
}
