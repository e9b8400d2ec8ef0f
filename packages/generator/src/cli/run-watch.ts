import type { Build } from "../build.js";
import type { FormatMemory } from "../emit/code/format.js";
import type { CommandOptions } from "./terminal/options.js";
import { printBuild, printFailure } from "./terminal/print.js";
import { buildWithProgress } from "./terminal/progress.js";
import { type Outcome, Watcher } from "../watch/watcher.js";

/** Generates until it is interrupted. A configuration that is wrong from the start ends it at once. */
export async function runWatch(options: CommandOptions): Promise<number> {
  let start: number | undefined;
  const generate = (memory: FormatMemory): Promise<Build> => {
    // The first build is timed from the start of the process.
    start = start === undefined ? 0 : performance.now();
    return buildWithProgress("generate", options, memory, start);
  };
  const print = (outcome: Outcome): void => {
    if ("build" in outcome) printBuild(outcome.build, "generate", options.format);
    else printFailure(outcome.failure, options.format);
    const took = Math.round(performance.now() - (start ?? 0));
    if (options.format !== "json") console.log(`Done in ${took} ms. Watching for changes.`);
  };

  const watcher = new Watcher(options, generate, print);
  const first = await watcher.build();
  if ("failure" in first) {
    watcher.close();
    throw first.failure;
  }
  // The watcher never keeps a process alive, so that a bundler that uses it can end.
  const alive = setInterval(() => {}, 2 ** 30);
  const interrupted = new Promise((stop) => process.once("SIGINT", stop).once("SIGTERM", stop));
  print(first);
  await interrupted;
  clearInterval(alive);
  watcher.close();
  return 0;
}
