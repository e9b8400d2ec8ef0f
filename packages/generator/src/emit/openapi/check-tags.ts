import type { Report } from "../../diagnostics/diagnostic.js";
import { repeatedOperationId, unknownScheme } from "../../diagnostics/messages/openapi.js";
import { suggest } from "../../diagnostics/suggest.js";
import { groupBy } from "../../model/group-by.js";
import type { Plan } from "../../routing/plan.js";
import { isListed } from "./listed-routes.js";
import type { Schema } from "./json-schema.js";
import { componentsOf } from "./merge-base.js";
import { demandsOf, NO_SCHEME } from "./security.js";

/** Warns of JSDoc tags that are well formed, but do not fit the rest of the document. */
export function checkTags(plan: Plan, base: Schema, report: Report): void {
  const routes = plan.routes.filter(isListed);
  const schemes = [
    ...Object.keys(componentsOf(base, "securitySchemes")),
    "authorization",
    NO_SCHEME,
  ];
  const requirements = routes
    .flatMap((route) => route.patterns.flatMap((pattern) => demandsOf(route, pattern, plan)))
    .flatMap(({ security }) => security);
  for (const { value, at } of new Set(requirements)) {
    if (!schemes.includes(value.scheme))
      report(unknownScheme(at, value.scheme, suggest(value.scheme, schemes)));
  }

  const ids = routes.flatMap(({ handler }) => handler.tags?.operationId ?? []);
  for (const [id, [first, ...others]] of groupBy(ids, ({ value }) => value))
    for (const { at } of others) report(repeatedOperationId(at, first!.at, id));
}
