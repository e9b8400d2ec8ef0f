import { locationOf } from "../http/encode-header.js";
import type { Exchange } from "../http/exchange.js";
import { checkStatus } from "../http/failure.js";
import { setHeader } from "../http/response-headers.js";
import { leaveFlash } from "../sessions/flash.js";
import { encodeForUrl, fillVariables } from "./fill-variables.js";
import type { RedirectOptions } from "./model-and-view.js";
import type { Model } from "./model.js";
import { REDIRECT_ATTRIBUTES } from "./slots.js";

/**
 * Stages a redirect. Redirect attributes fill the URL's variables, and the rest become its query:
 * `/owners/{id}` with the attributes `id: 7` and `tab: "pets"` leads to `/owners/7?tab=pets`.
 */
export function redirect(
  exchange: Exchange,
  template: string,
  model: Model,
  { status, contextRelative = true }: RedirectOptions,
): void {
  const attributes = exchange.get(REDIRECT_ATTRIBUTES);
  const unused = new Map(attributes);
  const url = fillVariables(exchange, template, model, unused);
  const location = locationOf(exchange, withQuery(url, unused), contextRelative);

  if (attributes !== undefined && attributes.flashAttributes.size > 0)
    leaveFlash(exchange, location, attributes.flashAttributes);
  const isRedirectStatus = exchange.status >= 300 && exchange.status < 400;
  exchange.status = checkStatus(status ?? (isRedirectStatus ? exchange.status : 302));
  setHeader(exchange, "location", location);
}

/** Adds parameters to a URL, after its own and before its fragment. A list repeats its name. */
function withQuery(url: string, parameters: ReadonlyMap<string, unknown>): string {
  const pairs: string[] = [];
  for (const [name, given] of parameters) {
    const values: Iterable<unknown> =
      given instanceof Set || Array.isArray(given) ? given : [given];
    for (const value of values) {
      if (value !== undefined && value !== null)
        pairs.push(`${encodeForUrl(name, name)}=${encodeForUrl(name, value)}`);
    }
  }
  if (pairs.length === 0) return url;
  const end = url.includes("#") ? url.indexOf("#") : url.length;
  const beforeFragment = url.slice(0, end);
  const separator = beforeFragment.includes("?") ? "&" : "?";
  return beforeFragment + separator + pairs.join("&") + url.slice(end);
}
