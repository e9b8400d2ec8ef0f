import { misplacedBindingResult, unmarkedObject } from "../../diagnostics/messages/binding.js";
import type { ValueParameter } from "../../model/binding.js";
import type { Context } from "../project/context.js";
import type { ParameterSite } from "./parameter-site.js";
import { SOURCES } from "../../model/decorators.js";
import type { TypeReader } from "../types/type-reader.js";
import { readBody, readForm, readPart } from "./read-object.js";
import { isSimple, readText } from "./read-text.js";
import { type ValueReading, writtenType } from "./value-reading.js";

/**
 * Decides how each parameter is bound. An entry is undefined after a reported error.
 *
 * @param route The variables of each pattern that leads here. With none, any name is accepted.
 */
export function readValues(
  sites: readonly ParameterSite[],
  route: { readonly variables: readonly (readonly string[])[] },
  types: TypeReader,
  context: Context,
): (ValueParameter | undefined)[] {
  const values: (ValueParameter | undefined)[] = [];
  for (const [at, site] of sites.entries()) {
    const report: Context["report"] = (diagnostic) =>
      context.report({ ...diagnostic, handlers: [site.method.id] });
    const reading: ValueReading = { ...context, report, site, types, variables: route.variables };
    if (
      context.runtimeName(context.checker.getNonNullableType(site.type).getSymbol()) !==
      "BindingResult"
    ) {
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

function readValue(reading: ValueReading): ValueParameter | undefined {
  const { site, types, variables } = reading;
  const marker = site.markers.find(({ name }) => SOURCES.includes(name));
  if (marker?.name === "RequestBody") return readBody(marker, reading);
  if (marker?.name === "RequestPart") return readPart(marker, reading);
  if (marker?.name === "ModelAttribute") return readForm(marker, reading);
  if (marker !== undefined) return readText(marker, reading);

  const asText = types.attempt(site.type, "text");
  const implied = (name: string): Parameters<typeof readText>[0] => ({
    name,
    node: site.declaration,
    args: [],
  });
  if (!("kind" in asText) || isSimple(asText)) {
    const inPath = variables.some((names) => names.includes(site.name ?? ""));
    return readText(implied(inPath ? "PathVariable" : "RequestParam"), reading);
  }
  if (!site.inRestController) return readForm(implied("ModelAttribute"), reading);
  return void reading.report(unmarkedObject(site.at, writtenType(reading)));
}
