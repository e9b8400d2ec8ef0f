import { readFileSync, statSync } from "node:fs";

/** The text of a file, or undefined if there is no such file. */
export function currentText(path: string): string | undefined {
  return statSync(path, { throwIfNoEntry: false })?.isFile()
    ? readFileSync(path, "utf8")
    : undefined;
}

/** A checkout on Windows may have changed the line endings, which makes nothing stale. */
export function isSameText(current: string | undefined, wanted: string): boolean {
  return (
    current?.replace(/^\ufeff/, "").replaceAll("\r\n", "\n") === wanted.replaceAll("\r\n", "\n")
  );
}
