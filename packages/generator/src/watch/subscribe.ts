// Listens for changes to files, through chokidar.
//
// Which folders matter is known only once a build has read the project, so listening starts after
// the build. A file that was saved during the build would be missed. To close that gap, whatever
// chokidar's first scan finds to be newer than the start of the build counts as a change too.

import type { Stats } from "node:fs";
import { posix } from "node:path";
import { watch } from "chokidar";
import { isSkippedFolder } from "../files/folders.js";
import { slashed } from "../model/paths.js";

/** Where to listen. A path need not exist yet. */
export interface Places {
  /** Folders that are watched at any depth. */
  readonly trees: readonly string[];
  /** Folders whose own entries are watched. */
  readonly folders: readonly string[];
  /** Folders that are never entered. */
  readonly excluded: readonly string[];
}

export interface Change {
  readonly path: string;
  readonly isFolder: boolean;
  /** Whether it happened before listening began, and was found by its time stamp. */
  readonly foundByScan: boolean;
}

export interface Listener {
  onChange(change: Change): void;
  /** Called when a first scan is over. A scan cannot see what was deleted before it. */
  onScanned(): void;
  onError(error: Error): void;
}

/** How far the clock that stamps files may be behind `Date.now()`. */
const CLOCK_LAG_MILLISECONDS = 10;

/** Reports the changes from the time `since` on. Gives the function that ends the subscription. */
export function subscribe(places: Places, since: number, listener: Listener): () => void {
  const named = new Set([...places.trees, ...places.folders]);
  const ignored = (path: string, stats?: Stats): boolean => {
    if (named.has(path) || !stats?.isDirectory()) return false;
    return isSkippedFolder(posix.basename(path)) || places.excluded.includes(path);
  };

  const watchers = [
    { paths: places.trees, depth: Infinity },
    { paths: places.folders, depth: 0 },
  ].map(({ paths, depth }) => {
    let scanning = true;
    return watch([...paths], {
      depth,
      ignored,
      alwaysStat: true,
      ignorePermissionErrors: true,
      // `atomic` would hold each deletion back for 100 ms, to see whether the file returns.
      atomic: false,
      // A bundler that uses the watcher must be able to end.
      persistent: false,
    })
      .on("all", (event, path, stats) => {
        const foundByScan = scanning && (event === "add" || event === "addDir");
        if (foundByScan && stats && stats.ctimeMs < since - CLOCK_LAG_MILLISECONDS) return;
        const isFolder = event === "addDir" || event === "unlinkDir";
        listener.onChange({ path: slashed(path), isFolder, foundByScan });
      })
      .on("ready", () => {
        scanning = false;
        listener.onScanned();
      })
      .on("error", (error) => listener.onError(error as Error));
  });

  return () => {
    for (const watcher of watchers) void watcher.close();
  };
}
