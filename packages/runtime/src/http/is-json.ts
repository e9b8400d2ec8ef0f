/**
 * Whether a media type means JSON: `application/json`, `text/json`, or any type with the suffix
 * `+json`, such as `application/problem+json`. Case and parameters do not matter.
 */
export function isJson(mediaType: string): boolean {
  return /^\s*(?:application\/|text\/|[^;]*\+)json\s*(?:;|$)/i.test(mediaType);
}
