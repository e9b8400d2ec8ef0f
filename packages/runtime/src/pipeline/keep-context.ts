// A filter that calls `storage.run(id, next)` expects all of the request's work to see `id`. But a
// returned stream is read, and `onResponse` is called, after the filters have returned.
//
// A promise's callback runs in the asynchronous context in which `then` was called, whoever resolves
// the promise. That is enough to carry the context there, on every host and without `node:async_hooks`.
import { type BodyStream, type Exchange, isBodyStream } from "../http/exchange.js";

/** Has what is left of a request's work run in the asynchronous context of this call. */
export function keepContext(exchange: Exchange): void {
  if (isBodyStream(exchange.body) && exchange.sent === undefined)
    exchange.body = bindStream(exchange.body);
  if (exchange.afterEnd !== undefined) exchange.afterEnd = exchange.afterEnd.map(bindOnce);
}

/** Gives a function whose first call runs `action` in the present context. */
function bindOnce<T>(action: () => T | Promise<T>): () => Promise<T> {
  let start: () => void;
  const result = new Promise<void>((resolve) => {
    start = resolve;
  }).then(action);
  return () => {
    start();
    return result;
  };
}

function bindStream(body: BodyStream): BodyStream {
  // Each read prepares the one after it, while it is in the right context.
  const read = (): ReturnType<BodyStream["next"]> => {
    nextRead = bindOnce(read);
    return body.next();
  };
  let nextRead = bindOnce(read);
  const cancel = bindOnce(() => body.cancel());
  return { next: () => nextRead(), cancel: () => void cancel() };
}
