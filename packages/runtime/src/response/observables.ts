// Reads an `Observable`, such as RxJS's, as an async iterator. An observable pushes and cannot be slowed
// down, so items wait in a queue until the client takes them.

interface Observer {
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

/** Subscribes at once. An observable that fails before its first item, right then, throws from here. */
export function iterateObservable(source: Subscribable): AsyncIterator<unknown> {
  let incoming: unknown[] = [];
  /** In reverse, since taking from the front of a long array is slow. */
  let outgoing: unknown[] = [];
  let isDone = false;
  let failure: { readonly error: unknown } | undefined;
  let wake: (() => void) | undefined;
  const observer: Observer = {
    next(item) {
      incoming.push(item);
      wake?.();
    },
    error(error) {
      failure = { error };
      observer.complete();
    },
    complete() {
      isDone = true;
      wake?.();
    },
  };
  const subscription = source.subscribe(observer as never);
  if (failure !== undefined && incoming.length === 0) throw failure.error;

  return {
    async next(): Promise<IteratorResult<unknown>> {
      if (outgoing.length === 0) {
        if (incoming.length === 0 && !isDone)
          await new Promise<void>((resolve) => (wake = resolve));
        outgoing = incoming.reverse();
        incoming = [];
      }
      if (outgoing.length > 0) return { done: false, value: outgoing.pop() };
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
