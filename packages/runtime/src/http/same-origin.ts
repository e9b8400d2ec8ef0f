import { ownOrigin } from "./client.js";
import type { Exchange, Slot } from "./exchange.js";

/** Whether a browser sent the request from a page of another origin. Other clients say nothing. */
export function isCrossOrigin(exchange: Exchange): boolean {
  const site = exchange.sentHeader("sec-fetch-site");
  if (site !== undefined) return site !== "same-origin" && site !== "none";
  const origin = exchange.sentHeader("origin")?.toLowerCase();
  const own = ownOrigin(exchange);
  // A proxy that is not trusted may have ended TLS, so an https page of this host is still ours.
  return origin !== undefined && origin !== own && origin !== own.replace(/^http:/, "https:");
}

/** Set when a CORS policy has let the request's origin in. */
export const ORIGIN_ALLOWED: Slot<true> = {};
