// Merges each handler's mapping with its class's into a route.
//
// @RequestMapping({ path: "/pets", params: "a" }) on a class and @GetMapping({ path: "/{id}",
// params: "b" }) on its method give GET /pets/{id} with both params. Methods, params and headers add
// up. A method's consumes, produces, version and priority replace the class's.

import { alphabeticalKey } from "#runtime/routing/condition-rules.js";
import { sortMediaTypes } from "#runtime/routing/media-type.js";
import { METHODS } from "#runtime/routing/methods.js";
import type { Diagnostic, Report } from "../../diagnostics/diagnostic.js";
import * as messages from "../../diagnostics/messages/mapping.js";
import { append } from "../../model/group-by.js";
import type { DeclaredMapping, MappedHandler, RoutingOptions } from "../../model/mapping.js";
import { joinPaths } from "./join-paths.js";
import { parseMapping, type ParsedMapping } from "./parse-mapping.js";
import { ROOT, parsePattern, type Pattern } from "./pattern.js";
import { summarizeRoute, type MediaCondition, type NameCondition, type Route } from "./route.js";

/**
 * The routes keep the order of their handlers. Handlers with errors are
 * left out, as are all but the first of those with equal mappings.
 */
export function mergeMappings<H extends MappedHandler>(
  handlers: readonly H[],
  options: RoutingOptions,
  report: Report,
): Route<H>[] {
  // One decorator can serve many handlers: a class's does, and so does an inherited method's.
  const reported = new Set<string>();
  const reportOnce = (diagnostic: Diagnostic, handler: H): void => {
    const places = diagnostic.labels.map(({ at }) => [at.source.path, at.start]);
    const key = JSON.stringify([diagnostic.message, places]);
    if (!reported.has(key)) report({ ...diagnostic, handlers: [handler.id] });
    reported.add(key);
  };
  const parsed = new Map<DeclaredMapping, ParsedMapping>();
  const parse = (declared: DeclaredMapping): ParsedMapping => {
    const mapping = parsed.get(declared) ?? parseMapping(declared, options);
    parsed.set(declared, mapping);
    return mapping;
  };

  const byMapping = new Map<string, Route<H>[]>();
  for (const handler of handlers) {
    const outer = handler.classMapping && parse(handler.classMapping);
    const inner = parse(handler.mapping);
    const faults = [...(outer?.faults ?? []), ...inner.faults];
    const patterns = mergePaths(outer?.paths ?? [], inner.paths, faults);
    for (const fault of faults) reportOnce(fault, handler);
    if (faults.some(({ severity }) => severity === "error")) continue;

    const names = (key: "params" | "headers"): NameCondition[] =>
      distinct([...(outer?.[key] ?? []), ...inner[key]], nameKey);
    const types = (key: "consumes" | "produces"): MediaCondition[] =>
      sortMediaTypes(distinct(inner[key].length > 0 ? inner[key] : (outer?.[key] ?? []), mediaKey));
    const route: Route<H> = {
      handler,
      patterns,
      methods: METHODS.filter((one) => inner.methods.includes(one) || outer?.methods.includes(one)),
      params: names("params"),
      headers: names("headers"),
      consumes: types("consumes"),
      produces: types("produces"),
      version: inner.version ?? outer?.version,
      classVersion: outer?.version,
      priority: handler.mapping.priority ?? handler.classMapping?.priority ?? 0,
    };
    append(byMapping, mappingKey(route), route);
  }

  return [...byMapping.values()].map((equals) => {
    if (equals.length > 1) report(messages.duplicateMapping(equals.map(summarizeRoute)));
    return equals[0]!;
  });
}

function mergePaths(
  outerPaths: ParsedMapping["paths"],
  innerPaths: ParsedMapping["paths"],
  faults: Diagnostic[],
): Pattern[] {
  const patterns: Pattern[] = [];
  for (const outer of outerPaths.length > 0 ? outerPaths : [undefined]) {
    for (const inner of innerPaths.length > 0 ? innerPaths : [undefined]) {
      if (!outer?.value || !inner?.value) {
        patterns.push(outer?.value ?? inner?.value ?? ROOT);
        continue;
      }
      const text = joinPaths(outer.value, inner.value);
      if (typeof text !== "string") {
        faults.push(messages.cannotCombine(outer.at, inner.at, text));
        continue;
      }
      const pattern = parsePattern(text);
      if ("fault" in pattern) faults.push(messages.invalidJoin(outer.at, inner.at, text, pattern));
      else patterns.push(pattern);
    }
  }
  return distinct(patterns, ({ text }) => text);
}

/** Keeps the first of the items that have the same key. */
function distinct<T>(items: T[], keyOf: (item: T) => string): T[] {
  if (items.length < 2) return [...items];
  const firsts = new Map<string, T>();
  for (const item of items) {
    const key = keyOf(item);
    if (!firsts.has(key)) firsts.set(key, item);
  }
  return [...firsts.values()];
}

function nameKey({ name, value, negated }: NameCondition): string {
  return JSON.stringify([name, value, negated]);
}

function mediaKey(entry: MediaCondition): string {
  return `${entry.negated} ${entry.q} ${alphabeticalKey(entry)}`;
}

/** Equal for routes with the same mapping. Their priorities may differ. */
export function mappingKey(route: Route): string {
  return JSON.stringify([
    route.patterns.map(({ text }) => text).sort(),
    route.methods,
    route.params.map(nameKey).sort(),
    route.headers.map(nameKey).sort(),
    route.consumes.map(mediaKey),
    route.produces.map(mediaKey),
    route.version?.text,
  ]);
}
