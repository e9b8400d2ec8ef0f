import { readFileSync } from "node:fs";
import type { Diagnostic } from "#generator/diagnostics/diagnostic.js";
import { mergeMappings } from "#generator/routing/mappings/merge-mappings.js";
import type { DeclaredMapping, RoutingOptions } from "#generator/model/mapping.js";
import { createDispatcher } from "#generator/routing/tables/create-dispatcher.js";
import type { Match, Miss } from "#runtime/routing/dispatcher.js";
import { routingRequestOf } from "#runtime/routing/request-of.js";

type Strings = string | readonly string[];

/** A mapping as a decorator takes it, with what else routing knows of its handler. */
export interface Mapping {
  path?: Strings;
  method?: Strings;
  params?: Strings;
  headers?: Strings;
  consumes?: Strings;
  produces?: Strings;
  version?: string;
  priority?: number;
  optionalBody?: boolean;
  id?: string;
  outer?: Mapping | null;
}

export const DEFAULTS: RoutingOptions = {
  trailingSlash: false,
  suffixes: false,
  encodedSlash: false,
  versioning: undefined,
  onAmbiguity: "error",
  properties: {},
};

function declare(mapping: Mapping, path: string): DeclaredMapping {
  const at = { source: { path, text: "" }, start: 0, end: 0 };
  const located = (values: Strings = []) => [values].flat().map((value) => ({ value, at }));
  return {
    at,
    path: located(mapping.path),
    method: located(mapping.method),
    params: located(mapping.params),
    headers: located(mapping.headers),
    consumes: located(mapping.consumes),
    produces: located(mapping.produces),
    version: mapping.version === undefined ? undefined : { value: mapping.version, at },
    priority: mapping.priority,
  };
}

/** Merges mappings with no source to read. Handlers are h0, h1 and so on, unless they have an id. */
export function merge(
  mappings: readonly (Mapping | string)[],
  given: Partial<RoutingOptions> = {},
) {
  const options = { ...DEFAULTS, ...given };
  const diagnostics: Diagnostic[] = [];
  const handlers = mappings.map((written, index) => {
    const one = typeof written === "string" ? { path: written } : written;
    const id = one.id ?? `h${index}`;
    const mapping = declare(one, id);
    const classMapping = one.outer ? declare(one.outer, "class") : undefined;
    return { id, at: mapping.at, mapping, classMapping, optionalBody: one.optionalBody ?? false };
  });
  const routes = mergeMappings(handlers, options, (diagnostic) => diagnostics.push(diagnostic));
  return { routes, options, diagnostics };
}

/** A function that resolves requests against some mappings, in memory. */
export function resolverOf(
  mappings: readonly (Mapping | string)[],
  given?: Partial<RoutingOptions>,
) {
  const { routes, options, diagnostics } = merge(mappings, given);
  if (diagnostics.length > 0) throw new Error(diagnostics[0]!.message);
  const dispatcher = createDispatcher(routes, options);
  return (
    target: string,
    method = "GET",
    headers = {},
  ): Partial<Omit<Match, "route"> & Omit<Miss, "route">> =>
    dispatcher.resolve(routingRequestOf({ method, target, headers }), 50);
}

/** The applications whose answers were recorded from Spring. */
export function recordedApplications(names = ["examples", "random"]) {
  return names.flatMap((name) =>
    readFileSync(new URL(`../../fixtures/spring-cases/${name}.jsonl`, import.meta.url), "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  );
}

export function mappingsOf(application): Mapping[] {
  return application.controllers.flatMap((controller) =>
    controller.handlers.map(({ name, mapping }) => ({
      ...mapping,
      id: name,
      outer: controller.mapping,
    })),
  );
}
