import { ts } from "ts-morph";
import { requiredWithoutUndefined } from "../../diagnostics/messages/handlers.js";
import type { Schema } from "../../model/binding.js";
import type { Location } from "../../model/location.js";
import { mapParts } from "../../types/walk.js";
import type { Documentation } from "../../model/method.js";
import { allows, membersOf, type TypeModel, without } from "../../model/type.js";
import type { Attributes } from "../constants/attributes.js";
import { readInitializer } from "../constants/read-initializer.js";
import type { Context } from "../project/context.js";
import { documentationOf, hasDocComment } from "../project/read-documentation.js";
import type { ParameterSite, PathVariables } from "./parameter-site.js";
import { applyDateFormat } from "../types/read-date-format.js";
import { UNDOCUMENTED } from "../types/read-property.js";
import { displayName, shorten, typeName } from "../types/facts/name-type.js";
import type { TypeReader } from "../types/type-reader.js";
import type { Usage } from "../types/build-model.js";
import { readSchema } from "./read-schema.js";
import { warnOfUnusedSchema } from "./warn-of-unused-schema.js";

/** The context of reading one parameter. */
export interface ParameterContext extends Context {
  readonly site: ParameterSite;
  readonly types: TypeReader;
  readonly variables: PathVariables;
}

/** What every bound parameter has, whatever its source. */
export interface Common extends Documentation {
  readonly identifier: string | undefined;
  readonly type: TypeModel;
  readonly schema: Schema | undefined;
  readonly at: Location;
}

/** The name that converters and messages know a body by, such as `Pet[]`. */
export function nameOfType({ site, checker }: ParameterContext): string {
  const unknown = site.type.flags & ts.TypeFlags.Unknown;
  return typeName(unknown ? site.type : checker.getNonNullableType(site.type), checker);
}

/** The parameter's type for a message: as it is written, unless a subclass fills it in. */
export function describeType({ site, checker }: ParameterContext): string {
  const node = site.declaration.type;
  const same =
    node &&
    checker.getNonNullableType(checker.getTypeFromTypeNode(node)) ===
      checker.getNonNullableType(site.type);
  return same ? shorten(node.getText()) : displayName(site.type, checker);
}

/** Undefined after a reported error. */
export function readCommon(usage: Usage, reading: ParameterContext): Common | undefined {
  const { site, types } = reading;
  const schema = readSchema(site, reading);
  // Whether a form is checked depends on its `binding`, so read-form.ts warns of that.
  if (usage !== "form") warnOfUnusedSchema(site, reading);
  const declared =
    (schema?.input && readSchemaInput(schema.input, usage, reading)) ??
    types.read(site.type, usage, site.at, describeType(reading));
  if (declared === undefined) return undefined;
  const constrained = types.constrain(without(declared, "undefined"), site, site.type);
  return {
    identifier: site.name,
    type: applyDateFormat(constrained, site.markers, reading),
    schema: schema && {
      reference: schema.reference,
      replaces: schema.input !== undefined,
      nullAsAbsent: reading.nullAsAbsent,
    },
    at: site.at,
    ...documentationOfSite(reading),
  };
}

/**
 * A schema's defaults and transforms start from its input type, which may be wider than the parameter's.
 * So a body or a form is checked against that, if it can be.
 */
function readSchemaInput(
  type: ts.Type,
  usage: Usage,
  reading: ParameterContext,
): TypeModel | undefined {
  if (usage === "text") return undefined;
  const input = reading.types.attempt(type, usage);
  if (input === undefined || usage === "body") return input;
  const isObject = membersOf(without(input, "undefined")).every(({ kind }) => kind === "object");
  return isObject ? describeCoerced(input, reading) : undefined;
}

/** The input type of `z.coerce.number()` is `unknown`, but a caller should be told to send a number. */
function describeCoerced(input: TypeModel, { site, types, checker }: ParameterContext): TypeModel {
  const output = types.attempt(checker.getNonNullableType(site.type), "form");
  if (input.kind !== "object" || output?.kind !== "object") return input;
  return mapParts(input, ({ type: field, name }) => {
    const json = output.properties.find((other) => other.name === name)?.type;
    const simple = json && ["string", "number", "bigint", "boolean", "date"].includes(json.kind);
    return field.kind === "unknown" && simple ? { kind: "unknown", json } : field;
  });
}

export function documentationOfSite(reading: ParameterContext): Documentation {
  const { site, checker } = reading;
  const symbol = checker.getSymbolAtLocation(site.declaration.name);
  const commented = [site.declaration, site.declaration.parent].some(hasDocComment);
  return {
    ...(symbol && commented ? documentationOf(symbol, checker) : UNDOCUMENTED),
    ...readInitializer(site.declaration, reading),
  };
}

/** Whether the handler may get `undefined`. A type that allows only `null` gets that instead. */
export function readOptional(
  attributes: Attributes,
  type: TypeModel,
  hasDefault: boolean,
  reading: ParameterContext,
): boolean {
  const { site } = reading;
  const required = attributes.one("required", "boolean");
  if (required === undefined) return site.optional;
  if (required.value) return false;
  if (site.optional || type.kind === "unknown") return true;
  if (!hasDefault && !allows(type, "null")) {
    reading.report(requiredWithoutUndefined(required.at, site.at, site.method.id));
  }
  return false;
}
