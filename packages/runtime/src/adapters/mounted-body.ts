import { LimitExceededException } from "../http/errors.js";
import type { Exchange } from "../http/exchange.js";
import { isJson } from "../http/is-json.js";
import { addPair, entriesOf, type Pairs } from "../http/parameters.js";
import { CHARSET_FIELD } from "../http/read-form.js";
import { PARSED_BY_HOST } from "../request/binding/big-integers.js";
import { parseMediaType } from "../routing/media-type.js";

/**
 * Turns a body that the host has parsed back into bytes, text as UTF-8. The router then reads it as
 * it reads any other, with the same limits, converters and errors.
 *
 * @param sentLength The body's size in bytes, unless it was sent in chunks or compressed.
 */
export function restoreBody(
  exchange: Exchange,
  parsed: unknown,
  sentLength: number | undefined,
): Uint8Array {
  if (parsed instanceof Uint8Array) return parsed;
  const contentType = exchange.sentHeader("content-type") ?? "";
  const wasJson = isJson(contentType);
  if (typeof parsed === "string" && !(wasJson && isJsonValue(parsed, sentLength)))
    return Buffer.from(parsed);
  if (parsed !== undefined && wasJson) return Buffer.from(restoreJson(exchange, parsed));
  if (parsed !== undefined && isForm(contentType)) {
    const pairs: Pairs = [];
    for (const [key, value] of Object.entries(parsed ?? {})) {
      // A quoted name has lost the brackets around it.
      const name = /^(['"]).*\1$/s.test(key) ? `[${key}]` : key;
      restoreFields(value, name, pairs, exchange.app.limits.parameters);
    }
    return Buffer.from(new URLSearchParams(entriesOf(pairs)).toString());
  }
  throw new Error(
    "The host has read the body, and has not kept it as JSON, a form, text or bytes. " +
      "Put the router before that body parser, or limit the parser to the host's own routes.",
  );
}

/** The Content-Type of what `restoreBody` makes of a body that the host has decoded. */
export function restoredContentType(sent: string, parsed: unknown, defaultCharset: string): string {
  const charset = /(;\s*charset=)[^;]*/i;
  if (charset.test(sent)) return sent.replace(charset, "$1utf-8");
  // A form that declares no charset is read in the one that its own field or the router names. That
  // is right if the host has left its escapes alone, as a text parser does.
  const isDecodedForm = typeof parsed === "object" && parsed !== null && isForm(sent);
  const namesAnother = isDecodedForm && (defaultCharset !== "utf-8" || CHARSET_FIELD in parsed);
  return namesAnother ? `${sent}; charset=utf-8` : sent;
}

function isForm(contentType: string): boolean {
  return parseMediaType(contentType)?.subtype === "x-www-form-urlencoded";
}

/** Puts back the brackets that a form parser has turned into nesting. */
function restoreFields(value: unknown, name: string, pairs: Pairs, limit: number): void {
  if (typeof value !== "object" || value === null)
    return addPair(pairs, name, String(value), limit);
  // Without its index, a lone item would be split at commas and trimmed.
  const repeats =
    Array.isArray(value) &&
    value.every((item) => typeof item !== "object") &&
    (value.length > 1 || !/,|^\s|\s$|^$/.test(String(value[0])));
  for (const [key, item] of Object.entries(value))
    restoreFields(item, repeats ? name : `${name}[${key}]`, pairs, limit);
}

/**
 * Whether a string is what a JSON parser made of `"…"`, and not JSON that a text parser has left.
 * The first has lost its quotes, and so is shorter than what was sent.
 */
function isJsonValue(text: string, sentLength: number | undefined): boolean {
  if (sentLength !== undefined) return Buffer.byteLength(text) < sentLength;
  return !/^\s*[[{"]/.test(text);
}

function restoreJson(exchange: Exchange, value: unknown): string {
  exchange.set(PARSED_BY_HOST, true);
  try {
    return JSON.stringify(value);
  } catch (error) {
    // A RangeError is the stack running out.
    if (!(error instanceof RangeError)) throw error;
    const detail = `The body is nested more than ${exchange.app.limits.depth} levels deep`;
    throw new LimitExceededException(400, "depth", detail);
  }
}
