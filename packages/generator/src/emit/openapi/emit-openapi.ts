// Writes the OpenAPI document. Each route gives an endpoint for every method and pattern that it has.
// Endpoints are grouped by path, where `/pets/{id}` and `/pets/{petId}` are the same, and then by method,
// and each group becomes one operation.
import { groupBy } from "../../model/group-by.js";
import { keyOf, type Reference } from "../../model/reference.js";
import type { Plan, PlannedRoute } from "../../routing/plan.js";
import { versioningOf } from "../../routing/mappings/versions.js";
import type { Emitted } from "../code/module.js";
import { KEYS, Names, pascalCase } from "../code/names.js";
import { bodiesOf } from "../wire/describe-answer.js";
import {
  describeRequest,
  isInBody,
  readsBody,
  type RequestShape,
} from "../wire/describe-request.js";
import { withDeclarations } from "../wire/name-types.js";
import { hoistDefinitions } from "./add-rules.js";
import { hasAnyDepth, isListed, listSchemas } from "./listed-routes.js";
import type { Schema } from "./json-schema.js";
import { componentsOf, definedSchemaNames, mergeIntoBase } from "./merge-base.js";
import { listTags, operationIds } from "./name-operations.js";
import { type Endpoint, operationOf } from "./operation.js";
import { readInfo } from "./read-info.js";
import { PROBLEM_SCHEMAS } from "./responses.js";
import { spellSchema } from "./schema.js";
import { spellTemplate, pathTemplateOf } from "./path-template.js";
import { conditionsKey } from "./versions.js";

const AUTHORIZATION = { type: "apiKey", in: "header", name: "Authorization" };

/** What a document is made from, besides the source. */
export interface OpenApiSources {
  /** The document to merge into. It is empty if there is none. */
  readonly base: Schema;
  /** The JSON Schema of each `@Valid` schema that was run, by `keyOf` its reference. */
  readonly rules: ReadonlyMap<string, Schema>;
}

/** The OpenAPI 3.1 document of one router. */
export function emitOpenApi(plan: Plan, { base, rules }: OpenApiSources): Emitted {
  const routes = plan.routes.filter(isListed);
  const schemaNames = new Names(
    [...Object.keys(PROBLEM_SCHEMAS), ...definedSchemaNames(base)],
    KEYS,
  );
  const hoisted = new Map(
    listSchemas(routes).flatMap(({ value: reference }) => {
      const found = rules.get(keyOf(reference));
      const claim = (hint: string): string =>
        schemaNames.claim(`${pascalCase(hint).replace(/\W/g, "")}Rules`);
      return found
        ? [[keyOf(reference), hoistDefinitions(found, reference.hint, claim)] as const]
        : [];
    }),
  );
  const rulesOf: RulesOf = (reference) => hoisted.get(keyOf(reference))?.rules;

  const endpoints = routes.flatMap((route) => endpointsOf(route, rulesOf));
  const paths = [...groupBy(endpoints, ({ template }) => template.shape).values()].map(
    (onPath) => ({
      template: onPath[0]!.template,
      operations: [...groupBy(onPath, ({ method }) => method)].map(([method, all]) => {
        const shown = all.filter((endpoint) => !all.some((other) => hides(other, endpoint)));
        return { method, shown, route: shown[0]!.route };
      }),
    }),
  );
  const ids = operationIds(paths.flatMap(({ operations }) => operations));

  const versioning = versioningOf(plan.routes, plan.config)?.settings;
  const hasGlobalSecurity = base["security"] !== undefined;
  const { body, declarations } = withDeclarations(
    (refer) =>
      paths.map(({ template, operations }) => {
        const written = operations.map((one) => {
          const context = { plan, hasGlobalSecurity, versioning, refer };
          const operation = operationOf(one.shown, template, one.method, ids.get(one)!, context);
          return [one.method.toLowerCase(), operation] as const;
        });
        return [spellTemplate(template), Object.fromEntries(written)] as const;
      }),
    { define: spellSchema, claim: (hint) => schemaNames.claim(hint) },
  );
  const needsAuthorization =
    !("authorization" in componentsOf(base, "securitySchemes")) &&
    body
      .flatMap(([, item]) => Object.values(item).flatMap(({ security = [] }) => security))
      .some((alternative) => "authorization" in alternative);
  const ofRules = [...hoisted.values()].flatMap(({ components }) => components);
  const document = {
    openapi: "3.1.0",
    info: readInfo(plan.config.out),
    // This is what a document without servers means too, but linters want it said.
    servers: [{ url: "/" }],
    tags: listTags(routes.map(({ handler }) => handler)),
    paths: Object.fromEntries(body),
    components: {
      schemas: { ...Object.fromEntries([...declarations, ...ofRules]), ...PROBLEM_SCHEMAS },
      securitySchemes: needsAuthorization ? { authorization: AUTHORIZATION } : undefined,
    },
  };
  const merged = mergeIntoBase(document, base);
  return { code: `${JSON.stringify(merged, undefined, 2)}\n`, heldBack: new Map() };
}

type RulesOf = (schema: Reference) => Schema | undefined;

/** What a route takes, with the examples of its handler's JSDoc and the rules of its schemas. */
function requestOf(route: PlannedRoute, method: string, rulesOf: RulesOf): RequestShape {
  const request = describeRequest(route, method);
  const stated = route.handler.tags?.examples ?? [];
  const answersNothing = bodiesOf(route.handler).every(({ kind }) => kind === "nothing");
  const inputs = request.inputs.map((input) => {
    const { schema, identifier, kind, examples = [] } = input;
    // An example with no subject is the answer's, or the body's if there is no answer to show.
    const own = stated.filter(({ subject }) =>
      subject === undefined ? answersNothing && kind === "body" : subject === identifier,
    );
    return {
      ...input,
      examples: [...examples, ...own.map(({ value }) => value)],
      schema: schema && { ...schema, rules: rulesOf(schema.reference) },
    };
  });
  return { ...request, inputs };
}

/** A route under each of its methods and patterns. */
function endpointsOf(
  route: PlannedRoute,
  rulesOf: RulesOf,
): (Endpoint & { readonly method: string })[] {
  const needsBody =
    readsBody(route) &&
    describeRequest(route, "GET").inputs.some((input) => !input.optional && isInBody(input));
  // A mapping that names no method is listed under the usual ones.
  const usual = [...(needsBody ? [] : ["GET"]), "POST", "PUT", "PATCH", "DELETE"];
  return (route.methods.length > 0 ? route.methods : usual).flatMap((method) => {
    const request = requestOf(route, method, rulesOf);
    return route.patterns
      .filter((pattern) => !hasAnyDepth(pattern))
      .map((pattern) => ({
        method,
        route,
        pattern,
        request,
        template: pathTemplateOf(pattern, request.inputs),
      }));
  });
}

/** A mapping that names the method takes all that an otherwise equal one without methods would. */
function hides(winner: Endpoint, loser: Endpoint): boolean {
  return (
    winner.route.methods.length > 0 &&
    loser.route.methods.length === 0 &&
    winner.route.version?.text === loser.route.version?.text &&
    conditionsKey(winner) === conditionsKey(loser)
  );
}
