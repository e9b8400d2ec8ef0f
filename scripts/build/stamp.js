import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const root = join(import.meta.dirname, "../..");
const STAMP = join(root, ".work/built");
const PACKAGES = ["packages/runtime", "packages/generator"];

/** Every file that a build reads. The lockfile stands for the tools. */
function inputs() {
  const inside = (folder, recursive) =>
    readdirSync(join(root, folder), { recursive }).map((file) => join(folder, file));
  return [
    "pnpm-lock.yaml",
    "tsconfig.base.json",
    ...inside("scripts", true),
    ...PACKAGES.flatMap((folder) => [...inside(folder, false), ...inside(`${folder}/src`, true)]),
  ].filter((file) => statSync(join(root, file)).isFile());
}

// Taken before the build begins, so that an edit made meanwhile is not counted as built.
const digest = inputs()
  .sort()
  .reduce(
    (hash, file) => hash.update(file).update(readFileSync(join(root, file))),
    createHash("sha256"),
  )
  .digest("hex");

/** Whether the last build finished, and was of the sources as they are now. */
export function isBuilt() {
  const outputs = [STAMP, ...PACKAGES.map((folder) => join(root, folder, "dist"))];
  return outputs.every((path) => existsSync(path)) && readFileSync(STAMP, "utf8") === digest;
}

export function markBuilt(finished) {
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, finished ? digest : "");
}
