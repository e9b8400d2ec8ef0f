// OpenAPI has one operation for each path and method, where premap may have several handlers, such as
// `GET /pets` with `params: "name"` and without. The operation then allows what any of them takes and
// gives, and its description says which handler has which conditions.
import type { VersioningSettings } from "#runtime/routing/versioning.js";
import { describeCondition } from "../../routing/mappings/route.js";
import type { Pattern } from "../../routing/mappings/pattern.js";
import type { Plan, PlannedRoute } from "../../routing/plan.js";
import type { Handler } from "../../model/application.js";
import { groupBy } from "../../model/group-by.js";
import type { RequestShape } from "../wire/describe-request.js";
import type { Refer } from "../wire/name-types.js";
import { anyOf, distinct, type Schema } from "./json-schema.js";
import { summaryOf, tagsOf } from "./name-operations.js";
import { namedParameters, type Parameter, pathParameter } from "./parameters.js";
import { type Media, type RequestBody, requestBody } from "./request-body.js";
import { answersOf, responsesOf } from "./responses.js";
import { type Alternative, isOpen, statedSecurity } from "./security.js";
import type { PathTemplate } from "./path-template.js";
import { withVersionParameters } from "./versions.js";

/** One handler under one method and one pattern. */
export interface Endpoint {
  readonly route: PlannedRoute;
  readonly pattern: Pattern;
  readonly request: RequestShape;
  readonly template: PathTemplate;
}

/** What the operations of one document share. */
export interface DocumentContext {
  readonly plan: Plan;
  /** Whether the base has a `security` of its own, which holds for an operation that has none. */
  readonly hasGlobalSecurity: boolean;
  readonly versioning: VersioningSettings | undefined;
  readonly refer: Refer;
}

/** Tools ignore this header as a parameter, and want a security scheme for it. */
function isAuthorization({ name, in: place }: Parameter): boolean {
  return place === "header" && name.toLowerCase() === "authorization";
}

export interface Operation extends Schema {
  readonly security?: readonly Schema[] | undefined;
}

/**
 * The handlers of one path and method, as an operation that allows what any of them takes.
 *
 * @param path The template whose variable names the document uses.
 */
export function operationOf(
  endpoints: readonly Endpoint[],
  path: PathTemplate,
  method: string,
  operationId: string,
  context: DocumentContext,
): Operation {
  const { plan, refer } = context;
  const handlers = [...new Set(endpoints.map(({ route }) => route.handler))];
  const lists = endpoints.map(({ route, request, template }) => [
    ...template.slots.map((slot, at) => pathParameter(slot, path.slots[at]!.name, refer)),
    ...namedParameters(route, request, refer),
  ]);
  const parameters = withVersionParameters(mergeParameters(lists), endpoints, context.versioning);
  const answers = endpoints.flatMap(({ route }) => answersOf(route, plan, refer));
  const isDeprecated = ({ documentation, controller }: Handler): boolean =>
    documentation.deprecated || controller.documentation.deprecated;
  return {
    operationId,
    tags: distinct(handlers.flatMap(tagsOf)),
    summary: distinct(handlers.map(summaryOf)).join(" / "),
    description:
      distinct(endpoints.map((one) => describe(one, handlers.length > 1))).join("\n\n") ||
      undefined,
    deprecated: handlers.every(isDeprecated) || undefined,
    security: securityOf(endpoints, lists, context),
    parameters: parameters.length > 0 ? parameters : undefined,
    requestBody: mergeBodies(
      endpoints.map(({ route, request }) => requestBody(route, request, refer)),
    ),
    responses: responsesOf(
      method === "HEAD" ? answers.map(({ status }) => ({ status })) : answers,
      handlers,
    ),
  };
}

/**
 * Empty for an open operation. Undefined if a guard does not say what it wants, since to call that
 * operation open would be untrue.
 *
 * @param parameters Those of each endpoint.
 */
function securityOf(
  endpoints: readonly Endpoint[],
  parameters: readonly (readonly Parameter[])[],
  { plan, hasGlobalSecurity }: DocumentContext,
): Alternative[] | undefined {
  const all = endpoints.map(({ route, pattern }, at): Alternative[] | undefined => {
    const stated = statedSecurity(route, pattern, plan);
    if (stated) return stated;
    const header = parameters[at]!.find(isAuthorization);
    if (header && !hasGlobalSecurity)
      return [{ authorization: [] }, ...(header.required ? [] : [{}])];
    return isOpen(route, hasGlobalSecurity) ? [{}] : undefined;
  });
  if (!all.every((one) => one !== undefined)) return undefined;
  const needsNothing = (one: Alternative): boolean => Object.keys(one).length === 0;
  const needed = distinct(all.flat().filter((one) => !needsNothing(one)));
  return needed.length > 0 && all.flat().some(needsNothing) ? [...needed, {}] : needed;
}

/** A handler's JSDoc, and in words what no keyword says: negations, and which handler takes what. */
function describe({ route, request }: Endpoint, isShared: boolean): string {
  const conditions = (["params", "headers", "consumes", "produces"] as const).flatMap((key) =>
    route[key]
      .filter(({ negated }) => isShared || negated)
      .map((condition) => `\`${key}: ${describeCondition(condition)}\``),
  );
  if (route.version && isShared) conditions.push(`\`version: ${route.version.text}\``);
  const withSchemas = request.inputs.filter(({ schema }) => schema && !schema.rules);
  return [
    isShared && `**${route.handler.id}**`,
    route.handler.documentation.description,
    conditions.length > 0 && `Only with ${conditions.join(", ")}.`,
    ...withSchemas.map(({ name }) => `The server holds \`${name}\` to further rules of its own.`),
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** A parameter is required only if every handler requires it. */
function mergeParameters(lists: readonly (readonly Parameter[])[]): Parameter[] {
  const keyOf = ({ name, in: place }: Parameter): string =>
    `${place} ${place === "header" ? name.toLowerCase() : name}`;
  return [...groupBy(lists.flat(), keyOf)].map(([key, alike]) => ({
    ...alike[0]!,
    required: lists.every((list) => list.some((one) => one.required && keyOf(one) === key)),
    schema: anyOf(alike.map(({ schema }) => schema)),
  }));
}

function mergeContent(entries: readonly (readonly [string, Media])[]): Record<string, Media> {
  return Object.fromEntries(
    [...groupBy(entries, ([type]) => type)].map(([type, alike]) => {
      const encodings = alike.flatMap(([, { encoding }]) => Object.entries(encoding ?? {}));
      const schema = anyOf(alike.map(([, media]) => media.schema));
      return [
        type,
        {
          ...alike[0]![1],
          schema,
          encoding: encodings.length > 0 ? Object.fromEntries(encodings) : undefined,
        },
      ];
    }),
  );
}

function mergeBodies(bodies: readonly (RequestBody | undefined)[]): RequestBody | undefined {
  const present = bodies.filter((body) => body !== undefined);
  if (present.length === 0) return undefined;
  return {
    description: present.find(({ description }) => description)?.description,
    required: bodies.every((body) => body?.required),
    content: mergeContent(present.flatMap(({ content }) => Object.entries(content))),
  };
}
