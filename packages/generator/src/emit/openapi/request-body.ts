// An operation's `requestBody`: one value that is the whole body, or a form of fields and parts.
import type { Route } from "../../routing/mappings/route.js";
import {
  contentKind,
  type Input,
  mayBeMissing,
  type RequestShape,
} from "../wire/describe-request.js";
import {
  isForm,
  isJson,
  isXml,
  MULTIPART_TYPE,
  namedTypes,
  USUAL_TYPE,
} from "../wire/media-types.js";
import type { Refer } from "../wire/name-types.js";
import { fieldsOf, schemaOfInput } from "./fields.js";
import { BINARY, documented, type Schema } from "./json-schema.js";
import { examplesOf, valueOf } from "./values.js";

/** What a body of one media type holds. */
export interface Media {
  readonly schema: Schema;
  readonly encoding?: Schema | undefined;
  readonly example?: unknown;
  readonly examples?: Schema | undefined;
}

export interface RequestBody {
  readonly description?: string | undefined;
  readonly required: boolean;
  readonly content: Readonly<Record<string, Media>>;
}

export function requestBody(
  route: Route,
  { inputs, formType }: RequestShape,
  refer: Refer,
): RequestBody | undefined {
  const consumed = namedTypes(route.consumes);
  const body = inputs.find(({ place }) => place === "body");
  if (body !== undefined) return wholeBody(body, consumed, refer);
  if (formType !== undefined) return formBody(inputs, formType, consumed, refer);
  if (consumed.length === 0) return undefined;
  // The handler binds nothing from the body, but its mapping wants one.
  return {
    required: true,
    content: Object.fromEntries(consumed.map((type) => [type, { schema: {} }])),
  };
}

function wholeBody(body: Input, consumed: readonly string[], refer: Refer): RequestBody {
  const kind = contentKind(body.type);
  // Tools look for a body's examples beside its schema, and not in it.
  const bare = { ...body, examples: [] };
  const schemaFor = (mediaType: string): Schema => {
    if (kind === "bytes") return BINARY;
    if (isXml(mediaType) && body.kind === "body" && body.xmlRoot)
      return { ...schemaOfInput(bare, "text", refer), xml: body.xmlRoot };
    if (kind === "text" || isForm(mediaType) || isXml(mediaType)) {
      return schemaOfInput(bare, "text", refer);
    }
    // Any other type is for one of the server's own converters, whose format is not known here.
    return isJson(mediaType) || mediaType.includes("*")
      ? schemaOfInput(bare, "json", refer)
      : BINARY;
  };
  const examples = (body.examples ?? []).map((one) => valueOf(one, body.type, "json"));
  const types = consumed.length > 0 ? consumed : [USUAL_TYPE[kind]];
  return {
    description: body.description,
    required: !mayBeMissing(body),
    content: Object.fromEntries(
      types.map((type) => [type, { schema: schemaFor(type), ...examplesOf(examples) }]),
    ),
  };
}

function formBody(
  inputs: readonly Input[],
  formType: string,
  consumed: readonly string[],
  refer: Refer,
): RequestBody {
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
  const types = [formType, ...consumed.filter((type) => type === MULTIPART_TYPE)];
  return {
    required: required.length > 0 || consumed.length > 0,
    content: Object.fromEntries(types.map((type) => [type, media])),
  };
}
