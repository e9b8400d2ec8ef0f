// Stops servers on a signal such as SIGTERM. All servers share one listener for each signal, so that
// the process ends only when the last of them has closed.

type Close = () => Promise<void>;

/** The servers that each signal has to close before the process may end. */
const closersBySignal = new Map<NodeJS.Signals, Set<Close>>();

function onSignal(signal: NodeJS.Signals): void {
  const othersListen = process.listenerCount(signal) > 1;
  const closing = [...(closersBySignal.get(signal) ?? [])].map((close) =>
    close().catch(reportFailure),
  );
  // An application with a listener of its own decides for itself when to exit.
  if (!othersListen) void Promise.all(closing).then(() => process.exit());
}

/** A `@PreDestroy` method may fail, which must not keep the other servers from closing. */
function reportFailure(error: unknown): void {
  console.error("Closing failed:", error);
  process.exitCode = 1;
}

/** Calls `close` when the signal comes. The function that it returns cancels that. */
export function closeOnSignal(signal: NodeJS.Signals, close: Close): () => void {
  const closers = closersBySignal.get(signal) ?? new Set();
  closersBySignal.set(signal, closers);
  if (closers.size === 0) process.on(signal, onSignal);
  closers.add(close);
  return () => {
    closers.delete(close);
    if (closers.size === 0) process.off(signal, onSignal);
  };
}
