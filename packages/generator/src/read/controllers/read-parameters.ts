// Sorts a method's parameters. Those that the runtime supplies, such as an `HttpRequest`, a session
// attribute or a caught error, are settled here. Those that a request carries go on to read/binding/.

import { ts } from "ts-morph";
import { requiredWithoutUndefined, unnamedAttribute } from "../../diagnostics/messages/handlers.js";
import type { FrameworkType, Parameter } from "../../model/application.js";
import { SOURCES } from "../../model/decorators.js";
import type { Raised } from "../../model/contract.js";
import type { ParameterSite, PathVariables } from "../binding/parameter-site.js";
import { outputStreamOf } from "../binding/read-streams.js";
import { readValues } from "../binding/read-values.js";
import { Attributes } from "../constants/attributes.js";
import type { Marker } from "../constants/constant.js";
import { findMarker } from "../markers/find-marker.js";
import { readTypeMarkers } from "../markers/read-type-markers.js";
import type { Context } from "../project/context.js";
import { platformName } from "../project/type-queries.js";
import type { TypeReader } from "../types/type-reader.js";
import type { MethodSite } from "./read-method.js";

/** The context of the passes that read signatures. */
export interface Reading extends Context {
  readonly types: TypeReader;
  /** Reads a parameter with `@ResolvedBy`. Undefined after a reported error. */
  readonly resolvers: { read(site: ParameterSite, marker: Marker): Parameter | undefined };
  /** Undefined if there is neither a client nor an OpenAPI document, which alone need to know. */
  readonly contracts: { raisedBy(site: MethodSite): Raised } | undefined;
}

/** The runtime's types that a parameter gets by its type alone. */
const FRAMEWORK_TYPES: readonly string[] = [
  "HttpRequest",
  "HttpResponse",
  "Model",
  "HttpSession",
  "SessionStatus",
  "RedirectAttributes",
  "MessageSource",
  "Locale",
] satisfies FrameworkType[];

/** What the runtime supplies for an unmarked parameter, if its type is one of those. */
export function frameworkType(
  { type: declared, markers }: ParameterSite,
  context: Context,
): FrameworkType | undefined {
  if (findMarker(markers, ...SOURCES)) return undefined;
  const type = context.checker.getNonNullableType(declared);
  const name = context.runtimeName(type.aliasSymbol) ?? context.runtimeName(type.getSymbol());
  if (name !== undefined && FRAMEWORK_TYPES.includes(name)) return name as FrameworkType;
  const platform = platformName(type, context.checker);
  if (platform === "AbortSignal") return platform;
  // As in Spring, an unmarked Map is the model.
  return platform === "Map" ? "Model" : outputStreamOf(type, context);
}

/**
 * Decides how each parameter gets its value. Undefined after a reported error.
 *
 * @param caught The parameter that takes an exception handler's error.
 */
export function readParameters(
  sites: readonly ParameterSite[],
  variables: PathVariables,
  reading: Reading,
  caught?: ParameterSite,
): (Parameter | undefined)[] {
  const read = new Map<ParameterSite, Parameter | undefined>();
  for (const site of sites) {
    const type = frameworkType(site, reading);
    const resolvedBy = findMarker(site.markers, "ResolvedBy");
    if (site === caught) read.set(site, { kind: "error" });
    else if (resolvedBy) read.set(site, reading.resolvers.read(site, resolvedBy));
    else if (type !== undefined) read.set(site, { kind: "framework", type });
    else if (findMarker(site.markers, "RequestAttribute", "SessionAttribute"))
      read.set(site, readAttribute(site, reading));
  }
  const rest = sites.filter((site) => !read.has(site));
  for (const site of rest) refuseMarkedFields(site, reading);
  readValues(rest, variables, reading.types, reading).forEach((value, index) =>
    read.set(rest[index] as ParameterSite, value),
  );
  return sites.map((site) => read.get(site));
}

/** A form's fields all come from the form. Reading their markers reports any that says otherwise. */
function refuseMarkedFields({ type, markers }: ParameterSite, context: Context): void {
  const source = findMarker(markers, ...SOURCES)?.name ?? "ModelAttribute";
  if (source !== "ModelAttribute" || !(type.flags & ts.TypeFlags.Object)) return;
  for (const { valueDeclaration: field } of type.getProperties()) {
    const isField = field && (ts.isPropertySignature(field) || ts.isPropertyDeclaration(field));
    if (isField && !field.getSourceFile().isDeclarationFile) readTypeMarkers(field.type, context);
  }
}

function readAttribute(site: ParameterSite, context: Context): Parameter | undefined {
  const marker = findMarker(site.markers, "RequestAttribute", "SessionAttribute");
  if (marker === undefined) return undefined;
  const attributes = new Attributes(marker, context, ["name", "required"]);
  const name = attributes.one("name", "string")?.value || site.name;
  const required = attributes.one("required", "boolean");
  if (name === undefined) {
    context.report(unnamedAttribute(site.at, site.method.id, marker.name));
    return undefined;
  }
  const takesAnything = site.type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  if (required?.value === false && !site.optional && !takesAnything) {
    context.report(requiredWithoutUndefined(required.at, site.at, site.method.id));
    return undefined;
  }
  return {
    kind: "attribute",
    scope: marker.name === "RequestAttribute" ? "request" : "session",
    name,
    required: required?.value ?? !site.optional,
  };
}
