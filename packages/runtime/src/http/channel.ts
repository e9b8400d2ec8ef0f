import type { BodyStream } from "./exchange.js";
import { Queue } from "./queue.js";

type Chunk = string | Uint8Array;

interface Write {
  readonly chunk: Chunk;
  readonly taken: () => void;
}

/** Turns a handler's writes into a body that the adapter pulls. A write waits until it is taken. */
export class Channel implements BodyStream {
  private readonly queue = new Queue<Write>();
  private wake: (() => void) | undefined;
  private state: "open" | "closed" | "broken" = "open";

  write(chunk: Chunk): Promise<void> {
    // A loop that writes to a client who has left must still let the event loop turn.
    if (this.state === "broken") return new Promise((resolve) => setTimeout(resolve));
    return new Promise((taken) => {
      this.queue.push({ chunk, taken });
      this.wake?.();
    });
  }

  close(): void {
    if (this.state === "open") this.state = "closed";
    this.wake?.();
  }

  async next(): Promise<Chunk | undefined> {
    while (this.queue.length === 0 && this.state === "open") {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    if (this.state === "broken") throw new DOMException("The answer was abandoned.", "AbortError");
    const first = this.queue.shift();
    first?.taken();
    return first?.chunk;
  }

  cancel(): void {
    this.state = "broken";
    while (this.queue.length > 0) this.queue.shift()?.taken();
    this.wake?.();
  }
}
