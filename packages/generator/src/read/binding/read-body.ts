import { unnamedParameter, uploadAsBody } from "../../diagnostics/messages/binding.js";
import type { BodyParameter, ValueParameter } from "../../model/binding.js";
import type { BytesType, TypeModel } from "../../model/type.js";
import { mapMembers, valuesOf } from "../../types/walk.js";
import { Attributes } from "../constants/attributes.js";
import type { Marker } from "../constants/constant.js";
import { readXmlRoot } from "../types/read-xml-root.js";
import { attributeName } from "./attribute-name.js";
import {
  documentationOfSite,
  nameOfType,
  type ParameterContext,
  readCommon,
  readOptional,
} from "./read-common.js";
import { holdsFiles, readText } from "./read-text.js";

/** What errors and the model call an object: `pet` for a `Pet`, or else the parameter's name. */
export function objectName(reading: ParameterContext): string {
  return (
    attributeName(reading.checker.getNonNullableType(reading.site.type), reading) ??
    reading.site.name ??
    "object"
  );
}

/** A whole body or form is an object, even of a type that could also be made from text. */
export function asStructure(type: TypeModel): TypeModel {
  return mapMembers(type, (member) =>
    member.kind === "converted" && member.structure?.kind === "object" ? member.structure : member,
  );
}

/** The same for a body or a part, except that JSON has a type that writes itself as text in that form. */
function asContent(type: TypeModel): TypeModel {
  return mapMembers(type, (member) =>
    member.kind === "converted" && member.isScalarInJson ? member : asStructure(member),
  );
}

/** Reads a `@RequestBody`. */
export function readBody(marker: Marker, reading: ParameterContext): BodyParameter | undefined {
  const attributes = new Attributes(marker, reading, ["required", "split"]);
  const common = readCommon("body", reading);
  if (common === undefined) return undefined;
  const typeName = nameOfType(reading);
  if (holdsFiles(common.type)) {
    reading.report(uploadAsBody(reading.site.at, typeName));
    return undefined;
  }
  const optional = readOptional(attributes, common.type, false, reading);
  return {
    ...common,
    kind: "body",
    type: asContent(common.type),
    name: objectName(reading),
    typeName,
    xmlRoot: readXmlRoot(reading.site.type, reading),
    split: attributes.one("split", "boolean")?.value,
    optional,
  };
}

/** Reads a stream or a `Blob`, which can only be the body, and so needs no marker. */
export function readStreamedBody(type: BytesType, reading: ParameterContext): BodyParameter {
  const { site } = reading;
  return {
    kind: "body",
    name: site.name ?? "body",
    identifier: site.name,
    type,
    typeName: nameOfType(reading),
    optional: site.optional,
    schema: undefined,
    xmlRoot: undefined,
    at: site.at,
    ...documentationOfSite(reading),
  };
}

/** Reads a `@RequestPart`: uploads, or else one part that is read like a body. */
export function readPart(marker: Marker, reading: ParameterContext): ValueParameter | undefined {
  const { site, types } = reading;
  const asText = types.attempt(site.type, "text");
  if (asText && holdsFiles(valuesOf(asText) ?? asText)) return readText(marker, reading);
  const attributes = new Attributes(marker, reading, ["name", "required"]);
  const name = attributes.one("name", "string")?.value || site.name;
  if (name === undefined) {
    reading.report(unnamedParameter(site.at, marker.name));
    return undefined;
  }
  const common = readCommon("body", reading);
  if (common === undefined) return undefined;
  const optional = readOptional(attributes, common.type, false, reading);
  return {
    ...common,
    kind: "part",
    type: asContent(common.type),
    name,
    typeName: nameOfType(reading),
    xmlRoot: readXmlRoot(site.type, reading),
    optional,
  };
}
