/** A session as a store holds it: plain JSON. */
export interface StoredSession {
  /** What express-session's stores read the expiry from. */
  cookie: {
    originalMaxAge: number | null;
    maxAge?: number | undefined;
    expires?: Date | null | undefined;
  };
}

type Done = (error?: unknown) => void;

/** Where sessions are kept. It is express-session's interface, so its stores work as they are. */
export interface SessionStore {
  get(id: string, done: (error: unknown, session?: StoredSession | null) => void): unknown;
  set(id: string, session: StoredSession, done: Done): unknown;
  destroy(id: string, done: Done): unknown;
  /** Puts off the expiry of a session that has not changed. */
  touch?(id: string, session: StoredSession, done: Done): unknown;
  /**
   * Stores `session` only if the store still holds `expected`, an object that `get` gave, and says
   * whether it did. Nothing may come between the comparison and the write. With this method, several
   * processes lose none of each other's changes. The store's `touch` must then change only the expiry.
   */
  compareAndSet?(
    id: string,
    expected: StoredSession,
    session: StoredSession,
    done: (error: unknown, wasSet?: boolean) => void,
  ): unknown;
}

/** The session cookie's attributes. */
export interface SessionCookieOptions {
  /** The default is `premap.sid`. */
  readonly name?: string;
  /** The default is the base path, or `/`. */
  readonly path?: string;
  readonly domain?: string;
  /** The default is true over TLS, or behind a trusted proxy that says so. */
  readonly secure?: boolean;
  /** The default is true. */
  readonly httpOnly?: boolean;
  /** The default is `lax`. */
  readonly sameSite?: "lax" | "strict" | "none";
  /** Seconds for which the browser keeps it. The default is until it closes. */
  readonly maxAge?: number;
}

/** How sessions are kept. */
export interface SessionOptions {
  /** The default is a `MemorySessionStore`. */
  readonly store?: SessionStore | undefined;
  readonly cookie?: SessionCookieOptions | undefined;
  /** Seconds without a request after which a session ends. The default is 1800. */
  readonly maxAge?: number | undefined;
  /** Milliseconds to wait for the store before answering 503. The default is 2000. */
  readonly timeout?: number | undefined;
  /**
   * Other origins whose pages may change the session, such as `https://admin.shop.example` or
   * `https://*.shop.example`. It does not let their scripts read answers, which is up to CORS.
   */
  readonly trustedOrigins?: readonly string[] | undefined;
}
