// The `batchWrites` option. A busy server reads many requests in one turn of the event loop. It
// gets through them faster if it handles several and then writes their answers, than if it
// alternates between the two. With twelve quick requests in one turn:
//
//   answer 1         is written at once, so a quiet server is as prompt as ever
//   answers 2 to 9   wait
//   answer 10        finds the batch full, and is written after it
//   answers 11, 12   wait for the end of the turn
//
// An answer that is ready in a later millisecond also has the batch written, so that nothing waits
// behind a row of slow handlers.
import { AsyncResource } from "node:async_hooks";
import { EventEmitter } from "node:events";
import type { Socket } from "node:net";
// Not the global one, which a test's fake timers would stop.
import { setImmediate } from "node:timers";
import { logError } from "../http/log-error.js";
import { NodeExchange } from "./node-exchange.js";

/** Longer batches are no faster, and lengthen the slowest answers. */
const MOST_WAITING = 8;

/** The writes that wait. It is undefined until the first answer of a turn. */
let batch: (() => void)[] | undefined;
/** The millisecond in which the batch was begun. */
let batchTime = 0;

/** The connections that write the batch before they close. */
const watchedSockets = new WeakSet<Socket>();

function writeBatch(): void {
  // One at a time, because a write can lead back here through a listener.
  while (batch !== undefined && batch.length > 0) batch.shift()?.();
}

function endTurn(): void {
  writeBatch();
  batch = undefined;
}

/** `process.exit()` and an uncaught error end the process before the turn ends. */
export function writeBatchOnExit(): void {
  if (!process.listeners("exit").includes(writeBatch)) process.on("exit", writeBatch);
}

/** An exchange that, on a busy server, writes its answer together with others of its turn. */
export class BatchedExchange extends NodeExchange {
  private waits = false;
  declare private onWritten?: () => void;

  override transmit(withBody: boolean): Promise<void> | undefined {
    const streaming = super.transmit(withBody);
    if (!this.waits || this.afterEnd === undefined) return streaming;
    // Clean-ups and `onResponse` have to wait for the write.
    return new Promise((resolve) => {
      this.onWritten = resolve;
    });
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
      batch.push(this.endLater(body, encoding));
      return;
    }
    batchTime = now;
    super.end(body, encoding);
  }

  private endLater(body: string | undefined, encoding: BufferEncoding): () => void {
    this.waits = true;
    const { socket } = this.request;
    // Node hangs up as soon as a client has no more to send, which over TLS it learns in this turn.
    if (!watchedSockets.has(socket)) {
      watchedSockets.add(socket);
      socket.prependListener("end", writeBatch);
    }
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
    this.onWritten?.();
  }
}
