// A session as one request sees it. Values are decoded when they are first read, and at the end of
// the request those that were touched are encoded again and compared with what was loaded.
//
// Only the differences are saved, onto a fresh copy from the store. If one request sets `cart` while
// another sets `theme`, the later save therefore keeps both.
import { HttpSession } from "../api/http-session.js";
import type { Exchange } from "../http/exchange.js";
import { type Classes, decodeValue, encodeValue } from "./codec.js";
import { type Entries, repositoryOf } from "./repository.js";
import type { SessionCookie } from "./session-cookie.js";
import { newId } from "./session-id.js";

// A stored key starts with one of these, so the application's names cannot meet the runtime's.
const ATTRIBUTE = "a:";
const INTERNAL = "i:";

/** The new text of each value that differs from the stored one, or undefined if it was removed. */
type Changes = Map<string, string | undefined>;

function withChanges(stored: Entries, changes: Changes): Entries {
  const entries = new Map(stored);
  for (const [key, text] of changes) {
    if (text === undefined) entries.delete(key);
    else entries.set(key, text);
  }
  return entries;
}

/** The `HttpSession` that handlers get, with a second set of names for the runtime's own values. */
export class Session extends HttpSession {
  id: string | undefined;
  readonly isNew: boolean;
  /** Whether this request has ended the session that it came with. */
  invalidated = false;
  readonly #exchange: Exchange;
  readonly #cookie: SessionCookie;
  /** The id that the store knows this session by. */
  #loadedId: string | undefined;
  #wasSaved = false;
  #stored: Entries;
  /** What has been read or written, and so may have changed in place. Undefined marks a removal. */
  readonly #live = new Map<string, unknown>();

  constructor(exchange: Exchange, cookie: SessionCookie, stored: Entries | undefined) {
    super();
    this.#exchange = exchange;
    this.#cookie = cookie;
    this.#loadedId = stored === undefined ? undefined : cookie.claimedId;
    this.id = this.#loadedId;
    this.isNew = stored === undefined;
    this.#stored = stored ?? new Map();
  }

  getAttribute<T>(name: string): T | undefined {
    return this.#get(ATTRIBUTE + name) as T | undefined;
  }

  setAttribute(name: string, value: unknown): void {
    this.#set(ATTRIBUTE + name, value);
  }

  removeAttribute(name: string): void {
    this.#set(ATTRIBUTE + name, undefined);
  }

  getAttributeNames(): string[] {
    return this.#names(ATTRIBUTE);
  }

  getInternal(name: string): unknown {
    return this.#get(INTERNAL + name);
  }

  setInternal(name: string, value: unknown): void {
    this.#set(INTERNAL + name, value);
  }

  getInternalNames(): string[] {
    return this.#names(INTERNAL);
  }

  /** Gives a new session its id now, so that values can be stored after the head has gone out. */
  begin(): void {
    if (this.id === undefined) this.#issueId();
  }

  regenerate(): void {
    if (this.id !== undefined) this.#issueId();
  }

  invalidate(): void {
    if (this.id !== undefined && this.#exchange.sent === undefined) this.#cookie.expire();
    this.id = undefined;
    this.invalidated = true;
    this.#stored = new Map();
    this.#live.clear();
  }

  /**
   * Stores the changes, and destroys the session that this one has replaced or ended. A filter can
   * change the session after that, so a later call stores what has changed since.
   */
  async save(): Promise<void> {
    const repository = repositoryOf(this.#exchange.app);
    const { id } = this;
    const loadedId = this.#loadedId;
    const changes = this.#changes();
    if (this.#wasSaved && id === loadedId && changes.size === 0) return;
    if (id !== undefined) {
      try {
        await this.#write(id, changes);
      } catch (error) {
        // The client must not be given an id that was never stored, and a logout must still hold.
        if (id !== loadedId && this.#exchange.sent === undefined) this.#cookie.withdraw();
        if (this.invalidated && loadedId !== undefined) await repository.destroy(loadedId);
        throw error;
      }
    }
    if (loadedId !== undefined && loadedId !== id) await repository.destroy(loadedId);
    this.#wasSaved = true;
    this.#loadedId = id;
    if (changes.size > 0) this.#stored = withChanges(this.#stored, changes);
  }

  async #write(id: string, changes: Changes): Promise<void> {
    const repository = repositoryOf(this.#exchange.app);
    const continues = id === this.#loadedId;
    if (continues && changes.size === 0 && (await repository.touch(id, this.#stored))) return;

    // Only this request's changes go onto what is stored now. So a parallel request's are kept,
    // and a session that was ended meanwhile stays ended.
    const latest = continues ? await repository.load(id) : this.#stored;
    if (latest === undefined) return;
    await repository.save(id, withChanges(latest, changes));
  }

  #changes(): Changes {
    const changes: Changes = new Map();
    for (const [key, value] of this.#live) {
      const text = value === undefined ? undefined : this.#encode(key, value);
      if (text !== this.#stored.get(key)) changes.set(key, text);
    }
    return changes;
  }

  get #classes(): Classes {
    return this.#exchange.app.sessionClasses ?? {};
  }

  #encode(key: string, value: unknown): string {
    return encodeValue(
      value,
      key.startsWith(ATTRIBUTE) ? key.slice(ATTRIBUTE.length) : "flash",
      this.#classes,
    );
  }

  #get(key: string): unknown {
    const text = this.#stored.get(key);
    if (!this.#live.has(key) && text !== undefined)
      this.#live.set(key, decodeValue(text, this.#classes));
    return this.#live.get(key);
  }

  #set(key: string, value: unknown): void {
    if (value !== undefined) {
      // Refused now, while the stack still shows who stored it.
      this.#encode(key, value);
      this.begin();
    }
    this.#live.set(key, value);
  }

  #names(prefix: string): string[] {
    const keys = new Set([...this.#stored.keys(), ...this.#live.keys()]);
    const isRemoved = (key: string): boolean =>
      this.#live.has(key) && this.#live.get(key) === undefined;
    return [...keys]
      .filter((key) => key.startsWith(prefix) && !isRemoved(key))
      .map((key) => key.slice(prefix.length));
  }

  #issueId(): void {
    if (this.#exchange.sent !== undefined)
      throw new Error("A session cannot begin or change its id after the headers have been sent.");
    this.id = newId();
    this.#cookie.send(this.id);
  }
}
