import type { BodyStream, Work } from "../http/exchange.js";
import { attempt, ignore } from "../http/promises.js";
import { iterateLegacyStream, type LegacyStream } from "./legacy-streams.js";
import { iterateObservable, type Subscribable } from "./observables.js";

interface WebStream {
  getReader(): { read(): Promise<{ done: boolean; value?: unknown }>; cancel(): Promise<void> };
}

interface NodeStream {
  destroy(): void;
  on(event: string, listener: () => void): void;
}

export function hasMethod(value: unknown, key: PropertyKey): boolean {
  return (
    typeof value === "object" && value !== null && typeof Reflect.get(value, key) === "function"
  );
}

/** A stream that can only be written to has a `pipe` too, and is known by its `cork`. */
export function isNodeStream(value: unknown): boolean {
  return hasMethod(value, "pipe") && hasMethod(value, "on") && !hasMethod(value, "cork");
}

function iterate(source: unknown): AsyncIterator<unknown> {
  if (hasMethod(source, Symbol.asyncIterator))
    return (source as AsyncIterable<unknown>)[Symbol.asyncIterator]();
  return isNodeStream(source)
    ? iterateLegacyStream(source as LegacyStream)
    : iterateObservable(source as Subscribable);
}

/**
 * Pulls from a stream, an observable or any async iterable, and releases it when cancelled.
 *
 * @param work Given for a source of the application's, whose release a stopping server waits for.
 */
export function pullFrom(
  source: unknown,
  encode: (item: unknown) => string | Uint8Array,
  work?: Work,
): BodyStream {
  const reader = hasMethod(source, "getReader") ? (source as WebStream).getReader() : undefined;
  const iterator = reader ? undefined : iterate(source);
  const node =
    hasMethod(source, "destroy") && hasMethod(source, "on") ? (source as NodeStream) : undefined;
  // A Node stream that fails before anyone reads it would end the process. Reading still sees it.
  node?.on("error", ignore);
  return {
    async next(): Promise<string | Uint8Array | undefined> {
      const step = await (reader?.read() ?? iterator?.next());
      return step === undefined || step.done ? undefined : encode(step.value);
    },
    cancel(): void {
      node?.destroy();
      const releasing = attempt(() => reader?.cancel() ?? iterator?.return?.()).catch(ignore);
      work?.watchRelease(releasing);
    },
  };
}
