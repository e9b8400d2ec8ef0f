// Reads a request's body as bytes, whole or chunk by chunk. A limit is enforced three times: on the
// length that the client announces, on what arrives, and on what that decompresses to. So a megabyte
// of gzip that would unpack to a gigabyte is refused as soon as it has passed the limit.
import {
  HttpMessageNotReadableException,
  LimitExceededException,
  ResponseStatusException,
  unsupportedEncoding,
} from "./errors.js";
import type { Exchange } from "./exchange.js";
import { ignore } from "./promises.js";

export function bodyTooLarge(limit: number): Error {
  return new LimitExceededException(413, "body", `The body is larger than ${limit} bytes`);
}

export function bodyCutOff(cause?: unknown): Error {
  return new HttpMessageNotReadableException("The body was cut off before its end.", cause);
}

/** Whether the client has said that it will send more than `limit` bytes. */
export function announcesMore(exchange: Exchange, limit: number): boolean {
  return Number(exchange.sentHeader("content-length")) > limit;
}

/**
 * The whole body, decompressed and within `limits.body`. It can be asked for again. All who ask share
 * one read and its failure, because a second read would take what is left for the whole body.
 */
export function readBytes(exchange: Exchange): Promise<Uint8Array> {
  if (exchange.bytes !== undefined) return Promise.resolve(exchange.bytes);
  const limit = exchange.app.limits.body;
  // Nothing has been read, so an upload can still be, within its own limit.
  if (announcesMore(exchange, limit)) return Promise.reject(bodyTooLarge(limit));
  const reading = readFromHost(exchange, limit);
  exchange.bytes = reading;
  return reading;
}

async function readFromHost(exchange: Exchange, limit: number): Promise<Uint8Array> {
  const plain = exchange.sentHeader("content-encoding") === undefined;
  const bytes = await (plain
    ? exchange.collect(limit)
    : gather(chunksFromHost(exchange, limit, bodyTooLarge), limit));
  if (bytes === undefined) throw bodyTooLarge(limit);
  exchange.bytes = bytes;
  return bytes;
}

/** The error for a body that `collect` has given up on. Whoever asks for the body later gets it too. */
export function refuseBody(exchange: Exchange): Error {
  const error = bodyTooLarge(exchange.app.limits.body);
  exchange.bytes = Promise.reject(error);
  exchange.bytes.catch(ignore);
  return error;
}

/** The body as it arrives, decompressed. The limit holds both before and after that. */
export async function* bodyChunks(
  exchange: Exchange,
  limit: number,
  tooLarge: (limit: number) => Error,
): AsyncGenerator<Uint8Array> {
  if (announcesMore(exchange, limit)) throw tooLarge(limit);
  if (exchange.bytes === undefined) yield* chunksFromHost(exchange, limit, tooLarge);
  else yield await exchange.bytes;
}

function chunksFromHost(
  exchange: Exchange,
  limit: number,
  tooLarge: (limit: number) => Error,
): AsyncGenerator<Uint8Array> {
  async function* limited(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    let size = 0;
    for await (const chunk of chunks) {
      size += chunk.length;
      if (size > limit) throw tooLarge(limit);
      yield chunk;
    }
  }
  const encoding = exchange.sentHeader("content-encoding")?.trim().toLowerCase() || "identity";
  const sent = limited(exchange.chunks());
  return encoding === "identity" ? sent : limited(decompress(sent, encoding));
}

async function* decompress(
  chunks: AsyncGenerator<Uint8Array>,
  encoding: string,
): AsyncGenerator<Uint8Array> {
  const format = encoding === "x-gzip" ? "gzip" : encoding;
  if (format !== "gzip" && format !== "deflate") throw unsupportedEncoding(encoding);
  try {
    yield* toWebStream(chunks).pipeThrough<Uint8Array>(new DecompressionStream(format));
  } catch (cause) {
    if (cause instanceof ResponseStatusException) throw cause;
    throw new HttpMessageNotReadableException(`The body is not valid ${format}.`, cause);
  }
}

export function toWebStream(chunks: AsyncIterable<Uint8Array>): ReadableStream<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]();
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller): Promise<void> {
        const step = await iterator.next();
        if (step.done) controller.close();
        else controller.enqueue(step.value);
      },
      cancel(): void {
        // Not awaited: a generator that is waiting for the client would hold the cancellation up.
        iterator.return?.().catch(ignore);
      },
    },
    { highWaterMark: 0 },
  );
}

/** Joins chunks, or gives `undefined` as soon as they come to more than `limit` bytes. */
export async function gather(
  chunks: AsyncIterable<Uint8Array>,
  limit: number,
): Promise<Uint8Array | undefined> {
  const all: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > limit) return undefined;
    all.push(chunk);
  }
  return joinChunks(all, size);
}

/** The bytes of some chunks, which come to `size`, in memory of their own. */
export function joinChunks(chunks: readonly Uint8Array[], size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
