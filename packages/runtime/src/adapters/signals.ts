// Stops servers on a signal such as SIGTERM. All servers share one listener for each signal, so that
// the process ends only when the last of them has closed.

type Close = () => Promise<void>;

/** The servers that each signal has to close before the process may end. */
const closersBySignal = new Map<NodeJS.Signals, Set<Close>>();

/** The servers that a signal has told to close already. */
const signalled = new WeakSet<Close>();

function onSignal(signal: NodeJS.Signals): void {
  const closers = [...(closersBySignal.get(signal) ?? [])];
  // An application with a listener of its own decides for itself when to exit.
  const applicationListens = process.listenerCount(signal) - signalExitListeners() > 1;
  if (closers.every((close) => signalled.has(close))) {
    if (!applicationListens) dieOf(signal);
    return;
  }
  for (const close of closers) signalled.add(close);
  const closing = closers.map((close) => close().catch(reportFailure));
  if (!applicationListens) void Promise.all(closing).then(() => process.exit());
}

/** A second signal does what it would have done with no server. */
function dieOf(signal: NodeJS.Signals): void {
  process.off(signal, onSignal);
  process.kill(process.pid, signal);
}

/**
 * Many libraries load signal-exit. It listens to signals without taking charge of them: it kills the
 * process if nobody else listens, and otherwise does nothing. Its copies count themselves in two places,
 * one for version 3 and one for version 4.
 */
function signalExitListeners(): number {
  const emitters = [
    Reflect.get(process, "__signal_exit_emitter__"),
    Reflect.get(globalThis, Symbol.for("signal-exit emitter")),
  ] as ({ readonly count?: number } | undefined)[];
  return emitters.reduce((sum, emitter) => sum + (emitter?.count ?? 0), 0);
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
  // It goes first, because a listener from `process.once` can no longer be counted after it has run.
  if (closers.size === 0) process.prependListener(signal, onSignal);
  closers.add(close);
  return () => {
    closers.delete(close);
    if (closers.size === 0) process.off(signal, onSignal);
  };
}
