import { relative, resolve } from "node:path";

/** Paths use forward slashes throughout, as TypeScript's do, whatever the system or the user wrote. */
export function slashed(path: string): string {
  return path.replaceAll("\\", "/");
}

export function absolutePath(base: string, path: string): string {
  return slashed(resolve(base, slashed(path)));
}

export function relativePath(from: string, to: string): string {
  return slashed(relative(from, to));
}
