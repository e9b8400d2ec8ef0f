// Changes stored sessions so that parallel requests cannot undo each other.
//
// A request holds no lock while its handler runs. When it saves, it reads the session again, makes
// its own changes to that, and writes the result. Within a process these short steps take turns.
// Between processes the write is a compare-and-set, which is tried again if it loses.
//
//   A and B load { }      A saves cart:   reads { },       writes { cart }
//                         B saves theme:  reads { cart },  writes { cart, theme }
//
// `regenerate()` leaves a note at the old id, which leads the requests that are still running to the
// new one. They are never told the new id, since they may be those of someone who knew the old one.
import type { SessionOptions } from "../api/session-store.js";
import { perApplication } from "../http/application.js";
import { SessionStoreException } from "../http/errors.js";
import { ignore } from "../http/promises.js";
import { Queues } from "./queues.js";
import { type Found, Records } from "./records.js";
import { noteEnded, noteMoved } from "./retired-ids.js";
import { type Entries, firstIdOf, type State, withFirstId } from "./stored-format.js";

/** Each lost attempt is another process's success, so only a faulty store comes near this. */
const MAX_ATTEMPTS = 500;

// All routers of the process share these, since two store objects may be one database.
const writes = new Queues();
/** The ids that are beginning or ending. A streamed answer can tell the client before the store. */
const transitions = new Queues();

/** Makes one request's changes to what is stored. It may be called more than once. */
export type Change = (entries: Entries) => Entries;

/** A state, and the `performance.now()` at which reading it began. */
export interface Loaded extends State {
  readonly loadedAt: number;
}

const unchanged: Change = (entries) => entries;

export const repositoryOf = perApplication((app) => new Repository(app.options.session ?? {}));

export class Repository {
  private readonly records: Records;

  constructor(options: SessionOptions) {
    this.records = new Records(options, (id) => this.repair(id));
  }

  get failedAt(): number {
    return this.records.store.failedAt;
  }

  /** What is stored about an id, unless its session has ended. */
  async load(id: string): Promise<Loaded | undefined> {
    await transitions.pending(id);
    const loadedAt = performance.now();
    const found = await this.records.read(id);
    if (found === undefined) return undefined;
    const { entries, move } = found;
    return (await this.outlivesLogout(id, entries)) ? undefined : { entries, move, loadedAt };
  }

  async isLive(id: string): Promise<boolean> {
    const state = await this.load(id);
    return state !== undefined && state.move === undefined;
  }

  /** Whether a session has just been ended by a request that began another. */
  wasJustSuperseded(id: string): Promise<boolean> {
    return this.records.wasJustSuperseded(id);
  }

  create(id: string, change: Change): Promise<void> {
    return transitions.run(id, () => this.records.write(id, change(new Map())));
  }

  /** Changes a session, wherever it has moved to. True if `id` is still its id. */
  async update(id: string, change: Change): Promise<boolean> {
    const state = await this.inTurn(id, () =>
      this.rewrite(id, ({ entries, move }) => ({ entries: change(entries), move })),
    );
    if (state === undefined) return false;
    if (state.move === undefined) return this.confirm(id, state.entries);
    for (const newId of state.move.to) await this.update(newId, change);
    return false;
  }

  /** Puts off the expiry of a session that has not changed. */
  async touch(id: string, { entries, loadedAt }: Loaded): Promise<void> {
    const { records } = this;
    if (records.touchesSafely) return records.touch(id, entries);
    // Whatever is being written puts off the expiry too, so readers need not queue up.
    if (writes.pending(id) !== undefined) return;
    if (!records.store.canTouch) return void (await this.update(id, unchanged));
    // Some stores touch by writing the whole session, so it takes its turn like any write.
    await this.inTurn(id, async () => {
      if (records.isCurrent(id, loadedAt)) return records.touch(id, entries);
      const found = await records.read(id);
      if (found !== undefined && found.move === undefined) await records.touch(id, found.entries);
    });
  }

