// Finds a controller's handlers, and reads the attributes of their mappings as they are written.
// Parsing the patterns, and merging a method's mapping with its class's, is left to routing/.

import {
  conflictingDecorators,
  misplacedDecorator,
} from "../../diagnostics/messages/decorators.js";
import { MAPPINGS } from "../../model/decorators.js";
import type { DeclaredMapping, MappedHandler } from "../../model/mapping.js";
import { Attributes } from "../constants/attributes.js";
import { type Marker, partOf } from "../constants/constant.js";
import { findMarker, locateMarker } from "../markers/find-marker.js";
import { findDecorator } from "../markers/read-decorators.js";
import { type Context, locate, trackReports } from "../project/context.js";
import type { ClassMember } from "./hierarchy.js";
import type { Component } from "./read-component.js";
import { type MethodSite, readMethod } from "./read-method.js";

/** A handler whose mapping has been read. Its parameters wait until its patterns are known. */
export interface HandlerSite extends MappedHandler {
  readonly site: MethodSite;
}

export function readMappings(controller: Component, context: Context): HandlerSite[] {
  const classMarker = nearestMapping(controller.markers, context);
  const classMapping = classMarker && readMapping(classMarker, context);
  return controller.members.flatMap((member) => {
    const marker = nearestMapping(member.markers, context);
    if (marker === undefined) {
      reportStrayMarkers(member, context);
      return [];
    }
    const mapping = readMapping(marker, context);
    const site = readMethod(controller, member, context);
    if (site === undefined || mapping === undefined || (classMarker && !classMapping)) return [];
    return [
      {
        id: site.name.id,
        at: site.at,
        classMapping,
        mapping,
        optionalBody: hasOptionalBody(site),
        site,
      },
    ];
  });
}

/** The mapping of the nearest declaration that has one. Two on one declaration are an error. */
function nearestMapping(markers: readonly Marker[], context: Context): Marker | undefined {
  const [first, second] = markers.filter(({ name }) => MAPPINGS.has(name));
  if (first && second?.node.parent === first.node.parent) {
    const fix = "Use one @RequestMapping with a list of paths or methods, or write two handlers.";
    context.report(conflictingDecorators(locateMarker(second), locateMarker(first), fix));
  }
  return first;
}

/** Undefined if an attribute was refused: half a mapping would only cause errors that mislead. */
function readMapping(marker: Marker, context: Context): DeclaredMapping | undefined {
  const tracked = trackReports(context);
  const at = locate(marker.node);
  const impliedMethod = MAPPINGS.get(marker.name);
  const attributes = new Attributes(marker, tracked, [
    "path",
    ...(impliedMethod ? [] : ["method"]),
    "params",
    "headers",
    "consumes",
    "produces",
    "version",
    "priority",
  ]);
  const priority = attributes.raw("priority");
  if (
    priority?.kind === "primitive" &&
    typeof priority.value === "number" &&
    !Number.isFinite(priority.value)
  )
    attributes.refuse("priority", priority, "a finite number");
  const mapping = {
    at,
    path: attributes.strings("path"),
    method: impliedMethod ? [{ value: impliedMethod, at }] : attributes.strings("method"),
    params: attributes.strings("params"),
    headers: attributes.strings("headers"),
    consumes: attributes.strings("consumes"),
    produces: attributes.strings("produces"),
    version: attributes.one("version", "string"),
    priority: attributes.one("priority", "number")?.value,
  };
  return tracked.hasReported() ? undefined : mapping;
}

/** Routing has to know this before parameters are read, as `consumes` then allows a missing body. */
function hasOptionalBody({ parameters }: MethodSite): boolean {
  return parameters.some(({ markers, optional }) => {
    const body = findMarker(markers, "RequestBody");
    if (body === undefined) return false;
    const required = body.args[0] && partOf(body.args[0], "required");
    const isStated = required?.kind === "primitive" && required.value !== undefined;
    return isStated ? required.value === false : optional;
  });
}

/** A method that looks like a handler but has no mapping would silently never run. */
function reportStrayMarkers({ declarations, markers }: ClassMember, context: Context): void {
  const stray = findMarker(markers, "ResponseBody", "ResponseStatus", "CrossOrigin");
  if (stray === undefined) return;
  // A mapping whose arguments were refused left no marker, so this looks at the decorators.
  const callers = [...MAPPINGS.keys(), "ModelAttribute", "ExceptionHandler"];
  if (declarations.some((node) => findDecorator(node, callers, context))) return;
  context.report(
    misplacedDecorator(
      locate(stray.node),
      stray.name,
      "on a method with no mapping",
      "Add a mapping such as @GetMapping, or remove it.",
    ),
  );
}
