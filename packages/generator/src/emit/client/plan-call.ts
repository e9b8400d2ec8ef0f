import { includesType, parseMediaType } from "#runtime/routing/media-type.js";
import type { Route } from "../../routing/mappings/route.js";
import type { Handler } from "../../model/application.js";
import type { RoutingOptions } from "../../model/mapping.js";
import type { Documentation } from "../../model/method.js";
import { allows, type TypeModel, without } from "../../model/type.js";
import { childrenOf, reachable, valuesOf } from "../../types/walk.js";
import { KEYS, Names } from "../code/names.js";
import {
  consumes,
  contentKind,
  describeRequest,
  FORM_TYPE,
  hasBody,
  type Input,
  isJson,
  isXml,
  mayBeMissing,
  namedTypes,
  readsBody,
  USUAL_TYPE,
} from "../wire/describe-request.js";
import type { Refer } from "../wire/name-types.js";
import type { CallRequest, Shadows } from "./find-shadows.js";
import { listDateFormats } from "./list-date-formats.js";
import { conditionsOf } from "./plan-conditions.js";
import { planSegments } from "./plan-patterns.js";
import { planReading } from "./plan-reading.js";
import { printType } from "./print-type.js";
import type { WireField, WireRoute } from "./support/table.js";

/** One property of the object that a call takes. */
export interface Argument extends Documentation {
  readonly key: string;
  readonly place: Input["place"];
  readonly optional: boolean;
  readonly print: (refer: Refer) => string;
}

/** One method of the client: the table entry that it runs on, and its types. */
export interface Call {
  readonly route: Route<Handler>;
  readonly wire: WireRoute;
  readonly args: readonly Argument[];
  readonly printResult: (refer: Refer) => string;
}

/** What is known of the whole router. */
export interface Surroundings {
  readonly options: RoutingOptions;
  readonly shadows: Shadows;
  /** The methods that mappings name on a route's paths. */
  readonly namedMethods: (route: Route) => readonly string[];
}

export function planCall(route: Route<Handler>, around: Surroundings): Call {
  const method = chooseMethod(route, around.namedMethods(route));
  const { inputs, formType } = describeRequest(route, method);
  const body = inputs.find(({ place }) => place === "body");
  const reading = planReading(route, method);
  const ask = (contentType: string | undefined, hasBody: boolean): CallRequest => ({
    method,
    accept: reading.wire.accept ?? "*/*",
    contentType,
    hasBody,
  });
  const types = formType ? [formType] : listContentTypes(route, body);
  const isFull = (body ?? formType) !== undefined;
  const free = types.findIndex((type) => !around.shadows.coverRoute(route, ask(type, isFull)));
  const contentType = types[Math.max(free, 0)];
  const ways = [
    ask(contentType, isFull),
    ...(body && mayBeMissing(body) ? [ask(undefined, false)] : []),
  ];

  const keys = new Names([], KEYS);
  const keyed = inputs.map((input) => {
    const key = keys.claim(input.identifier ?? (input.kind === "body" ? "body" : input.name));
    return { input, field: fieldOf(input, key, contentType) };
  });
  const args = keyed.map(({ input, field }) => argumentOf(input, field, route));
  const variables = new Map(
    keyed.flatMap(({ input, field }) => (input.place === "path" ? [[input.name, field.key]] : [])),
  );
  const unbound = (key: string, optional: boolean): Argument => ({
    key,
    place: "path",
    optional,
    description: undefined,
    deprecated: false,
    print: () => "string | number",
  });
  for (const name of route.patterns.flatMap((pattern) => pattern.variables)) {
    if (variables.has(name)) continue;
    variables.set(name, keys.claim(name));
    args.push(unbound(variables.get(name)!, !isEverywhere(name, route)));
  }

  const patterns = route.patterns.map((pattern) => ({
    segments: planSegments(pattern, (name) => variables.get(name)!, around.options),
    shadows: around.shadows.of(route, pattern, ways),
  }));
  const wildcards = patterns
    .flatMap(({ segments }) => segments)
    .flatMap((segment) => (typeof segment === "string" ? [] : segment.parts))
    .flatMap((part) => (typeof part === "object" && part.name === "" ? part.key : []));
  args.push(...[...new Set(wildcards)].map((key) => unbound(key, true)));

  const fields = keyed
    .map(({ field }) => field)
    .filter((field) => field.in !== "path" || field.dates);
  const wire: WireRoute = {
    controller: route.handler.controller.name,
    handler: route.handler.method,
    method,
    // A wildcard is filled only if no pattern does without.
    patterns: patterns.toSorted((a, b) => Number(isWild(a)) - Number(isWild(b))),
    encodedSlash: around.options.encodedSlash || undefined,
    fields: fields.length > 0 ? fields : undefined,
    params: conditionsOf(route.params),
    headers: conditionsOf(route.headers),
    contentType,
    ...reading.wire,
  };
  return { route, wire, args, printResult: reading.printResult };
}

