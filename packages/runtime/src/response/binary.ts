import { toBase64 } from "../http/base64.js";

/** What JSON holds for binary data: Base64 for bytes, and a list for any other typed array. */
export function binaryToJson(value: ArrayBufferView | ArrayBuffer): string | unknown[] {
  if (!ArrayBuffer.isView(value)) return toBase64(new Uint8Array(value));
  if (value instanceof Uint8Array || value instanceof DataView)
    return toBase64(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
  return Array.from(value as unknown as Iterable<number | bigint>, (item) =>
    typeof item === "bigint" ? `${item}` : item,
  );
}
