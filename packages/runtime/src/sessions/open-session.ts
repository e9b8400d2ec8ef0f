import type { Handler } from "../http/application.js";
import { isCrossOrigin, ORIGIN_ALLOWED } from "../http/client.js";
import { CrossOriginException, ServletRequestBindingException } from "../http/errors.js";
import type { Exchange, Slot } from "../http/exchange.js";
import { logError } from "../http/failure.js";
import { repositoryOf } from "./repository.js";
import { claimedId, sendCookie } from "./session-cookie.js";
import { Session } from "./session.js";

const SAFE_METHODS = ["GET", "HEAD", "OPTIONS", "TRACE"];
/** For how long after a failure the store is left alone by routes that can do without it. */
const RETRY_MILLISECONDS = 5000;

const LOADING: Slot<Promise<Session>> = {};
/** Set once the route is known to need its session. */
const NEEDED: Slot<Session> = {};

async function load(exchange: Exchange): Promise<Session> {
  const id = claimedId(exchange);
  const session = new Session(
    exchange,
    id,
    id === undefined ? undefined : await repositoryOf(exchange.app).load(id),
  );
  // A cookie with a lifetime of its own has to be renewed along with the session.
  if (
    !session.isNew &&
    exchange.app.options.session?.cookie?.maxAge !== undefined &&
    exchange.sent === undefined
  )
    sendCookie(exchange, id);
  // First, so that it is done before a streamed answer is closed.
  (exchange.beforeEnd ??= []).unshift(() =>
    session.save().catch((error: unknown) => {
      if (exchange.get(NEEDED)) throw error;
      logError(exchange, error);
    }),
  );
  return session;
}

/** The session, for a route that needs it: such a route is guarded against other sites' forms. */
export async function openSession(exchange: Exchange): Promise<Session> {
  if (
    !SAFE_METHODS.includes(exchange.method) &&
    isCrossOrigin(exchange) &&
    !exchange.get(ORIGIN_ALLOWED)
  ) {
    throw new CrossOriginException("A page of another origin may not change this session.");
  }
  return exchange.set(
    NEEDED,
    await (exchange.get(LOADING) ?? exchange.set(LOADING, load(exchange))),
  );
}

/** The session, if the client has one and the store is well. */
export async function peekSession(exchange: Exchange): Promise<Session | undefined> {
  const resting = Date.now() - repositoryOf(exchange.app).failedAt < RETRY_MILLISECONDS;
  if (exchange.get(LOADING) === undefined && (resting || claimedId(exchange) === undefined))
    return undefined;
  return (exchange.get(LOADING) ?? exchange.set(LOADING, load(exchange))).catch(
    (error: unknown) => void logError(exchange, error),
  );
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
