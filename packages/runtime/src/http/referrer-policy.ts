// Lets a page's own forms be told from other sites' on plain HTTP.
//
// There a browser sends no Sec-Fetch-Site, so only Origin says where a form came from. Under
// `Referrer-Policy: no-referrer`, which is helmet's default, that is "null", as it is for a hostile
// page. With `same-origin` the page names itself to its own server, and still to nobody else.
//
// Only sessions need to know, so a router that has none leaves the header as it is.
import type { Exchange } from "./exchange.js";
import { setHeader, stagedHeader } from "./response-headers.js";

/** Changes `no-referrer` to `same-origin`, for a page that a browser opens over plain HTTP. */
export function letFormsNameTheirOrigin(exchange: Exchange): void {
  // The answer is looked at first, because each header of a web `Request` costs a call into the host.
  if (!/^text\/html|^application\/xhtml/i.test(stagedHeader(exchange, "content-type") ?? ""))
    return;
  // Browsers send this header when they open a page, and only then.
  if (exchange.sentHeader("upgrade-insecure-requests") === undefined) return;
  if (exchange.sentHeader("sec-fetch-site") !== undefined) return;
  const policy =
    stagedHeader(exchange, "referrer-policy") ?? exchange.hostHeader("referrer-policy");
  // Of a list of policies, the last one counts.
  if (/(^|,)\s*no-referrer\s*$/i.test(policy ?? ""))
    setHeader(exchange, "referrer-policy", "same-origin");
}
