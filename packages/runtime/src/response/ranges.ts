// Answers a Range header, as RFC 9110 describes in section 14. For a body of 1,000 bytes:
//
//   bytes=0-99        206, with the first 100 bytes
//   bytes=-100        206, with the last 100
//   bytes=0-9,500-    206, with two parts in multipart/byteranges
//   bytes=1000-       416
//   bytes=9-0         200, since a header that makes no sense is ignored
import { type BodyStream, type Exchange, isBodyStream } from "../http/exchange.js";
import { stageProblem } from "../http/failure.js";
import { applyPreconditions } from "../http/preconditions.js";
import { setHeader, setHeaderIfAbsent, stagedHeader } from "../http/response-headers.js";
import { matchesStrongly, parseHttpDate, stagedValidators } from "../http/validators.js";

/** A body of which any part can be read. */
export interface Seekable {
  readonly size: number;
  /** The bytes from `start` up to, but without, `end`. */
  read(start: number, end: number): Uint8Array | BodyStream;
}

interface ByteRange {
  readonly start: number;
  /** The position after the last byte. */
  readonly end: number;
}

/** A request for more gets the whole body, which is cheaper to send than so many parts. */
const MOST_RANGES = 100;

/**
 * Stages as much of a body as the request asks for: all of it, some ranges, or nothing if a
 * precondition says so. The answer's status and headers must be staged already.
 */
export function stageSeekable(exchange: Exchange, content: Seekable): void {
  const { status } = exchange;
  applyPreconditions(exchange);
  if (exchange.status !== status) return;

  const ranges = offerRanges(exchange) ? requestedRanges(exchange, content.size) : undefined;
  if (ranges === undefined) return stageBytes(exchange, content, { start: 0, end: content.size });
  const [first] = ranges;
  if (first === undefined) {
    stageProblem(exchange, 416, `The body has ${content.size} bytes.`);
    return setHeader(exchange, "content-range", `bytes */${content.size}`);
  }
  exchange.status = 206;
  if (ranges.length > 1) return stageParts(exchange, content, ranges);
  setHeader(exchange, "content-range", contentRange(first, content));
  stageBytes(exchange, content, first);
}

/** Tells the client that it may ask for ranges, unless the application has said otherwise. */
function offerRanges(exchange: Exchange): boolean {
  if (!exchange.isGetOrHead || exchange.status !== 200) return false;
  setHeaderIfAbsent(exchange, "accept-ranges", "bytes");
  return stagedHeader(exchange, "accept-ranges") === "bytes";
}

/** The ranges to send, or `undefined` for the whole body. With none, the request cannot be met. */
function requestedRanges(exchange: Exchange, size: number): ByteRange[] | undefined {
  const header = exchange.method === "GET" ? exchange.sentHeader("range") : undefined;
  if (header === undefined || size === 0 || !holdsIfRange(exchange)) return undefined;
  const ranges = parseRanges(header, size);
  if (ranges === undefined) return undefined;
  // Ranges that overlap must not make the answer many times the size of the body.
  const total = ranges.reduce((sum, { start, end }) => sum + end - start, 0);
  return total > size ? undefined : ranges;
}

/** Whether the bytes that the client already has are from this very version. */
function holdsIfRange(exchange: Exchange): boolean {
  const header = exchange.sentHeader("if-range");
  if (header === undefined) return true;
  const { eTag, lastModified } = stagedValidators(exchange);
  const date = parseHttpDate(header);
  return date === undefined ? matchesStrongly(header, eTag) : date === lastModified;
}

/** Leaves out the ranges that lie beyond the end. Gives `undefined` for a header to ignore. */
function parseRanges(header: string, size: number): ByteRange[] | undefined {
  const entries = /^bytes=(.*)$/i.exec(header)?.[1]?.split(",") ?? [];
  const texts = entries.map((entry) => entry.trim()).filter(Boolean);
  if (texts.length === 0 || texts.length > MOST_RANGES) return undefined;

  const ranges: ByteRange[] = [];
  for (const text of texts) {
    const [, first = "", last = ""] = /^(\d*)-(\d*)$/.exec(text) ?? [];
    if (first !== "") {
      const end = last === "" ? Infinity : Number(last) + 1;
      if (end <= Number(first)) return undefined;
      ranges.push({ start: Number(first), end: Math.min(end, size) });
    } else if (last !== "") {
      ranges.push({ start: Math.max(size - Number(last), 0), end: size });
    } else {
      return undefined;
    }
  }
  return ranges.filter(({ start }) => start < size);
}

function contentRange({ start, end }: ByteRange, { size }: Seekable): string {
  return `bytes ${start}-${end - 1}/${size}`;
}

function stageBytes(exchange: Exchange, content: Seekable, { start, end }: ByteRange): void {
  exchange.body = content.read(start, end);
  // The host measures bytes by itself.
  if (isBodyStream(exchange.body)) setHeader(exchange, "content-length", `${end - start}`);
}

function stageParts(exchange: Exchange, content: Seekable, ranges: readonly ByteRange[]): void {
  const boundary = crypto.randomUUID();
  const type = stagedHeader(exchange, "content-type") ?? "application/octet-stream";
  const pieces: (Uint8Array | ByteRange)[] = [];
  const addText = (text: string): number => pieces.push(new TextEncoder().encode(text));
  for (const range of ranges) {
    const headers = `Content-Type: ${type}\r\nContent-Range: ${contentRange(range, content)}`;
    addText(`--${boundary}\r\n${headers}\r\n\r\n`);
    pieces.push(range);
    addText("\r\n");
  }
  addText(`--${boundary}--\r\n`);

  const sizes = pieces.map((piece) => ("end" in piece ? piece.end - piece.start : piece.length));
  setHeader(exchange, "content-length", `${sizes.reduce((sum, size) => sum + size)}`);
  setHeader(exchange, "content-type", `multipart/byteranges; boundary=${boundary}`);
  exchange.body = joinPieces(pieces, content);
}

/** Reads each range only when its turn comes, so that one file is open at a time. */
function joinPieces(pieces: (Uint8Array | ByteRange)[], content: Seekable): BodyStream {
  let open: BodyStream | undefined;
  return {
    async next(): ReturnType<BodyStream["next"]> {
      for (;;) {
        const chunk = await open?.next();
        if (chunk !== undefined) return chunk;
        open = undefined;
        const piece = pieces.shift();
        const body = piece && "end" in piece ? content.read(piece.start, piece.end) : piece;
        if (!isBodyStream(body)) return body;
        open = body;
      }
    },
    cancel(): void {
      pieces.length = 0;
      open?.cancel();
    },
  };
}
