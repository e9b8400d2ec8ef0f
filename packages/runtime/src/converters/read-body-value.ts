import { invalidArguments } from "../binding/bind-exception.js";
import { Check, type Checker } from "../binding/check.js";
import { decodeDocument } from "../http/charset.js";
import type { Exchange } from "../http/exchange.js";
import { announcesMore, bodyTooLarge, readBytes } from "../http/read-body.js";
import type { BodyType } from "./converter.js";
import { parseJson } from "./json-reader.js";
import { readMessage, type Received } from "./read-message.js";

/** Bare bytes are UTF-8 JSON that is still to be parsed, and `undefined` is too many of them. */
type Arrival = Received | Uint8Array | undefined;

/** Waits for the body. Plain JSON, the usual case, costs no promise but the adapter's own. */
export function receiveBody(x: Exchange, name: string, kind: BodyType["kind"]): Promise<Arrival> {
  const { limits, options } = x.app;
  const plain =
    kind === "data" &&
    isPlainJson(x.sentHeader("content-type")) &&
    x.sentHeader("content-encoding") === undefined &&
    options.converters === undefined &&
    x.bytes === undefined &&
    !announcesMore(x, limits.body);
  return plain ? x.collect(limits.body) : receiveAnything(x, { name, kind });
}

function isPlainJson(contentType = ""): boolean {
  return (
    contentType === "application/json" || /^application\/json; ?charset=utf-8$/i.test(contentType)
  );
}

async function receiveAnything(x: Exchange, type: BodyType): Promise<Received> {
  const bytes = await readBytes(x);
  if (bytes.length === 0) return { value: undefined, notation: "json" };
  return readMessage(x, type, x.sentHeader("content-type"), bytes, "The body");
}

/**
 * The value to check, or `undefined` if the body is empty.
 *
 * @param disposable Whether the check is all that will read it.
 */
export function bodyValue(
  c: Check,
  objectName: string,
  arrival: Arrival,
  disposable = false,
): unknown {
  const { x } = c;
  if (arrival === undefined) throw bodyTooLarge(x.app.limits.body);
  if (!ArrayBuffer.isView(arrival)) {
    c.from("body", arrival.notation, objectName);
    return arrival.value;
  }
  c.from("body", "json", objectName);
  c.disposable = disposable;
  x.bytes = arrival;
  if (arrival.length === 0) return undefined;
  return parseJson(decodeDocument(arrival), x.app.limits.depth, "The body");
}

/** The whole binder of a handler that takes nothing from the request but a body of data. */
export function withBody<C, T>(
  check: Checker<T>,
  typeName: string,
  objectName: string,
  call: (x: Exchange, controller: C, body: T) => void | Promise<void>,
): (x: Exchange, controller: C) => Promise<void> {
  return (x, controller) =>
    receiveBody(x, typeName, "data").then((arrival) => {
      const c = new Check(x);
      const body = check(bodyValue(c, objectName, arrival, true), c, "");
      if (c.faults.length > 0) throw invalidArguments(c);
      return call(x, controller, body);
    });
}
