// Says what a caller sends to one route, and where in the request each value goes. The client and the
// OpenAPI document are both written from this, so they agree. For
//
//   @PostMapping("/pets/{id}") save(id: Int, @ModelAttribute() pet: Pet, photo: MultipartFile)
//
// `id` goes in the path, and the upload makes the body multipart, with `pet` and `photo` as its fields.
import { heldConsumes } from "#runtime/routing/condition-rules.js";
import { breadthOf, includesType, parseMediaType } from "#runtime/routing/media-type.js";
import type { Route } from "../../routing/mappings/route.js";
import type { Handler } from "../../model/application.js";
import type { BindingResultParameter, ValueParameter } from "../../model/binding.js";
import { reachable } from "../../types/walk.js";
import { allows, type TypeModel, without } from "../../model/type.js";
import { FORM_TYPE, MULTIPART_TYPE, namedTypes } from "./media-types.js";
import { asSendable } from "./sendable-form.js";

/** A `field` or a `part` is inside a form body. */
export type Place = "path" | "matrix" | "query" | "header" | "cookie" | "field" | "part" | "body";

type Value = Exclude<ValueParameter, BindingResultParameter>;

/** A value that a caller sends, and where it goes. A form's type has only the fields it may set. */
export type Input = Value & { readonly place: Place };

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

/** Whether the handler has anything to read from a body. */
export function readsBody(route: Route<Handler>): boolean {
  const { inputs, formType } = describeRequest(route, "POST");
  return formType !== undefined || inputs.some(({ place }) => place === "body");
}

export function describeRequest(route: Route<Handler>, method: string): RequestShape {
  const values = listValues(route);
  const formType = formTypeOf(route, values, method);
  const namesItsBody = namedTypes(route.consumes).length > 0;
  const placeOf = (value: Value): Place => {
    if (value.kind === "body" || value.kind === "part") return value.kind;
    if (value.kind === "form") return formType ? "field" : "query";
    if (value.source === "files") return "field";
    if (value.source !== "query") return value.source;
    // A request parameter goes in the form only if `consumes` says that there is one.
    // Routing reads no multipart field, so what a condition names stays in the query.
    const routed = route.params.some(({ name }) => name === value.name);
    return formType && namesItsBody && !routed ? "field" : "query";
  };
  return { formType, inputs: values.map((value) => ({ ...value, place: placeOf(value) })) };
}

/** The handler's own values, and the named ones that its `@ModelAttribute` methods need besides. */
function listValues(route: Route<Handler>): Value[] {
  const { parameters, controller } = route.handler;
  const shared = controller.modelMethods
    .flatMap((method) => method.parameters)
    .filter((parameter) => parameter.kind === "text" && parameter.source !== "path");
  const seen = new Set<string>();
  return [...parameters, ...shared].flatMap((parameter): Value[] => {
    if (!("schema" in parameter)) return [];
    if (parameter.kind === "form") {
      const sendable = asSendable(parameter, route);
      return sendable ? [sendable] : [];
    }
    if (parameter.kind === "all") return parameter.source === "path" ? [] : [parameter];
    const key = identityOf(parameter);
    if (seen.has(key)) return [];
    seen.add(key);
    return [parameter];
  });
}

/** Equal for parameters that read the same thing from a request. */
function identityOf(value: Value): string {
  if (value.kind !== "text") return value.kind === "body" ? "body" : `${value.kind} ${value.name}`;
  const { source, pathVar, name } = value;
  return JSON.stringify([source, pathVar, source === "header" ? name.toLowerCase() : name]);
}

/** Whether the values are sent as a multipart form, a URL-encoded one, or neither. */
function formTypeOf(route: Route, values: readonly Value[], method: string): string | undefined {
  if (!hasBody(method) || values.some(({ kind }) => kind === "body")) return undefined;
  // Whether `consumes` asks for a type, and does not only allow it with `*/*`.
  const asksFor = (mediaType: string): boolean =>
    route.consumes.some(
      (entry) =>
        !entry.negated && breadthOf(entry) < 2 && includesType(entry, parseMediaType(mediaType)!),
    );
  if (values.some(isUpload) && (consumes(route, MULTIPART_TYPE) || !asksFor(FORM_TYPE)))
    return MULTIPART_TYPE;
  const hasFormObject = method !== "DELETE" && values.some(({ kind }) => kind === "form");
  if (asksFor(FORM_TYPE) || (hasFormObject && consumes(route, FORM_TYPE))) return FORM_TYPE;
  return asksFor(MULTIPART_TYPE) ? MULTIPART_TYPE : undefined;
}

/** Whether a value is a file, holds one, or is a part of a multipart body. */
export function isUpload({ kind, type }: Value): boolean {
  return kind === "part" || reachable([type]).some((inner) => inner.kind === "file");
}

/** Whether a value is the body, or is inside it. */
export function isInBody({ place }: Input): boolean {
  return place === "body" || place === "part" || place === "field";
}

/** Whether a request that leaves the value out is still accepted. */
export function mayBeMissing(input: Input): boolean {
  if (input.optional || input.kind === "all") return true;
  if (input.kind === "text" && input.defaultValue !== undefined) return true;
  if (input.kind !== "form") return allows(input.type, "null");
  return input.type.kind === "object"
    ? input.type.properties.every(({ presence }) => presence !== "required")
    : input.type.kind !== "union";
}

/** How the router reads a body or a part, whatever its Content-Type. */
export function contentKind(type: TypeModel): "text" | "bytes" | "data" {
  const { kind } = without(type, "null");
  if (kind === "string") return "text";
  return kind === "bytes" ? "bytes" : "data";
}
