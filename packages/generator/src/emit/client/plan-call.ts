// Plans one method of the client. For `@GetMapping("/pets/{id}") find(id: Int, full?: boolean): Pet`, that
// is the type `find(input: { id: number; full?: boolean }): Promise<Pet>`, and an entry of the route table
// which says to GET `/pets/` and `id`, with `full` in the query, and to read JSON.
import type { Handler } from "../../model/application.js";
import type { RoutingOptions } from "../../model/mapping.js";
import type { Route } from "../../routing/mappings/route.js";
import type { PlannedRoute } from "../../routing/plan.js";
import { KEYS, Names } from "../code/names.js";
import { describeRequest, mayBeMissing, type RequestShape } from "../wire/describe-request.js";
import { chooseMethod, listContentTypes } from "./choose-request.js";
import type { CallRequest, Shadows } from "./find-shadows.js";
import {
  type Argument,
  argumentOf,
  fieldOf,
  isEverywhere,
  unboundArgument,
} from "./plan-arguments.js";
import { conditionsOf } from "./plan-conditions.js";
import { planSegments } from "./plan-patterns.js";
import { planReading, type Reading } from "./plan-reading.js";
import { listCallVersions, withVersionSent } from "./plan-version.js";
import type { WirePattern, WireRoute } from "./support/table.js";
import { holesOf } from "./support/target.js";

/** One method of the client: the table entry that it runs on, and its types. */
export interface Call {
  readonly route: PlannedRoute;
  readonly wire: WireRoute;
  readonly args: readonly Argument[];
  readonly printResult: Reading["printResult"];
}

/** What is known of the whole router. */
export interface RouterFacts {
  readonly options: RoutingOptions;
  readonly shadows: Shadows;
  /** The methods that mappings name on a route's paths. */
  readonly namedMethods: (route: Route) => readonly string[];
}

export function planCall(route: PlannedRoute, router: RouterFacts): Call {
  const method = chooseMethod(route, router.namedMethods(route));
  const shape = describeRequest(route, method);
  const reading = planReading(route, method);
  const accept = reading.wire.accept ?? "*/*";
  const { contentType, version, requests } = planRequests(
    route,
    shape,
    { method, accept },
    router.shadows,
  );
  const sent = withVersionSent(route, router.shadows.versioning, version);

  const keys = new Names([], KEYS);
  const keyed = shape.inputs.map((input) => {
    const key = keys.claim(input.identifier ?? (input.kind === "body" ? "body" : input.name));
    return { input, field: fieldOf(input, key, contentType) };
  });
  const args = keyed.map(({ input, field }) => argumentOf(input, field, sent));
  const variables = new Map(
    keyed.flatMap(({ input, field }) => (input.place === "path" ? [[input.name, field.key]] : [])),
  );
  // The caller has to fill the path's variables even where the handler takes none.
  for (const name of route.patterns.flatMap((pattern) => pattern.variables)) {
    if (variables.has(name)) continue;
    variables.set(name, keys.claim(name));
    args.push(unboundArgument(variables.get(name)!, !isEverywhere(name, route)));
  }

  const patterns = route.patterns.map((pattern) => ({
    segments: planSegments(pattern, (name) => variables.get(name)!, router.options),
    shadows: router.shadows.of(route, pattern, requests),
  }));
  for (const key of new Set(patterns.flatMap(wildcardsOf))) args.push(unboundArgument(key, true));

  // A pattern says where its variables go, so one needs a field only to say how its value is written.
  const fields = keyed
    .map(({ field }) => field)
    .filter((field) => field.in !== "path" || field.dates || field.unsplit);
  const wire: WireRoute = {
    controller: route.handler.controller.name,
    handler: route.handler.method,
    method,
    // A wildcard is filled only if no pattern does without.
    patterns: [...patterns.filter((one) => !hasWildcards(one)), ...patterns.filter(hasWildcards)],
    encodedSlash: router.options.encodedSlash || undefined,
    fields: fields.length > 0 ? fields : undefined,
    params: conditionsOf(sent.params),
    headers: conditionsOf(sent.headers),
    contentType,
    ...reading.wire,
  };
  return { route, wire, args, printResult: reading.printResult };
}

/**
 * Chooses the first API version and Content-Type with which no other handler takes the call, and
 * lists the requests that a call may then make: with a body, and without if that is optional.
 */
function planRequests(
  route: Route<Handler>,
  { inputs, formType }: RequestShape,
  common: Pick<CallRequest, "method" | "accept">,
  shadows: Shadows,
): { contentType: string | undefined; version: string | undefined; requests: CallRequest[] } {
  const body = inputs.find(({ place }) => place === "body");
  const hasBody = body !== undefined || formType !== undefined;
  const contentTypes = formType ? [formType] : listContentTypes(route, body);
  const versions = listCallVersions(route, shadows.versioning);
  const candidates = versions.flatMap((version) =>
    contentTypes.map((contentType) => ({ ...common, ...version, contentType, hasBody })),
  );
  const chosen = candidates.find((request) => !shadows.coverRoute(route, request)) ??
    candidates[0] ?? { ...common, ...versions[0]!, contentType: undefined, hasBody };
  const requests: CallRequest[] = [chosen];
  if (body && mayBeMissing(body))
    requests.push({ ...chosen, contentType: undefined, hasBody: false });
  return { contentType: chosen.contentType, version: chosen.text, requests };
}

/** The keys of a pattern's wildcards, which are the holes without a variable's name. */
function wildcardsOf({ segments }: WirePattern): string[] {
  return holesOf(segments)
    .filter(({ name }) => name === "")
    .map(({ key }) => key);
}

function hasWildcards(pattern: WirePattern): boolean {
  return wildcardsOf(pattern).length > 0;
}