  /**
   * Moves a session to a new id. False if it has ended meanwhile.
   *
   * If it has moved already, the new id gets a copy of what the old one held. The other request may
   * have been a login, whose attributes must not reach anyone else who knew the old id.
   *
   * @param onStored Called once the new id is usable, even if a later step fails.
   */
  move(id: string, newId: string, change: Change, onStored: () => void): Promise<boolean> {
    const copyAndLeaveNote = async ({ entries, move }: Found): Promise<State> => {
      await this.records.write(newId, withFirstId(change(entries), firstIdOf(id, entries)));
      onStored();
      noteMoved(id);
      return { entries, move: { to: [...(move?.to ?? []), newId], at: move?.at ?? Date.now() } };
    };
    return transitions.run(newId, async () => {
      const note = await this.inTurn(id, () => this.rewrite(id, copyAndLeaveNote));
      noteMoved(id);
      if (note && !(await this.records.hasEnded(firstIdOf(id, note.entries)))) return true;
      await this.records.destroy(newId);
      return false;
    });
  }

  /**
   * Ends a session under every id that it has had.
   *
   * @param isSuperseded Whether the client is being given another session in its place.
   */
  end(id: string, firstId: string, isSuperseded: boolean): Promise<void> {
    return transitions.run(id, async () => {
      noteEnded(firstId);
      // This comes first, so that whoever finds the session gone also finds the note. The session
      // has to end even if the store refuses it.
      if (isSuperseded) await this.records.noteSuperseded(id).catch(ignore);
      try {
        await this.records.noteLogout(firstId);
      } finally {
        // A store that is full refuses the note, but can still remove the session.
        await this.remove(id);
        if (firstId !== id) await this.remove(firstId);
        noteEnded(firstId);
      }
    });
  }

  private async remove(id: string): Promise<void> {
    const { records } = this;
    let newIds: readonly string[] = [];
    await writes.run(id, async () => {
      try {
        newIds = (await records.read(id))?.move?.to ?? [];
      } finally {
        await records.destroy(id);
      }
      if (newIds.length > 0) await records.destroyNoteOfMove(id);
    });
    for (const newId of newIds) await this.remove(newId);
  }

  /** Replaces what is stored about an id, and gives the new state. Undefined if there is nothing. */
  private async rewrite(
    id: string,
    next: (found: Found) => State | Promise<State>,
  ): Promise<State | undefined> {
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const found = await this.records.read(id);
      if (found === undefined) return undefined;
      const state = await next(found);
      if (await this.records.replace(id, found, state)) return state;
    }
    throw new SessionStoreException(
      new Error(`The store's compareAndSet refused a session ${MAX_ATTEMPTS} times in a row.`),
    );
  }

  /** Whether a record is left over from a session that has ended. */
  private outlivesLogout(id: string, entries: Entries): boolean | Promise<boolean> {
    const firstId = firstIdOf(id, entries);
    // A compare-and-set cannot put back what a logout has removed. Only a move can, under a new id.
    if (this.records.store.canCompare && firstId === id) return false;
    return this.records.hasEnded(firstId);
  }

  /** Takes back a write that has crossed a logout or a move. True if it has crossed neither. */
  private async confirm(id: string, entries: Entries): Promise<boolean> {
    const { records } = this;
    const [hasEnded, hasMoved] = await Promise.all([
      records.hasEnded(firstIdOf(id, entries)),
      records.hasMovedUnseen(id),
    ]);
    if (hasEnded || hasMoved) await records.destroy(id);
    return !hasEnded && !hasMoved;
  }

  /** Writes a session as it should be, over a write that has landed late. */
  private async repair(id: string): Promise<void> {
    const state = await writes.run(id, async () => {
      const written = await this.rewrite(id, ({ entries, move }) => ({ entries, move }));
      if (written === undefined) await this.records.destroy(id);
      return written;
    });
    if (state !== undefined && state.move === undefined) await this.confirm(id, state.entries);
  }

  /** Without the check, the tenth in line for a store that hangs would wait ten timeouts. */
  private inTurn<T>(id: string, work: () => Promise<T>): Promise<T> {
    const queuedAt = Date.now();
    return writes.run(id, async () => {
      if (this.failedAt >= queuedAt && Date.now() - queuedAt >= this.records.store.timeout)
        throw new SessionStoreException(new Error("The store failed while a save was waiting."));
      return work();
    });
  }
}
