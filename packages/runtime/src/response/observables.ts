// Reads an `Observable`, such as RxJS's, as an async iterator. An observable pushes and cannot be slowed
// down, so items wait in a queue until the client takes them. If too many do, the stream fails.
import { Queue } from "../http/queue.js";

/** Without a bound, one client that stops reading could fill the server's memory. */
const MOST_WAITING = 10_000;

export interface Observer {
  next(item: unknown): void;
  error(error: unknown): void;
  complete(): void;
}

/** Spelled by shape, so that the runtime depends on no library of observables. */
export interface Subscribable {
  subscribe(observer: never): { unsubscribe(): void };
}

/** Goes by the mark that libraries use to recognize each other's observables. */
export function isObservable(value: unknown): value is Subscribable {
  if (typeof value !== "object" || value === null || !("subscribe" in value)) return false;
  const { observable } = Symbol as { observable?: symbol };
  return "@@observable" in value || (observable !== undefined && observable in value);
}

/**
 * Subscribes at once. An observable that fails before its first item, right then, throws from here.
 *
 * @param askForMore Called when no item is left, for a source that can be paused.
 */
export function iterateObservable(
  source: Subscribable,
  askForMore?: () => void,
): AsyncIterator<unknown> {
  const waiting = new Queue<unknown>();
  let isDone = false;
  let isCheckDue = false;
  let failure: { readonly error: unknown } | undefined;
  let wake: (() => void) | undefined;
  const failIfBehind = (): void => {
    isCheckDue = false;
    if (isDone || waiting.length <= MOST_WAITING) return;
    subscription.unsubscribe();
    waiting.clear();
    observer.error(
      new RangeError(
        `More than ${MOST_WAITING} items were waiting for a slow client. Emit fewer, or return an async iterable, which waits for the client.`,
      ),
    );
  };
  const observer: Observer = {
    next(item) {
      if (isDone) return;
      waiting.push(item);
      // A source such as `from(rows)` gives all that it has in one go, and is then done. Its items are
      // in memory anyway, so the count waits until the source has had its turn.
      if (waiting.length > MOST_WAITING && !isCheckDue) {
        isCheckDue = true;
        queueMicrotask(failIfBehind);
      }
      wake?.();
    },
    error(error) {
      if (!isDone) failure = { error };
      observer.complete();
    },
    complete() {
      isDone = true;
      wake?.();
    },
  };
  const subscription = source.subscribe(observer as never);
  if (failure !== undefined && waiting.length === 0) throw failure.error;

  return {
    async next(): Promise<IteratorResult<unknown>> {
      if (waiting.length === 0 && !isDone) askForMore?.();
      if (waiting.length === 0 && !isDone) await new Promise<void>((resolve) => (wake = resolve));
      if (waiting.length > 0) return { done: false, value: waiting.shift() };
      if (failure !== undefined) throw failure.error;
      return { done: true, value: undefined };
    },
    return(): Promise<IteratorResult<unknown>> {
      subscription.unsubscribe();
      observer.complete();
      return Promise.resolve({ done: true, value: undefined });
    },
  };
}
