// Splits a multipart body into its parts as it arrives. With the boundary `b`, the body
//
//   --b
//   Content-Disposition: form-data; name="note"
//
//   Hello
//   --b--
//
// has one part, whose headers go to `openPart` and whose content, `Hello`, goes to the function
// that `openPart` returns.
//
// The splitting is done by `Dicer`, which busboy exports beside its form parser. The form parser
// would skip a malformed part in silence, and decodes fields leniently and in few charsets.
import { setImmediate } from "node:timers/promises";
import type { Dicer } from "@fastify/busboy";
import { importCommonJs } from "../../http/import-commonjs.js";
import { ignore, lazily } from "../../http/promises.js";
import { malformedMultipart, tooManyParts } from "./boundary.js";
import type { PartHeaders } from "./part-headers.js";

/** Takes the content of one part, a chunk at a time. It throws to refuse the body. */
export type PartSink = (chunk: Buffer) => void;

/** Opens the sink for a part, given its headers. */
type OpenPart = (headers: PartHeaders) => PartSink;

const loadBusboy = lazily(() => importCommonJs(() => import("@fastify/busboy")));

export async function createSplitter(
  boundary: string,
  maxParts: number,
  openPart: OpenPart,
): Promise<PartSplitter> {
  const { default: busboy } = await loadBusboy();
  return new PartSplitter(new busboy.Dicer({ boundary }), maxParts, openPart);
}

/** Puts promises around the parser's events. The first failure rejects the call that is waiting. */
class PartSplitter {
  private parts = 0;
  private unfinishedParts = 0;
  /** Whether the closing boundary has been read. */
  private finished = false;
  private failure: Error | undefined;
  /** Ends the wait in `write`. After a failure or the closing boundary the parser may never do so. */
  private endWait: () => void = ignore;

  constructor(
    private readonly parser: Dicer,
    private readonly maxParts: number,
    private readonly openPart: OpenPart,
  ) {
    this.parser.on("part", (part) => this.readPart(part));
    this.parser.on("error", (cause) => this.fail(malformedMultipart(cause)));
    this.parser.on("finish", () => {
      this.finished = true;
      this.endWait();
    });
  }

  /** Resolves when the parser is ready for more. What follows the closing boundary is ignored. */
  async write(chunk: Uint8Array): Promise<void> {
    if (this.finished) return;
    await new Promise<void>((resolve) => {
      this.endWait = resolve;
      this.parser.write(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length), () => resolve());
    });
    if (this.failure !== undefined) throw this.failure;
  }

  /** Resolves when every part is complete, and rejects if the body has stopped short. */
  async end(): Promise<void> {
    if (!this.finished) this.parser.end();
    // All that is left to happen is already queued, so one turn of the event loop sees the end.
    await setImmediate();
    if (this.failure !== undefined) throw this.failure;
    if (!this.finished || this.unfinishedParts > 0) throw malformedMultipart();
  }

  private readPart(part: NodeJS.EventEmitter): void {
    this.parts++;
    this.unfinishedParts++;
    if (this.parts > this.maxParts) this.fail(tooManyParts(this.maxParts));

    let sink: PartSink | undefined;
    part.on("header", (headers: PartHeaders) =>
      this.unlessFailed(() => {
        sink = this.openPart(headers);
      }),
    );
    part.on("data", (chunk: Buffer) => this.unlessFailed(() => sink?.(chunk)));
    part.on("error", (cause) => this.fail(malformedMultipart(cause)));
    part.on("end", () => {
      this.unfinishedParts--;
      // A boundary came before the end of the part's headers.
      if (sink === undefined) this.fail(malformedMultipart());
    });
  }

  /** An error that escaped from a stream's listener would end the process. */
  private unlessFailed(action: () => void): void {
    if (this.failure !== undefined) return;
    try {
      action();
    } catch (error) {
      this.fail(error as Error);
    }
  }

  private fail(error: Error): void {
    this.failure ??= error;
    this.endWait();
  }
}
