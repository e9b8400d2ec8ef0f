import { throwIfInvalidArguments } from "../errors/bind-exception.js";
import { Check, type Checker } from "../binding/check.js";
import { decodeDocument } from "../../http/charset.js";
import type { Exchange } from "../../http/exchange.js";
import { announcesMore, readBytes, refuseBody } from "../../http/read-body.js";
import type { BodyType, XmlRoot } from "../../api/message-converter.js";
import { parseJson } from "../binding/json-reader.js";
import { readMessage, type Received } from "./read-message.js";

/**
 * What `receiveBody` gives. A body in any format arrives parsed, as a `Received`. Plain JSON arrives
 * as its bytes, for `fromBody` to parse, or as `undefined` if it was larger than the limit.
 */
type Arrival = Received | Uint8Array | undefined;

/** Waits for the body. Plain JSON, the usual case, costs no promise but the adapter's own. */
export function receiveBody(
  exchange: Exchange,
  name: string,
  kind: BodyType["kind"] = "data",
  xmlRoot?: XmlRoot,
): Promise<Arrival> {
  const { limits, options } = exchange.app;
  const plain =
    kind === "data" &&
    isPlainJson(exchange.sentHeader("content-type")) &&
    exchange.sentHeader("content-encoding") === undefined &&
    options.converters === undefined &&
    exchange.bytes === undefined &&
    !announcesMore(exchange, limits.body);
  return plain
    ? exchange.collect(limits.body)
    : receiveAnything(exchange, xmlRoot ? { name, kind, xmlRoot } : { name, kind });
}

/** The two spellings that nearly all clients send. Other JSON types take the longer way. */
function isPlainJson(contentType = ""): boolean {
  return (
    contentType === "application/json" || /^application\/json; ?charset=utf-8$/i.test(contentType)
  );
}

async function receiveAnything(exchange: Exchange, type: BodyType): Promise<Received> {
  const bytes = await readBytes(exchange);
  if (bytes.length === 0) return { value: undefined, notation: "json" };
  return readMessage(exchange, type, exchange.sentHeader("content-type"), bytes, "The body");
}

/**
 * The value to check, or `undefined` if the body is empty.
 *
 * @param disposable Whether the check is all that will read it.
 * @param checker The checker that it is for, if the type has properties.
 */
export function fromBody(
  check: Check,
  objectName: string,
  arrival: Arrival,
  disposable = false,
  checker?: Checker<unknown>,
): unknown {
  const { exchange } = check;
  if (arrival === undefined) throw refuseBody(exchange);
  if (!ArrayBuffer.isView(arrival)) {
    check.from("body", arrival.notation, objectName);
    check.jsonText = arrival.jsonText;
    if (checker !== undefined) arrival.prepare?.(checker, check);
    return arrival.value;
  }
  check.from("body", "json", objectName);
  check.disposable = disposable;
  exchange.bytes = arrival;
  if (arrival.length === 0) return undefined;
  check.jsonText = decodeDocument(arrival);
  return parseJson(check.jsonText, exchange.app.limits.depth, "The body");
}

/** Parses and checks the body of a handler that takes nothing else from the request. */
export function bindBody<T>(
  exchange: Exchange,
  objectName: string,
  arrival: Arrival,
  checker: Checker<T>,
): T {
  const check = new Check(exchange);
  const body = checker(fromBody(check, objectName, arrival, true, checker), check, "");
  throwIfInvalidArguments(check);
  return body;
}
