import { splitName } from "#runtime/request/binding/form-tree.js";
import {
  unknownBindingField,
  unnamedParameter,
  unsupportedType,
} from "../../diagnostics/messages/binding.js";
import type { BodyParameter, FormParameter, ValueParameter } from "../../model/binding.js";
import { mapMembers, valuesOf } from "../../types/walk.js";
import { membersOf, type TypeModel, without } from "../../model/type.js";
import { Attributes } from "../constants/attributes.js";
import type { Marker } from "../constants/constant.js";
import { attributeName } from "./attribute-name.js";

import { holdsFiles, readText } from "./read-text.js";
import {
  documentationOfSite,
  nameOfType,
  readCommon,
  readOptional,
  type ValueReading,
  writtenType,
} from "./value-reading.js";

function objectName(reading: ValueReading): string {
  return (
    attributeName(reading.checker.getNonNullableType(reading.site.type), reading) ??
    reading.site.name ??
    "object"
  );
}

/** A whole body or form is an object, even of a type that could also be made from text. */
function asStructure(type: TypeModel): TypeModel {
  return mapMembers(type, (member) =>
    member.kind === "converted" && member.structure?.kind === "object" ? member.structure : member,
  );
}

export function readBody(marker: Marker, reading: ValueReading): BodyParameter | undefined {
  const attributes = new Attributes(marker, reading, ["required"]);
  const common = readCommon("body", reading);
  if (common === undefined) return undefined;
  const typeName = nameOfType(reading);
  if (holdsFiles(common.type)) {
    const obstacle = {
      path: "",
      why: "is an upload, which is one part of a body",
      fix: "Use @RequestPart or @RequestParam.",
      at: undefined,
    };
    return void reading.report(unsupportedType(reading.site.at, typeName, "bound", obstacle));
  }
  const optional = readOptional(attributes, common.type, false, reading);
  return {
    ...common,
    kind: "body",
    type: asStructure(common.type),
    name: objectName(reading),
    typeName,
    optional,
  };
}

export function readPart(marker: Marker, reading: ValueReading): ValueParameter | undefined {
  const { site, types } = reading;
  const asText = types.attempt(site.type, "text");
  if ("kind" in asText && holdsFiles(valuesOf(asText) ?? asText)) return readText(marker, reading);
  const attributes = new Attributes(marker, reading, ["name", "required"]);
  const name = attributes.one("name", "string")?.value || site.name;
  if (name === undefined) return void reading.report(unnamedParameter(site.at, marker.name));
  const common = readCommon("body", reading);
  if (common === undefined) return undefined;
  const optional = readOptional(attributes, common.type, false, reading);
  return {
    ...common,
    kind: "part",
    type: asStructure(common.type),
    name,
    typeName: nameOfType(reading),
    optional,
  };
}

export function readForm(marker: Marker, reading: ValueReading): FormParameter | undefined {
  const { site, types } = reading;
  const attributes = new Attributes(marker, reading, ["name", "binding"]);
  const name = attributes.one("name", "string")?.value || objectName(reading);
  const given = attributes.raw("binding");
  const fields = given?.kind === "list" ? attributes.strings("binding") : undefined;
  const binding = fields?.map(({ value }) => value) ?? attributes.one("binding", "boolean")?.value;

  const attempt = types.attempt(site.type, "form");
  const isObject = (type: TypeModel): boolean =>
    membersOf(asStructure(without(type, "undefined", "null"))).every(
      ({ kind }) => kind === "object" || kind === "map" || kind === "anyObject",
    );
  if ("kind" in attempt ? !isObject(attempt) : binding === false) {
    if (marker.node === site.declaration)
      return void readText({ ...marker, name: "RequestParam" }, reading);
    const type = { kind: "unknown" } as const;
    return {
      kind: "form",
      name,
      identifier: site.name,
      type,
      binding: false,
      optional: site.optional,
      schema: undefined,
      at: site.at,
      ...documentationOfSite(reading),
    };
  }
  const common = readCommon("form", reading);
  if (common === undefined) return undefined;
  const type = asStructure(without(common.type, "null"));
  for (const { value, at } of fields ?? []) {
    const known = missingField(type, splitName(value));
    if (known) reading.report(unknownBindingField(at, value, writtenType(reading), known));
  }
  return { ...common, kind: "form", name, type, binding, optional: site.optional };
}

/** If a path leads nowhere, the fields that there are where it goes astray. */
function missingField(type: TypeModel, path: readonly string[]): string[] | undefined {
  let types = [type];
  let prefix = "";
  for (const step of path.filter((name) => !/^\d+$/.test(name))) {
    const members = types
      .flatMap(membersOf)
      .flatMap((member) => membersOf(asStructure("item" in member ? member.item : member)));
    const open = members.some((member) =>
      member.kind === "object"
        ? member.indexes.length > 0
        : ["map", "unknown", "anyObject"].includes(member.kind),
    );
    if (open || step === "*") return undefined;
    const properties = members.flatMap((member) =>
      member.kind === "object" ? member.properties : [],
    );
    types = properties.filter(({ name }) => name === step).map((property) => property.type);
    if (types.length === 0) return [...new Set(properties.map(({ name }) => prefix + name))];
    prefix += `${step}.`;
  }
  return undefined;
}
