import { contentDisposition } from "../http/encode-header.js";
import type { BodyStream, Exchange } from "../http/exchange.js";
import { addHeaders, setHeader, stagedHeader } from "../http/response-headers.js";
import { checkStatus } from "../http/failure.js";
import { negotiate, notAcceptable, stageType } from "./negotiate.js";
import { BYTE_FORMATS, hasDeclaredType } from "./values.js";
import type { Produces, Writer } from "./writer.js";

interface WebStream {
  getReader(): { read(): Promise<{ done: boolean; value?: unknown }>; cancel(): Promise<void> };
}

/** A `Blob`, a `File` or an upload. */
interface FileLike {
  readonly size: number;
  stream(): unknown;
}

interface Described extends FileLike {
  readonly type?: string;
  readonly name?: string;
  readonly originalFilename?: string;
}

/** Spelled by shape, so that the DOM's typings and Node's both fit. */
export type Streamable =
  AsyncIterable<unknown> | FileLike | { getReader(): unknown } | { pipe(...args: never): unknown };

export function hasMethod(value: unknown, key: PropertyKey): boolean {
  return (
    typeof value === "object" && value !== null && typeof Reflect.get(value, key) === "function"
  );
}

function ignore(): void {}

/** Pulls from a web stream, a Node stream or any async iterable, and releases it when cancelled. */
export function pullFrom(
  source: unknown,
  encode: (item: unknown) => string | Uint8Array,
): BodyStream {
  const reader = hasMethod(source, "getReader") ? (source as WebStream).getReader() : undefined;
  const iterator = reader ? undefined : (source as AsyncIterable<unknown>)[Symbol.asyncIterator]();
  const node =
    hasMethod(source, "destroy") && hasMethod(source, "on")
      ? (source as { destroy(): void; on(event: string, listener: () => void): void })
      : undefined;
  // A Node stream that fails before anyone reads it would end the process. Reading still sees it.
  node?.on("error", ignore);
  return {
    async next(): Promise<string | Uint8Array | undefined> {
      const step = await (reader?.read() ?? iterator?.next());
      return step === undefined || step.done ? undefined : encode(step.value);
    },
    cancel(): void {
      node?.destroy();
      new Promise((resolve) => resolve(reader?.cancel() ?? iterator?.return?.())).catch(ignore);
    },
  };
}

function asChunk(item: unknown): string | Uint8Array {
  if (typeof item === "string") return item;
  if (ArrayBuffer.isView(item))
    return new Uint8Array(item.buffer, item.byteOffset, item.byteLength);
  throw new TypeError("A stream that is returned as the body must give strings or bytes.");
}

function stageStreamType(exchange: Exchange, produces: Produces, fallback: string): void {
  setHeader(exchange, "x-content-type-options", "nosniff");
  if (!hasDeclaredType(exchange, produces)) return setHeader(exchange, "content-type", fallback);
  const [choice] = negotiate(
    exchange,
    produces,
    fallback === BYTE_FORMATS[0] ? BYTE_FORMATS : [fallback],
  );
  if (choice === undefined) throw notAcceptable(produces ?? []);
  stageType(exchange, choice, false);
}

export const streamWriter: Writer<Streamable> = {
  accepts: (value) =>
    ["getReader", "pipe", "stream", Symbol.asyncIterator].some((key) => hasMethod(value, key)),
  write(exchange, value, produces): void | Promise<void> {
    const file = hasMethod(value, "stream") ? (value as Described) : undefined;
    const body = (exchange.body = pullFrom(file ? file.stream() : value, asChunk));
    stageStreamType(exchange, produces, file?.type || "application/octet-stream");
    if (file) setHeader(exchange, "content-length", `${file.size}`);
    const filename = file?.originalFilename ?? file?.name;
    if (filename && stagedHeader(exchange, "content-disposition") === undefined)
      setHeader(exchange, "content-disposition", contentDisposition("inline", filename));
    if (isOpeningFile(value)) return awaitFirstChunk(exchange, body);
  },
};

function isOpeningFile(value: object): boolean {
  return "pending" in value && "path" in value;
}

/** A file that cannot be opened should be an error answer, not a 200 that breaks off. */
async function awaitFirstChunk(exchange: Exchange, body: BodyStream): Promise<void> {
  const first = [await body.next()];
  exchange.body = {
    next: () => (first.length > 0 ? Promise.resolve(first.pop()) : body.next()),
    cancel: () => body.cancel(),
  };
}

export const responseWriter: Writer<Response> = {
  accepts: (value) =>
    typeof value === "object" && value !== null && "bodyUsed" in value && "redirected" in value,
  write(exchange, value): void {
    if (value.body !== null) exchange.body = pullFrom(value.body, asChunk);
    exchange.status = checkStatus(value.status);
    // One that came from `fetch` has been decompressed, and was framed for another connection.
    const stale =
      value.url === ""
        ? /^transfer-encoding$/
        : /^(transfer-encoding|connection|keep-alive|content-(encoding|length))$/;
    addHeaders(
      exchange,
      [...value.headers].filter(([name]) => !stale.test(name)),
    );
  },
};
