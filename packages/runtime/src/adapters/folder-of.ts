import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** The absolute path of a folder that an option gives as a path or as a file URL. */
export function folderOf(path: string | URL): string {
  return resolve(typeof path === "string" ? path : fileURLToPath(path));
}
