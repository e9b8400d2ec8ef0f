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

/** Whether a CORS policy lets the request's origin act with the user's cookies. */
export const CREDENTIALS_ALLOWED: Slot<boolean> = {};
