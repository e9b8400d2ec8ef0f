// Reads a `@ModelAttribute` parameter. `pet: Pet` is an object whose fields a form fills, and with
// `binding: ["name"]` only that one. No form can fill `pets: Pet[]`, so it is taken from the model as it is.

import { splitName } from "#runtime/request/forms/form-tree.js";
import { unknownBindingField } from "../../diagnostics/messages/binding.js";
import { unvalidatedAttribute } from "../../diagnostics/messages/checks.js";
import type { FormParameter } from "../../model/binding.js";
import { VALIDATION } from "../../model/decorators.js";
import { membersOf, type TypeModel, without } from "../../model/type.js";
import { childrenOf } from "../../types/walk.js";
import { Attributes } from "../constants/attributes.js";
import type { Marker } from "../constants/constant.js";
import type { ParameterSite } from "./parameter-site.js";
import { asStructure, objectName } from "./read-body.js";
import {
  documentationOfSite,
  type ParameterContext,
  readCommon,
  describeType,
} from "./read-common.js";
import { readSchema } from "./read-schema.js";
import { readText } from "./read-text.js";
import { warnOfUnusedSchema } from "./warn-of-unused-schema.js";

/** Reads a `@ModelAttribute`: an object that a form fills, or any value that the model holds. */
export function readForm(marker: Marker, reading: ParameterContext): FormParameter | undefined {
  const { site, types } = reading;
  const attributes = new Attributes(marker, reading, ["name", "binding", "split"]);
  const name = attributes.one("name", "string")?.value || objectName(reading);
  const fields =
    attributes.raw("binding")?.kind === "list" ? attributes.strings("binding") : undefined;
  const binding = fields?.map(({ value }) => value) ?? attributes.one("binding", "boolean")?.value;

  // A type that cannot be read is reported below, unless nothing is to be bound to it anyway.
  const attempt = types.attempt(site.type, "form");
  const onlyFromModel = attempt ? !isFillable(attempt) : binding === false;
  if (onlyFromModel) {
    if (marker.node !== site.declaration) return modelValue(name, reading);
    // The user wrote no marker, so cannot have meant the model. This reports that text cannot give it.
    readText({ ...marker, name: "RequestParam" }, reading);
    return undefined;
  }

  const common = readCommon("form", reading);
  if (common === undefined) return undefined;
  const validatesAll = asksForValidation(site) && !common.schema?.replaces;
  if (binding !== false || validatesAll) warnOfUnusedSchema(site, reading);
  const type = asStructure(without(common.type, "null"));
  for (const { value, at } of fields ?? []) {
    const known = fieldsWherePathFails(type, splitName(value));
    if (known) reading.report(unknownBindingField(at, value, describeType(reading), known));
  }
  const split = attributes.one("split", "boolean")?.value;
  return {
    ...common,
    kind: "form",
    name,
    type,
    binding,
    validatesAll,
    split,
    optional: site.optional,
  };
}

function asksForValidation({ markers }: ParameterSite): boolean {
  return markers.some(({ name }) => VALIDATION.includes(name));
}

function isFillable(type: TypeModel): boolean {
  return membersOf(asStructure(without(type, "undefined", "null"))).every(
    ({ kind }) => kind === "object" || kind === "map" || kind === "anyObject",
  );
}

/** A parameter that is taken from the model as it is. Only a schema can check it. */
function modelValue(name: string, reading: ParameterContext): FormParameter {
  const { site } = reading;
  const schema = readSchema(site, reading);
  if (schema === undefined && asksForValidation(site))
    reading.report(unvalidatedAttribute(site.at, describeType(reading)));
  return {
    kind: "form",
    name,
    identifier: site.name,
    type: { kind: "unknown" },
    binding: false,
    optional: site.optional,
    validatesAll: false,
    schema: schema && { reference: schema.reference, replaces: false },
    at: site.at,
    ...documentationOfSite(reading),
  };
}

/**
 * Follows a path of `binding` into a type. If it leads nowhere, gives the fields that there are at that
 * point: for `address.town`, perhaps `address.city` and `address.zip`.
 */
function fieldsWherePathFails(type: TypeModel, path: readonly string[]): string[] | undefined {
  let types = [type];
  let prefix = "";
  // A path need not give a list's index, so indexes are skipped, and a list stands for its items.
  for (const step of path.filter((name) => !/^\d+$/.test(name))) {
    const members = types
      .flatMap(membersOf)
      .map((member) => childrenOf(member, ["item"])[0] ?? member)
      .flatMap((member) => membersOf(asStructure(member)));
    if (step === "*" || members.some(takesAnyName)) return undefined;
    const properties = members.flatMap((member) =>
      member.kind === "object" ? member.properties : [],
    );
    types = properties.filter(({ name }) => name === step).map((property) => property.type);
    if (types.length === 0) return [...new Set(properties.map(({ name }) => prefix + name))];
    prefix += `${step}.`;
  }
  return undefined;
}

function takesAnyName(type: TypeModel): boolean {
  if (type.kind === "object") return type.indexes.length > 0;
  return ["map", "unknown", "anyObject"].includes(type.kind);
}
