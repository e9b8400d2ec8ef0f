// The media types that the client and the OpenAPI document know by name, and how to tell them.
import type { MediaCondition } from "../../routing/mappings/route.js";

export { isJson } from "#runtime/http/is-json.js";

export const JSON_TYPE = "application/json";
export const FORM_TYPE = "application/x-www-form-urlencoded";
export const MULTIPART_TYPE = "multipart/form-data";
export const BYTES_TYPE = "application/octet-stream";

/** The entries of `consumes` or `produces` that name a type. The charset is the sender's business. */
export function namedTypes(entries: readonly MediaCondition[]): string[] {
  return entries
    .filter(({ negated }) => !negated)
    .map(({ text }) => text.replace(/\s*;\s*(?:charset|q)=[^;]*/gi, ""));
}

/** The media type of each `contentKind`, where a mapping names none. */
export const USUAL_TYPE = { text: "text/plain", bytes: BYTES_TYPE, data: JSON_TYPE };

export function isXml(mediaType: string): boolean {
  return /^[^;]*[/+]xml\s*(;|$)/i.test(mediaType);
}

export function isForm(mediaType: string): boolean {
  return mediaType.toLowerCase().startsWith(FORM_TYPE);
}
