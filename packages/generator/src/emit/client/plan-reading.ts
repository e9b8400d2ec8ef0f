// Plans how a call asks for its answer and reads it. A handler that returns `Pet[]` and produces XML or
// JSON is asked for JSON, which is parsed, and the call's type is `Promise<Pet[]>`. If it produces only
// XML, the answer is read as text, and the type is `Promise<string>`.
import { heldProduces } from "#runtime/routing/condition-rules.js";
import { isCompatible, parseMediaType } from "#runtime/routing/media-type.js";
import type { Route } from "../../routing/mappings/route.js";
import type { Handler } from "../../model/application.js";
import { allows, membersOf, type TypeModel } from "../../model/type.js";
import { either } from "../../types/print-type.js";
import { type Body, bodiesOf } from "../wire/describe-answer.js";
import { BYTES_TYPE, isJson, isXml, JSON_TYPE, namedTypes } from "../wire/media-types.js";
import type { Refer } from "../wire/name-types.js";
import { printType } from "./print-type.js";
import type { WireReading, WireRoute } from "./support/table.js";

const EVENTS_TYPE = "text/event-stream";
const LINES_TYPE = "application/x-ndjson";

/** How a call asks for its answer and reads it. */
export interface Reading {
  readonly wire: Pick<WireRoute, "accept" | "read" | "nullable" | "eventData">;
  /** The type of what the call gives for some bodies, or else for all that the handler declares. */
  readonly printResult: (refer: Refer, given?: readonly Body[]) => string;
}

/** How one kind of body is read, and the type of what comes of it. */
interface BodyReading {
  readonly read: readonly WireReading[];
  readonly print: (refer: Refer) => string;
}

export function planReading(route: Route<Handler>, method: string): Reading {
  const bodies: Body[] = method === "HEAD" ? [{ kind: "response" }] : bodiesOf(route.handler);
  const accept = chooseAccept(route, bodies);
  const { status } = route.handler;
  if (status && status.code >= 400) return { wire: { accept }, printResult: () => "never" };
  if (bodies.some(({ kind }) => kind === "view" || kind === "response"))
    return { wire: { accept, read: ["response"] }, printResult: () => "Response" };

  const nullable = bodies.some(allowsNull);
  const present = bodies.filter(hasValue);
  const readingFor = (body: Body): BodyReading => readingOf(body, accept, present.length > 1);
  const read = [...new Set(present.flatMap((body) => readingFor(body).read))];
  return {
    wire: {
      accept,
      read: read.length > 0 ? read : undefined,
      nullable: nullable || undefined,
      eventData: read.includes("events") ? eventDataOf(bodies) : undefined,
    },
    printResult: (refer, given = bodies) => {
      if (present.length === 0) return "void";
      const types = given.filter(hasValue).map((body) => readingFor(body).print(refer));
      const mayBeEmpty = given.some(({ kind }) => kind === "nothing") && !given.some(allowsNull);
      return either(mayBeEmpty ? [...types, nullable ? "null" : "undefined"] : types);
    },
  };
}

/** A problem has an error status, so it is thrown. */
function hasValue({ kind }: Body): boolean {
  return kind !== "nothing" && kind !== "problem";
}

function allowsNull(body: Body): boolean {
  return body.kind === "data" && allows(body.type, "null");
}

/** Whether server-sent events hold text, text or JSON, or else only JSON. */
function eventDataOf(bodies: readonly Body[]): WireRoute["eventData"] {
  const item = bodies.find((body) => body.kind === "events")?.item;
  if (item === undefined || membersOf(item.type).every(isText)) return "text";
  return membersOf(item.type).some(isText) ? "mixed" : undefined;
}

/** A string is the one thing that an event holds as it is. */
function isText(type: TypeModel): boolean {
  return type.kind === "literal"
    ? type.values.some((value) => typeof value === "string")
    : type.kind === "string";
}

/** Undefined for any type, which is also what makes a mapping without `produces` win. */
function chooseAccept(route: Route, bodies: readonly Body[]): string | undefined {
  if (route.produces.length === 0) return undefined;
  const named = namedTypes(route.produces);
  const usual = preferredTypes(bodies);
  const isProduced = (type: string): boolean =>
    Boolean(heldProduces(route.produces, [parseMediaType(type)!])?.length);
  const asMappingSpellsIt = (type: string): string =>
    named.find(
      (entry) =>
        !entry.includes("*") && isCompatible(parseMediaType(entry)!, parseMediaType(type)!),
    ) ?? type;
  return [
    ...usual.map(asMappingSpellsIt),
    ...(usual.length > 0 ? named.filter(isJson) : []),
    ...named,
    "text/plain",
    JSON_TYPE,
    BYTES_TYPE,
    "application/xml",
  ].find(isProduced);
}

/** The media types that the client reads best. */
function preferredTypes(bodies: readonly Body[]): string[] {
  if (bodies.some(({ kind }) => kind === "events")) return [LINES_TYPE, EVENTS_TYPE];
  return bodies.some(({ kind }) => kind === "data" || kind === "unknown") ? [JSON_TYPE] : [];
}

/** @param mixed Whether the handler answers in other ways too. */
function readingOf(body: Body, accept: string | undefined, mixed: boolean): BodyReading {
  const fixed = (type: string, ...read: WireReading[]): BodyReading => ({
    read,
    print: () => type,
  });
  const asJson = accept === undefined || isJson(accept);
  if (body.kind === "text" && body.literals && !isXml(accept ?? "")) {
    const { type } = body.literals;
    return { read: ["text", "json"], print: (refer) => printType(type, "output", refer) };
  }
  switch (body.kind) {
    case "data":
      if (asJson)
        return {
          read: ["json"],
          print: (refer) => printType(body.type, "output", refer),
        };
      return /^text\/|urlencoded/i.test(accept) || isXml(accept)
        ? fixed("string", "text")
        : fixed("Uint8Array", "bytes");
    case "events": {
      const { item } = body;
      const print = (refer: Refer, untyped: string): string =>
        item ? printType(item.type, "output", refer) : untyped;
      if (accept?.toLowerCase().startsWith(EVENTS_TYPE))
        return {
          read: ["events"],
          print: (refer) => `AsyncIterable<ServerEvent<${print(refer, "string")}>>`,
        };
      if (accept?.toLowerCase().startsWith(JSON_TYPE) && isJson(accept))
        return { read: ["json"], print: (refer) => `(${print(refer, "unknown")})[]` };
      if (accept !== undefined && !/json/i.test(accept))
        return fixed("ReadableStream<Uint8Array>", "stream");
      return { read: ["lines"], print: (refer) => `AsyncIterable<${print(refer, "unknown")}>` };
    }
    case "bytes":
      return fixed("Uint8Array", "bytes");
    case "stream":
      return fixed("ReadableStream<Uint8Array>", "stream");
    case "formData":
      // A `Response` reads no other kind of multipart.
      return accept === undefined || /^multipart\/form-data/i.test(accept)
        ? fixed("FormData", "form")
        : fixed("Uint8Array", "bytes");
    case "unknown":
      return fixed("unknown", "json", "text", "bytes", "lines", "events");
    default:
      // A string under a JSON type is JSON already, and cannot be told from data beside it.
      return fixed(mixed && accept !== undefined && asJson ? "unknown" : "string", "text");
  }
}
