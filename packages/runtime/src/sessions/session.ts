// A session as one request sees it. Its methods change only the request's own copy and its cookie.
// `save` then compares that copy with what was loaded, and asks the repository for one of these:
//
//   there was no session    create        the id is another       move
//   a value has changed     update        nothing has changed     touch
//   it was invalidated      end, and create as well if something was stored afterwards
//
// A request may also cross a login: it was sent with the old id before the browser had the new one.
// It must not reach the new session, since it may come from someone else who knew the old id. Nor may
// it begin a session, whose cookie would replace the login's. So what it stores is not saved.
// That holds for both kinds of login: `regenerate()`, and `invalidate()` followed by `setAttribute`.
import { HttpSession } from "../api/http-session.js";
import { ResponseStatusException } from "../http/errors.js";
import type { Exchange } from "../http/exchange.js";
import { ignore } from "../http/promises.js";
import { CROSSING_MILLISECONDS } from "./records.js";
import { type Loaded, type Repository, repositoryOf } from "./repository.js";
import type { IsRetired } from "./retired-ids.js";
import type { SessionCookie } from "./session-cookie.js";
import { newId } from "./session-id.js";
import { ATTRIBUTE, INTERNAL, SessionValues } from "./session-values.js";
import { firstIdOf } from "./stored-format.js";

/** Each filter saves again. The store is asked about the id again only if the filter took a while. */
const RECHECK_MILLISECONDS = 10;

interface Ids {
  readonly id: string;
  readonly firstId: string;
}

/** The `HttpSession` that handlers get, with a second set of names for the runtime's own values. */
export class Session extends HttpSession {
  id: string | undefined;
  readonly isNew: boolean;
  /** Whether this request has ended the session that it came with. */
  invalidated = false;
  readonly #exchange: Exchange;
  readonly #cookie: SessionCookie;
  readonly #repository: Repository;
  readonly #loadedAt: number;
  /** Whether the client's session has just been ended by a request that began another. */
  readonly #wasJustSuperseded: boolean;
  #values: SessionValues;
  /** The session in the store. Once it has been invalidated, its values are not `#values`. */
  #stored: (Ids & { readonly values: SessionValues }) | undefined;
  /** The session that has just left the client's id. This request can end it, and nothing else. */
  #justMoved: Ids | undefined;
  /** The session that this request has invalidated, until the store has ended it. */
  #ending: Ids | undefined;
  #hasRegenerated = false;
  #lastSave: Promise<void> | undefined;
  #savedAt: number | undefined;

  constructor(
    exchange: Exchange,
    cookie: SessionCookie,
    state: Loaded | undefined,
    wasJustSuperseded = false,
  ) {
    super();
    this.#exchange = exchange;
    this.#cookie = cookie;
    this.#repository = repositoryOf(exchange.app);
    this.#loadedAt = state?.loadedAt ?? -Infinity;
    this.#wasJustSuperseded = wasJustSuperseded;
    const id = cookie.claimedId;
    this.isNew = state === undefined || state.move !== undefined;
    const loaded = this.isNew ? undefined : state?.entries;
    this.#values = new SessionValues(exchange.app.sessionClasses ?? {}, loaded);
    if (id === undefined || state === undefined) return;

    const firstId = firstIdOf(id, state.entries);
    if (state.move === undefined) {
      this.id = id;
      this.#stored = { id, firstId, values: this.#values };
    } else if (Date.now() - state.move.at < CROSSING_MILLISECONDS) {
      this.#justMoved = { id, firstId };
    }
  }

  getAttribute<T>(name: string): T | undefined {
    return this.#values.get(ATTRIBUTE + name) as T | undefined;
  }

  setAttribute(name: string, value: unknown): void {
    this.#set(ATTRIBUTE + name, value);
  }

  removeAttribute(name: string): void {
    this.#set(ATTRIBUTE + name, undefined);
  }

  getAttributeNames(): string[] {
    return this.#values.names(ATTRIBUTE);
  }

  getInternal(name: string): unknown {
    return this.#values.get(INTERNAL + name);
  }

  setInternal(name: string, value: unknown): void {
    this.#set(INTERNAL + name, value);
  }

  getInternalNames(): string[] {
    return this.#values.names(INTERNAL);
  }

  /** Gives a new session its id now, so that values can be stored after the head has gone out. */
  begin(): void {
    if (this.id === undefined) this.#issueId();
  }

  regenerate(): void {
    this.#hasRegenerated = true;
    if (this.id !== undefined) this.#issueId();
  }

