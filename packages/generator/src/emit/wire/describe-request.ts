import { splitName } from "#runtime/request/binding/form-tree.js";
import { heldConsumes } from "#runtime/routing/condition-rules.js";
import { breadthOf, includesType, parseMediaType } from "#runtime/routing/media-type.js";
import type { MediaCondition, Route } from "../../routing/mappings/route.js";
import type { Handler } from "../../model/application.js";
import type { BindingResultParameter, FormParameter, ValueParameter } from "../../model/binding.js";
import { mapMembers, reachable } from "../../types/walk.js";
import { type TypeModel, without } from "../../model/type.js";

export const JSON_TYPE = "application/json";
export const FORM_TYPE = "application/x-www-form-urlencoded";
export const MULTIPART_TYPE = "multipart/form-data";
export const BYTES_TYPE = "application/octet-stream";

/** A `field` or a `part` is inside a form body. */
export type Place = "path" | "matrix" | "query" | "header" | "cookie" | "field" | "part" | "body";

/** A value that a caller sends, and where it goes. A form's type has only the fields it may set. */
export type Input = Exclude<ValueParameter, BindingResultParameter> & { readonly place: Place };

/** What a request for one route holds. */
export interface RequestShape {
  readonly inputs: readonly Input[];
  /** The media type of a body that is made of fields and parts, if it has such a body. */
  readonly formType: string | undefined;
}

export function hasBody(method: string): boolean {
  return method !== "GET" && method !== "HEAD";
}

export function consumes(route: Route, mediaType: string): boolean {
  return heldConsumes(route.consumes, parseMediaType(mediaType)!) !== undefined;
}

/** The entries of `consumes` or `produces` that name a type. The charset is the sender's business. */
export function namedTypes(entries: readonly MediaCondition[]): string[] {
  return entries
    .filter(({ negated }) => !negated)
    .map(({ text }) => text.replace(/\s*;\s*(?:charset|q)=[^;]*/gi, ""));
}

/** Whether the handler has anything to read from a body. */
export function readsBody(route: Route<Handler>): boolean {
  const { inputs, formType } = describeRequest(route, "POST");
  return formType !== undefined || inputs.some(({ place }) => place === "body");
}

export function describeRequest(route: Route<Handler>, method: string): RequestShape {
  const values = valuesOf(route);
  const formType = formTypeOf(route, values, method);
  const isNamed = namedTypes(route.consumes).length > 0;
  const placeOf = (value: (typeof values)[number]): Place => {
    if (value.kind === "body" || value.kind === "part") return value.kind;
    if (value.kind === "form") return formType ? "field" : "query";
    if (value.source === "files") return "field";
    if (value.source !== "query") return value.source;
    // Routing reads no multipart field, so what a condition names stays in the query.
    const routed = route.params.some(({ name }) => name === value.name);
    return formType && isNamed && !routed ? "field" : "query";
  };
  return { formType, inputs: values.map((value) => ({ ...value, place: placeOf(value) })) };
}

type Value = Exclude<ValueParameter, BindingResultParameter>;

/** The handler's own values, and the named ones that its `@ModelAttribute` methods need besides. */
function valuesOf(route: Route<Handler>): Value[] {
  const { parameters, controller } = route.handler;
  const shared = controller.modelMethods
    .flatMap((method) => method.parameters)
    .filter((parameter) => parameter.kind === "text" && parameter.source !== "path");
  const seen = new Set<string>();
  return [...parameters, ...shared].flatMap((parameter): Value[] => {
    if (!("schema" in parameter)) return [];
    if (parameter.kind === "form") return settable(parameter, route);
    if (parameter.kind === "all") return parameter.source === "path" ? [] : [parameter];
    const source = parameter.kind === "text" ? [parameter.source, parameter.pathVar] : [];
    const name = source[0] === "header" ? parameter.name.toLowerCase() : parameter.name;
    const key = JSON.stringify([parameter.kind, source, parameter.kind === "body" || name]);
    if (seen.has(key)) return [];
    seen.add(key);
    return [parameter];
  });
}

