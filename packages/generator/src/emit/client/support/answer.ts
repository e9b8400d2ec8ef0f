// Reading an answer: as a value, as a stream of values, or as an error.

import { isJson } from "#runtime/http/is-json.js";
import type { WireReading, WireRoute } from "./table.js";

/** One wrong value of a request. */
export interface InvalidValue {
  source: "path" | "query" | "header" | "cookie" | "matrix" | "form" | "body" | "part";
  /** A parameter's name, or a place in a body such as `items[0].qty`. */
  path: string;
  expected: string;
  message: string;
}

/** An error answer in the form of RFC 9457. Other members are extensions. */
export interface ProblemDetail {
  type: string;
  title: string;
  status: number;
  detail?: string;
  instance?: string;
  /** The wrong values, in a 400. */
  errors?: InvalidValue[];
  [extension: string]: unknown;
}

/** What a call throws when the answer has an error status. */
export class ProblemError extends Error {
  override readonly name = "ProblemError";
  readonly status: number;
  /** The answer's problem document, or one that is made from its status. */
  readonly problem: ProblemDetail;
  /** The answer's body: parsed if it is JSON, and otherwise as text. */
  readonly body: unknown;
  /** Its body has been read. */
  readonly response: Response;
  /** The call that got the answer, such as `PetController.find`. */
  readonly handler?: string | undefined;

  constructor(response: Response, body: unknown, handler?: string) {
    const { status, statusText } = response;
    const sent = isProblem(response) && typeof body === "object" ? body : {};
    const title = statusText || `HTTP ${status}`;
    const problem: ProblemDetail = { type: "about:blank", title, status, ...sent };
    super(`${status} ${problem.title}${problem.detail ? `: ${problem.detail}` : ""}`);
    this.status = status;
    this.problem = problem;
    this.body = body;
    this.response = response;
    this.handler = handler;
  }
}

/** One server-sent event. */
export interface ServerEvent<T> {
  data: T;
  event?: string;
  id?: string;
  retry?: number;
}

function mediaTypeOf(response: Response): string {
  return (response.headers.get("content-type") ?? "").replace(/\s*;.*/, "").toLowerCase();
}

function isProblem(response: Response): boolean {
  return mediaTypeOf(response) === "application/problem+json";
}

function parseOrKeep(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** `Response.text` would take every charset for UTF-8, and drop a leading U+FEFF. */
async function readText(response: Response): Promise<string> {
  const charset = /;\s*charset="?([\w-]+)/i.exec(response.headers.get("content-type") ?? "")?.[1];
  const ignoreBOM = !/^utf-16/i.test(charset ?? "");
  return new TextDecoder(charset ?? "utf-8", { ignoreBOM }).decode(await response.arrayBuffer());
}

/** Leaving the loop early cancels the request. */
async function* readLines(response: Response): AsyncGenerator<string, void> {
  const reader = response.body?.getReader();
  if (reader === undefined) return;
  const decoder = new TextDecoder();
  let pending = "";
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) {
      const lines = decoder.decode(step.value as Uint8Array, { stream: true }).split("\n");
      lines[0] = pending + (lines[0] ?? "");
      pending = lines.pop() ?? "";
      for (const line of lines) yield line.replace(/\r$/, "");
    }
    if (pending !== "") yield pending;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

async function* readItems(response: Response): AsyncGenerator<unknown, void> {
  for await (const line of readLines(response)) if (line !== "") yield JSON.parse(line);
}

async function* readEvents(route: WireRoute, response: Response): AsyncGenerator<unknown, void> {
  const parse = (text: string): unknown => {
    if (route.eventData === "text") return text;
    return route.eventData === "mixed" ? parseOrKeep(text) : JSON.parse(text);
  };
  let fields: Record<string, string | number> = {};
  let data: string[] = [];
  for await (const line of readLines(response)) {
    const [, name = "", value = ""] = /^([^:]*):? ?([^]*)/.exec(line) ?? [];
    if (name === "data") data.push(value);
    if (name === "event" || name === "id") fields[name] = value;
    if (name === "retry") fields[name] = Number(value);
    // An empty line ends an event.
    if (line !== "") continue;
    if (data.length > 0) yield { ...fields, data: parse(data.join("\n")) };
    fields = {};
    data = [];
  }
}

/** Of the ways in which the handler may answer, the one that the Content-Type points to. */
function readingOf(possible: readonly WireReading[], mediaType: string): WireReading | undefined {
  const likely: WireReading[] = [];
  if (mediaType === "text/event-stream") likely.push("events");
  if (/(nd-?json|jsonl)$/.test(mediaType)) likely.push("lines");
  if (mediaType === "multipart/form-data") likely.push("form");
  if (isJson(mediaType)) likely.push("json");
  if (isJson(mediaType) || /^text\/|[/+]xml$/.test(mediaType)) likely.push("text");
  return [...likely, "bytes" as const, "stream" as const, ...possible].find((reading) =>
    possible.includes(reading),
  );
}

/** What a call gives for a response. It throws for an error status. */
export async function resultOf(route: WireRoute, response: Response): Promise<unknown> {
  const { read = [] } = route;
  const { status } = response;
  const mediaType = mediaTypeOf(response);
  // A redirect that was not followed cannot stand for the value that was promised.
  if (status >= 400 || (status >= 300 && read.length > 0 && read[0] !== "response")) {
    const text = await readText(response).catch(() => "");
    const body = isJson(mediaType) ? parseOrKeep(text) : text;
    throw new ProblemError(response, body, `${route.controller}.${route.handler}`);
  }
  if (read[0] === "response") return response;
  const reading = mediaType === "" || status === 204 ? undefined : readingOf(read, mediaType);
  switch (reading) {
    case "json":
      return JSON.parse(await readText(response));
    case "text":
      return readText(response);
    case "bytes":
      return new Uint8Array(await response.arrayBuffer());
    case "stream":
      return response.body ?? new Blob([]).stream();
    case "form":
      return response.formData();
    case "lines":
      return readItems(response);
    case "events":
      return readEvents(route, response);
    default:
      await response.body?.cancel();
      return route.nullable ? null : undefined;
  }
}
