import type { NameCondition, Route } from "../../routing/mappings/route.js";
import type { Documentation } from "../../model/method.js";
import { membersOf } from "../../model/type.js";
import { convertDefault } from "../../types/convert-default.js";
import { portablePattern } from "../../types/patterns.js";
import {
  contentKind,
  FORM_TYPE,
  type Input,
  isJson,
  isXml,
  mayBeMissing,
  MULTIPART_TYPE,
  namedTypes,
  type RequestShape,
  USUAL_TYPE,
} from "../wire/describe-request.js";
import type { Refer } from "../wire/name-types.js";
import { hasFields } from "./find-gaps.js";
import {
  anyOf,
  BINARY,
  documented,
  isRequired,
  literals,
  narrowed,
  type Schema,
  schemaOf,
} from "./schema.js";
import type { Slot } from "./template.js";

export interface Parameter {
  readonly name: string;
  readonly in: string;
  readonly required: boolean;
  readonly style?: string | undefined;
  readonly explode?: boolean | undefined;
  readonly schema: Schema;
}

/** What a body of one media type holds. */
export interface Media {
  readonly schema: Schema;
  readonly encoding?: Schema | undefined;
}

export interface RequestBody {
  readonly description?: string | undefined;
  readonly required: boolean;
  readonly content: Readonly<Record<string, Media>>;
}

/** One named value in a query, a header, a cookie or a form. */
interface Field extends Documentation {
  readonly name: string;
  readonly required: boolean;
  readonly schema: Schema;
  readonly style?: string | undefined;
}

function fieldsOf(input: Input, refer: Refer): Field[] {
  const { name, type, description, deprecated } = input;
  const own = { name, description, deprecated, required: !mayBeMissing(input) };
  if (input.kind === "part") {
    const direction = contentKind(type) === "data" ? "json" : "text";
    return [{ ...own, schema: schemaOf(type, direction, refer) }];
  }
  const members = membersOf(type);
  if (input.kind === "form" && members.every((member) => member.kind === "object")) {
    const properties = members.flatMap((member) => member.properties);
    const named = [...new Set(properties.map((property) => property.name))].map((field): Field => {
      const all = properties.filter((property) => property.name === field);
      return {
        ...all[0]!,
        required: all.filter((one) => isRequired(one, "text")).length === members.length,
        schema: anyOf(all.map((one) => schemaOf(one.type, "text", refer))),
        style: all.some((one) => hasFields(one.type)) ? "deepObject" : undefined,
      };
    });
    if (named.length > 0) return named;
  }
  const schema = schemaOf(type, "text", refer);
  if (input.kind !== "text") return [{ ...own, schema, style: "form" }];
  if (input.defaultValue === undefined) return [{ ...own, schema }];
  // The schema of text has no null, so a default that stands for it is left out.
  const fallback = convertDefault(input.defaultValue, type).value ?? undefined;
  return [{ ...own, schema: { ...schema, default: fallback } }];
}

/** @param name What the shared path calls the slot. */
export function pathParameter(
  { input, regex, isRest }: Slot,
  name: string,
  refer: Refer,
): Parameter {
  const [field] = input ? fieldsOf(input, refer) : [];
  const schema = field?.schema ?? { type: "string" };
  const note = isRest ? "The rest of the path, which may be several segments." : undefined;
  return {
    name,
    in: "path",
    required: true,
    ...documented({
      description: field?.description ?? note,
      deprecated: field?.deprecated ?? false,
    }),
    style: input?.place === "matrix" ? "matrix" : undefined,
    schema:
      regex === undefined
        ? schema
        : narrowed(schema, { pattern: portablePattern(`^(?:${regex})$`) }),
  };
}

