// Counts the requests that a server is working on. A connection does not tell that: a handler goes on
// after its client has left, and clean-ups run after the answer.
import type { Socket } from "node:net";
import type { Exchange, Work } from "../http/exchange.js";

/**
 * How long code that has been told to end gets for its `finally` blocks. It cannot be waited for
 * without a limit, because a generator that waits for its next event may never get to them.
 */
export const GRACE_MILLISECONDS = 500;

/** Has the sockets of the servers that `serve` has made. */
export const workBySocket = new WeakMap<Socket, Work>();

export class ServerWork implements Work {
  private running = 0;
  private isStopping = false;
  private readonly eventStreams = new Set<Exchange>();
  private readonly waiting: (() => void)[] = [];

  begin(): void {
    this.running++;
  }

  end(): void {
    if (--this.running > 0 || this.waiting.length === 0) return;
    for (const resolve of this.waiting.splice(0)) resolve();
  }

  /** A client of events reconnects. Any other stream is left to finish, or it would look whole. */
  watchEventStream(exchange: Exchange, sent: Promise<void>): void {
    if (this.isStopping) return exchange.abandon();
    this.eventStreams.add(exchange);
    void sent.then(() => this.eventStreams.delete(exchange));
  }

  watchRelease(releasing: Promise<void>): void {
    this.begin();
    void within(GRACE_MILLISECONDS, releasing).then(() => this.end());
  }

  /** Ends the event streams, and any that begin later, as if their clients had left. */
  endEventStreams(): void {
    this.isStopping = true;
    for (const exchange of this.eventStreams) exchange.abandon();
  }

  finished(): Promise<void> {
    return new Promise((resolve) => {
      if (this.running === 0) resolve();
      else this.waiting.push(resolve);
    });
  }
}

/** A timer with a longer delay fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Waits for a promise that never rejects, but not for too long. It says whether that was in time. */
export function within(milliseconds: number, promise: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, Math.min(milliseconds, LONGEST_DELAY), false);
    void promise.then(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}
