import type { Slot } from "../../http/exchange.js";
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
