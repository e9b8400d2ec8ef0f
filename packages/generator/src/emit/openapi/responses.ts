// An operation's `responses`: for each status that its routes may answer with, the media types and schemas.
import { HttpStatus } from "#runtime/api/constants.js";
import type { Plan, PlannedRoute } from "../../routing/plan.js";
import type { Handler } from "../../model/application.js";
import { groupBy } from "../../model/group-by.js";
import { allows } from "../../model/type.js";
import type { Body } from "../wire/describe-answer.js";
import {
  BYTES_TYPE,
  isJson,
  isXml,
  JSON_TYPE,
  MULTIPART_TYPE,
  namedTypes,
} from "../wire/media-types.js";
import { errorOutcomes, type Outcome, ownOutcomes } from "../wire/list-outcomes.js";
import type { Refer } from "../wire/name-types.js";
import { allowsNull, anyOf, BINARY, orNull, reference, type Schema } from "./json-schema.js";
import { schemaOf } from "./schema.js";
import { examplesOf } from "./values.js";

/** One way to answer. */
export interface Answer {
  /** A number, or OpenAPI's `2XX` or `default`. */
  readonly status: string;
  /** Undefined if there is no body. */
  readonly content?: { readonly mediaType: string; readonly schema: Schema } | undefined;
}

const PROBLEM_TYPE = "application/problem+json";
const TEXT = { type: "string" };

/** The schemas that every document has. */
export const PROBLEM_SCHEMAS: Readonly<Record<string, Schema>> = {
  InvalidValue: {
    type: "object",
    description: "One wrong value of a request.",
    properties: {
      source: {
        type: "string",
        enum: ["path", "query", "header", "cookie", "matrix", "form", "body", "part"],
      },
      path: TEXT,
      expected: TEXT,
      message: TEXT,
    },
    required: ["source", "path", "expected", "message"],
  },
  ProblemDetail: {
    type: "object",
    description: "An error answer in the form of RFC 9457.",
    properties: {
      type: TEXT,
      title: TEXT,
      status: { type: "integer" },
      detail: TEXT,
      instance: TEXT,
      errors: {
        type: "array",
        items: reference("InvalidValue"),
        description: "The wrong values, in a 400.",
      },
    },
    required: ["type", "title", "status"],
    additionalProperties: true,
  },
};

/** The media types of each kind of body, where a mapping has no `produces`. */
const ANSWER_TYPES: Readonly<Record<Body["kind"], readonly string[]>> = {
  nothing: [],
  text: ["text/plain"],
  bytes: [BYTES_TYPE],
  stream: [BYTES_TYPE],
  formData: [MULTIPART_TYPE],
  response: ["*/*"],
  unknown: [JSON_TYPE],
  data: [JSON_TYPE],
  feed: ["application/atom+xml", "application/rss+xml", "application/feed+json"],
  events: ["application/x-ndjson", "text/event-stream"],
  problem: [PROBLEM_TYPE],
  view: ["text/html"],
};

/** OpenAPI requires a description of every response, such as "Not found". */
function describeStatus(status: string): string {
  if (status === "default") return "An error";
  if (status === "2XX") return "A status that the handler chooses";
  const [name = `Status ${status}`] =
    Object.entries(HttpStatus).find(([, code]) => String(code) === status) ?? [];
  return name === "OK" ? name : name.charAt(0) + name.slice(1).toLowerCase().replaceAll("_", " ");
}

export function answersOf(route: PlannedRoute, plan: Plan, refer: Refer): Answer[] {
  const produces = namedTypes(route.produces);
  return [
    ...ownOutcomes(route.handler).flatMap((outcome) => answersFor(outcome, produces, refer)),
    // An exception handler is not held to the mapping's `produces`.
    ...errorOutcomes(route, plan).flatMap((outcome) => answersFor(outcome, [], refer)),
  ];
}

function answersFor(
  { status, body }: Outcome,
  produces: readonly string[],
  refer: Refer,
): Answer[] {
  if (body.kind === "nothing") return [{ status }];
  const types = produces.length > 0 && body.kind !== "problem" ? produces : ANSWER_TYPES[body.kind];
  return types.map((mediaType) => ({
    status,
    content: { mediaType, schema: contentOf(body, mediaType, refer) },
  }));
}

/** The `responses` of an operation that some handlers share. */
export function responsesOf(answers: readonly Answer[], handlers: readonly Handler[]): Schema {
  const stated = handlers.flatMap(({ tags }) => tags?.responses ?? []);
  const examples = handlers.flatMap(({ tags }) => tags?.examples ?? []);
  const [usual] = answers
    .filter(({ status, content }) => status.startsWith("2") && content)
    .map(({ status }) => status);

  const responses = [...groupBy(answers, ({ status }) => status)].map(([status, alike]) => {
    const contents = alike.flatMap(({ content }) => content ?? []);
    // OpenAPI cannot say that a body is optional. With `null`, a generated client at least has to check.
    const mayBeEmpty = contents.length > 0 && contents.length < alike.length;
    const values = examples
      .filter(({ subject = usual }) => subject === status)
      .map(({ value }) => (value.json === undefined ? value.text : value.json));
    const media = [...groupBy(contents, ({ mediaType }) => mediaType)].map(
      ([mediaType, same], _, all) => {
        const schema = anyOf(same.map((one) => one.schema));
        const takesExamples = mediaType !== PROBLEM_TYPE || all.length === 1;
        return [
          mediaType,
          {
            schema: mayBeEmpty && mediaType !== PROBLEM_TYPE ? orNull(schema) : schema,
            ...(takesExamples && examplesOf(values)),
          },
        ];
      },
    );
    const own = stated.find((one) => one.status === status && one.description)?.description;
    const description = own ?? describeStatus(status);
    const isNullable = contents.every(({ schema }) => allowsNull(schema));
    return [
      status,
      {
        description:
          mayBeEmpty && !isNullable ? `${description}\n\nThe body may be empty.` : description,
        content: media.length > 0 ? (Object.fromEntries(media) as Schema) : undefined,
      },
    ];
  });
  return Object.fromEntries(responses) as Schema;
}

/** For NDJSON and server-sent events, the schema is that of one item. */
function contentOf(body: Body, mediaType: string, refer: Refer): Schema {
  switch (body.kind) {
    case "data": {
      if (isXml(mediaType) && body.xmlRoot)
        return { ...schemaOf(body.type, "output", refer), xml: body.xmlRoot };
      if (isJson(mediaType) || isXml(mediaType) || mediaType.includes("*"))
        return schemaOf(body.type, "output", refer);
      return mediaType.startsWith("text/") || allows(body.type, "string") ? TEXT : BINARY;
    }
    case "events": {
      const item = body.item ? schemaOf(body.item.type, "output", refer) : {};
      return mediaType === JSON_TYPE ? { type: "array", items: item } : item;
    }
    case "bytes":
    case "stream":
      return BINARY;
    case "formData":
      return { type: "object", additionalProperties: true };
    case "problem":
      return reference("ProblemDetail");
    case "unknown":
    case "response":
      return {};
    default:
      if (body.kind === "text" && body.literals)
        return schemaOf(body.literals.type, "output", refer);
      // A string under a JSON type is JSON already.
      return isJson(mediaType) ? {} : TEXT;
  }
}
