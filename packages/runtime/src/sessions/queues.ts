import { ignore } from "../http/promises.js";

/** Runs the work for each key in turn. A key takes memory only while it has work. */
export class Queues {
  private readonly tails = new Map<string, Promise<void>>();

  run<T>(key: string, work: () => Promise<T>): Promise<T> {
    const result = this.tails.get(key)?.then(work) ?? work();
    const tail = result.then(ignore, ignore).then(() => {
      if (this.tails.get(key) === tail) this.tails.delete(key);
    });
    this.tails.set(key, tail);
    return result;
  }

  /** Resolves when the work that is queued so far is done. Undefined if there is none. */
  pending(key: string): Promise<void> | undefined {
    return this.tails.get(key);
  }
}
