// Reads a parameter whose value is text in the path, the query, a header, a cookie or a matrix variable:
//
//   @RequestParam("q") query: string                   takes one value, by its name
//   @RequestParam() all: Record<string, string[]>      takes all that the source has

import {
  invalidDefault,
  invalidHeaderName,
  notText,
  partialPathVariable,
  unknownPathVariable,
  unnamedParameter,
} from "../../diagnostics/messages/binding.js";
import type { AllValuesParameter, TextParameter, TextSource } from "../../model/binding.js";
import type { Located } from "../../model/location.js";
import { allows, membersOf, type TypeModel, without } from "../../model/type.js";
import { HEADER_NAME } from "../../routing/mappings/parse-mapping.js";
import { convertDefault } from "../../types/convert-default.js";
import { isList, leavesOf, valuesOf } from "../../types/walk.js";
import { Attributes } from "../constants/attributes.js";
import type { Marker } from "../constants/constant.js";
import { fillProperties } from "../constants/fill-properties.js";
import { locate } from "../project/context.js";
import { readCommon, readOptional, type ParameterContext, describeType } from "./read-common.js";

const SOURCE_OF: Readonly<Record<string, TextSource>> = {
  PathVariable: "path",
  RequestHeader: "header",
  CookieValue: "cookie",
  MatrixVariable: "matrix",
};

/** Whether a type is one value, or a flat list of them. */
export function isSimple(type: TypeModel): boolean {
  const structured = ["object", "anyObject", "map", "array", "set", "tuple", "bytes", "never"];
  return !leavesOf(without(type, "undefined", "null")).some(({ kind }) =>
    structured.includes(kind),
  );
}

export function holdsFiles(type: TypeModel): boolean {
  return leavesOf(type).some(({ kind }) => kind === "file");
}

/** What a record or a map holds, if the type is one. */
function recordValuesOf(type: TypeModel): TypeModel | undefined {
  return type.kind === "object" && type.properties.length > 0 ? undefined : valuesOf(type);
}

/** Reads a parameter that takes one named value, or all of a source's. */
export function readText(
  marker: Marker,
  reading: ParameterContext,
): TextParameter | AllValuesParameter | undefined {
  const { site, report } = reading;
  const known = [
    "name",
    "required",
    ...(marker.name === "RequestPart" ? [] : ["defaultValue"]),
    ...(marker.name === "MatrixVariable" ? ["pathVar"] : []),
    ...(["RequestPart", "MatrixVariable"].includes(marker.name) ? [] : ["split"]),
  ];
  const attributes = new Attributes(marker, reading, known);
  const common = readCommon("text", reading);
  if (common === undefined) return undefined;
  const writtenName = attributes.one("name", "string");
  const given = writtenName && fillProperties(writtenName, reading);
  const pathVar = attributes.one("pathVar", "string");
  if (pathVar) checkVariable(pathVar, false, reading);

  const values = given?.value ? undefined : recordValuesOf(common.type);
  const held = values ?? common.type;
  const declared = SOURCE_OF[marker.name] ?? "query";
  if (!isSimple(held) || (holdsFiles(held) && declared !== "query")) {
    report(notText(site.at, describeType(reading), marker.name));
    return undefined;
  }
  const source = holdsFiles(held) ? "files" : declared;
  if (values) {
    return {
      ...common,
      kind: "all",
      name: site.name ?? "values",
      optional: false,
      source,
      repeats: repeatsOf(values),
      pathVar: pathVar?.value,
    };
  }

  const name = given?.value || site.name;
  if (name === undefined) {
    report(unnamedParameter(site.at, marker.name));
    return undefined;
  }
  const at = given?.at ?? site.at;
  const defaultValue = readDefault(attributes, common.type, reading);
  const optional = readOptional(attributes, common.type, defaultValue !== undefined, reading);
  if (source === "header" && !HEADER_NAME.test(name)) report(invalidHeaderName(at, name));
  if (source === "path") {
    const required = !optional && defaultValue === undefined && !allows(common.type, "null");
    checkVariable({ value: name, at }, required, reading);
  }
  const split = attributes.one("split", "boolean")?.value;
  return {
    ...common,
    kind: "text",
    name,
    optional,
    source,
    defaultValue,
    split,
    pathVar: pathVar?.value,
  };
}

/** `Record<string, string>` takes a name's first value, `string[]` all, and a union what was sent. */
function repeatsOf(values: TypeModel): AllValuesParameter["repeats"] {
  const members = membersOf(without(values, "undefined"));
  if (members.every(isList)) return "all";
  return members.some(isList) || values.kind === "unknown" ? "sent" : "first";
}

function readDefault(
  attributes: Attributes,
  type: TypeModel,
  reading: ParameterContext,
): string | undefined {
  const constant = attributes.raw("defaultValue");
  if (constant === undefined) return undefined;
  const written =
    constant.kind === "primitive" && constant.value !== null
      ? String(constant.value)
      : attributes.one("defaultValue", "string")?.value;
  const split = attributes.raw("split");
  const splits = !(split?.kind === "primitive" && split.value === false);
  if (written === undefined) return undefined;
  const { value: text, at } = fillProperties(
    { value: written, at: locate(constant.node) },
    reading,
  );
  const expected = convertDefault(text, type, splits).expected;
  if (expected !== undefined) reading.report(invalidDefault(at, text, expected));
  return text;
}

/** Some pattern has to have the variable, and all of them if it is required. */
function checkVariable(
  { value: name, at }: Located<string>,
  required: boolean,
  { variables, report }: ParameterContext,
): void {
  const having = variables.filter((names) => names.includes(name)).length;
  if (having === variables.length) return;
  if (having === 0) report(unknownPathVariable(at, name, [...new Set(variables.flat())]));
  else if (required) report(partialPathVariable(at, name));
}
