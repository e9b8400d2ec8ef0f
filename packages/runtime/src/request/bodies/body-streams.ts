// Gives the body to a parameter that is a stream or a `Blob`. `limits.body` holds for each, both before
// and after decompression. A body that announces too much is refused before the handler runs, and any
// other fails the stream when it passes the limit.
import { commit } from "../../http/commit.js";
import type { Exchange } from "../../http/exchange.js";
import { stageFailure } from "../../http/failure.js";
import {
  announcesMore,
  bodyChunks,
  bodyTooLarge,
  readBytes,
  toWebStream,
} from "../../http/read-body.js";

/** What is used of Node's `Readable`. Generated code passes the class, so this file imports none. */
interface NodeReadable {
  on(event: "error", listener: (error: Error) => void): unknown;
  listenerCount(event: "error"): number;
}

interface NodeReadableClass<T> {
  from(chunks: AsyncIterable<Uint8Array>, options: { objectMode: boolean }): T;
}

function chunksOf(exchange: Exchange): AsyncIterable<Uint8Array> {
  const limit = exchange.app.limits.body;
  if (announcesMore(exchange, limit)) throw bodyTooLarge(limit);
  return bodyChunks(exchange, limit, bodyTooLarge);
}

export function bodyAsReadableStream(exchange: Exchange): ReadableStream<Uint8Array> {
  return toWebStream(chunksOf(exchange));
}

export function bodyAsReadable<T extends NodeReadable>(
  exchange: Exchange,
  Readable: NodeReadableClass<T>,
): T {
  const stream = Readable.from(chunksOf(exchange), { objectMode: false });
  // With no listener an error would end the process. A handler that has none of its own may be waiting
  // for an "end" that never comes, so the answer is sent from here.
  stream.on("error", (error) => {
    if (stream.listenerCount("error") > 1 || error.name === "AbortError") return;
    stageFailure(exchange, error);
    commit(exchange);
  });
  return stream;
}

export async function bodyAsBlob(exchange: Exchange): Promise<Blob> {
  const bytes = (await readBytes(exchange)) as Uint8Array<ArrayBuffer>;
  return new Blob([bytes], { type: exchange.sentHeader("content-type") ?? "" });
}
