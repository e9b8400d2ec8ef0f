// A mapping may allow many methods and media types, and a call has to pick one of each.
import { includesType, parseMediaType } from "#runtime/routing/media-type.js";
import type { Handler } from "../../model/application.js";
import type { Route } from "../../routing/mappings/route.js";
import { contentKind, consumes, hasBody, type Input, readsBody } from "../wire/describe-request.js";
import { FORM_TYPE, isForm, isJson, isXml, namedTypes, USUAL_TYPE } from "../wire/media-types.js";

/** Other types that data can be sent as, for a mapping that refuses plain JSON or loses it to another. */
const FALLBACK_TYPES = ["application/vnd.premap+json", FORM_TYPE, "application/xml", "text/xml"];

/** Makes a look-up of the methods that mappings name on a route's paths. */
export function indexNamedMethods(routes: readonly Route[]): (route: Route) => string[] {
  const shapesOf = ({ patterns }: Route): string[] =>
    patterns.map(({ text }) => text.replace(/\{[^{}]*\}/g, "{}"));
  const named = new Map<string, string[]>();
  for (const route of routes) {
    // A mapping with more conditions takes only the requests that meet them.
    if (route.params.length + route.headers.length > 0) continue;
    for (const shape of shapesOf(route))
      named.set(shape, [...(named.get(shape) ?? []), ...route.methods]);
  }
  return (route) => shapesOf(route).flatMap((shape) => named.get(shape) ?? []);
}

/** A mapping that names no method gets only those that no other mapping on its path names. */
export function chooseMethod(route: Route<Handler>, named: readonly string[]): string {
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
export function listContentTypes(route: Route, body: Input | undefined): (string | undefined)[] {
  if (body === undefined && route.consumes.length === 0) return [undefined, USUAL_TYPE.text];
  const kind = body ? contentKind(body.type) : "data";
  const usual = USUAL_TYPE[kind];
  const named = namedTypes(route.consumes).map((entry) => {
    if (!entry.includes("*")) return entry;
    // A range such as `text/*` cannot be sent, so a type inside it stands in.
    const range = parseMediaType(entry)!;
    const known = [usual, ...(kind === "data" ? ["text/xml"] : []), "text/plain"];
    const inside = known.find((type) => includesType(range, parseMediaType(type)!));
    return inside ?? entry.replace("*", "octet-stream");
  });
  const writable = kind === "data" ? [isJson, isForm, isXml].flatMap((is) => named.filter(is)) : [];
  return [
    ...named.filter((entry) => entry.startsWith(usual)),
    ...writable,
    ...named,
    usual,
    ...(kind === "data" ? FALLBACK_TYPES : []),
    ...Object.values(USUAL_TYPE),
  ].filter((type) => consumes(route, type));
}
