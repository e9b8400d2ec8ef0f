import type { Exchange, Slot } from "./exchange.js";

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

/** The origin that the client sent the request to. */
export function ownOrigin(exchange: Exchange): string {
  const host = forwarded(exchange, "host") ?? exchange.host ?? "";
  const origin = `${isSecure(exchange) ? "https" : "http"}://${host}`;
  return /^[\w.:[\]-]+$/.test(host) && URL.canParse(origin)
    ? new URL(origin).origin
    : "http://localhost";
}

/** Whether a browser sent the request from a page of another origin. Other clients say nothing. */
export function isCrossOrigin(exchange: Exchange): boolean {
  const site = exchange.sentHeader("sec-fetch-site");
  if (site !== undefined) return site !== "same-origin" && site !== "none";
  const origin = exchange.sentHeader("origin")?.toLowerCase();
  const own = ownOrigin(exchange);
  // A proxy that is not trusted may have ended TLS, so an https page of this host is still ours.
  return origin !== undefined && origin !== own && origin !== own.replace(/^http:/, "https:");
}

/** Set when a policy has let the request's origin in. */
export const ORIGIN_ALLOWED: Slot<true> = {};
