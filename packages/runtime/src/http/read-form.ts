import { parseMediaType } from "../routing/media-type.js";
import type { Handler } from "./application.js";
import { decodeDocument } from "./charset.js";
import type { Exchange } from "./exchange.js";
import { addPair, type Pairs, parsePairs } from "./parameters.js";
import { readBytes } from "./read-body.js";

/** Adds the pairs of a URL-encoded body, in its declared charset or the router's default. */
export function parseForm(
  exchange: Exchange,
  bytes: Uint8Array,
  declared: string | undefined,
  pairs: Pairs,
): Pairs {
  const charset = declared?.toLowerCase() ?? exchange.app.charset;
  // Escapes are ASCII even when they stand for UTF-16; only a body with zero bytes is UTF-16 itself.
  const wide = charset.startsWith("utf-16");
  const text = decodeDocument(bytes, wide && !bytes.includes(0) ? "utf-8" : charset);
  return parsePairs(
    text,
    wide && bytes.includes(0) ? "utf-8" : charset,
    exchange.app.limits.parameters,
    pairs,
  );
}

/** Adds a URL-encoded body's fields to the request's parameters. */
export async function readForm(exchange: Exchange): Promise<void> {
  const charset = parseMediaType(exchange.sentHeader("content-type") ?? "")?.parameters["charset"];
  parseForm(exchange, await readBytes(exchange), charset, exchange.parameters());
  exchange.formRead = true;
}

/** Adds the fields that a form would send for a value. */
export function flatten(value: unknown, name: string, pairs: Pairs, limit: number): void {
  if (typeof value !== "object" || value === null)
    return addPair(pairs, name, String(value), limit);
  for (const [key, item] of Object.entries(value)) {
    const indexed = typeof item === "object" ? `${name}[${key}]` : name;
    flatten(
      item,
      Array.isArray(value) ? indexed : name === "" ? key : `${name}.${key}`,
      pairs,
      limit,
    );
  }
}

/** Runs a handler once a URL-encoded body, if there is one, has joined the parameters. */
export function loadForm(handler: Handler): Handler {
  return (exchange) =>
    exchange.hasUnreadForm ? readForm(exchange).then(() => handler(exchange)) : handler(exchange);
}
