// Release 0.1.0, built from the repository's history. It is built once, and kept in the work folder.
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { REPOSITORY, WORK } from "./places.js";
import { pnpm, run } from "./processes.js";
import { chosen } from "./rounds.js";

const COMMIT = "cca6d78";
const FOLDER = join(WORK, "release-0.1.0");

/** Written last, so that a build that was interrupted is begun again. */
const FINISHED = join(FOLDER, "finished");

/** Whether a run compares with the release. Building it would take longer than a whole smoke run. */
export function comparesWithRelease(settings) {
  return !settings.smoke && chosen(["0.1.0"], settings).length > 0;
}

/** Gives the folder of the built release. */
export async function buildRelease() {
  if (existsSync(FINISHED)) return FOLDER;
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  const archive = join(FOLDER, "source.tar");
  await run(["git", "archive", "--output", archive, COMMIT], { cwd: REPOSITORY }).catch((cause) => {
    throw new Error(
      `Release 0.1.0 cannot be built, because git does not find its commit, ${COMMIT}, here. ` +
        "Use a clone with the whole history (`git fetch --unshallow`), or leave the release out " +
        "by naming the other peers with `--peers`.",
      { cause },
    );
  });
  console.error("  building release 0.1.0, once");
  await run(["tar", "-xf", archive], { cwd: FOLDER });
  await pnpm(FOLDER, "install", "--frozen-lockfile", "--ignore-scripts");
  await run([process.execPath, "scripts/build.js"], { cwd: FOLDER });
  writeFileSync(FINISHED, "");
  return FOLDER;
}
