import { type Dirent, readdirSync } from "node:fs";

/** Whether a folder of this name holds no sources. A tsconfig's wildcards skip the same ones. */
export function isSkippedFolder(name: string): boolean {
  return name === "node_modules" || name.startsWith(".");
}

/** A folder and all that are beneath it, but for the skipped ones and those in `excluded`. */
export function foldersUnder(root: string, excluded: readonly string[]): string[] {
  const children = entriesIn(root)
    .filter((entry) => entry.isDirectory() && !isSkippedFolder(entry.name))
    .map(({ name }) => `${root}/${name}`)
    .filter((folder) => !excluded.includes(folder));
  return [root, ...children.flatMap((folder) => foldersUnder(folder, excluded))];
}

/** A folder's entries. One that has just gone, or may not be read, has none. */
function entriesIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
