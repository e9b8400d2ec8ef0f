// Decides where each parameter's value comes from. A marker such as `@RequestBody` says so. Without one,
// the type decides, as in Spring:
//
//   @GetMapping("/pets/{id}") find(id: Int, sort: string, filter: Filter)
//
// `id` is a path variable, because the path has one of that name. `sort` is any other simple value, so a
// request parameter. `filter` is an object, so a form object, though a `@RestController` has to say so.
import { misplacedBindingResult, unmarkedObject } from "../../diagnostics/messages/binding.js";
import type { ValueParameter } from "../../model/binding.js";
import { membersOf, type TypeModel } from "../../model/type.js";
import type { Marker } from "../constants/constant.js";
import { findMarker } from "../markers/find-marker.js";
import type { Context } from "../project/context.js";
import type { ParameterSite, PathVariables } from "./parameter-site.js";
import { SOURCES } from "../../model/decorators.js";
import type { TypeReader } from "../types/type-reader.js";
import { isIncidental } from "../types/find-conversion.js";
import { refuseHostType } from "./host-types.js";
import { readBody, readPart, readStreamedBody } from "./read-body.js";
import { readForm } from "./read-form.js";
import { readBodyHolder } from "./read-streams.js";
import { isSimple, readText } from "./read-text.js";
import { type ParameterContext, describeType } from "./read-common.js";
import { warnOfImpliedSource } from "./warn-of-implied-source.js";

/**
 * Decides how each parameter is bound. An entry is undefined after a reported error.
 *
 * @param variables With none, any name is accepted.
 */
export function readValues(
  sites: readonly ParameterSite[],
  variables: PathVariables,
  types: TypeReader,
  context: Context,
): (ValueParameter | undefined)[] {
  const values: (ValueParameter | undefined)[] = [];
  for (const [at, site] of sites.entries()) {
    const report: Context["report"] = (diagnostic) =>
      context.report({ ...diagnostic, handlers: [site.method.id] });
    const reading: ParameterContext = { ...context, report, site, types, variables };
    const symbol = context.checker.getNonNullableType(site.type).getSymbol();
    if (context.runtimeName(symbol) !== "BindingResult") {
      values.push(readValue(reading));
      continue;
    }
    const adjacent = sites[at - 1]?.index === site.index - 1;
    // The parameter before it may have had an error of its own.
    const placed = adjacent && ["form", "body", "part", undefined].includes(values[at - 1]?.kind);
    if (!placed) report(misplacedBindingResult(site.at));
    values.push(placed ? { kind: "bindingResult", identifier: site.name, at: site.at } : undefined);
  }
  return values;
}

function readValue(reading: ParameterContext): ValueParameter | undefined {
  const { site, types, variables } = reading;
  const marker = findMarker(site.markers, ...SOURCES);
  const mayBeBody = marker === undefined || marker.name === "RequestBody";
  const holder = mayBeBody ? readBodyHolder(site.type, reading) : undefined;
  if (holder !== undefined) return readStreamedBody(holder, reading);
  // The model may hold anything.
  if (marker?.name !== "ModelAttribute" && refuseHostType(site, reading)) return undefined;
  if (marker?.name === "RequestBody") return readBody(marker, reading);
  if (marker?.name === "RequestPart") return readPart(marker, reading);
  if (marker?.name === "ModelAttribute") return readForm(marker, reading);
  if (marker !== undefined) return readText(marker, reading);

  warnOfImpliedSource(reading);
  const asText = types.attempt(site.type, "text");
  const implied = (name: string): Marker => ({
    name,
    node: site.declaration,
    args: [],
  });
  const inPath = variables.some((names) => names.includes(site.name ?? ""));
  // A type that cannot be read at all is left to `readText` too, which reports why.
  if (asText === undefined || (isSimple(asText) && (inPath || !couldBeForm(asText)))) {
    return readText(implied(inPath ? "PathVariable" : "RequestParam"), reading);
  }
  if (!site.inRestController) return readForm(implied("ModelAttribute"), reading);
  reading.report(unmarkedObject(site.at, describeType(reading)));
  return undefined;
}

/** `class Search { constructor(public q: string) {} }` could be made from text, but is meant as a form. */
function couldBeForm(type: TypeModel): boolean {
  return membersOf(type).some((member) => member.kind === "converted" && isIncidental(member));
}
