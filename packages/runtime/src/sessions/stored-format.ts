// The kinds of record in a store. Each has the `cookie` from which stores read its expiry.
//
//   a session           { cookie, premap: 1, entries: [["a:userId", "7"]] }
//   a note of a move    { cookie, moved: { to: [newId], at: 1700000000000, entries } }
//   any other note      { cookie }
//
// A note has no `premap`, so no release takes it for a session.
import type { StoredSession } from "../api/session-store.js";
import { SessionStoreException } from "../http/errors.js";

/** The version of what is stored. A change to it needs a migration from every earlier one. */
const FORMAT = 1;

/** The entry in which a session that has been regenerated keeps the id that it began with. */
const FIRST_ID = "i:firstId";

/** Each value as the text that the codec made of it, which no store can reorder or reinterpret. */
export type Entries = ReadonlyMap<string, string>;

/** Where `regenerate()` has taken a session. Parallel logins give it more than one new id. */
export interface Move {
  readonly to: readonly string[];
  /** When it first moved, in milliseconds since 1970. */
  readonly at: number;
}

/** What is stored about an id. With `move` the id is dead, and the entries are those it had. */
export interface State {
  readonly entries: Entries;
  readonly move?: Move | undefined;
}

type Pairs = readonly (readonly [string, string])[];

interface Stored extends StoredSession {
  readonly premap?: unknown;
  readonly entries?: Pairs;
  readonly moved?: Move & { readonly entries: Pairs };
}

/** A record that holds nothing, and lasts for some milliseconds. */
export function emptyRecord(lifetime: number): StoredSession {
  const expires = new Date(Date.now() + lifetime);
  return { cookie: { originalMaxAge: lifetime, maxAge: lifetime, expires } };
}

export function recordOf({ entries, move }: State, lifetime: number): Stored {
  const { cookie } = emptyRecord(lifetime);
  return move === undefined
    ? { cookie, premap: FORMAT, entries: [...entries] }
    : { cookie, moved: { ...move, entries: [...entries] } };
}

/** Undefined for a record that some other library stored. */
export function stateOf({ premap, entries, moved }: Stored): State | undefined {
  if (premap === FORMAT) return { entries: new Map(entries) };
  // Starting afresh would replace the visitor's cookie, and so lose what a newer release stored.
  if (premap !== undefined)
    throw new SessionStoreException(
      new Error(
        `A session has format ${JSON.stringify(premap)}, and this release reads ${FORMAT}.`,
      ),
    );
  return moved && { entries: new Map(moved.entries), move: { to: moved.to, at: moved.at } };
}

/** The id that a session began with, which names it however often it is regenerated. */
export function firstIdOf(id: string, entries: Entries): string {
  const text = entries.get(FIRST_ID);
  return text === undefined ? id : (JSON.parse(text) as string);
}

export function withFirstId(entries: Entries, firstId: string): Entries {
  return new Map(entries).set(FIRST_ID, JSON.stringify(firstId));
}
