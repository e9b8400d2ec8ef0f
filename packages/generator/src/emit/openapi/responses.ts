// Lists the ways in which a route may answer: by its handler, with a 400, and by its exception handlers.
import { HttpStatus } from "#runtime/api/constants.js";
import type { Route } from "../../routing/mappings/route.js";
import type { Handler, HandlerMethod } from "../../model/application.js";
import { allows } from "../../model/type.js";
import { type Body, bodiesOf } from "../wire/describe-answer.js";
import {
  BYTES_TYPE,
  isJson,
  isXml,
  JSON_TYPE,
  MULTIPART_TYPE,
  namedTypes,
} from "../wire/describe-request.js";
import type { Refer } from "../wire/name-types.js";
import { BINARY, reference, type Schema } from "./json-schema.js";
import { schemaOf } from "./schema.js";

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

const USUAL_TYPES: Readonly<Record<Body["kind"], readonly string[]>> = {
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
export function describeStatus(status: string): string {
  if (status === "default") return "An error";
  if (status === "2XX") return "Another status that the handler chooses";
  const [name = `Status ${status}`] =
    Object.entries(HttpStatus).find(([, code]) => String(code) === status) ?? [];
  return name === "OK" ? name : name.charAt(0) + name.slice(1).toLowerCase().replaceAll("_", " ");
}

/** @param mayBeInvalid Whether the request holds anything that the router checks. */
export function answersOf(route: Route<Handler>, mayBeInvalid: boolean, refer: Refer): Answer[] {
  const { handler } = route;
  const { exceptionHandlers, adviceHandlers } = handler.controller;
  const own = answersBy(handler, "200", namedTypes(route.produces), refer);
  const choosesStatus =
    handler.results.some(({ kind }) => kind === "entity") ||
    bodiesOf(handler).some(({ kind }) => kind === "response");
  const chosen = own
    .filter(({ status }) => choosesStatus && status.startsWith("2"))
    .map(({ content }) => ({ status: "2XX", content }));
  const redirects = handler.targets.some(({ value }) => value.startsWith("redirect:"));
  const problem = (status: string): Answer => ({
    status,
    content: { mediaType: PROBLEM_TYPE, schema: reference("ProblemDetail") },
  });
  return [
    ...own,
    ...chosen,
    ...(redirects && handler.status === undefined ? [{ status: "302" }] : []),
    ...(mayBeInvalid ? [problem("400")] : []),
    problem("default"),
    ...[...exceptionHandlers, ...adviceHandlers].flatMap((method) =>
      answersBy(method, "default", [], refer),
    ),
  ];
}

function answersBy(
  method: HandlerMethod,
  usualStatus: string,
  produces: readonly string[],
  refer: Refer,
): Answer[] {
  const declared = method.status && String(method.status.code);
  return bodiesOf(method).flatMap((body): Answer[] => {
    const status = declared ?? (body.kind === "problem" ? "default" : usualStatus);
    if (body.kind === "nothing") return [{ status }];
    const types =
      produces.length > 0 && body.kind !== "problem" ? produces : USUAL_TYPES[body.kind];
    return types.map((mediaType) => ({
      status,
      content: { mediaType, schema: contentOf(body, mediaType, refer) },
    }));
  });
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
