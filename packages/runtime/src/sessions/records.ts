// Reads and replaces single records, as safely as each kind of store allows.
//
// A store that can compare and set replaces a record only if nobody else has. The note of a move
// then takes the session's own place, so that no write can come between the two.
//
// On any other store, another process may overwrite a session with what it read a moment before. So
// the note of a move has a key of its own, `moved-<id>`, which each writer looks at afterwards.
//
// The note of a logout is always `ended-<first id>`. Nothing overwrites it, so it still tells of the
// logout if a parallel request puts the session back. If the same request has begun another session,
// as a login by `invalidate()` does, the note `superseded-<id>` says so for a few seconds.
//
// No client can name a note as its session, because only a well-formed id is looked up.
import type { SessionOptions, SessionStore, StoredSession } from "../api/session-store.js";
import { ignore } from "../http/promises.js";
import { noteLateWrite, noteWrite, withoutLateWrites } from "./late-writes.js";
import { MemorySessionStore } from "./memory-store.js";
import { emptyRecord, type Entries, recordOf, type State, stateOf } from "./stored-format.js";
import { type OnTimeout, TimedStore } from "./timed-store.js";

/** A state, with the record that it was read from. */
export interface Found extends State {
  readonly record: StoredSession;
}

/** For how long after a login a request with the old id is taken to have crossed it. */
export const CROSSING_MILLISECONDS = 10_000;

/** For how long what was read may be touched back, if only another process can have changed it. */
const CURRENT_MILLISECONDS = 100;

/**
 * The `performance.now()` at which this process last finished writing or removing each session, oldest
 * first. A change matters for `CURRENT_MILLISECONDS`, after which nothing read before it is current.
 */
const changedAt = new Map<string, number>();

function noteChange(id: string): void {
  const now = performance.now();
  changedAt.delete(id);
  for (const [other, time] of changedAt) {
    if (now - time < CURRENT_MILLISECONDS) break;
    changedAt.delete(other);
  }
  changedAt.set(id, now);
}

/** Notes about a memory store's sessions are kept beside it, where they push no session out. */
const memoryNotes = new WeakMap<SessionStore, SessionStore>();

function notesBeside(store: SessionStore): SessionStore {
  const notes = memoryNotes.get(store) ?? new MemorySessionStore({ maxSize: 16 * 1024 * 1024 });
  memoryNotes.set(store, notes);
  return notes;
}

function hasExpired({ cookie }: StoredSession): boolean {
  return new Date(cookie.expires ?? Infinity).getTime() <= Date.now();
}

export class Records {
  readonly store: TimedStore;
  /** Whether the store's `touch` is known to change nothing but the expiry. */
  readonly touchesSafely: boolean;
  private readonly notes: TimedStore;
  private readonly lifetime: number;

  /** @param repair Writes a session again, after a write that had timed out has landed. */
  constructor(
    { store = new MemorySessionStore(), maxAge = 1800, timeout = 2000 }: SessionOptions,
    private readonly repair: (id: string) => Promise<unknown>,
  ) {
    // A subclass may well keep its sessions somewhere else.
    const isInMemory = store.constructor === MemorySessionStore;
    this.store = new TimedStore(store, timeout);
    this.notes = isInMemory ? new TimedStore(notesBeside(store), timeout) : this.store;
    this.touchesSafely = this.store.canTouch && (isInMemory || this.store.canCompare);
    this.lifetime = maxAge * 1000;
  }

  /** The session that has an id, or else the note of its move. */
  async read(id: string): Promise<Found | undefined> {
    const found = await this.readKey(this.store, id);
    if (this.store.canCompare) return found;
    const entries = found && withoutLateWrites(id, found.entries);
    if (found === undefined || entries === undefined)
      return this.readKey(this.notes, `moved-${id}`);
    return { entries, move: found.move, record: found.record };
  }

  /** Stores a session that nobody else can be writing. */
  async write(id: string, entries: Entries): Promise<void> {
    await this.store.set(id, recordOf({ entries }, this.lifetime), this.onTimeout(id, entries));
    noteWrite(id, entries);
    noteChange(id);
  }

  /** Whether reading a session again would be of no use: it was read just now, and not changed here. */
  isCurrent(id: string, readAt: number): boolean {
    const isRecent = performance.now() - readAt < CURRENT_MILLISECONDS;
    return isRecent && (changedAt.get(id) ?? -Infinity) < readAt;
  }

  /** Replaces what `read` found. False if another process has changed it since. */
  async replace(id: string, found: Found, state: State): Promise<boolean> {
    const record = recordOf(state, this.lifetime);
    if (this.store.canCompare) return this.store.compareAndSet(id, found.record, record);
    if (state.move === undefined) {
      await this.write(id, state.entries);
    } else {
      await this.notes.set(`moved-${id}`, record);
      await this.destroy(id);
    }
    return true;
  }

  /** Whether a write that has just succeeded may have put back a session that had moved. */
  async hasMovedUnseen(id: string): Promise<boolean> {
    return !this.store.canCompare && (await this.notes.get(`moved-${id}`)) !== undefined;
  }

  touch(id: string, entries: Entries): Promise<void> {
    const onTimeout = this.touchesSafely ? undefined : this.onTimeout(id, entries);
    return this.store.touch(id, recordOf({ entries }, this.lifetime), onTimeout);
  }

  async destroy(id: string): Promise<void> {
    await this.store.destroy(id);
    noteWrite(id, undefined);
    noteChange(id);
  }

  async destroyNoteOfMove(id: string): Promise<void> {
    if (!this.store.canCompare) await this.notes.destroy(`moved-${id}`);
  }

  /** The note has to outlast a session that a parallel write puts back a little later. */
  noteLogout(firstId: string): Promise<void> {
    return this.notes.set(`ended-${firstId}`, emptyRecord(2 * this.lifetime));
  }

  async hasEnded(firstId: string): Promise<boolean> {
    return (await this.notes.get(`ended-${firstId}`)) !== undefined;
  }

  noteSuperseded(id: string): Promise<void> {
    return this.notes.set(`superseded-${id}`, emptyRecord(CROSSING_MILLISECONDS));
  }

  /** The date decides, since some stores keep a record for longer than it asks. */
  async wasJustSuperseded(id: string): Promise<boolean> {
    const note = await this.notes.get(`superseded-${id}`);
    return note !== undefined && !hasExpired(note);
  }

  private async readKey(store: TimedStore, key: string): Promise<Found | undefined> {
    const record = await store.get(key);
    const state = record && stateOf(record);
    if (record === undefined || state === undefined) return undefined;
    // A store with `touch` keeps the expiry itself, and may leave an old date in the record.
    if (!store.canTouch && hasExpired(record)) return undefined;
    return { entries: state.entries, move: state.move, record };
  }

  private onTimeout(id: string, entries: Entries): OnTimeout {
    return (answer) => {
      const forget = noteLateWrite(id, entries);
      // If the repair fails too, the late write stays noted, and so is still read around.
      answer
        .catch(ignore)
        .then(() => this.repair(id))
        .then(forget, ignore);
    };
  }
}
