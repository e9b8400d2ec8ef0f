import type { Handler } from "./application.js";
import { charsetOf, decodeDocument } from "./charset.js";
import type { Exchange } from "./exchange.js";
import { type Pairs, parsePairs } from "./parameters.js";
import { readBytes } from "./read-body.js";

/** Adds the pairs of a URL-encoded body, in its declared charset or the router's default. */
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
  return parsePairs(text, escapeCharset, exchange.app.limits.parameters, pairs);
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
