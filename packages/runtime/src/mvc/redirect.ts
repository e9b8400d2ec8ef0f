import { locationOf } from "../http/encode-header.js";
import type { Exchange } from "../http/exchange.js";
import { checkStatus } from "../http/failure.js";
import { setHeader, stagedHeader } from "../http/response-headers.js";
import { leaveFlash } from "../sessions/flash.js";
import { sessionOf } from "../sessions/open-session.js";
import { encodeForUrl, fillVariables } from "./fill-variables.js";
import type { RedirectOptions } from "./model-and-view.js";
import { type Model, RedirectAttributes } from "./model.js";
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

  if (attributes !== undefined) saveFlashAttributes(exchange, location, attributes);
  exchange.status = checkStatus(status ?? (hasRedirectStatus(exchange) ? exchange.status : 302));
  setHeader(exchange, "location", location);
}

/**
 * The argument of a `RedirectAttributes` parameter. Its flash attributes follow any answer that
 * turns out to be a redirect, such as a `ResponseEntity` with a 303 and a Location.
 */
export function redirectAttributesOf(exchange: Exchange): RedirectAttributes {
  const existing = exchange.get(REDIRECT_ATTRIBUTES);
  if (existing !== undefined) return existing;
  const attributes = exchange.set(REDIRECT_ATTRIBUTES, new RedirectAttributes());
  const pendingTarget = (): string | undefined =>
    hasRedirectStatus(exchange) && attributes.flashAttributes.size > 0
      ? stagedHeader(exchange, "location")
      : undefined;

  // The session is open already, and they have to be in it before it is saved.
  const { saveSession } = exchange;
  exchange.saveSession = () => {
    const location = pendingTarget();
    if (location !== undefined) saveFlashAttributes(exchange, location, attributes);
    return saveSession?.();
  };
  // A handler that writes the redirect's body itself sends the head, and with it the cookie, early.
  exchange.runBeforeHead(() => {
    if (pendingTarget() !== undefined) sessionOf(exchange).begin();
  });
  return attributes;
}

function hasRedirectStatus({ status }: Exchange): boolean {
  return status >= 300 && status < 400;
}

/** Moves the flash attributes to the session, where they wait for the request for `location`. */
function saveFlashAttributes(
  exchange: Exchange,
  location: string,
  attributes: RedirectAttributes,
): void {
  const waiting = new Map(attributes.flashAttributes);
  attributes.flashAttributes.clear();
  if (waiting.size > 0) leaveFlash(exchange, location, waiting);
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
