import type { Expression, MediaRule } from "#runtime/routing/variant.js";
import type { RouteSummary } from "../../diagnostics/messages/routes.js";
import type { MappedHandler } from "../../model/mapping.js";
import type { Pattern } from "./pattern.js";
import type { NamedVersions } from "./versions.js";

/** An entry of `params` or `headers`. A header's `name` is in lower case. */
export interface NameCondition extends Expression {
  /** As written, without the `!`: `a` or `a=1`. */
  readonly text: string;
}

/** An entry of `consumes` or `produces`. */
export interface MediaCondition extends MediaRule {
  /** As written, without the `!`. */
  readonly text: string;
}

/** A handler with its class's and its method's mapping merged. */
export interface Route<H extends MappedHandler = MappedHandler> extends NamedVersions {
  readonly handler: H;
  /** At least one. */
  readonly patterns: readonly Pattern[];
  /** With none, every method but OPTIONS matches. */
  readonly methods: readonly string[];
  readonly params: readonly NameCondition[];
  readonly headers: readonly NameCondition[];
  /** In media order, as is `produces`. */
  readonly consumes: readonly MediaCondition[];
  readonly produces: readonly MediaCondition[];
  readonly priority: number;
}

/** An entry as a mapping would spell it. */
export function describeCondition(condition: NameCondition | MediaCondition): string {
  const { text, negated } = condition;
  if (!negated) return text;
  return "name" in condition && condition.value !== undefined
    ? text.replace("=", "!=")
    : `!${text}`;
}

/** All of a mapping but its methods and paths, such as `params: full` and `priority: 1`. */
export function describeConditions(route: Route): string[] {
  const conditions = (["params", "headers", "consumes", "produces"] as const)
    .filter((key) => route[key].length > 0)
    .map((key) => `${key}: ${route[key].map(describeCondition).join(", ")}`);
  if (route.version) conditions.push(`version: ${route.version.text}`);
  if (route.priority !== 0) conditions.push(`priority: ${route.priority}`);
  return conditions;
}

/** The merged mapping on one line, such as `GET /pets/{id} produces: application/json`. */
export function describeRoute(route: Route): string {
  const words = [
    route.methods.join(",") || "ANY",
    route.patterns.map(({ text }) => text).join(" | "),
    ...describeConditions(route),
  ];
  return words.join(" ").replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
}

/** What a diagnostic needs to know of a route. */
export function summarizeRoute(route: Route): RouteSummary {
  return {
    handler: route.handler.id,
    at: route.handler.mapping.at,
    mapping: describeRoute(route),
    patterns: route.patterns.map(({ text }) => text),
    headerNames: route.headers.map(({ name }) => name),
    priority: route.priority,
  };
}
