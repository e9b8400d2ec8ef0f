import type { Exchange } from "./exchange.js";

/** What a trusted proxy says of the client's side. The first entry is the outermost proxy's. */
function forwarded(x: Exchange, key: "proto" | "host" | "for"): string | undefined {
  if (x.app.options.trustProxy !== true) return undefined;
  const first = (header: string): string | undefined =>
    x.sentHeader(header)?.split(",", 1)[0]?.trim();
  return (
    first(`x-forwarded-${key}`) ??
    new RegExp(`(?:^|;)\\s*${key}="?([^";]+)`, "i").exec(first("forwarded") ?? "")?.[1]
  );
}

export function isSecure(x: Exchange): boolean {
  const proto = forwarded(x, "proto");
  return proto === undefined ? x.encrypted : proto.toLowerCase() === "https";
}

export function clientAddress(x: Exchange): string | undefined {
  return forwarded(x, "for") ?? x.remoteAddress;
}

/** The origin that the client sent the request to. */
export function ownOrigin(x: Exchange): string {
  const host = forwarded(x, "host") ?? x.host ?? "";
  const origin = `${isSecure(x) ? "https" : "http"}://${host}`;
  return /^[\w.:[\]-]+$/.test(host) && URL.canParse(origin)
    ? new URL(origin).origin
    : "http://localhost";
}

/** Whether a browser sent the request from a page of another origin. Other clients say nothing. */
export function isCrossOrigin(x: Exchange): boolean {
  const site = x.sentHeader("sec-fetch-site");
  if (site !== undefined) return site !== "same-origin" && site !== "none";
  const origin = x.sentHeader("origin")?.toLowerCase();
  const own = ownOrigin(x);
  // A proxy that is not trusted may have ended TLS, so an https page of this host is still ours.
  return origin !== undefined && origin !== own && origin !== own.replace(/^http:/, "https:");
}
