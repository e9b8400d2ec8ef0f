// Loads a request's session, once, and arranges for it to be saved before the answer ends.
//
// A route uses its session in one of three ways. A handler that takes an `HttpSession` needs it
// (`openSession`), and is a 503 while the store is down. A page that might have flash attributes
// waiting only looks (`peekSession`), and is served without them. A view only reads
// (`readSession`), so nothing is saved and the session lasts no longer for it.
import type { Handler } from "../http/application.js";
import { ServletRequestBindingException } from "../http/errors.js";
import { type Exchange, isBodyStream, type Slot } from "../http/exchange.js";
import { loadCookies } from "../http/load-cookies.js";
import { logError } from "../http/log-error.js";
import { letFormsNameTheirOrigin } from "../http/referrer-policy.js";
import { refuseCrossSiteChange } from "./cross-site.js";
import { repositoryOf } from "./repository.js";
import { watchRetirements } from "./retired-ids.js";
import { SessionCookie } from "./session-cookie.js";
import { Session } from "./session.js";

/** For how long after a failure the store is left alone by routes that can do without it. */
const RETRY_MILLISECONDS = 5000;

const LOADING: Slot<Promise<Session>> = {};
/** Set once the route is known to need its session. */
const NEEDED: Slot<Session> = {};

async function cookieOf(exchange: Exchange): Promise<SessionCookie> {
  return new SessionCookie(exchange, await loadCookies());
}

async function fetchSession(exchange: Exchange, cookie: SessionCookie): Promise<Session> {
  const id = cookie.claimedId;
  if (id === undefined) return new Session(exchange, cookie, undefined);
  const repository = repositoryOf(exchange.app);
  const stored = await repository.load(id);
  const wasJustSuperseded = stored === undefined && (await repository.wasJustSuperseded(id));
  return new Session(exchange, cookie, stored, wasJustSuperseded);
}

async function load(exchange: Exchange): Promise<Session> {
  const isRetired = watchRetirements();
  const session = await fetchSession(exchange, await cookieOf(exchange));
  exchange.saveSession = () => save(exchange, session);
  exchange.runBeforeHead(() => {
    session.withdrawIf(isRetired);
    // The generator cannot see a filter or an interceptor call `getSession`.
    letFormsNameTheirOrigin(exchange);
    if (isBodyStream(exchange.body)) saveAroundStream(exchange, session);
  });
  return session;
}

/** A stream may run for hours, and can change the session as it does. */
function saveAroundStream(exchange: Exchange, session: Session): void {
  // The client learns of a login or a logout from the head, so the store must not wait for the end.
  // The other steps before the head come first, since they can still begin a session.
  queueMicrotask(() => {
    if (session.hasUnsavedId && exchange.saveSession !== undefined)
      session.save().catch((error: unknown) => logError(exchange, error));
  });
  exchange.runAfterEnd(() => exchange.saveSession?.());
}

async function save(exchange: Exchange, session: Session): Promise<void> {
  try {
    await session.save();
  } catch (error) {
    if (exchange.get(NEEDED)) throw error;
    logError(exchange, error);
  }
}

function loadOnce(exchange: Exchange): Promise<Session> {
  return exchange.get(LOADING) ?? exchange.set(LOADING, load(exchange));
}

/** The session, for a route that needs it: such a route is guarded against other sites' forms. */
export async function openSession(exchange: Exchange): Promise<Session> {
  refuseCrossSiteChange(exchange);
  return exchange.set(NEEDED, await loadOnce(exchange));
}

/** The session, if the client has one and the store is well. */
export async function peekSession(exchange: Exchange): Promise<Session | undefined> {
  if (exchange.get(LOADING) === undefined && !(await isWorthLoading(exchange))) return undefined;
  try {
    return await loadOnce(exchange);
  } catch (error) {
    logError(exchange, error);
    return undefined;
  }
}

/** The session as it stands, if the client has one and the store is well. It must not be changed. */
export async function readSession(exchange: Exchange): Promise<Session | undefined> {
  // A failure of an earlier load has been reported by whatever began it.
  const loading = exchange.get(LOADING);
  if (loading !== undefined) return loading.catch(() => undefined);
  if (!(await isWorthLoading(exchange))) return undefined;
  try {
    return await fetchSession(exchange, await cookieOf(exchange));
  } catch (error) {
    logError(exchange, error);
    return undefined;
  }
}

/** Whether the client claims a session, and the store has not failed lately. */
async function isWorthLoading(exchange: Exchange): Promise<boolean> {
  if (exchange.sentHeader("cookie") === undefined) return false;
  if (Date.now() - repositoryOf(exchange.app).failedAt < RETRY_MILLISECONDS) return false;
  return (await cookieOf(exchange)).claimedId !== undefined;
}

export function loadSession(handler: Handler): Handler {
  return (exchange) => openSession(exchange).then(() => handler(exchange));
}

/** The session of a handler that `loadSession` is around. */
export function sessionOf(exchange: Exchange): Session {
  return exchange.get(NEEDED) as Session;
}

/** The argument of a `@SessionAttribute`. Its type is the application's own claim. */
export function getSessionAttribute<T>(exchange: Exchange, name: string, required: boolean): T {
  const value = sessionOf(exchange).getAttribute(name);
  if (required && value === undefined)
    throw new ServletRequestBindingException(`The session attribute "${name}" is missing.`);
  return value as T;
}
