import type { Handler } from "./application.js";
import { charsetOf, decodeDocument, latin1 } from "./charset.js";
import { HttpMediaTypeNotSupportedException } from "./errors.js";
import type { Exchange } from "./exchange.js";
import { type Pairs, parsePairs } from "./parameters.js";
import { readBytes } from "./read-body.js";

/** A browser fills a hidden field of this name with the charset that it sends the form in. */
export const CHARSET_FIELD = "_charset_";
const NAMES_CHARSET = /(?:^|&)_charset_=([\w-]+)(?:&|$)/;

/** Adds the pairs of a URL-encoded body, in the charset that it names or the router's default. */
export function parseForm(
  exchange: Exchange,
  bytes: Uint8Array,
  declared: string | undefined,
  pairs: Pairs,
): Pairs {
  const charset = declared?.toLowerCase() ?? exchange.app.charset;
  let bodyCharset = charset;
  let escapeCharset = charset;
  // "UTF-16" describes either the body or the bytes of its escapes, never both. Only a body that is
  // UTF-16 itself has zero bytes.
  if (charset.startsWith("utf-16")) {
    if (bytes.includes(0)) escapeCharset = "utf-8";
    else bodyCharset = "utf-8";
  }
  const text = decodeDocument(bytes, bodyCharset);
  if (declared === undefined)
    escapeCharset = NAMES_CHARSET.exec(text)?.[1]?.toLowerCase() ?? escapeCharset;
  return parsePairs(text, escapeCharset, exchange.app.limits.parameters, pairs);
}

const DOCUMENT_STARTS = {
  // A form may start with `[0].qty=`. A host that has parsed the body hands it on with escapes.
  json: /^\s*(?:\{|%7B(?:%22|%7D)|\[(?![^\]]*\][^=]*=)|\[\s*[{[]|%5B%7B)/,
  xml: /^\s*<[?!a-z]/i,
};

/**
 * Refuses JSON or XML that is labelled as a form, as `curl -d` labels everything. Read as a form it
 * would be one field with a strange name, and an object of optional fields would come out empty.
 *
 * @param fix Says what to do, given the media type that the content seems to have.
 */
export function refuseMislabelledForm(bytes: Uint8Array, fix: (mediaType: string) => string): void {
  const start = latin1(bytes.subarray(0, 256)).replace(/^\xef\xbb\xbf/, "");
  for (const [format, pattern] of Object.entries(DOCUMENT_STARTS)) {
    if (!pattern.test(start)) continue;
    throw new HttpMediaTypeNotSupportedException(
      `The body looks like ${format.toUpperCase()}, but its Content-Type is ` +
        `application/x-www-form-urlencoded, which is curl's default. ${fix(`application/${format}`)}`,
    );
  }
}

/** Adds a URL-encoded body's fields to the request's parameters. */
export async function readForm(exchange: Exchange): Promise<void> {
  const charset = charsetOf(exchange.sentHeader("content-type"));
  parseForm(exchange, await readBytes(exchange), charset, exchange.parameters());
  exchange.formRead = true;
}

/** Runs a handler once a URL-encoded body, if there is one, has joined the parameters. */
export function loadForm(handler: Handler): Handler {
  return (exchange) =>
    exchange.hasUnreadForm ? readForm(exchange).then(() => handler(exchange)) : handler(exchange);
}