  invalidate(): void {
    const hasCookie = this.id !== undefined || this.#justMoved !== undefined;
    if (hasCookie && this.#exchange.sent === undefined) this.#cookie.expire();
    this.id = undefined;
    this.invalidated = true;
    this.#values = new SessionValues(this.#exchange.app.sessionClasses ?? {});
  }

  /** Whether the session has begun, moved or ended, and the store has yet to hear of it. */
  get hasUnsavedId(): boolean {
    return this.id !== this.#stored?.id || (this.invalidated && this.#justMoved !== undefined);
  }

  /**
   * Whether the browser is about to get a newer id, which this request's cookie would replace. A second
   * login may do that, because a browser drops the first answer when a form is sent twice.
   */
  get #crossesLogin(): boolean {
    const hasOldId = this.#justMoved !== undefined || this.#wasJustSuperseded;
    return hasOldId && !this.#hasRegenerated && !this.invalidated;
  }

  /** Takes the id out of the answer if another request has made it useless. */
  withdrawIf(isRetired: IsRetired): void {
    if (this.id === undefined) return;
    const firstId = this.#stored?.values === this.#values ? this.#stored.firstId : this.id;
    if (isRetired(this.id, firstId)) this.#cookie.withdraw();
  }

  /** Stores what has changed. A filter or a stream can change more, so it may be called again. */
  save(): Promise<void> {
    const save = (): Promise<void> => this.#save();
    this.#lastSave = this.#lastSave?.then(save, save) ?? save();
    return this.#lastSave;
  }

  #save(): Promise<void> {
    this.#noteEnding();
    return this.#ending === undefined ? this.#write() : this.#endAndWrite(this.#ending);
  }

  async #endAndWrite(ending: Ids): Promise<void> {
    // The logout holds even if the session that follows it cannot be stored.
    const writing = this.#write();
    writing.catch(ignore);
    try {
      await this.#repository.end(ending.id, ending.firstId, this.id !== undefined);
      this.#ending = undefined;
    } finally {
      await writing;
    }
  }

  #noteEnding(): void {
    if (!this.invalidated) return;
    this.#ending ??= this.#justMoved;
    this.#justMoved = undefined;
    if (this.#stored !== undefined && this.#stored.values !== this.#values) {
      this.#ending = this.#stored;
      this.#stored = undefined;
    }
  }

  async #write(): Promise<void> {
    const { id } = this;
    if (id === undefined) return;
    if (this.#crossesLogin) {
      // A page is still worth showing. A client that asked for a change has to hear that it failed.
      if (this.#exchange.isGetOrHead) return;
      throw new ResponseStatusException(409, "The session has a new id. Send the request again.");
    }
    const [repository, stored, values] = [this.#repository, this.#stored, this.#values];
    let isInStore = id === stored?.id;
    let isLive: boolean | undefined;
    try {
      const changes = values.changes();
      if (stored === undefined) {
        await repository.create(id, changes.apply);
        isLive = true;
      } else if (id !== stored.id) {
        isLive = await repository.move(stored.id, id, changes.apply, () => (isInStore = true));
      } else if (!changes.isEmpty) {
        isLive = await repository.update(id, changes.apply);
      } else if (this.#savedAt === undefined) {
        await repository.touch(id, { entries: values.stored, loadedAt: this.#loadedAt });
      } else if (Date.now() - this.#savedAt < RECHECK_MILLISECONDS) {
        return;
      }
      changes.markSaved();
    } catch (error) {
      // The client must not be given an id that was never stored.
      if (!isInStore && this.#exchange.sent === undefined) this.#cookie.withdraw();
      throw error;
    }
    this.#stored = { id, firstId: stored?.firstId ?? id, values };
    await this.#settleCookie(id, isLive);
    this.#savedAt = Date.now();
  }

  /** The answer carries the id only if it still works. A dead one could replace a newer cookie. */
  async #settleCookie(id: string, isLive: boolean | undefined): Promise<void> {
    const cookie = this.#cookie;
    if (this.#exchange.sent !== undefined || !cookie.shouldCarry(id)) return;
    // All changes are saved by now, so a store that fails here is no reason for a 503.
    isLive ??= await this.#repository.isLive(id).catch(() => undefined);
    if (this.#exchange.sent !== undefined || this.id !== id) return;
    if (isLive === true) cookie.send(id);
    else if (isLive === false) cookie.withdraw();
  }

  #set(key: string, value: unknown): void {
    if (value !== undefined) {
      // Refused now, while the stack still shows who stored it.
      this.#values.encode(key, value);
      this.begin();
    }
    this.#values.set(key, value);
  }

  #issueId(): void {
    if (this.#exchange.sent !== undefined)
      throw new Error("A session cannot begin or change its id after the headers have been sent.");
    this.id = newId();
    if (!this.#crossesLogin) this.#cookie.send(this.id);
  }
}