function isWild({ segments }: WireRoute["patterns"][number]): boolean {
  return segments.some(
    (segment) =>
      typeof segment === "object" &&
      segment.parts.some((part) => typeof part === "object" && part.name === ""),
  );
}

function isEverywhere(variable: string, { patterns }: Route): boolean {
  return patterns.every(({ variables }) => variables.includes(variable));
}

/** A mapping that names no method gets only those that no other mapping on its path names. */
function chooseMethod(route: Route<Handler>, named: readonly string[]): string {
  const writing = ["POST", "PUT", "PATCH", "DELETE"];
  const order = [
    ...(readsBody(route) ? [...writing, "GET"] : ["GET", ...writing]),
    "HEAD",
    "OPTIONS",
  ];
  const fits = (method: string): boolean =>
    route.methods.length > 0
      ? route.methods.includes(method)
      : !named.includes(method) && (method === "GET" || (hasBody(method) && method !== "OPTIONS"));
  return order.find(fits) ?? route.methods[0] ?? order[0]!;
}

/** The types that the mapping consumes, from the one that suits the body best. */
function listContentTypes(route: Route, body: Input | undefined): (string | undefined)[] {
  if (body === undefined && route.consumes.length === 0) return [undefined, USUAL_TYPE.text];
  const kind = body ? contentKind(body.type) : "data";
  const usual = USUAL_TYPE[kind];
  const named = namedTypes(route.consumes).map((entry) => {
    if (!entry.includes("*")) return entry;
    const range = parseMediaType(entry)!;
    const known = [usual, ...(kind === "data" ? ["text/xml"] : []), "text/plain"];
    const inside = known.find((type) => includesType(range, parseMediaType(type)!));
    return inside ?? entry.replace("*", "octet-stream");
  });
  const typed = kind === "data" ? [isJson, isForm, isXml].flatMap((is) => named.filter(is)) : [];
  return [
    ...named.filter((entry) => entry.startsWith(usual)),
    ...typed,
    ...named,
    usual,
    ...(kind === "data"
      ? ["application/vnd.premap+json", FORM_TYPE, "application/xml", "text/xml"]
      : []),
    ...Object.values(USUAL_TYPE),
  ].filter((type) => consumes(route, type));
}

function isForm(mediaType: string): boolean {
  return mediaType.toLowerCase().startsWith(FORM_TYPE);
}

function fieldOf(input: Input, key: string, contentType = ""): WireField {
  const as = encodingOf(input, contentType);
  const isNamed = input.kind === "text" || input.kind === "part";
  const held = input.kind === "all" ? (valuesOf(input.type) ?? input.type) : input.type;
  return {
    key,
    in: input.place,
    name: isNamed ? input.name : undefined,
    as,
    pathVar: "pathVar" in input ? input.pathVar : undefined,
    // JSON may always hold a date as ISO 8601.
    dates: as === "json" || as === "raw" ? undefined : listDateFormats(held),
    gaps: gapsIn(input.type),
  };
}

/** What an `undefined` in one of a value's lists means. See `WireField.gaps`. */
function gapsIn(type: TypeModel): WireField["gaps"] {
  const inside = reachable([type]);
  const hasOptionalItems = (inner: TypeModel): boolean =>
    inner.kind === "tuple" && inner.required < inner.leading.length;
  if (!inside.some(hasOptionalItems)) return undefined;
  // The type of a tuple's optional item is without `undefined`, so it does not count here.
  const items = inside.flatMap((inner) => childrenOf(inner, ["item", "element"]));
  return items.some((item) => allows(item, "undefined")) ? "refuse" : "trim";
}

function encodingOf({ kind, type }: Input, contentType: string): WireField["as"] {
  if (kind === "form") return "form";
  if (kind === "text" || kind === "all")
    return without(type, "null").kind === "set" ? "set" : undefined;
  if (contentKind(type) !== "data") return "raw";
  if (kind === "part" || isJson(contentType)) return "json";
  return isForm(contentType) ? "form" : isXml(contentType) ? "xml" : "raw";
}

function argumentOf(input: Input, { key, as }: WireField, route: Route): Argument {
  const { place, name, type, description, deprecated } = input;
  const conditions = place === "query" ? route.params : place === "header" ? route.headers : [];
  const isFixed = conditions.some(
    (condition) =>
      !condition.negated &&
      condition.value !== undefined &&
      condition.name === (place === "header" ? name.toLowerCase() : name),
  );
  // Only one of the server's own converters knows how such a body is written.
  const isForeign = as === "raw" && contentKind(type) === "data";
  const inPath = place === "path" && isEverywhere(name, route);
  const sent = inPath && allows(type, "null") ? without(type, "null") : type;
  return {
    key,
    place,
    description,
    deprecated,
    optional: !inPath && (isFixed || mayBeMissing(input)),
    print: (refer) =>
      isForeign
        ? "string | Uint8Array | Blob"
        : printType(sent, as === "json" ? "json" : "text", refer),
  };
}
