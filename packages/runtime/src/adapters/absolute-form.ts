// A client may name the host in the request line: `GET http://shop.example/pets HTTP/1.1`. That host
// then counts in place of the Host header (RFC 9112, section 3.2.2).
import type { IncomingMessage } from "node:http";
import { originForm } from "../http/target.js";

/**
 * Parsers disagree on where the path begins after an odd host such as `a;b` or `a:b`, so a guard
 * might see another path than the router. Such a target stays whole, and routing refuses it.
 */
const ABSOLUTE_FORM = /^https?:\/\/((?:[\w.-]+|\[[\da-f:.]+\])(?::\d*)?)(?:[/?]|$)/i;

/** The requests whose target `adoptTarget` has found in absolute form. */
export const absoluteRequests = new WeakSet<IncomingMessage>();

/** The path and query of a target. */
export function targetOf(url = "/"): string {
  return !url.startsWith("/") && ABSOLUTE_FORM.test(url) ? originForm(url) : url;
}

/** Like `targetOf`, and it also moves the target's host, if it has one, to the Host header. */
export function adoptTarget(request: IncomingMessage, url = request.url ?? "/"): string {
  const host = url.startsWith("/") ? undefined : ABSOLUTE_FORM.exec(url)?.[1];
  if (host === undefined) return url;
  request.headers.host = host;
  absoluteRequests.add(request);
  return originForm(url);
}
