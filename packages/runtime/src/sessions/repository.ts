import type { SessionOptions, SessionStore, StoredSession } from "../api/session-store.js";
import { perApplication } from "../http/application.js";
import { SessionStoreException } from "../http/errors.js";
import { fromCallback } from "../http/promises.js";
import { MemorySessionStore } from "./memory-store.js";

/** The version of what is stored. A change to it needs a migration from every earlier one. */
const FORMAT = 1;

/** Each value as the text that the codec made of it, which no store can reorder or reinterpret. */
export type Entries = ReadonlyMap<string, string>;

interface Stored extends StoredSession {
  readonly premap?: unknown;
  readonly entries?: readonly (readonly [string, string])[];
}

export const repositoryOf = perApplication((app) => new Repository(app.options.session ?? {}));

/** A store behind promises and a time limit. Whatever goes wrong in it is a 503. */
export class Repository {
  /** When the store last failed, so that routes which can do without it need not wait for it. */
  failedAt = -Infinity;
  private readonly store: SessionStore;
  private readonly lifetime: number;
  private readonly timeout: number;

  constructor({ store = new MemorySessionStore(), maxAge = 1800, timeout = 2000 }: SessionOptions) {
    this.store = store;
    this.lifetime = maxAge * 1000;
    this.timeout = timeout;
  }

  async load(id: string): Promise<Entries | undefined> {
    const stored = await this.call<Stored | null>((done) => this.store.get(id, done));
    if (stored?.premap === undefined) return undefined;
    // Starting afresh would replace the visitor's cookie, and so lose what a newer release stored.
    if (stored.premap !== FORMAT)
      throw new SessionStoreException(
        new Error(
          `A session has format ${JSON.stringify(stored.premap)}, and this release reads ${FORMAT}.`,
        ),
      );
    // A store with `touch` keeps the expiry itself, and may leave an old date in the record.
    const expired =
      this.store.touch === undefined &&
      new Date(stored.cookie.expires ?? Infinity).getTime() <= Date.now();
    return expired ? undefined : new Map(stored.entries);
  }

  async save(id: string, entries: Entries): Promise<void> {
    await this.call((done) => this.store.set(id, this.record(entries), done));
  }

  /** Puts off the expiry. False if the store cannot do that without saving. */
  async touch(id: string, entries: Entries): Promise<boolean> {
    if (this.store.touch === undefined) return false;
    await this.call((done) => this.store.touch?.(id, this.record(entries), done));
    return true;
  }

  async destroy(id: string): Promise<void> {
    await this.call((done) => this.store.destroy(id, done));
  }

  private record(entries: Entries): Stored {
    const { lifetime } = this;
    return {
      cookie: {
        originalMaxAge: lifetime,
        maxAge: lifetime,
        expires: new Date(Date.now() + lifetime),
      },
      premap: FORMAT,
      entries: [...entries],
    };
  }

  private async call<T>(
    operation: (done: (error?: unknown, value?: T) => void) => unknown,
  ): Promise<T | undefined> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const timedOut = new Promise<never>((_, reject) => {
      timer = setTimeout(
        () => reject(new Error(`The session store did not answer within ${this.timeout} ms.`)),
        this.timeout,
      );
    });
    const answered = fromCallback<T>("The store", (done) =>
      operation((error, value) => done(isMissingFile(error) ? undefined : error, value)),
    );
    try {
      const value = await Promise.race([answered, timedOut]);
      this.failedAt = -Infinity;
      return value;
    } catch (cause) {
      this.failedAt = Date.now();
      throw new SessionStoreException(cause);
    } finally {
      clearTimeout(timer);
    }
  }
}

/** Stores that keep files report an unknown id as a missing file. */
function isMissingFile(error: unknown): boolean {
  return (error as { code?: unknown } | null | undefined)?.code === "ENOENT";
}
