import type { SessionStore, StoredSession } from "../api/session-store.js";
import { SessionStoreException } from "../http/errors.js";
import { fromCallback } from "../http/promises.js";

type Operation<T> = (done: (error?: unknown, value?: T | null) => void) => unknown;

/** Is told that a call has been given up on. The promise settles if the store answers after all. */
export type OnTimeout = (answer: Promise<unknown>) => void;

/** A store behind promises and a time limit. Whatever goes wrong in it is a 503. */
export class TimedStore {
  /** When the store last failed, so that routes which can do without it need not wait for it. */
  failedAt = -Infinity;

  constructor(
    private readonly store: SessionStore,
    readonly timeout: number,
  ) {}

  get canTouch(): boolean {
    return this.store.touch !== undefined;
  }

  get canCompare(): boolean {
    return this.store.compareAndSet !== undefined;
  }

  get(key: string): Promise<StoredSession | undefined> {
    return this.call((done) => this.store.get(key, done));
  }

  async set(key: string, record: StoredSession, onTimeout?: OnTimeout): Promise<void> {
    await this.call((done) => this.store.set(key, record, done), onTimeout);
  }

  async touch(key: string, record: StoredSession, onTimeout?: OnTimeout): Promise<void> {
    await this.call((done) => this.store.touch?.(key, record, done), onTimeout);
  }

  async destroy(key: string): Promise<void> {
    await this.call((done) => this.store.destroy(key, done));
  }

  async compareAndSet(key: string, seen: StoredSession, record: StoredSession): Promise<boolean> {
    const wasSet = await this.call<boolean>((done) =>
      this.store.compareAndSet?.(key, seen, record, done),
    );
    if (typeof wasSet === "boolean") return wasSet;
    // Trying again could make the same change many times.
    throw new SessionStoreException(
      new TypeError("The store's compareAndSet must call done(null, true) or done(null, false)."),
    );
  }

  private async call<T>(operation: Operation<T>, onTimeout?: OnTimeout): Promise<T | undefined> {
    let hasAnswered = false;
    const answer = fromCallback<T>("The store", (done) =>
      operation((error, value) => {
        hasAnswered = true;
        done(isMissingFile(error) ? undefined : error, value ?? undefined);
      }),
    );
    try {
      // The memory store answers at once, and needs no timer.
      const value = await (hasAnswered ? answer : this.limit(answer, onTimeout));
      this.failedAt = -Infinity;
      return value;
    } catch (cause) {
      this.failedAt = Date.now();
      throw new SessionStoreException(cause);
    }
  }

  private limit<T>(answer: Promise<T>, onTimeout: OnTimeout | undefined): Promise<T> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        onTimeout?.(answer);
        reject(new Error(`The session store did not answer within ${this.timeout} ms.`));
      }, this.timeout);
      void answer.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }
}

/** Stores that keep files report an unknown id as a missing file. */
function isMissingFile(error: unknown): boolean {
  return (error as { code?: unknown } | null | undefined)?.code === "ENOENT";
}
