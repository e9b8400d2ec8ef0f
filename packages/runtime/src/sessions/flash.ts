// Flash attributes outlive one redirect. `POST /pets` leaves `{ notice: "Saved" }` for `/pets/7` in
// the session, and the next request for that path takes it into its model.
import { unescapeBytes } from "../http/charset.js";
import type { Exchange } from "../http/exchange.js";
import { peekSession, sessionOf } from "./open-session.js";
import { newId } from "./session-id.js";
import type { Session } from "./session.js";

const PREFIX = "flash:";
const LIFETIME_MILLISECONDS = 180_000;

/** Attributes that wait for one path, so that another tab's request cannot take them. */
interface Flash {
  readonly path: string;
  readonly expires: number;
  readonly attributes: Record<string, unknown>;
}

/** One spelling of a URL's path, however it was encoded. An empty URL is the request's own. */
function canonicalPath(url: string, exchange: Exchange): string {
  const base = `http://localhost${exchange.basePath}${exchange.path}`;
  const path = (URL.canParse(url, base) ? new URL(url, base).pathname : url)
    .replace(/;[^/]*/g, "")
    .replace(/\/$/, "");
  return unescapeBytes(path);
}

export function leaveFlash(
  exchange: Exchange,
  location: string,
  attributes: ReadonlyMap<string, unknown>,
): void {
  const flash: Flash = {
    path: canonicalPath(location, exchange),
    expires: Date.now() + LIFETIME_MILLISECONDS,
    attributes: Object.fromEntries(attributes),
  };
  const session = sessionOf(exchange);
  removeExpired(session);
  session.setInternal(PREFIX + newId().slice(0, 12), flash);
}

/** Removes and gives the flash attributes that were left for this request's path. */
export async function takeFlash(exchange: Exchange): Promise<Record<string, unknown>> {
  const session = await peekSession(exchange);
  if (session === undefined) return {};
  removeExpired(session);
  let taken = {};
  for (const [name, { path, attributes }] of flashesIn(session)) {
    if (path !== canonicalPath("", exchange)) continue;
    taken = { ...taken, ...attributes };
    session.setInternal(name, undefined);
  }
  return taken;
}

function flashesIn(session: Session): Map<string, Flash> {
  const names = session.getInternalNames().filter((name) => name.startsWith(PREFIX));
  return new Map(names.map((name) => [name, session.getInternal(name) as Flash]));
}

function removeExpired(session: Session): void {
  for (const [name, { expires }] of flashesIn(session))
    if (expires <= Date.now()) session.setInternal(name, undefined);
}
