import type { SessionStore, StoredSession } from "../api/session-store.js";

/** How much a `MemorySessionStore` holds before it drops the sessions used longest ago. */
export interface MemoryStoreOptions {
  /** The default is 10,000. */
  readonly maxSessions?: number;
  /** Characters of JSON in all. The default is 64 Mi. */
  readonly maxSize?: number;
}

/** Keeps sessions in this process, as JSON, so that it behaves as an outside store would. */
export class MemorySessionStore implements SessionStore {
  /** In the order of their last use, which is also the order in which they expire. */
  private readonly sessions = new Map<
    string,
    { readonly json: string; readonly expires: number }
  >();
  private readonly options: MemoryStoreOptions;
  private characters = 0;

  constructor(options: MemoryStoreOptions = {}) {
    this.options = options;
  }

  /** How many sessions it holds. */
  get size(): number {
    this.trim();
    return this.sessions.size;
  }

  get(id: string, done: (error: unknown, session?: StoredSession) => void): void {
    this.trim();
    const found = this.sessions.get(id);
    done(
      null,
      found && found.expires > Date.now() ? (JSON.parse(found.json) as StoredSession) : undefined,
    );
  }

  set(id: string, session: StoredSession, done: (error?: unknown) => void): void {
    const json = JSON.stringify(session);
    // A change that is refused leaves the session as it was.
    const fits = json.length <= this.maxSize;
    if (fits) this.put(id, json, session);
    done(
      fits && this.sessions.has(id)
        ? undefined
        : new RangeError("The session is larger than the store's maxSize."),
    );
  }

  touch(id: string, session: StoredSession, done: () => void): void {
    const found = this.sessions.get(id);
    if (found) this.put(id, found.json, session);
    done();
  }

  destroy(id: string, done: () => void): void {
    this.remove(id);
    done();
  }

  private get maxSize(): number {
    return this.options.maxSize ?? 64 * 1024 * 1024;
  }

  private put(id: string, json: string, { cookie }: StoredSession): void {
    this.remove(id);
    this.sessions.set(id, { json, expires: cookie.expires?.getTime() ?? Infinity });
    this.characters += json.length;
    this.trim();
  }

  private remove(id: string): void {
    this.characters -= this.sessions.get(id)?.json.length ?? 0;
    this.sessions.delete(id);
  }

  private trim(): void {
    for (const [id, { expires }] of this.sessions) {
      const fits =
        this.sessions.size <= (this.options.maxSessions ?? 10_000) &&
        this.characters <= this.maxSize;
      if (fits && expires > Date.now()) return;
      this.remove(id);
    }
  }
}
