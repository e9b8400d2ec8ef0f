import { parseMediaType } from "../routing/media-type.js";
import { HttpMediaTypeNotSupportedException, HttpMessageNotReadableException } from "./errors.js";

const UTF8 = new TextDecoder("utf-8", { fatal: true });

export function isUtf8(charset: string): boolean {
  return /^utf-?8$/i.test(charset);
}

/** The charset that a text's first bytes announce, whatever it was declared to be. */
export function charsetOfMark(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return undefined;
}

/** Decodes a whole document, honouring and dropping a byte-order mark. */
export function decodeDocument(bytes: Uint8Array, declared = "utf-8", what = "The body"): string {
  return decodeBytes(bytes, charsetOfMark(bytes) ?? declared, what);
}

/** Decodes strictly: bytes that are not of the charset are an error, never U+FFFD. */
export function decodeBytes(bytes: Uint8Array, charset: string, what: string): string {
  const decoder = charset === "utf-8" ? UTF8 : decoderFor(charset, bytes);
  try {
    if (decoder === UTF8) return UTF8.decode(bytes);
    if (decoder === undefined) return latin1(bytes);
    // Some Node versions read windows-1252 as ISO-8859-1, except when streaming.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    throw new HttpMessageNotReadableException(
      `${what} is not valid ${charset.toUpperCase()}.`,
      cause,
    );
  }
}

/** The charset that a Content-Type declares. */
export function charsetOf(contentType = ""): string | undefined {
  return parseMediaType(contentType)?.parameters["charset"];
}

/**
 * Replaces percent escapes with one character for each byte, so `%C3%A9` gives two characters.
 *
 * @param escape Matches the escapes to replace, and captures their two digits.
 */
export function unescapeBytes(text: string, escape = /%([\da-f]{2})/gi): string {
  return text.replace(escape, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** The reverse of `latin1`: one byte for each character. */
export function bytesOfLatin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** One character for each byte. */
export function latin1(bytes: Uint8Array): string {
  let text = "";
  // In pieces, because a call takes only so many arguments.
  for (let at = 0; at < bytes.length; at += 8192) {
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  }
  return text;
}

/** Gives nothing for ISO-8859-1, which needs no decoder. */
function decoderFor(charset: string, bytes: Uint8Array): typeof UTF8 | undefined {
  // TextDecoder takes these two for windows-1252, which would accept and alter too much.
  if (/^(iso[-_]?8859[-_]?1|latin-?1)$/i.test(charset)) return undefined;
  if (isUtf8(charset) || /^(us-)?ascii$/i.test(charset)) return UTF8;
  let label = charset;
  // Without a mark UTF-16 is big-endian, unless its first character shows otherwise.
  if (/^utf-?16$/i.test(charset)) label = bytes[1] === 0 ? "utf-16le" : "utf-16be";
  try {
    return new TextDecoder(label, { fatal: true });
  } catch {
    throw new HttpMediaTypeNotSupportedException(`The charset "${charset}" is not supported.`);
  }
}
