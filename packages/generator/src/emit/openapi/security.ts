// An operation's `security` is a list of alternatives, each of which names the schemes that are needed
// together. The tags of one comment are alternatives, and a request has to satisfy every guard. So a guard
// with `@security bearer` and `@security session`, beside another with `@security tenant`, gives
//
//   [{ bearer: [], tenant: [] }, { session: [], tenant: [] }]
import type { Requirement, Security } from "../../model/contract.js";
import type { Pattern } from "../../routing/mappings/pattern.js";
import { guardsOf, type Plan, type PlannedRoute } from "../../routing/plan.js";
import { scopeOf } from "../../routing/scope.js";
import { distinct } from "./json-schema.js";

/** The scopes that are needed, by scheme. An empty one lets anybody in. */
export type Alternative = Readonly<Record<string, readonly string[]>>;

/** The name in `@security none`. */
export const NO_SCHEME = "none";

/** One comment's tags, and whether only some requests to a path are held to them. */
interface Demand {
  readonly security: Security;
  readonly isOptional: boolean;
}

/** What the `@security` tags of a handler and of the beans around it ask for. */
export function demandsOf(route: PlannedRoute, pattern: Pattern, plan: Plan): Demand[] {
  const securityOf = (bean: string): Security =>
    plan.application.beanContracts.get(bean)?.security ?? [];
  // The document does not list the variants of a pattern.
  const options = { ...plan.config, suffixes: false, trailingSlash: false };
  const ofInterceptors = route.interceptors.flatMap(({ bean, scope }) => {
    const covered = scope ? scopeOf({ ...route, patterns: [pattern] }, scope, options) : "always";
    return covered === "never"
      ? []
      : { security: securityOf(bean), isOptional: covered !== "always" };
  });
  const ofResolvers = route.handler.parameters.flatMap((one) =>
    one.kind === "resolved"
      ? { security: securityOf(one.resolver), isOptional: !one.required }
      : [],
  );
  const own = { security: route.handler.tags?.security ?? [], isOptional: false };
  return [...ofInterceptors, ...ofResolvers, own].filter(({ security }) => security.length > 0);
}

/** Undefined if nothing names a scheme. */
export function statedSecurity(
  route: PlannedRoute,
  pattern: Pattern,
  plan: Plan,
): Alternative[] | undefined {
  const demands = demandsOf(route, pattern, plan);
  if (demands.length === 0) return undefined;
  let alternatives: Alternative[] = [{}];
  for (const { security, isOptional } of demands) {
    alternatives = alternatives.flatMap((earlier) => [
      ...security.map(({ value }) => withRequirement(earlier, value)),
      ...(isOptional ? [earlier] : []),
    ]);
  }
  return distinct(alternatives);
}

/** Whether a route is known to need no credentials, where nothing names a scheme. */
export function isOpen(route: PlannedRoute, hasGlobalSecurity: boolean): boolean {
  // A `security` at the top of the base speaks of a filter or a gateway, which the generator cannot see.
  return hasGlobalSecurity ? route.permitsAll : guardsOf(route).length === 0;
}

function withRequirement(earlier: Alternative, { scheme, scopes }: Requirement): Alternative {
  if (scheme === NO_SCHEME) return earlier;
  const before = Object.hasOwn(earlier, scheme) ? earlier[scheme]! : [];
  return { ...earlier, [scheme]: [...new Set([...before, ...scopes])] };
}
