import type { Exchange } from "../http/exchange.js";
import { type Classes, decodeValue, encodeValue } from "./codec.js";
import { HttpSession } from "../api/http-session.js";
import { type Entries, repositoryOf } from "./repository.js";
import { newId, sendCookie, withdrawCookie } from "./session-cookie.js";

// A stored key starts with one of these, so the application's names cannot meet the runtime's.
const ATTRIBUTE = "a:";
const INTERNAL = "i:";

/** One request's view of a session. */
export class Session extends HttpSession {
  id: string | undefined;
  readonly isNew: boolean;
  /** Whether this request has ended the session that it came with. */
  invalidated = false;
  readonly #x: Exchange;
  readonly #loadedId: string | undefined;
  #stored: Entries;
  /** What has been read or written, and so may have changed, even in place. Undefined is removed. */
  readonly #live = new Map<string, unknown>();

  constructor(exchange: Exchange, id: string | undefined, stored: Entries | undefined) {
    super();
    this.#x = exchange;
    this.id = this.#loadedId = stored && id;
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

  regenerate(): void {
    if (this.id !== undefined) this.#issueId();
  }

  invalidate(): void {
    if (this.id !== undefined && this.#x.sent === undefined) sendCookie(this.#x, undefined);
    this.id = undefined;
    this.invalidated = true;
    this.#stored = new Map();
    this.#live.clear();
  }

  async save(): Promise<void> {
    const repository = repositoryOf(this.#x.app);
    const { id } = this;
    const loadedId = this.#loadedId;
    if (id !== undefined) {
      try {
        await this.#write(id);
      } catch (error) {
        if (id !== loadedId && this.#x.sent === undefined) withdrawCookie(this.#x);
        if (this.invalidated && loadedId !== undefined) await repository.destroy(loadedId);
        throw error;
      }
    }
    if (loadedId !== undefined && loadedId !== id) await repository.destroy(loadedId);
  }

  async #write(id: string): Promise<void> {
    const repository = repositoryOf(this.#x.app);
    const changes = [...this.#live]
      .map(
        ([key, value]) =>
          [key, value === undefined ? undefined : this.#encode(key, value)] as const,
      )
      .filter(([key, text]) => text !== this.#stored.get(key));
    const continues = id === this.#loadedId;
    if (continues && changes.length === 0 && (await repository.touch(id, this.#stored))) return;

    // Only this request's changes go onto what is stored now. So a parallel request's are kept,
    // and a session that was ended meanwhile stays ended.
    const latest = continues ? await repository.load(id) : this.#stored;
    if (latest === undefined) return;
    const entries = new Map(latest);
    for (const [key, text] of changes) {
      if (text === undefined) entries.delete(key);
      else entries.set(key, text);
    }
    await repository.save(id, entries);
  }

  get #classes(): Classes {
    return this.#x.app.sessionClasses ?? {};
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
      if (this.id === undefined) this.#issueId();
    }
    this.#live.set(key, value);
  }

  #names(prefix: string): string[] {
    return [...new Set([...this.#stored.keys(), ...this.#live.keys()])]
      .filter(
        (key) =>
          key.startsWith(prefix) && (!this.#live.has(key) || this.#live.get(key) !== undefined),
      )
      .map((key) => key.slice(prefix.length));
  }

  #issueId(): void {
    if (this.#x.sent !== undefined)
      throw new Error("A session cannot begin or change its id after the headers have been sent.");
    sendCookie(this.#x, (this.id = newId()));
  }
}
