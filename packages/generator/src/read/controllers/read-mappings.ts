import {
  conflictingDecorators,
  misplacedDecorator,
} from "../../diagnostics/messages/decorators.js";
import type { DeclaredMapping, MappedHandler } from "../../model/mapping.js";
import { Attributes } from "../constants/attributes.js";
import type { Marker } from "../constants/constant.js";
import { type Context, locate } from "../project/context.js";
import { MAPPINGS } from "../../model/decorators.js";
import { decoratorName, decoratorsOf } from "../markers/read-decorators.js";
import type { Component } from "./find-components.js";
import { findMarker, type Member } from "./hierarchy.js";
import { type MethodSite, readMethod } from "./read-method.js";

/** A handler whose mapping has been read. Its parameters wait until its patterns are known. */
export interface HandlerSite extends MappedHandler {
  readonly site: MethodSite;
}

export function readMappings(controller: Component, context: Context): HandlerSite[] {
  const classMarker = onlyMapping(controller.markers, context);
  const classMapping = classMarker && readMapping(classMarker, context);
  return controller.members.flatMap((member) => {
    const marker = onlyMapping(member.markers, context);
    if (marker === undefined) return reportStrayMarkers(member, context) ?? [];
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

/** The nearest declaration's mapping. */
function onlyMapping(markers: readonly Marker[], context: Context): Marker | undefined {
  const [first, second] = markers.filter(({ name }) => MAPPINGS.has(name));
  if (first && second?.node.parent === first.node.parent) {
    const fix = "Use one @RequestMapping with a list of paths or methods, or write two handlers.";
    context.report(
      conflictingDecorators(locate(second.node), second.name, locate(first.node), first.name, fix),
    );
  }
  return first;
}

/** Undefined if an attribute was refused: half a mapping would only cause errors that mislead. */
function readMapping(marker: Marker, context: Context): DeclaredMapping | undefined {
  let refused = false;
  const watched: Context = {
    ...context,
    report: (diagnostic) => ((refused = true), context.report(diagnostic)),
  };
  const at = locate(marker.node);
  const implied = MAPPINGS.get(marker.name);
  const attributes = new Attributes(marker, watched, [
    "path",
    ...(implied ? [] : ["method"]),
    "params",
    "headers",
    "consumes",
    "produces",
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
    method: implied ? [{ value: implied, at }] : attributes.strings("method"),
    params: attributes.strings("params"),
    headers: attributes.strings("headers"),
    consumes: attributes.strings("consumes"),
    produces: attributes.strings("produces"),
    priority: attributes.one("priority", "number")?.value,
  };
  return refused ? undefined : mapping;
}

function hasOptionalBody({ parameters }: MethodSite): boolean {
  return parameters.some(({ markers, optional }) => {
    const body = findMarker(markers, "RequestBody");
    const options = body?.args[0];
    const required = options?.kind === "record" ? options.fields.get("required") : undefined;
    return (
      body !== undefined &&
      (required?.kind === "primitive" && required.value !== undefined
        ? required.value === false
        : optional)
    );
  });
}

/** A method that looks like a handler but has no mapping would silently never run. */
function reportStrayMarkers({ declarations, markers }: Member, context: Context): undefined {
  const called = (name: string | undefined): boolean =>
    name === "ModelAttribute" || name === "ExceptionHandler" || MAPPINGS.has(name ?? "");
  const [stray] = markers.filter(({ name }) =>
    ["ResponseBody", "ResponseStatus", "CrossOrigin"].includes(name),
  );
  if (
    stray === undefined ||
    declarations
      .flatMap(decoratorsOf)
      .some((decorator) => called(decoratorName(decorator, context)))
  )
    return;
  context.report(
    misplacedDecorator(
      locate(stray.node),
      stray.name,
      "on a method with no mapping",
      "Add a mapping such as @GetMapping, or remove it.",
    ),
  );
}
