// Writers for bodies that are read as they are sent: streams, files, and a web `Response`.
import { contentDisposition } from "../http/encode-header.js";
import type { BodyStream, Exchange } from "../http/exchange.js";
import { checkStatus } from "../http/failure.js";
import { applyPreconditions } from "../http/preconditions.js";
import { addHeaders, setHeader, setHeaderIfAbsent } from "../http/response-headers.js";
import { stageMultipartType } from "./form-data.js";
import { type Choice, hasDeclaredType, negotiate, notAcceptable } from "./negotiate.js";
import { isObservable, type Subscribable } from "./observables.js";
import { hasMethod, isNodeStream, pullFrom } from "./pull-from.js";
import { stageSeekable } from "./ranges.js";
import { inCharset, stageType } from "./stage-body.js";
import { BYTE_FORMATS } from "./text-and-bytes.js";
import type { Produces, Writer } from "./writer.js";

/** A `Blob`, a `File` or an upload. */
interface FileLike {
  readonly size: number;
  stream(): unknown;
}

interface DescribedFile extends FileLike {
  readonly type?: string;
  readonly name?: string;
  readonly originalFilename?: string;
  slice?(start: number, end: number): FileLike;
}

/** Spelled by shape, so that the DOM's typings and Node's both fit. */
export type Streamable =
  | AsyncIterable<unknown>
  | FileLike
  | { getReader(): unknown }
  | { pipe(...args: never): unknown }
  | Subscribable;

function asChunk(item: unknown): string | Uint8Array {
  if (typeof item === "string") return item;
  if (ArrayBuffer.isView(item))
    return new Uint8Array(item.buffer, item.byteOffset, item.byteLength);
  throw new TypeError("A stream that is returned as the body must give strings or bytes.");
}

/** Sets the Content-Type, and gives the choice if the application has declared one. */
function stageStreamType(
  exchange: Exchange,
  produces: Produces,
  fallback: string,
): Choice | undefined {
  setHeader(exchange, "x-content-type-options", "nosniff");
  if (!hasDeclaredType(exchange, produces)) {
    setHeader(exchange, "content-type", fallback);
    return undefined;
  }
  const [choice] = negotiate(
    exchange,
    produces,
    fallback === BYTE_FORMATS[0] ? BYTE_FORMATS : [fallback],
  );
  if (choice === undefined) throw notAcceptable(produces ?? []);
  stageType(exchange, choice, false);
  return choice;
}

export const streamWriter: Writer<Streamable> = {
  accepts: (value) =>
    ["getReader", "stream", Symbol.asyncIterator].some((key) => hasMethod(value, key)) ||
    isNodeStream(value) ||
    isObservable(value),
  write(exchange, value, produces): void | Promise<void> {
    if (hasMethod(value, "stream")) return writeFile(exchange, value as DescribedFile, produces);
    const body = pullFrom(value, asChunk, exchange.work);
    // Staged first, so that a refusal closes it.
    exchange.body = body;
    if (hasMethod(value, "getBoundary")) {
      // A form of the package `form-data` cannot be read without its boundary.
      const boundary = (value as unknown as { getBoundary(): string }).getBoundary();
      return stageMultipartType(exchange, `multipart/form-data; boundary="${boundary}"`, produces);
    }
    const choice = stageStreamType(exchange, produces, "application/octet-stream");
    if (choice !== undefined) exchange.body = inCharset(exchange, choice, body);
    if (isOpeningFile(value)) return awaitFirstChunk(exchange, exchange.body);
  },
};

function writeFile(exchange: Exchange, file: DescribedFile, produces: Produces): void {
  stageStreamType(exchange, produces, file.type || "application/octet-stream");
  const filename = file.originalFilename ?? file.name;
  if (filename)
    setHeaderIfAbsent(exchange, "content-disposition", contentDisposition("inline", filename));

  const { size } = file;
  const open = (part: FileLike): BodyStream => pullFrom(part.stream(), asChunk);
  const slice = file.slice?.bind(file);
  if (slice === undefined) {
    setHeader(exchange, "content-length", `${size}`);
    exchange.body = open(file);
  } else {
    stageSeekable(exchange, {
      size,
      read: (start, end) => open(end - start === size ? file : slice(start, end)),
    });
  }
}

/** Whether it is a stream from `fs.createReadStream`, which opens its file only later. */
function isOpeningFile(value: object): boolean {
  return "pending" in value && "path" in value;
}

/** A file that cannot be opened should be an error answer, not a 200 that breaks off. */
async function awaitFirstChunk(exchange: Exchange, body: BodyStream): Promise<void> {
  const first = await body.next();
  let firstTaken = false;
  exchange.body = {
    next(): ReturnType<BodyStream["next"]> {
      if (firstTaken) return body.next();
      firstTaken = true;
      return Promise.resolve(first);
    },
    cancel: () => body.cancel(),
  };
}

export const responseWriter: Writer<Response> = {
  accepts: (value) =>
    typeof value === "object" && value !== null && "bodyUsed" in value && "redirected" in value,
  write(exchange, value): void {
    if (value.body !== null) exchange.body = pullFrom(value.body, asChunk, exchange.work);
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
    applyPreconditions(exchange);
  },
};
