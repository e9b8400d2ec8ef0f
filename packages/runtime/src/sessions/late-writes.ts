// A write that has timed out may still land, on top of later ones:
//
//   set { a }   times out, and its request gets a 503
//   set { b }   succeeds
//   set { a }   lands, and b is gone
//
// A store that can compare and set refuses such a write. For the others, the process remembers what
// it has written since, and reads that in place of the late write until the record has been repaired.
import { RecentMap } from "../http/recent-map.js";
import type { Entries } from "./stored-format.js";

/** For how long a write that the store never answers is thought able to land. */
const DOUBT_MILLISECONDS = 300_000;

interface Doubt {
  /** The text of each write that has timed out. */
  readonly writes: string[];
  until: number;
  /** The last write that succeeded after one of them. It has no entries if it removed the record. */
  since?: { readonly entries: Entries | undefined };
}

const doubts = new RecentMap<Doubt>(1000);

function textOf(entries: Entries): string {
  return JSON.stringify([...entries]);
}

function doubtAbout(id: string): Doubt | undefined {
  const doubt = doubts.get(id);
  if (doubt === undefined || doubt.until > Date.now()) return doubt;
  doubts.delete(id);
  return undefined;
}

/** Notes a write that has timed out. The function that it gives forgets it again. */
export function noteLateWrite(id: string, entries: Entries): () => void {
  const doubt = doubtAbout(id) ?? { writes: [], until: 0 };
  const text = textOf(entries);
  doubt.writes.push(text);
  doubt.until = Date.now() + DOUBT_MILLISECONDS;
  doubts.set(id, doubt);
  return () => {
    doubt.writes.splice(doubt.writes.indexOf(text), 1);
    if (doubt.writes.length === 0 && doubts.get(id) === doubt) doubts.delete(id);
  };
}

/** Notes a write that has succeeded, or with no entries a removal. */
export function noteWrite(id: string, entries: Entries | undefined): void {
  const doubt = doubtAbout(id);
  if (doubt !== undefined) doubt.since = { entries };
}

/** What the store would hold in place of `found`, if no write had landed late. */
export function withoutLateWrites(id: string, found: Entries): Entries | undefined {
  const doubt = doubtAbout(id);
  return doubt?.since && doubt.writes.includes(textOf(found)) ? doubt.since.entries : found;
}
