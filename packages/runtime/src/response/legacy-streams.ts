// Streams of Node's first kind, such as those of the package `form-data`, are typed as a `Readable` but
// cannot be iterated. They push their chunks as events, so they are read as an observable is, and are
// paused while a chunk waits for the client.
import { iterateObservable, type Observer } from "./observables.js";

export interface LegacyStream {
  on(event: string, listener: (value: unknown) => void): unknown;
  pause?(): unknown;
  resume?(): unknown;
}

export function iterateLegacyStream(stream: LegacyStream): AsyncIterator<unknown> {
  const subscribe = (observer: Observer): { unsubscribe(): void } => {
    stream.on("data", (chunk) => {
      stream.pause?.();
      observer.next(chunk);
    });
    stream.on("end", () => observer.complete());
    stream.on("error", (error) => observer.error(error));
    // After the end, the observer takes no error.
    stream.on("close", () => observer.error(new Error("The stream was closed before its end.")));
    return { unsubscribe: () => observer.complete() };
  };
  return iterateObservable({ subscribe }, () => stream.resume?.());
}
