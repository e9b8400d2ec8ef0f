import { bytesOfLatin1, latin1 } from "./charset.js";

export function toBase64(bytes: Uint8Array): string {
  return btoa(latin1(bytes));
}

/** Takes the URL-safe alphabet too, and needs no padding. Undefined if the text is not Base64. */
export function fromBase64(text: string): Uint8Array | undefined {
  // In a form, a space is a `+` that was not encoded. `atob` would skip it, and give other bytes.
  if (text.includes(" ")) return undefined;
  let binary: string;
  try {
    binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  } catch {
    return undefined;
  }
  return bytesOfLatin1(binary);
}
