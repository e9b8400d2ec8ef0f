import {
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { UsageError } from "../diagnostics/usage-error.js";
import { relativePath } from "../model/paths.js";
import { currentText, isSameText } from "./read-text.js";

/**
 * Writes the files whose text has changed, and gives their paths. All are written under temporary
 * names before any is renamed, so a reader never sees half a file, and a failure leaves the old ones.
 */
export function writeFiles(files: ReadonlyMap<string, string>, cwd: string): string[] {
  const staged: { path: string; target: string; temporary: string }[] = [];
  let currentPath = cwd;
  try {
    for (const [path, text] of files) {
      currentPath = path;
      if (isSameText(currentText(path), text)) continue;
      // Renaming onto a symbolic link would replace the link, and not the file that it names.
      const target = existsSync(path) ? realpathSync(path) : path;
      if (statSync(target, { throwIfNoEntry: false })?.isDirectory())
        throw new Error("it is a folder");
      mkdirSync(dirname(target), { recursive: true });
      const temporary = `${target}.${process.pid}.tmp`;
      staged.push({ path, target, temporary });
      writeFileSync(temporary, text);
    }
    for (const { path, target, temporary } of staged) {
      currentPath = path;
      renameSync(temporary, target);
    }
  } catch (error) {
    for (const { temporary } of staged) rmSync(temporary, { force: true });
    throw new UsageError(
      `Cannot write ${relativePath(cwd, currentPath)}: ${(error as Error).message}`,
    );
  }
  return staged.map(({ path }) => path);
}
