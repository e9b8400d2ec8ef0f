import { AsyncResource } from "node:async_hooks";
import { EventEmitter } from "node:events";
import type { Socket } from "node:net";
// Not the global one, which a test's fake timers would stop.
import { setImmediate } from "node:timers";
import { logError } from "../http/failure.js";
import { NodeExchange } from "./node-exchange.js";

/** Longer batches are no faster, and lengthen the slowest answers. */
const MOST_WAITING = 8;

/** The writes that wait for the end of this turn of the event loop, once one has been made in it. */
let batch: (() => void)[] | undefined;
/** The millisecond in which they were put off. */
let batchTime = 0;

/** The connections that write the batch before they close. */
const guarded = new WeakSet<Socket>();

function writeBatch(): void {
  for (let write = batch?.shift(); write !== undefined; write = batch?.shift()) write();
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
  private waits = false;
  declare private written?: () => void;

  override transmit(withBody: boolean): Promise<void> | undefined {
    const streaming = super.transmit(withBody);
    if (!this.waits || this.afterEnd === undefined) return streaming;
    return new Promise((resolve) => (this.written = resolve));
  }

  protected override end(body: string | Uint8Array | undefined, encoding: BufferEncoding): void {
    const now = Date.now();
    if (batch === undefined) {
      batch = [];
      setImmediate(endTurn);
    } else if (now !== batchTime || batch.length === MOST_WAITING) {
      writeBatch();
    } else if (typeof body !== "object" && this.response.socket instanceof EventEmitter) {
      // Bytes do not wait, since their owner may use them again. Nor does a response without a real
      // socket: a mock, or a pipelined one that Node is holding back anyway.
      return void batch.push(this.endLater(body, encoding));
    }
    batchTime = now;
    super.end(body, encoding);
  }

  private endLater(body: string | undefined, encoding: BufferEncoding): () => void {
    this.waits = true;
    const { socket } = this.request;
    // Node hangs up as soon as a client has no more to send, which over TLS it learns in this turn.
    if (!guarded.has(socket)) guarded.add(socket.prependListener("end", writeBatch));
    // Without it, the response's listeners would see another request's `AsyncLocalStorage`.
    const scope = new AsyncResource("PremapAnswer");
    return () => scope.runInAsyncScope(() => this.endNow(body, encoding));
  }

  private endNow(body: string | undefined, encoding: BufferEncoding): void {
    try {
      super.end(body, encoding);
    } catch (error) {
      logError(this, error);
    }
    this.written?.();
  }
}
