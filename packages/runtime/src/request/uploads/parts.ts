import { charsetOf, decodeDocument } from "../../http/charset.js";
import type { Exchange, Slot } from "../../http/exchange.js";
import { isJson } from "../../http/is-json.js";
import { addPair } from "../../http/parameters.js";
import type { MultipartFile } from "./multipart-file.js";

/** A part of a multipart body that is not a file. Its text is a request parameter too. */
export interface FieldPart {
  readonly name: string;
  /** Undefined if the part declares none. */
  readonly contentType: string | undefined;
  readonly text: string;
}

export interface Parts {
  readonly files: readonly MultipartFile[];
  readonly fields: readonly FieldPart[];
}

/** Set once a multipart body has been read. */
export const PARTS: Slot<Parts> = {};

/** Keeps the parts for the binders, and adds the fields to the request's parameters. */
export function acceptParts(exchange: Exchange, parts: Parts): void {
  for (const { name, text } of parts.fields)
    addPair(exchange.parameters(), name, text, exchange.app.limits.parameters);
  exchange.set(PARTS, parts);
}

/** A browser sends a file input that was left blank as a part with no filename and no content. */
export function isUnfilled(file: MultipartFile): boolean {
  return file.originalFilename === "" && file.size === 0;
}

const JSON_CONTENT = new WeakMap<MultipartFile, Uint8Array>();

/**
 * `FormData` can give a part a type only by making it a file, so a form's nested object may arrive as a
 * file of JSON. Binding a form cannot wait for a file, so those are read beforehand, up to `limit` bytes.
 */
export async function readJsonFiles(files: readonly MultipartFile[], limit: number): Promise<void> {
  let total = 0;
  for (const file of files) {
    if (!isJson(file.contentType ?? "") || total + file.size > limit) continue;
    total += file.size;
    JSON_CONTENT.set(file, await file.bytes());
  }
}

/** The text of a file that `readJsonFiles` has read. Undefined if it is not valid in its charset. */
export function jsonTextOf(file: MultipartFile): string | undefined {
  const bytes = JSON_CONTENT.get(file);
  try {
    return bytes && decodeDocument(bytes, charsetOf(file.contentType));
  } catch {
    return undefined;
  }
}
