import { ts } from "ts-morph";
import { invalidSchema } from "../../diagnostics/messages/binding.js";
import { requiredWithoutUndefined } from "../../diagnostics/messages/handlers.js";
import type { Schema } from "../../model/binding.js";
import type { Location } from "../../model/location.js";
import { mapParts } from "../../types/walk.js";
import type { Documentation } from "../../model/method.js";
import { allows, membersOf, type TypeModel, without } from "../../model/type.js";
import type { Attributes } from "../constants/attributes.js";
import { type Context, documentationOf, locate } from "../project/context.js";
import type { ParameterSite } from "./parameter-site.js";
import { applyDateFormat } from "../types/read-date-format.js";
import { UNDOCUMENTED } from "../types/read-property.js";
import { displayName, shorten } from "../types/name-type.js";
import { type TypeReader, typeName } from "../types/type-reader.js";
import type { Usage } from "../types/build-model.js";

/** The context of reading one parameter. */
export interface ValueReading extends Context {
  readonly site: ParameterSite;
  readonly types: TypeReader;
  readonly variables: readonly (readonly string[])[];
}

/** What every bound parameter has, whatever its source. */
export interface Common extends Documentation {
  readonly identifier: string | undefined;
  readonly type: TypeModel;
  readonly schema: Schema | undefined;
  readonly at: Location;
}

export function nameOfType({ site, checker }: ValueReading): string {
  const unknown = site.type.flags & ts.TypeFlags.Unknown;
  return typeName(unknown ? site.type : checker.getNonNullableType(site.type), checker);
}

/** The parameter's type for a message: as it is written, unless a subclass fills it in. */
export function writtenType({ site, checker }: ValueReading): string {
  const node = site.declaration.type;
  const same =
    node &&
    checker.getNonNullableType(checker.getTypeFromTypeNode(node)) ===
      checker.getNonNullableType(site.type);
  return same ? shorten(node.getText()) : displayName(site.type, checker);
}

export function readCommon(usage: Usage, reading: ValueReading): Common | undefined {
  const { site, types } = reading;
  const found = readSchema(reading);
  // A schema's defaults and transforms start from its input, which may be wider than its output.
  const input = usage !== "text" && found?.input ? types.attempt(found.input, usage) : undefined;
  const usable =
    input &&
    "kind" in input &&
    (usage === "body" ||
      membersOf(without(input, "undefined")).every(({ kind }) => kind === "object"));
  const declared = usable ? input : types.read(site.type, usage, site.at, writtenType(reading));
  if (declared === undefined) return undefined;
  const described = usable && usage === "form" ? describeCoerced(declared, reading) : declared;
  const constrained = types.constrain(without(described, "undefined"), site, site.type);
  const replaces = found?.input !== undefined;
  return {
    identifier: site.name,
    type: applyDateFormat(constrained, site.markers, reading),
    schema: found && { reference: found.reference, replaces },
    at: site.at,
    ...documentationOfSite(reading),
  };
}

/** The input type of `z.coerce.number()` is `unknown`, but a caller should be told to send a number. */
function describeCoerced(input: TypeModel, { site, types, checker }: ValueReading): TypeModel {
  const output = types.attempt(checker.getNonNullableType(site.type), "form");
  if (input.kind !== "object" || !("kind" in output) || output.kind !== "object") return input;
  return mapParts(input, ({ type: field, name }) => {
    const json = output.properties.find((other) => other.name === name)?.type;
    const simple = json && ["string", "number", "bigint", "boolean", "date"].includes(json.kind);
    return field.kind === "unknown" && simple ? { kind: "unknown", json } : field;
  });
}

export function documentationOfSite({ site, checker }: ValueReading): Documentation {
  const symbol = checker.getSymbolAtLocation(site.declaration.name);
  const commented = [site.declaration, site.declaration.parent].some(
    (node) => "jsDoc" in node && node.jsDoc !== undefined,
  );
  return symbol && commented ? documentationOf(symbol, checker) : UNDOCUMENTED;
}

/** `input` is the schema's input type, if its output is the parameter's type. */
function readSchema({
  site,
  checker,
  referenceTo,
  report,
}: ValueReading):
  (Pick<Schema, "reference"> & { readonly input: ts.Type | undefined }) | undefined {
  const [given] = site.markers
    .filter(({ name }) => name === "Valid" || name === "Validated")
    .flatMap(({ args }) => args);
  if (given === undefined) return undefined;
  const refuse = (why: string): undefined => void report(invalidSchema(locate(given.node), why));
  if (given.kind !== "symbol") return refuse("is not a named constant");
  const property = (type: ts.Type | undefined, name: string): ts.Type | undefined => {
    const symbol = type && checker.getNonNullableType(type).getProperty(name);
    return symbol && checker.getTypeOfSymbol(symbol);
  };
  const standard = property(checker.getTypeOfSymbol(given.symbol), "~standard");
  if (standard === undefined)
    return refuse(`${given.symbol.name} does not implement Standard Schema`);
  const reference = referenceTo(given.symbol);
  if (reference === undefined) return refuse(`${given.symbol.name} is not exported`);
  const types = property(standard, "types");
  const output = property(types, "output");
  const same =
    output && checker.getNonNullableType(output) === checker.getNonNullableType(site.type);
  return { reference, input: same ? property(types, "input") : undefined };
}

/** Whether the handler may get `undefined`. A type that allows only `null` gets that instead. */
export function readOptional(
  attributes: Attributes,
  type: TypeModel,
  hasDefault: boolean,
  reading: ValueReading,
): boolean {
  const { site } = reading;
  const required = attributes.one("required", "boolean");
  if (required === undefined) return site.optional;
  if (
    !required.value &&
    !site.optional &&
    !hasDefault &&
    type.kind !== "unknown" &&
    !allows(type, "null")
  ) {
    reading.report(requiredWithoutUndefined(required.at, site.at, site.method.id));
  }
  return !required.value && (site.optional || type.kind === "unknown");
}
