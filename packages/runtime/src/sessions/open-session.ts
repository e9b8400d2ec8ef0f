import { ORIGIN_ALLOWED } from "../advice/cross-origin.js";
import { isCrossOrigin } from "../http/client.js";
import { CrossOriginException, ServletRequestBindingException } from "../http/errors.js";
import type { Exchange, Slot } from "../http/exchange.js";
import type { Handler } from "../router/application.js";
import { logError } from "../router/failure.js";
import { repositoryOf } from "./repository.js";
import { claimedId, sendCookie } from "./session-cookie.js";
import { Session } from "./session.js";

const SAFE_METHODS = ["GET", "HEAD", "OPTIONS", "TRACE"];
/** For how long after a failure the store is left alone by routes that can do without it. */
const RETRY_MILLISECONDS = 5000;

const LOADING: Slot<Promise<Session>> = {};
/** Set once the route is known to need its session. */
const NEEDED: Slot<Session> = {};

async function load(x: Exchange): Promise<Session> {
  const id = claimedId(x);
  const session = new Session(
    x,
    id,
    id === undefined ? undefined : await repositoryOf(x.app).load(id),
  );
  // A cookie with a lifetime of its own has to be renewed along with the session.
  if (!session.isNew && x.app.options.session?.cookie?.maxAge !== undefined && x.sent === undefined)
    sendCookie(x, id);
  // First, so that it is done before a streamed answer is closed.
  (x.beforeEnd ??= []).unshift(() =>
    session.save().catch((error: unknown) => {
      if (x.get(NEEDED)) throw error;
      logError(x, error);
    }),
  );
  return session;
}

/** The session, for a route that needs it: such a route is guarded against other sites' forms. */
export async function openSession(x: Exchange): Promise<Session> {
  if (!SAFE_METHODS.includes(x.method) && isCrossOrigin(x) && !x.get(ORIGIN_ALLOWED)) {
    throw new CrossOriginException("A page of another origin may not change this session.");
  }
  return x.set(NEEDED, await (x.get(LOADING) ?? x.set(LOADING, load(x))));
}

/** The session, if the client has one and the store is well. */
export async function peekSession(x: Exchange): Promise<Session | undefined> {
  const resting = Date.now() - repositoryOf(x.app).failedAt < RETRY_MILLISECONDS;
  if (x.get(LOADING) === undefined && (resting || claimedId(x) === undefined)) return undefined;
  return (x.get(LOADING) ?? x.set(LOADING, load(x))).catch(
    (error: unknown) => void logError(x, error),
  );
}

export function withSession(handler: Handler): Handler {
  return (x) => openSession(x).then(() => handler(x));
}

/** The session of a handler that `withSession` is around. */
export function sessionOf(x: Exchange): Session {
  return x.get(NEEDED) as Session;
}

/** The argument of a `@SessionAttribute`. Its type is the application's own claim. */
export function sessionAttribute<T>(x: Exchange, name: string, required: boolean): T {
  const value = sessionOf(x).getAttribute(name);
  if (required && value === undefined)
    throw new ServletRequestBindingException(`The session attribute "${name}" is missing.`);
  return value as T;
}
