// Turns the fields of a multipart body into text. A field is in the charset that its own header names,
// or else in the one that the form names in its field `_charset_`, or else in the router's default.
import { decodeDocument, latin1 } from "../../http/charset.js";
import { isJson } from "../../http/is-json.js";
import { CHARSET_FIELD } from "../../http/read-form.js";
import type { PartHead } from "./part-headers.js";
import type { FieldPart } from "./parts.js";

/** A field whose content is still bytes. */
export interface RawField {
  readonly head: PartHead;
  readonly bytes: () => Uint8Array;
}

/** The charset of the form, as far as the fields that have arrived tell. */
export function formCharset(fields: readonly RawField[], defaultCharset: string): string {
  const field = fields.find(({ head }) => head.name === CHARSET_FIELD);
  return (field && latin1(field.bytes()).trim()) || defaultCharset;
}

export function decodeFields(fields: readonly RawField[], defaultCharset: string): FieldPart[] {
  const charsetOfForm = formCharset(fields, defaultCharset);
  return fields.map(({ head, bytes }) => {
    const { name, contentType } = head;
    const charset = head.charset ?? (isJson(contentType ?? "") ? "utf-8" : charsetOfForm);
    return { name, contentType, text: decodeDocument(bytes(), charset, `The field "${name}"`) };
  });
}
