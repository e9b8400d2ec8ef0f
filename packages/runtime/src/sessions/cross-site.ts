// Keeps other origins' pages from changing a visitor's session, which is what a CSRF token is for.
// The client is told only that it was refused. The log says why, and what would let an honest page in.
import { ownOrigin } from "../http/client.js";
import { CrossOriginException } from "../http/errors.js";
import type { Exchange, Slot } from "../http/exchange.js";
import { logError } from "../http/log-error.js";
import { CREDENTIALS_ALLOWED, isCrossOrigin } from "../http/same-origin.js";
import { isFromTrustedOrigin } from "../http/trusted-origins.js";

const SAFE_METHODS = ["GET", "HEAD", "OPTIONS", "TRACE"];
const REFUSAL = "A page of another origin may not change this session.";

/** A filter and a handler may both ask for the session, and one line in the log is enough. */
const LOGGED: Slot<true> = {};

export function refuseCrossSiteChange(exchange: Exchange): void {
  if (SAFE_METHODS.includes(exchange.method) || !isCrossOrigin(exchange)) return;
  if (exchange.get(CREDENTIALS_ALLOWED) || isFromTrustedOrigin(exchange)) return;
  if (!exchange.get(LOGGED))
    logError(exchange, new CrossOriginException(`${REFUSAL} ${explain(exchange)}`));
  exchange.set(LOGGED, true);
  throw new CrossOriginException(REFUSAL);
}

function explain(exchange: Exchange): string {
  const site = exchange.sentHeader("sec-fetch-site");
  const origin = exchange.sentHeader("origin");
  const advice = "If that page is yours, add its origin to session.trustedOrigins.";
  if (site !== undefined) {
    return origin === undefined || origin === "null"
      ? `Sec-Fetch-Site is ${quote(site)}, and the page does not name its origin.`
      : `Sec-Fetch-Site is ${quote(site)}, and Origin is ${quote(origin)}. ${advice}`;
  }
  if (origin === "null")
    return 'Origin is "null", and there is no Sec-Fetch-Site, as on plain HTTP. A page hides its origin if it is sandboxed or has the referrer policy "no-referrer". If the page is yours, give it the policy "same-origin", or serve it over HTTPS.';
  return `Origin is ${quote(origin ?? "")}, but the request was addressed to ${quote(ownOrigin(exchange))}. ${advice} If a proxy has changed the host or the port, have it pass on the Host header whole, or set trustProxy.`;
}

/** A client wrote the text, so it must not be able to flood the log or forge a line of it. */
function quote(text: string): string {
  return JSON.stringify(text.slice(0, 200));
}
