// Rollup starts to watch a file only some time after the end of the first build that imports it, and
// does not look for changes that came before. If a controller is deleted during that build, the router
// is rewritten unseen, and the bundle stays stale. So a rewrite that has not started another build
// after a while is repeated, by renewing the file's time stamp.

import { utimesSync } from "node:fs";

/** Long enough for a bundler to set up its watches, or to react to a change that it has seen. */
const WAIT_MILLISECONDS = 500;

/** Reminds a watching bundler of the outputs that it has not read since they changed. */
export class Reminder {
  private readonly unread = new Set<string>();
  private isBundling = false;
  private timer: NodeJS.Timeout | undefined;

  /** The bundler is about to read the outputs as they are. */
  noteStart(): void {
    this.isBundling = true;
    this.unread.clear();
  }

  noteEnd(): void {
    this.isBundling = false;
    this.restartTimer();
  }

  noteChanged(outputs: readonly string[]): void {
    for (const output of outputs) this.unread.add(output);
    this.restartTimer();
  }

  private restartTimer(): void {
    clearTimeout(this.timer);
    if (this.unread.size === 0) return;
    this.timer = setTimeout(() => this.remind(), WAIT_MILLISECONDS).unref();
  }

  private remind(): void {
    if (this.isBundling) return;
    const now = new Date();
    for (const output of this.unread) {
      try {
        utimesSync(output, now, now);
      } catch {
        // It has been deleted, which has it generated again.
      }
    }
    this.unread.clear();
  }
}
