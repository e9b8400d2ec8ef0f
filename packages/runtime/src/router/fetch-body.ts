// Reads the body of a web `Request`. A reader that stops early leaves the rest to the host, because
// cancelling could close the connection before the answer has gone out.
import { ignore } from "../http/promises.js";
import { bodyCutOff, joinChunks } from "../http/read-body.js";

/** Gives a body's chunks until it ends. It fails if the signal fires, even while it is waiting. */
class BodyReader {
  private readonly reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  private readonly cancel = (): void => void this.reader?.cancel().catch(ignore);

  constructor(
    request: Request,
    private readonly signal: AbortSignal,
  ) {
    this.reader = (request.body as ReadableStream<Uint8Array> | null)?.getReader();
    signal.addEventListener("abort", this.cancel);
  }

  /** The next chunk, or `undefined` at the end. */
  async next(): Promise<Uint8Array | undefined> {
    if (this.reader === undefined) return undefined;
    try {
      const chunk = this.signal.aborted ? undefined : (await this.reader.read()).value;
      this.signal.throwIfAborted();
      return chunk;
    } catch (cause) {
      throw bodyCutOff(cause);
    }
  }

  stopWatching(): void {
    this.signal.removeEventListener("abort", this.cancel);
  }
}

/** The body as it arrives. */
export async function* chunksOf(request: Request, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  const reader = new BodyReader(request, signal);
  try {
    for (let chunk = await reader.next(); chunk; chunk = await reader.next()) yield chunk;
  } finally {
    reader.stopWatching();
  }
}

/** The whole body, or `undefined` as soon as more than `limit` bytes have come. */
export async function readCounting(
  request: Request,
  limit: number,
): Promise<Uint8Array | undefined> {
  const reader = new BodyReader(request, request.signal);
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for (let chunk = await reader.next(); chunk; chunk = await reader.next()) {
      size += chunk.length;
      if (size > limit) return undefined;
      chunks.push(chunk);
    }
  } finally {
    reader.stopWatching();
  }
  return joinChunks(chunks, size);
}

/** For a body that the host reads from a socket. The host fails it if the client leaves. */
export function readWhole(request: Request, limit: number): Promise<Uint8Array | undefined> {
  return request.arrayBuffer().then(
    (buffer) => (buffer.byteLength > limit ? undefined : new Uint8Array(buffer)),
    (cause) => Promise.reject(bodyCutOff(cause)),
  );
}
