// Writes the items of an async iterable as they come. The items { n: 1 } and { n: 2 } are sent as
//
//   application/x-ndjson   {"n":1}\n{"n":2}\n
//   text/event-stream      data: {"n":1}\n\ndata: {"n":2}\n\n
//   application/json       [{"n":1}\n,{"n":2}\n]
import type { BodyStream } from "../http/exchange.js";
import { setHeaderIfAbsent } from "../http/response-headers.js";
import { withHeartbeat } from "./heartbeat.js";
import { negotiate, notAcceptable } from "./negotiate.js";
import { isObservable, type Subscribable } from "./observables.js";
import type { Projection } from "./projection.js";
import { writeJson } from "./write-json.js";
import { hasMethod, pullFrom } from "./pull-from.js";
import { type EventFields, ServerSentEvent } from "./server-sent-event.js";
import { inCharset, stageType } from "./stage-body.js";
import type { Writer } from "./writer.js";

// An EventSource always asks for its type, so a client that asks for nothing gets the simpler one.
const FORMATS = ["application/x-ndjson", "text/event-stream"];

/** Well below the 60 seconds of silence after which nginx and many load balancers hang up. */
const DEFAULT_HEARTBEAT = 15_000;

/** Writes an async iterable or an observable as NDJSON or server-sent events, an item at a time. */
export function createEventWriter(
  projection: Projection = "any",
): Writer<AsyncIterable<unknown> | { getReader(): unknown } | Subscribable> {
  return {
    accepts: (value) =>
      hasMethod(value, Symbol.asyncIterator) ||
      hasMethod(value, "getReader") ||
      isObservable(value),
    write(exchange, value, produces): void {
      let essence = "";
      // Staged first, so that a refusal closes it.
      exchange.body = pullFrom(
        value,
        (item) => encodeItem(item, essence, projection),
        exchange.work,
      );
      const [choice] = negotiate(exchange, produces, FORMATS);
      if (choice === undefined) throw notAcceptable(produces ?? FORMATS);
      essence = choice.essence;
      // An event stream is always UTF-8, and takes no charset.
      stageType(exchange, choice, essence !== "text/event-stream");
      setHeaderIfAbsent(exchange, "cache-control", "no-cache");
      if (essence === "application/json") exchange.body = asArray(exchange.body);
      // Without this header, nginx holds items back until it has a buffer full of them.
      else setHeaderIfAbsent(exchange, "x-accel-buffering", "no");
      exchange.body = inCharset(exchange, choice, exchange.body);
      const { heartbeat = DEFAULT_HEARTBEAT } = exchange.app.options;
      if (essence === "text/event-stream" && heartbeat > 0)
        exchange.body = withHeartbeat(exchange.body, heartbeat);
    },
  };
}

function encodeItem(item: unknown, essence: string, projection: Projection): string {
  const { data, fields } =
    item instanceof ServerSentEvent ? (item as ServerSentEvent) : new ServerSentEvent(item);
  // In application/json, x-ndjson, jsonl and their like, a string needs its quotes too.
  const isBareText = typeof data === "string" && !essence.includes("json");
  const text = isBareText ? data : writeJson(data, projection);
  if (essence === "text/event-stream")
    return encodeEvent(data === undefined ? undefined : text, fields);
  return isBareText ? text : `${text}\n`;
}

function encodeEvent(data: string | undefined, fields: EventFields): string {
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
  return `${event}${data === undefined ? "" : lines("data", data)}\n`;
}

/** Lines of JSON as the items of one array. */
function asArray(lines: BodyStream): BodyStream {
  let started = false;
  let ended = false;
  return {
    async next(): Promise<string | undefined> {
      if (ended) return undefined;
      const line = (await lines.next()) as string | undefined;
      if (line === undefined) {
        ended = true;
        return started ? "]" : "[]";
      }
      const separator = started ? "," : "[";
      started = true;
      return separator + line;
    },
    cancel: () => lines.cancel(),
  };
}
