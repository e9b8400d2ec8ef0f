import type { Build } from "../build.js";
import type { Outcome } from "../watch/outcome.js";
import { Watcher } from "../watch/watcher.js";
import type { CommandOptions } from "./terminal/options.js";
import { printBuild, printFailure } from "./terminal/print.js";
import { buildWithProgress } from "./terminal/progress.js";

/** Generates until it is interrupted. A configuration that is wrong from the start ends it at once. */
export async function runWatch(options: CommandOptions): Promise<number> {
  let isFirstBuild = true;
  let rebuildStart: number | undefined;
  const generate = (): Promise<Build> => {
    if (!isFirstBuild) rebuildStart = performance.now();
    isFirstBuild = false;
    return buildWithProgress("generate", options, rebuildStart);
  };
  const print = (outcome: Outcome): void => {
    if ("build" in outcome) printBuild(outcome.build, "generate", options.format);
    else printFailure(outcome.failure, options.format);
    const took = Math.round(performance.now() - (rebuildStart ?? 0));
    if (options.format !== "json") console.log(`Done in ${took} ms. Watching for changes.`);
  };

  const watcher = new Watcher(options, generate, print);
  try {
    const first = await watcher.build();
    if ("failure" in first) throw first.failure;
    // The handlers must be in place before anyone can read that the command is watching.
    const interrupted = untilInterrupted();
    print(first);
    await interrupted;
    return 0;
  } finally {
    watcher.close();
  }
}

/** Keeps the process alive until a signal comes, which a `Watcher` by itself does not. */
async function untilInterrupted(): Promise<void> {
  const keepAlive = setInterval(() => {}, 60_000);
  await new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
  clearInterval(keepAlive);
}
