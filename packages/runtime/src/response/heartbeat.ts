import type { BodyStream } from "../http/exchange.js";

/** A comment, which every client of server-sent events passes over. */
const HEARTBEAT = ":\n\n";

/**
 * Sends a comment whenever no event has come for `interval` milliseconds. Proxies close a connection
 * that stays silent, and a write is also the only way to learn that a client has vanished.
 */
export function withHeartbeat(events: BodyStream, interval: number): BodyStream {
  type Chunk = Awaited<ReturnType<BodyStream["next"]>>;
  /** The read of the next event, which can outlast many heartbeats. */
  let reading: Promise<Chunk> | undefined;
  let hasArrived = false;
  let endWait: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  // Racing each wait against `reading` would leave a listener on it for every heartbeat.
  const onArrival = (): void => {
    hasArrived = true;
    clearTimeout(timer);
    endWait?.();
  };
  return {
    async next(): Promise<Chunk> {
      if (reading === undefined) {
        hasArrived = false;
        reading = events.next();
        reading.then(onArrival, onArrival);
      }
      if (!hasArrived) {
        await new Promise<void>((resolve) => {
          endWait = resolve;
          timer = setTimeout(resolve, interval);
        });
      }
      if (!hasArrived) return HEARTBEAT;
      const event = reading;
      reading = undefined;
      return event;
    },
    cancel(): void {
      clearTimeout(timer);
      events.cancel();
    },
  };
}
