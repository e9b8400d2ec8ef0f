export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === "function";
}

/** Goes on with a value at once, or if it is a promise, once that has resolved. */
export function andThen<T>(
  value: T,
  proceed: (value: Awaited<T>) => void | Promise<void>,
): void | Promise<void> {
  return isThenable(value) ? Promise.resolve<T>(value).then(proceed) : proceed(value as Awaited<T>);
}

/** Calls a function that may throw or reject, and turns both into a rejection. */
export async function attempt(action: () => unknown): Promise<void> {
  await action();
}

const RESOLVED = Promise.resolve();

/**
 * Awaiting this gives a request an asynchronous context of its own. Until then it has that of its
 * connection, where the next request would see what `AsyncLocalStorage.enterWith` has left.
 */
export function ownContext(): Promise<void> {
  return RESOLVED;
}

export function ignore(): void {}

/**
 * Puts off an import until it is first needed: `const load = lazily(() => import("cookie"))`.
 * The promise is kept, because each `import()` resolves its specifier again, which is slow.
 */
export function lazily<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  return () => {
    loading ??= load();
    return loading;
  };
}

/**
 * Calls a function that reports to a callback, as session stores and template engines do. Some are
 * async functions as well, so a rejection counts as a failure too.
 *
 * @param what Names the function, for a failure that is not an `Error`.
 */
export function fromCallback<T>(
  what: string,
  call: (done: (error?: unknown, value?: T) => void) => unknown,
): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const done = (error?: unknown, value?: T): void => {
      if (!error) resolve(value);
      else reject(error instanceof Error ? error : new Error(`${what} failed.`, { cause: error }));
    };
    const result = call(done);
    if (isThenable(result)) Promise.resolve(result).catch(reject);
  });
}
