// The client's side of a request: its address, and the origin that it asked. Behind a proxy these
// differ from the socket's. With `trustProxy`, a plain connection that brings
//
//   X-Forwarded-Proto: https
//   X-Forwarded-Host: shop.example
//
// has the origin https://shop.example.
import type { Exchange } from "./exchange.js";

/** What a trusted proxy says of the client's side. The first entry is the outermost proxy's. */
function forwarded(exchange: Exchange, key: "proto" | "host" | "for"): string | undefined {
  if (exchange.app.options.trustProxy !== true) return undefined;
  const first = (header: string): string | undefined =>
    exchange.sentHeader(header)?.split(",", 1)[0]?.trim();
  return (
    first(`x-forwarded-${key}`) ??
    new RegExp(`(?:^|;)\\s*${key}="?([^";]+)`, "i").exec(first("forwarded") ?? "")?.[1]
  );
}

export function isSecure(exchange: Exchange): boolean {
  const proto = forwarded(exchange, "proto");
  return proto === undefined ? exchange.encrypted : proto.toLowerCase() === "https";
}

export function clientAddress(exchange: Exchange): string | undefined {
  return forwarded(exchange, "for") ?? exchange.remoteAddress;
}

/** Parsing a URL is slow, and most servers are asked for one origin again and again. */
let lastParsed = { scheme: "", host: "", origin: "" };

/** The origin that the client sent the request to. */
export function ownOrigin(exchange: Exchange): string {
  const scheme = isSecure(exchange) ? "https" : "http";
  const host = forwarded(exchange, "host") ?? exchange.host ?? "";
  if (scheme !== lastParsed.scheme || host !== lastParsed.host)
    lastParsed = { scheme, host, origin: parseOrigin(scheme, host) };
  return lastParsed.origin;
}

function parseOrigin(scheme: string, host: string): string {
  const url = `${scheme}://${host}`;
  return /^[\w.:[\]-]+$/.test(host) && URL.canParse(url) ? new URL(url).origin : "http://localhost";
}
