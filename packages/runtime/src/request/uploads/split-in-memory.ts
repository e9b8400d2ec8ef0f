// Splits a multipart body that has arrived whole. With the boundary `b`, the body
//
//   --b
//   Content-Disposition: form-data; name="note"
//
//   Hello
//   --b--
//
// has one part, whose content is `Hello`. The host's own `formData()` will not do, because it reads
// every field as UTF-8 and drops the field's headers.
import { latin1 } from "../../http/charset.js";
import { malformedMultipart, tooManyParts } from "./boundary.js";
import type { PartHeaders } from "./part-headers.js";

export interface RawPart {
  readonly headers: PartHeaders;
  readonly content: Uint8Array;
}

const LINE_BREAK = "\r\n";
const BLANK_LINE = "\r\n\r\n";

/** What stands before the first boundary and after the closing one is ignored. */
export function splitInMemory(body: Uint8Array, boundary: string, maxParts: number): RawPart[] {
  // With one character for each byte, a position in the text is also one in the body.
  const text = latin1(body);
  const delimiter = `${LINE_BREAK}--${boundary}`;
  /** Where the next delimiter starts. A longer line that only begins like one is content. */
  const findDelimiter = (from: number): number => {
    for (let at = text.indexOf(delimiter, from); at >= 0; at = text.indexOf(delimiter, at + 1)) {
      const after = at + delimiter.length;
      if (text.startsWith(LINE_BREAK, after) || text.startsWith("--", after)) return at;
    }
    throw malformedMultipart();
  };

  const parts: RawPart[] = [];
  // The first delimiter needs no line break in front of it.
  let end = text.startsWith(`--${boundary}`) ? -LINE_BREAK.length : findDelimiter(0);
  while (!text.startsWith("--", end + delimiter.length)) {
    if (parts.length === maxParts) throw tooManyParts(maxParts);
    const start = end + delimiter.length;
    end = findDelimiter(start);
    const headEnd = text.indexOf(BLANK_LINE, start);
    if (headEnd < 0 || headEnd >= end) throw malformedMultipart();
    const headers = parseHeaders(text.slice(start, headEnd));
    parts.push({ headers, content: body.subarray(headEnd + BLANK_LINE.length, end) });
  }
  return parts;
}

function parseHeaders(head: string): PartHeaders {
  const headers = Object.create(null) as Record<string, string[]>;
  // A line that starts with a space or a tab continues the one before it.
  const lines = head.replace(/\r\n(?=[ \t])/g, "").split(LINE_BREAK);
  for (const line of lines.filter(Boolean)) {
    const colon = line.indexOf(":");
    if (colon < 1) throw malformedMultipart();
    (headers[line.slice(0, colon).toLowerCase()] ??= []).push(line.slice(colon + 1).trimStart());
  }
  return headers;
}
