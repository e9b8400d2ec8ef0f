import { AsyncResource } from "node:async_hooks";
// Not the global one, which a test's fake timers would stop.
import { setImmediate } from "node:timers";
import { logError } from "../router/failure.js";
import { NodeExchange } from "./node-exchange.js";

/** Longer batches are no faster, and lengthen the slowest answers. */
const MOST_WAITING = 8;

/** The answers that wait for the end of this turn of the event loop, once one has gone out in it. */
let batch: BatchedExchange[] | undefined;
/** The millisecond in which they were made. */
let batchTime = 0;

function writeBatch(): void {
  for (let x = batch?.shift(); x !== undefined; x = batch?.shift()) x.write();
}

function endTurn(): void {
  writeBatch();
  batch = undefined;
}

/**
 * An exchange that, on a busy server, writes its answer together with the others of its turn. A run
 * of requests and then a run of writes is faster than the two in alternation.
 *
 * The first answer of a turn never waits, so a quiet server is as prompt as ever. A batch is written
 * early by any answer that comes in a later millisecond, so slow handlers do not pile up before it.
 */
export class BatchedExchange extends NodeExchange {
  /** Set while the answer waits. It keeps the response's listeners in their `AsyncLocalStorage`. */
  private scope: AsyncResource | undefined = undefined;
  private waitingBody: string | undefined = undefined;
  declare private written?: () => void;

  override transmit(withBody: boolean): Promise<void> | undefined {
    const streaming = super.transmit(withBody);
    if (this.scope === undefined || this.afterEnd === undefined) return streaming;
    return new Promise((resolve) => (this.written = resolve));
  }

  protected override end(body: string | Uint8Array | undefined): void {
    const now = Date.now();
    if (batch === undefined) {
      batch = [];
      setImmediate(endTurn);
    } else if (now !== batchTime || batch.length === MOST_WAITING) {
      writeBatch();
    } else if (typeof body !== "object") {
      // Bytes do not wait, since their owner may use them again.
      this.waitingBody = body;
      this.scope = new AsyncResource("PremapAnswer");
      return void batch.push(this);
    }
    batchTime = now;
    super.end(body);
  }

  write(): void {
    try {
      this.scope?.runInAsyncScope(super.end, this, this.waitingBody);
    } catch (error) {
      logError(this, error);
    }
    this.written?.();
  }
}
