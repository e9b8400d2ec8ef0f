import { parseMediaType } from "../dispatch/media-type.js";
import { LimitExceededException } from "../http/errors.js";
import type { Exchange } from "../http/exchange.js";
import { entriesOf, type Pairs } from "../http/parameters.js";
import { flatten } from "../http/read-form.js";

/**
 * Turns a body that the host has parsed back into bytes, text as UTF-8. The router then reads it as
 * it reads any other, with the same limits, converters and errors.
 */
export function restoreBody(x: Exchange, parsed: unknown, sentLength: number): Uint8Array {
  if (parsed instanceof Uint8Array) return parsed;
  const { subtype = "" } = parseMediaType(x.sentHeader("content-type") ?? "") ?? {};
  const isJson = subtype === "json" || subtype.endsWith("+json");
  if (typeof parsed === "string" && !(isJson && isJsonValue(parsed, sentLength)))
    return Buffer.from(parsed);
  if (parsed !== undefined && isJson) return Buffer.from(writeJson(x, parsed));
  if (parsed !== undefined && subtype === "x-www-form-urlencoded") {
    const pairs: Pairs = [];
    flatten(parsed, "", pairs, x.app.limits.parameters);
    return Buffer.from(new URLSearchParams(entriesOf(pairs)).toString());
  }
  throw new Error(
    "The host has read the body, and has not kept it as JSON, a form, text or bytes. " +
      "Put the router before that body parser, or limit the parser to the host's own routes.",
  );
}

/** Whether a string is what a JSON parser made of `"…"`, and not JSON that a text parser has left. */
function isJsonValue(text: string, sentLength: number): boolean {
  return Number.isNaN(sentLength) ? !/^\s*[[{"]/.test(text) : Buffer.byteLength(text) < sentLength;
}

function writeJson(x: Exchange, value: unknown): string {
  try {
    return JSON.stringify(value);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const detail = `The body is nested more than ${x.app.limits.depth} levels deep`;
    throw new LimitExceededException(400, "depth", detail);
  }
}
