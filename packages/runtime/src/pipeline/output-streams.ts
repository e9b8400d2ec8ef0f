// Gives the answer to a parameter that is a writable stream. What is written goes to
// `HttpResponse.write`, so the head is sent with the first chunk, and a slow client slows the writer.
//
// When the handler returns, the stream is ended for it, as Spring closes an OutputStream. The exception
// is a stream that something is being piped into: after `file.pipe(out)` the answer ends with the file.
import type { Exchange } from "../http/exchange.js";
import { ignore } from "../http/promises.js";
import { responseOf } from "./response-facade.js";

type Chunk = string | Uint8Array;

/** A stream for a handler, and the way to end it. */
export interface Output<T> {
  readonly stream: T;
  /** Settles once all that was written has been taken. */
  finish(): Promise<void>;
}

/** What is used of Node's streams. Generated code passes the class, so this file imports none. */
interface NodeStream {
  on(event: "close", listener: () => void): unknown;
  on(event: "error", listener: (error: Error) => void): unknown;
  destroy(error?: Error): unknown;
}

type NodeWritable = NodeStream & {
  on(event: "pipe" | "unpipe", listener: (source: NodeStream) => void): unknown;
  end(): unknown;
};

type NodeWritableClass<T> = new (options: {
  write(chunk: Uint8Array, encoding: unknown, done: (error?: Error) => void): void;
}) => T;

/** @param mediaType What the mapping produces, for a handler that sets no Content-Type. */
async function write(exchange: Exchange, chunk: Chunk, mediaType?: string): Promise<void> {
  exchange.signal.throwIfAborted();
  const response = responseOf(exchange);
  if (mediaType && !response.committed && response.getHeader("content-type") === undefined)
    response.setContentType(mediaType);
  await response.write(chunk);
}

export function openWritable<T extends object>(
  exchange: Exchange,
  Writable: NodeWritableClass<T>,
  mediaType?: string,
): Output<T> {
  const stream = new Writable({
    write: (chunk, _encoding, done) =>
      void write(exchange, chunk, mediaType).then(() => done(), done),
  }) as T & NodeWritable;
  const closed = new Promise<void>((resolve, reject) => {
    stream.on("error", reject);
    stream.on("close", resolve);
  });
  closed.catch(ignore);

  let isReturned = false;
  const sources = new Set<NodeStream>();
  const endIfIdle = (): void => {
    if (isReturned && sources.size === 0) stream.end();
  };
  stream.on("pipe", (source: NodeStream) => {
    sources.add(source);
    // `pipe` passes on neither a failure of the source nor one of the destination.
    source.on("error", (error: Error) => stream.destroy(error));
    closed.catch(() => source.destroy());
  });
  stream.on("unpipe", (source: NodeStream) => {
    sources.delete(source);
    // A source's own "end" listener may yet pipe the next one.
    setTimeout(endIfIdle);
  });
  exchange.signal.addEventListener("abort", () => stream.destroy(exchange.signal.reason as Error));
  exchange.runAfterEnd(() => void stream.destroy());
  return {
    stream,
    finish(): Promise<void> {
      isReturned = true;
      endIfIdle();
      return closed;
    },
  };
}

export function openWritableStream(
  exchange: Exchange,
  mediaType?: string,
): Output<WritableStream<Chunk>> {
  let sink = {};
  const closed = new Promise<void>((close, abort) => {
    sink = {
      write: (chunk: Chunk) =>
        write(exchange, chunk, mediaType).catch((error: Error) => {
          abort(error);
          throw error;
        }),
      close,
      abort,
    };
    exchange.signal.addEventListener("abort", () => abort(exchange.signal.reason as Error));
  });
  closed.catch(ignore);
  const stream = new WritableStream<Chunk>(sink);

  // A writer and `pipeTo` both lock the stream. Only the writer has to be closed for the handler.
  let writer: WritableStreamDefaultWriter<Chunk> | undefined;
  const getWriter = stream.getWriter.bind(stream);
  stream.getWriter = () => (writer = getWriter());
  return {
    stream,
    finish(): Promise<void> {
      // Closing fails if the handler has closed the stream itself, or has released that writer.
      (stream.locked ? writer : stream)?.close().catch(ignore);
      return closed;
    },
  };
}

/** Waits for a handler and then for its stream, and gives the handler's result. */
export async function finishOutput<T>(
  exchange: Exchange,
  output: Output<unknown>,
  result: T,
): Promise<Awaited<T>> {
  const value = await result;
  await output.finish();
  // A handler that wrote nothing has still answered, so no view is looked for.
  if (value === undefined && exchange.body === undefined) responseOf(exchange).end();
  return value;
}
