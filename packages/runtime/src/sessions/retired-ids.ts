// The ids that this process has lately moved or ended. The head of an answer cannot wait for the
// store, so this is what keeps a dead id out of it at the last moment.
import { RecentMap } from "../http/recent-map.js";

const CAPACITY = 5000;

/** Counts the notes, which tells whether one was made before or after a session was loaded. */
let clock = 0;
const moved = new RecentMap<number>(CAPACITY);
const ended = new RecentMap<number>(CAPACITY);

export function noteMoved(id: string): void {
  moved.set(id, ++clock);
}

export function noteEnded(firstId: string): void {
  ended.set(firstId, ++clock);
}

/** Tells whether a session has ended, or has left an id. */
export type IsRetired = (id: string, firstId: string) => boolean;

/** Gives a test for what this process does from this moment on. */
export function watchRetirements(): IsRetired {
  const start = clock;
  return (id, firstId) => (moved.get(id) ?? 0) > start || (ended.get(firstId) ?? 0) > start;
}