function formTypeOf(route: Route, values: readonly Value[], method: string): string | undefined {
  const isUpload = ({ kind, type }: Value): boolean =>
    kind === "part" || reachable([type]).some((inner) => inner.kind === "file");
  if (!hasBody(method) || values.some(({ kind }) => kind === "body")) return undefined;
  const names = (mediaType: string): boolean =>
    route.consumes.some(
      (entry) =>
        !entry.negated && breadthOf(entry) < 2 && includesType(entry, parseMediaType(mediaType)!),
    );
  if (values.some(isUpload) && (consumes(route, MULTIPART_TYPE) || !names(FORM_TYPE)))
    return MULTIPART_TYPE;
  const isForm = method !== "DELETE" && values.some(({ kind }) => kind === "form");
  if (names(FORM_TYPE) || (isForm && consumes(route, FORM_TYPE))) return FORM_TYPE;
  return names(MULTIPART_TYPE) ? MULTIPART_TYPE : undefined;
}

/** Derived types keep their identity, which is what declarations are known by. */
const settables = new WeakMap<FormParameter, FormParameter>();

/** A form object as a request can fill it, or none if it cannot at all. */
function settable(form: FormParameter, route: Route<Handler>): FormParameter[] {
  const { binding, name } = form;
  if (binding === false || form.type.kind === "unknown") return [];
  const { modelMethods, sessionAttributes } = route.handler.controller;
  const stored =
    sessionAttributes?.names.includes(name) === true ||
    modelMethods.some(
      ({ attribute, adds }) => attribute === name || (adds !== "unknown" && adds.includes(name)),
    );
  const allowed = typeof binding === "object" ? binding.map(splitName) : undefined;
  const inPath = (field: string): boolean =>
    route.patterns.every(({ variables }) => variables.includes(field));
  const result = settables.get(form) ?? {
    ...form,
    type: narrow(form.type, allowed, (field) => stored || inPath(field)),
  };
  settables.set(form, result);
  return [result];
}

/** Keeps the `allowed` fields, and makes those optional that have a value from elsewhere. */
function narrow(
  type: TypeModel,
  allowed: readonly (readonly string[])[] | undefined,
  isSupplied: (field: string) => boolean,
): TypeModel {
  const paths = allowed?.some((path) => path.length === 0) ? undefined : allowed;
  return mapMembers(type, (member) => {
    if (paths && "item" in member)
      return { ...member, item: narrow(member.item, paths, () => false) };
    if (member.kind !== "object") return member;
    const properties = member.properties.flatMap((property) => {
      const below = paths
        ?.filter(([first]) => first === property.name || first === "*")
        .map((path) => path.slice(1).filter((step) => !/^\d+$/.test(step)));
      if (below?.length === 0) return [];
      const supplied = isSupplied(property.name);
      const inner = below ? narrow(property.type, below, () => supplied) : property.type;
      const presence =
        supplied && property.presence === "required" ? "optional" : property.presence;
      const same = inner === property.type && presence === property.presence;
      return same ? property : { ...property, type: inner, presence };
    });
    const same = member.properties.every((property, at) => property === properties[at]);
    return same ? member : { ...member, name: undefined, properties };
  });
}

/** Whether a request that leaves the value out is still accepted. */
export function mayBeMissing(input: Input): boolean {
  if (input.optional || input.kind === "all") return true;
  if (input.kind === "text" && input.defaultValue !== undefined) return true;
  if (input.kind !== "form") return without(input.type, "null") !== input.type;
  return input.type.kind === "object"
    ? input.type.properties.every(({ presence }) => presence !== "required")
    : input.type.kind !== "union";
}

/** How the router reads a body or a part, whatever its Content-Type. */
export function contentKind(type: TypeModel): "text" | "bytes" | "data" {
  const { kind } = without(type, "null");
  return kind === "string" ? "text" : kind === "bytes" ? "bytes" : "data";
}

export const USUAL_TYPE = { text: "text/plain", bytes: BYTES_TYPE, data: JSON_TYPE };

export { isJson } from "#runtime/http/is-json.js";

export function isXml(mediaType: string): boolean {
  return /^[^;]*[/+]xml\s*(;|$)/i.test(mediaType);
}
