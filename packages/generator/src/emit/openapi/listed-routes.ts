// Which routes the OpenAPI document has, and which `@Valid` schemas they bring.
import type { Handler } from "../../model/application.js";
import { groupBy } from "../../model/group-by.js";
import type { Located } from "../../model/location.js";
import { keyOf, type Reference } from "../../model/reference.js";
import type { Pattern } from "../../routing/mappings/pattern.js";
import type { Route } from "../../routing/mappings/route.js";
import { describeRequest } from "../wire/describe-request.js";

/** Whether a pattern has `**`, which no OpenAPI path can stand for. */
export function hasAnyDepth({ segments }: Pattern): boolean {
  return segments.some((segment) => segment.kind === "deep" && segment.name === undefined);
}

/** Whether the document has an operation for a route. */
export function isListed({ handler, patterns }: Route<Handler>): boolean {
  return !handler.tags?.hidden && !patterns.every(hasAnyDepth);
}

/** The schemas that `@Valid` names on the listed routes, each with the first parameter that has it. */
export function listSchemas(routes: readonly Route<Handler>[]): Located<Reference>[] {
  const uses = routes
    .filter(isListed)
    .flatMap((route) => describeRequest(route, "POST").inputs)
    .flatMap(({ schema, at }) => (schema ? { value: schema.reference, at } : []));
  return [...groupBy(uses, ({ value }) => keyOf(value)).values()].map(([first]) => first!);
}
