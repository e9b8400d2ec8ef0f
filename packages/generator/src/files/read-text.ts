import { readFileSync, statSync } from "node:fs";
import { charsetOfMark, decodeDocument } from "#runtime/http/charset.js";

/** The bytes of a file, or undefined if there is no such file. */
export function currentBytes(path: string): Buffer | undefined {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path) : undefined;
}

/** The text of a file, or undefined if there is no such file. A UTF-8 byte-order mark is kept. */
export function currentText(path: string): string | undefined {
  const bytes = currentBytes(path);
  if (bytes === undefined) return undefined;
  return new TextDecoder(charsetOfMark(bytes), { ignoreBOM: !isMarkedUtf16(bytes) }).decode(bytes);
}

function isMarkedUtf16(bytes: Uint8Array): boolean {
  return charsetOfMark(bytes)?.startsWith("utf-16") === true;
}

/** Source and JSON start with an ASCII character, so a zero byte beside it gives UTF-16 or 32 away. */
function hasWideCharacters(bytes: Uint8Array): boolean {
  return bytes.subarray(0, 2).includes(0);
}

/** Where in its text a file first fails to decode, as the compiler and `currentText` read it. */
export function firstUndecodable(bytes: Buffer): number | undefined {
  // The mark of UTF-32 starts as that of UTF-16 does.
  if (isMarkedUtf16(bytes)) return bytes[2] === 0 && bytes[3] === 0 ? 0 : undefined;
  if (hasWideCharacters(bytes)) return 0;
  // Decoding puts U+FFFD for what is wrong, so the first byte that does not come back is the place.
  const again = Buffer.from(bytes.toString("utf8"));
  if (again.equals(bytes)) return undefined;
  const differs = again.findIndex((byte, at) => byte !== bytes[at]);
  return new TextDecoder().decode(again.subarray(0, differs), { stream: true }).length;
}

/** Whether a file can be read and written again as UTF-8 with no loss and no change of encoding. */
export function isUtf8File(bytes: Buffer): boolean {
  return !isMarkedUtf16(bytes) && firstUndecodable(bytes) === undefined;
}

/** The text of UTF-8 or UTF-16. For anything else it throws an error that names the line. */
export function decodeStrictly(bytes: Buffer): string {
  if (hasWideCharacters(bytes)) return decodeDocument(bytes, "utf-16", "The file");
  const place = firstUndecodable(bytes);
  if (place === undefined) return decodeDocument(bytes, "utf-8", "The file");
  const line = new TextDecoder().decode(bytes).slice(0, place).split("\n").length;
  throw new Error(`Line ${line} is not valid UTF-8. Save the file as UTF-8.`);
}

/** A checkout on Windows may have changed the line endings, which makes nothing stale. */
export function isSameText(current: string | undefined, wanted: string): boolean {
  return (
    current?.replace(/^\ufeff/, "").replaceAll("\r\n", "\n") === wanted.replaceAll("\r\n", "\n")
  );
}
