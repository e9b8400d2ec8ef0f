// The client's side of a request: its address, and the origin that it asked. Behind a proxy these
// differ from the socket's. With `trustProxy`, a plain connection that brings
//
//   X-Forwarded-Proto: https
//   X-Forwarded-Host: shop.example
//   X-Forwarded-Port: 8443
//
// has the origin https://shop.example:8443.
import type { Exchange } from "./exchange.js";
import { type Forwarding, forwardingOf } from "./forwarded.js";

export function isSecure(exchange: Exchange, forwarding = forwardingOf(exchange)): boolean {
  const protocol = forwarding?.protocol;
  return protocol === undefined ? exchange.encrypted : protocol.toLowerCase() === "https";
}

export function clientAddress(exchange: Exchange): string | undefined {
  return forwardingOf(exchange)?.address ?? exchange.remoteAddress;
}

/** A forwarded port replaces the host's own, which may be that of the hop behind the proxy. */
function hostOf(exchange: Exchange, forwarding: Forwarding | undefined): string {
  const host = forwarding?.host ?? exchange.host ?? "";
  const port = forwarding?.port;
  const isPort = port !== undefined && /^[1-9]\d*$/.test(port) && Number(port) <= 65_535;
  return isPort ? `${host.replace(/:\d*$/, "")}:${port}` : host;
}

/** Parsing a URL is slow, and most servers are asked for one origin again and again. */
let lastParsed = { scheme: "", host: "", origin: "" };

/** The origin that the client sent the request to. */
export function ownOrigin(exchange: Exchange): string {
  const forwarding = forwardingOf(exchange);
  const scheme = isSecure(exchange, forwarding) ? "https" : "http";
  const host = hostOf(exchange, forwarding);
  if (scheme !== lastParsed.scheme || host !== lastParsed.host)
    lastParsed = { scheme, host, origin: parseOrigin(scheme, host) };
  return lastParsed.origin;
}

function parseOrigin(scheme: string, host: string): string {
  const url = `${scheme}://${host}`;
  return /^[\w.:[\]-]+$/.test(host) && URL.canParse(url) ? new URL(url).origin : "http://localhost";
}
