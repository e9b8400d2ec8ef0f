import type { BodyStream } from "./exchange.js";

type Chunk = string | Uint8Array;

interface Write {
  readonly chunk: Chunk;
  readonly taken: () => void;
}

/** Turns a handler's writes into a body that the adapter pulls. A write waits until it is taken. */
export class Channel implements BodyStream {
  // The queue is two stacks, because `shift` on a long array moves every item. Writes are pushed on
  // `incoming`, and popped from `outgoing`, which holds earlier ones in reverse.
  private incoming: Write[] = [];
  private outgoing: Write[] = [];
  private wake: (() => void) | undefined;
  private state: "open" | "closed" | "broken" = "open";

  write(chunk: Chunk): Promise<void> {
    // A loop that writes to a client who has left must still let the event loop turn.
    if (this.state === "broken") return new Promise((resolve) => setTimeout(resolve));
    return new Promise((taken) => {
      this.incoming.push({ chunk, taken });
      this.wake?.();
    });
  }

  close(): void {
    if (this.state === "open") this.state = "closed";
    this.wake?.();
  }

  async next(): Promise<Chunk | undefined> {
    while (this.incoming.length + this.outgoing.length === 0 && this.state === "open") {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    if (this.state === "broken") throw new DOMException("The answer was abandoned.", "AbortError");
    if (this.outgoing.length === 0) {
      this.outgoing = this.incoming.reverse();
      this.incoming = [];
    }
    const first = this.outgoing.pop();
    first?.taken();
    return first?.chunk;
  }

  cancel(): void {
    this.state = "broken";
    for (const { taken } of this.outgoing.splice(0).reverse()) taken();
    for (const { taken } of this.incoming.splice(0)) taken();
    this.wake?.();
  }
}
