import type { Exchange } from "../http/exchange.js";
import { peekSession, sessionOf } from "./open-session.js";
import { newId } from "./session-cookie.js";

const PREFIX = "flash:";
const LIFETIME_MILLISECONDS = 180_000;

/** Attributes that wait for one path, so that another tab's request cannot take them. */
interface Flash {
  readonly path: string;
  readonly expires: number;
  readonly attributes: Record<string, unknown>;
}

/** One spelling of a path, however it was encoded. */
function comparable(url: string, exchange: Exchange): string {
  const base = `http://localhost${exchange.basePath}${exchange.path}`;
  const path = (URL.canParse(url, base) ? new URL(url, base).pathname : url)
    .replace(/;[^/]*/g, "")
    .replace(/\/$/, "");
  return path.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

export function leaveFlash(
  exchange: Exchange,
  location: string,
  attributes: ReadonlyMap<string, unknown>,
): void {
  const flash: Flash = {
    path: comparable(location, exchange),
    expires: Date.now() + LIFETIME_MILLISECONDS,
    attributes: Object.fromEntries(attributes),
  };
  const session = sessionOf(exchange);
  for (const name of session.getInternalNames()) {
    if (name.startsWith(PREFIX) && (session.getInternal(name) as Flash).expires <= Date.now())
      session.setInternal(name, undefined);
  }
  session.setInternal(PREFIX + newId().slice(0, 12), flash);
}

/** Removes and gives the flash attributes that were left for this request's path. */
export async function takeFlash(exchange: Exchange): Promise<Record<string, unknown>> {
  const session = await peekSession(exchange);
  let taken = {};
  for (const name of session?.getInternalNames().filter((key) => key.startsWith(PREFIX)) ?? []) {
    const { path, expires, attributes } = session?.getInternal(name) as Flash;
    const due = expires > Date.now() && path === comparable("", exchange);
    if (due) taken = { ...taken, ...attributes };
    if (due || expires <= Date.now()) session?.setInternal(name, undefined);
  }
  return taken;
}
