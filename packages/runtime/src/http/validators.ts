// A validator tells one version of a resource from another. It is an entity tag, such as `"v7"` or
// the weak `W/"v7"`, or the date of the last change. RFC 9110 has their syntax in sections 8.8 and 5.6.7.
import type { Exchange } from "./exchange.js";
import { stagedHeader } from "./response-headers.js";

/** What is known of a resource's current version. */
export interface Validators {
  readonly eTag: string | undefined;
  /** Milliseconds since 1970, rounded down to the second as a header has it. */
  readonly lastModified: number | undefined;
}

/** A tag may hold a comma, so a list cannot be split at those. Some clients leave the quotes out. */
const LISTED_TAG = /(?:W\/)?"[^"]*"|[^\s,]+/g;

/** The three forms of a date. `Date.parse` alone would also take `1`, for January 2001. */
const HTTP_DATES = [
  /^\w{3}, \d\d \w{3} \d{4} \d\d:\d\d:\d\d GMT$/,
  /^\w{6,9}, \d\d-\w{3}-\d\d \d\d:\d\d:\d\d GMT$/,
  /^\w{3} \w{3} [ \d]\d \d\d:\d\d:\d\d \d{4}$/,
];

/** The validators that the staged answer has. */
export function stagedValidators(exchange: Exchange): Validators {
  const lastModified = Date.parse(stagedHeader(exchange, "last-modified") ?? "");
  return {
    eTag: stagedHeader(exchange, "etag"),
    lastModified: Number.isNaN(lastModified) ? undefined : lastModified,
  };
}

/** Makes any text an entity tag: quotes are added, and what a tag cannot hold is percent-encoded. */
export function formatETag(text: string): string {
  const [, weak = "", opaque = text] = /^(W\/)?"(.*)"$/s.exec(text) ?? [];
  return `${weak}"${opaque.toWellFormed().replace(/[^!#-~\x80-\xff]+/g, encodeURIComponent)}"`;
}

export function parseETags(header: string): string[] {
  return header.match(LISTED_TAG) ?? [];
}

/** Whether two tags stand for the very same bytes, which a weak tag never promises. */
export function matchesStrongly(tag: string, current: string | undefined): boolean {
  return tag === current && !tag.startsWith("W/");
}

/** Whether two tags are equal but for `W/`. */
export function matchesWeakly(tag: string, current: string | undefined): boolean {
  return tag.replace(/^W\//, "") === current?.replace(/^W\//, "");
}

/** The time in a request's header, unless that is anything but one valid date. */
export function parseHttpDate(header: string | undefined): number | undefined {
  if (header === undefined || !HTTP_DATES.some((form) => form.test(header))) return undefined;
  // The last form names no zone, and is in GMT too.
  const time = Date.parse(header.endsWith("GMT") ? header : `${header} GMT`);
  return Number.isNaN(time) ? undefined : time;
}
