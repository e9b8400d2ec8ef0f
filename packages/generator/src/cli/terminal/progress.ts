import type { BuildOptions } from "../../api.js";
import { build, type Build, type Mode } from "../../build.js";

/** A build that is over sooner than this shows nothing. */
const SHOW_AFTER_MILLISECONDS = 400;

const CLEAR_LINE = "\r\x1b[2K";

/**
 * Builds, and on a terminal keeps one line saying which step a long build has reached. The compiler
 * never yields, so the line changes between steps and a timer could not draw it.
 *
 * @param rebuildStart When this build began. A first build is timed from the start of the process.
 */
export async function buildWithProgress(
  mode: Mode,
  options: BuildOptions,
  rebuildStart?: number,
): Promise<Build> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env["TERM"] === "dumb") return build(mode, options);
  let shown = false;
  const progress = (step: string): void => {
    const elapsed = performance.now() - (rebuildStart ?? 0);
    // Loading is the longest step of a process's first build, so that one is always announced.
    if (elapsed < SHOW_AFTER_MILLISECONDS && rebuildStart !== undefined) return;
    shown = true;
    const line = `${step}… ${(elapsed / 1000).toFixed(1)} s`;
    stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
  };
  try {
    return await build(mode, options, progress);
  } finally {
    if (shown) stderr.write(CLEAR_LINE);
  }
}
