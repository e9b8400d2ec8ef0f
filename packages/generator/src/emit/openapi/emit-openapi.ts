// Writes the OpenAPI document. Each route gives an endpoint for every method and pattern that it has.
// Endpoints are grouped by path, where `/pets/{id}` and `/pets/{petId}` are the same, and then by method,
// and each group becomes one operation.
import type { Route } from "../../routing/mappings/route.js";
import type { Handler } from "../../model/application.js";
import { groupBy } from "../../model/group-by.js";
import type { Plan } from "../../routing/plan.js";
import type { Emitted } from "../code/module.js";
import { KEYS, Names, type NamingRules } from "../code/names.js";
import { describeRequest, readsBody } from "../wire/describe-request.js";
import { withDeclarations } from "../wire/name-types.js";
import { hasAnyDepth } from "./find-gaps.js";
import { distinct } from "./json-schema.js";
import { type Endpoint, operationOf } from "./operation.js";
import { readInfo } from "./read-info.js";
import { PROBLEM_SCHEMAS } from "./responses.js";
import { spellSchema } from "./schema.js";
import { spellTemplate, templateOf } from "./template.js";

const AUTHORIZATION = { type: "apiKey", in: "header", name: "Authorization" };

/** `PetController.find` gives `PetController_find`, and a second one `PetController_find_2`. */
const OPERATION_IDS: NamingRules = {
  ...KEYS,
  spell: (hint) => hint.replace(/[^\p{L}\d_-]+/gu, "_"),
  separator: "_",
};

/** The OpenAPI 3.1 document of one router. */
export function emitOpenApi({ routes, config }: Plan): Emitted {
  const ids = new Names([], OPERATION_IDS);
  const schemaNames = new Names(Object.keys(PROBLEM_SCHEMAS), KEYS);
  const paths = [...groupBy(routes.flatMap(endpointsOf), ({ template }) => template.shape).values()]
    .map((all) => ({ template: all[0]!.template, byMethod: groupBy(all, ({ method }) => method) }))
    .map(({ template, byMethod }) => ({
      template,
      operations: [...byMethod].map(([method, all]) => {
        const endpoints = all.filter((endpoint) => !all.some((other) => hides(other, endpoint)));
        const { route } = endpoints[0]!;
        const suffix = route.methods.length === 1 ? "" : `_${method.toLowerCase()}`;
        return {
          method,
          endpoints,
          id: ids.claim(route.handler.id + suffix),
        };
      }),
    }));

  const { body, declarations } = withDeclarations(
    (refer) =>
      paths.map(({ template, operations }) => {
        const written = operations.map(
          ({ method, endpoints, id }) =>
            [method.toLowerCase(), operationOf(endpoints, template, method, id, refer)] as const,
        );
        return [spellTemplate(template), Object.fromEntries(written)] as const;
      }),
    { define: spellSchema, claim: (hint) => schemaNames.claim(hint) },
  );
  const secured = body.some(([, item]) => Object.values(item).some(({ security }) => security));
  const document = {
    openapi: "3.1.0",
    info: readInfo(config.out),
    tags: distinct(
      routes
        .filter(({ patterns }) => !patterns.every(hasAnyDepth))
        .map(({ handler: { controller } }) => ({
          name: controller.name,
          description: controller.documentation.description,
        })),
    ),
    paths: Object.fromEntries(body),
    components: {
      schemas: { ...Object.fromEntries(declarations), ...PROBLEM_SCHEMAS },
      securitySchemes: secured ? { authorization: AUTHORIZATION } : undefined,
    },
  };
  return { code: `${JSON.stringify(document, undefined, 2)}\n`, tables: new Map() };
}

/** A route under each of its methods and patterns. */
function endpointsOf(route: Route<Handler>): (Endpoint & { readonly method: string })[] {
  const needsBody =
    readsBody(route) &&
    describeRequest(route, "GET").inputs.some(
      ({ place, optional }) => !optional && ["body", "part", "field"].includes(place),
    );
  // A mapping that names no method is listed under the usual ones.
  const usual = [...(needsBody ? [] : ["GET"]), "POST", "PUT", "PATCH", "DELETE"];
  return (route.methods.length > 0 ? route.methods : usual).flatMap((method) => {
    const request = describeRequest(route, method);
    return route.patterns
      .filter((pattern) => !hasAnyDepth(pattern))
      .map((pattern) => ({
        method,
        route,
        request,
        template: templateOf(pattern, request.inputs),
      }));
  });
}

/** A mapping that names the method takes all that an otherwise equal one without methods would. */
function hides(winner: Endpoint, loser: Endpoint): boolean {
  const allButMethods = ({ route, template }: Endpoint): string =>
    JSON.stringify([
      [route.params, route.headers, route.consumes, route.produces],
      template.slots.map(({ regex, isRest }) => [regex, isRest]),
    ]);
  return (
    winner.route.methods.length > 0 &&
    loser.route.methods.length === 0 &&
    allButMethods(winner) === allButMethods(loser)
  );
}
