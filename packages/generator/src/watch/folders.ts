import { type Dirent, type FSWatcher, readdirSync, type Stats, statSync, watch } from "node:fs";
import { UsageError } from "../diagnostics/usage-error.js";

/** A folder's entries. One that has just gone, or may not be read, has none. */
export function entriesIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** TypeScript's wildcards do not reach into these either. */
export function isSkipped(name: string): boolean {
  return name === "node_modules" || name.startsWith(".");
}

/** A folder and all that are beneath it, but for those to `skip`. */
export function foldersUnder(root: string, skip: readonly string[]): string[] {
  const inner = entriesIn(root)
    .filter((entry) => entry.isDirectory() && !isSkipped(entry.name))
    .map(({ name }) => `${root}/${name}`)
    .filter((folder) => !skip.includes(folder));
  return [root, ...inner.flatMap((folder) => foldersUnder(folder, skip))];
}

/**
 * Watches a changing set of folders, each by itself. Folders see a file that an editor replaces by
 * renaming, which a watch on the file would lose.
 */
export class Folders {
  private readonly watched = new Map<string, { watcher: FSWatcher; identity: string }>();

  constructor(private readonly onChange: (path: string) => void) {}

  has(folder: string): boolean {
    return this.watched.has(folder);
  }

  /** Watches just these from now on, and gives those that were not being watched. */
  watch(folders: ReadonlySet<string>): string[] {
    for (const [folder, { watcher, identity }] of this.watched) {
      if (folders.has(folder) && identityOf(folder) === identity) continue;
      watcher.close();
      this.watched.delete(folder);
    }
    return [...folders].filter((folder) => !this.has(folder) && this.open(folder));
  }

  private open(folder: string): boolean {
    const identity = identityOf(folder);
    if (identity === undefined) return false;
    try {
      const watcher = watch(folder, { persistent: false }, (_event, name) =>
        this.onChange(name === null ? folder : `${folder}/${name}`),
      );
      watcher.on("error", () => this.onChange(folder));
      this.watched.set(folder, { watcher, identity });
      return true;
    } catch (error) {
      const { code = "", message } = error as NodeJS.ErrnoException;
      if (["ENOENT", "EACCES", "EPERM"].includes(code)) return false;
      throw new UsageError(`Cannot watch for changes: ${message}`);
    }
  }
}

/** Tells a folder from an earlier one at its path, whose watcher hears nothing any more. */
function identityOf(folder: string): string | undefined {
  const stats = statusOf(folder);
  return stats?.isDirectory() ? `${stats.ino} ${stats.birthtimeMs}` : undefined;
}

export function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