/** The parameters outside the path, with those that the mapping's conditions ask for. */
export function namedParameters(route: Route, { inputs }: RequestShape, refer: Refer): Parameter[] {
  return (["query", "header", "cookie"] as const).flatMap((place) => {
    const parameters = inputs
      // Any header or cookie may be sent anyway.
      .filter((input) => input.place === place && (place === "query" || input.kind !== "all"))
      .flatMap((input) => fieldsOf(input, refer))
      .map((field): Parameter => {
        const { name, required, style, schema } = field;
        // A cookie's list is one value with commas.
        const explode = style ? true : place === "cookie" && "items" in schema ? false : undefined;
        return { name, in: place, required, ...documented(field), style, explode, schema };
      });
    const conditions = { query: route.params, header: route.headers, cookie: [] }[place];
    for (const condition of conditions) applyCondition(parameters, condition, place);
    return parameters;
  });
}

function applyCondition(parameters: Parameter[], condition: NameCondition, place: string): void {
  const { name, value, negated, text } = condition;
  const at = parameters.findIndex(
    (other) => (place === "header" ? other.name.toLowerCase() : other.name) === name,
  );
  // A name that must not be sent is no parameter; the operation's description tells of it.
  if (negated && value === undefined) return;
  const old: Parameter = parameters[at] ?? {
    name: text.split("=")[0]!.trim(),
    in: place,
    required: false,
    schema: { type: "string" },
  };
  let { schema } = old;
  if (value !== undefined) {
    const isTyped = ["integer", "number", "boolean"].includes(schema["type"] as string);
    const typed = isTyped && /^(?:-?[1-9]\d*|0|true|false)$/.test(value);
    const only = typed ? (JSON.parse(value) as number | boolean) : value;
    schema = negated ? narrowed(schema, { not: { enum: [only] } }) : literals([only]);
  }
  parameters[at < 0 ? parameters.length : at] = {
    ...old,
    required: old.required || !negated,
    schema,
  };
}

export function requestBody(
  route: Route,
  { inputs, formType }: RequestShape,
  refer: Refer,
): RequestBody | undefined {
  const named = namedTypes(route.consumes);
  const body = inputs.find(({ place }) => place === "body");
  if (body !== undefined) {
    const kind = contentKind(body.type);
    const mediaOf = (mediaType: string): Media => {
      if (kind === "text") return { schema: schemaOf(body.type, "text", refer) };
      if (kind === "bytes") return { schema: BINARY };
      const asText = mediaType === FORM_TYPE || isXml(mediaType);
      const known = asText || isJson(mediaType) || mediaType.includes("*");
      return { schema: known ? schemaOf(body.type, asText ? "text" : "json", refer) : BINARY };
    };
    const types = named.length > 0 ? named : [USUAL_TYPE[kind]];
    return {
      description: body.description,
      required: !mayBeMissing(body),
      content: Object.fromEntries(types.map((type) => [type, mediaOf(type)])),
    };
  }
  if (formType === undefined) {
    const content = Object.fromEntries(named.map((type) => [type, { schema: {} }]));
    return named.length > 0 ? { required: true, content } : undefined;
  }

  const sent = inputs.filter(({ place }) => place === "field" || place === "part");
  const all = sent.flatMap((input) => fieldsOf(input, refer));
  const fields = all.filter(({ style }) => style !== "form");
  const records = all.filter(({ style }) => style === "form").map(({ schema }) => schema);
  const required = [...new Set(fields.filter((field) => field.required).map(({ name }) => name))];
  const encodings = [
    ...fields.flatMap(({ name, style }) => (style ? [[name, { style, explode: true }]] : [])),
    ...sent
      .filter(({ kind }) => kind === "part")
      .map(({ name, type }) => [name, { contentType: USUAL_TYPE[contentKind(type)] }]),
  ];
  const media: Media = {
    schema: {
      type: "object",
      properties: Object.fromEntries(
        fields.map((field) => [field.name, { ...field.schema, ...documented(field) }]),
      ),
      required: required.length > 0 ? required : undefined,
      allOf: records.length > 0 ? records : undefined,
    },
    encoding: encodings.length > 0 ? (Object.fromEntries(encodings) as Schema) : undefined,
  };
  const types = [formType, ...named.filter((type) => type === MULTIPART_TYPE)];
  return {
    required: required.length > 0 || named.length > 0,
    content: Object.fromEntries(types.map((type) => [type, media])),
  };
}
