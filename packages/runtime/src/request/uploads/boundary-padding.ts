// RFC 2046 lets a boundary's line end in spaces and tabs, and multipart parsers take those for the start
// of a header. So they are dropped first: with the boundary `b`, "--b \t\r\n" becomes "--b\r\n".

const CR = 0x0d;
const SPACE = 0x20;
const TAB = 0x09;

/** Drops the padding from one body, a chunk at a time. A boundary may lie across two chunks. */
export class PaddingFilter {
  private readonly delimiter: Uint8Array;
  /** How much of the delimiter has just gone by. The first needs no line break in front of it. */
  private matched = "\r\n".length;

  constructor(boundary: string) {
    this.delimiter = new TextEncoder().encode(`\r\n--${boundary}`);
  }

  /**
   * The pieces of a chunk that are not padding. A piece also ends at each boundary, so that a parser
   * hands over one part, such as `_charset_`, before it reads the next one's headers.
   */
  piecesOf(chunk: Uint8Array): Uint8Array[] {
    const { delimiter } = this;
    const pieces: Uint8Array[] = [];
    let start = 0;
    for (let at = 0; at < chunk.length; at++) {
      if (this.matched === 0) at = chunk.indexOf(CR, at);
      if (at < 0) break;
      const byte = chunk[at];
      if (this.matched === delimiter.length && (byte === SPACE || byte === TAB)) {
        if (at > start) pieces.push(chunk.subarray(start, at));
        start = at + 1;
      } else if (byte === delimiter[this.matched]) {
        this.matched++;
        if (this.matched < delimiter.length) continue;
        pieces.push(chunk.subarray(start, at + 1));
        start = at + 1;
      } else {
        this.matched = byte === CR ? 1 : 0;
      }
    }
    if (start < chunk.length) pieces.push(chunk.subarray(start));
    return pieces;
  }
}
