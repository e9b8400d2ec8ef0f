import { type Projection, writeJson } from "./projection.js";
import type { BodyStream } from "../http/exchange.js";
import { setHeader, stagedHeader } from "../http/response-headers.js";
import { negotiate, notAcceptable } from "./negotiate.js";
import { ServerSentEvent } from "./server-sent-event.js";
import { hasMethod, pullFrom } from "./streams.js";
import type { Writer } from "./writer.js";

// An EventSource always asks for its type, so a client that asks for nothing gets the simpler one.
const FORMATS = ["application/x-ndjson", "text/event-stream"];

/** Writes an async iterable as NDJSON or server-sent events, an item at a time. */
export function createEventWriter(
  projection: Projection = "any",
): Writer<AsyncIterable<unknown> | { getReader(): unknown }> {
  return {
    accepts: (value) => hasMethod(value, Symbol.asyncIterator) || hasMethod(value, "getReader"),
    write(exchange, value, produces): void {
      let essence = "";
      // Staged first, so that a refusal closes it.
      exchange.body = pullFrom(value, (item) => encodeItem(item, essence, projection));
      const [choice] = negotiate(exchange, produces, FORMATS);
      if (choice === undefined) throw notAcceptable(produces ?? FORMATS);
      essence = choice.essence;
      const needsCharset =
        essence.startsWith("text/") &&
        essence !== "text/event-stream" &&
        choice.charset === undefined;
      setHeader(
        exchange,
        "content-type",
        needsCharset ? `${choice.text}; charset=utf-8` : choice.text,
      );
      if (stagedHeader(exchange, "cache-control") === undefined)
        setHeader(exchange, "cache-control", "no-cache");
      if (essence === "application/json") exchange.body = asArray(exchange.body);
    },
  };
}

function encodeItem(item: unknown, essence: string, projection: Projection): string {
  const { data, fields } =
    item instanceof ServerSentEvent ? (item as ServerSentEvent) : new ServerSentEvent(item);
  const isJson = /json/.test(essence);
  const text = typeof data === "string" && !isJson ? data : writeJson(data, projection);
  if (essence !== "text/event-stream")
    return typeof data === "string" && !isJson ? text : `${text}\n`;

  const lines = (name: string, value: string): string =>
    value
      .split(/\r\n|\r|\n/)
      .map((line) => `${name}: ${line}\n`)
      .join("");
  let event = fields.comment === undefined ? "" : lines("", fields.comment);
  for (const name of ["event", "id", "retry"] as const) {
    if (fields[name] === undefined) continue;
    if (/[\r\n\0]/.test(`${fields[name]}`))
      throw new TypeError(`The ${name} of a server-sent event may not hold a line break.`);
    event += `${name}: ${fields[name]}\n`;
  }
  return `${event}${data === undefined ? "" : lines("data", text)}\n`;
}

/** Lines of JSON as the items of one array. */
function asArray(lines: BodyStream): BodyStream {
  let before: string | undefined = "[";
  return {
    async next(): Promise<string | undefined> {
      if (before === undefined) return undefined;
      const line = (await lines.next()) as string | undefined;
      const chunk = line === undefined ? (before === "[" ? "[]" : "]") : before + line;
      before = line === undefined ? undefined : ",";
      return chunk;
    },
    cancel: () => lines.cancel(),
  };
}
