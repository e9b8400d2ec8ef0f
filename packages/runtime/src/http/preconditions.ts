// Conditional requests, in the order of RFC 9110, section 13.2.2. If the current tag is "v2":
//
//   GET with If-None-Match: "v2"   304, since the client has this version
//   PUT with If-Match: "v1"        412, since the client would overwrite what it has not seen
//   PUT with If-None-Match: *      412, since the client wants only to create
//
// A GET changes nothing, so its conditions can be checked against the finished answer. For other
// methods that would be too late, and the handler calls `checkNotModified` before it acts.
import { type Exchange, isBodyStream } from "./exchange.js";
import { stageProblem } from "./failure.js";
import { removeHeaders, setHeader, stagedHeader } from "./response-headers.js";
import {
  formatETag,
  matchesStrongly,
  matchesWeakly,
  parseETags,
  parseHttpDate,
  stagedValidators,
  type Validators,
} from "./validators.js";

/** These methods are not about any version of a resource. */
const UNCONDITIONAL_METHODS = ["OPTIONS", "TRACE", "CONNECT"];

/** A 304 leaves these out. It keeps those that a cache updates, such as ETag, Vary and Expires. */
const DESCRIBES_BODY = /^content-(type|length|encoding|language|range|disposition)$/;

const UNEXPECTED_VERSION = "The resource is not in the version that the request expects.";

/** Turns a successful answer to GET or HEAD into a 304 or a 412, if its validators call for one. */
export function applyPreconditions(exchange: Exchange): void {
  if (!exchange.isGetOrHead || exchange.status >= 300) return;
  const current = stagedValidators(exchange);
  // With no validator yet, the conditions are left to a filter or a host that may add one.
  if (hasAny(current)) answerIfUnmet(exchange, current);
}

/**
 * Holds the final answer to a GET or HEAD to If-Match, whatever made it. A filter has had its chance to
 * add an ETag by then, and an answer that still has none matches no tag.
 */
export function enforceIfMatch(exchange: Exchange): void {
  if (!exchange.isGetOrHead || exchange.status >= 300 || exchange.sent !== undefined) return;
  const header = exchange.sentHeader("if-match");
  if (header === undefined) return;
  const eTag = stagedHeader(exchange, "etag") ?? exchange.hostHeader("etag");
  if (!parseETags(header).some((tag) => tag === "*" || matchesStrongly(tag, eTag)))
    stageProblem(exchange, 412, UNEXPECTED_VERSION);
}

/** `HttpRequest.checkNotModified`. */
export function checkNotModified(
  exchange: Exchange,
  tag: string | undefined,
  date: Date | number | undefined,
): boolean {
  const time = date === undefined ? undefined : new Date(date).getTime();
  if (Number.isNaN(time)) throw new RangeError("checkNotModified was given an invalid date.");
  if (exchange.sent !== undefined)
    throw new Error("checkNotModified must be called before anything is written.");
  const eTag = tag === undefined ? undefined : formatETag(tag);
  const lastModified = time === undefined ? undefined : Math.floor(time / 1000) * 1000;

  // Any other method is about to change the resource, and with it the validators.
  if (exchange.isGetOrHead) {
    if (eTag !== undefined) setHeader(exchange, "etag", eTag);
    if (lastModified !== undefined)
      setHeader(exchange, "last-modified", new Date(lastModified).toUTCString());
  }
  if (UNCONDITIONAL_METHODS.includes(exchange.method)) return false;
  return answerIfUnmet(exchange, { eTag, lastModified });
}

/** Stages the answer to a condition that does not hold, and says whether there was one. */
function answerIfUnmet(exchange: Exchange, current: Validators): boolean {
  if (hasChangedUnseen(exchange, current)) {
    stageProblem(exchange, 412, UNEXPECTED_VERSION);
    return true;
  }
  if (!isKnownToClient(exchange, current)) return false;
  if (exchange.isGetOrHead) stageNotModified(exchange);
  else stageProblem(exchange, 412, "The resource exists in a version that the request rules out.");
  return true;
}

/** Whether If-Match fails, or without that header, If-Unmodified-Since. */
function hasChangedUnseen(exchange: Exchange, current: Validators): boolean {
  const tags = exchange.sentHeader("if-match");
  if (tags !== undefined) return !isListed(tags, current, matchesStrongly);
  const since = parseHttpDate(exchange.sentHeader("if-unmodified-since"));
  return since !== undefined && current.lastModified !== undefined && current.lastModified > since;
}

/** Whether If-None-Match fails, or without that header, If-Modified-Since. */
function isKnownToClient(exchange: Exchange, current: Validators): boolean {
  const tags = exchange.sentHeader("if-none-match");
  if (tags !== undefined) return isListed(tags, current, matchesWeakly);
  if (!exchange.isGetOrHead) return false;
  const since = parseHttpDate(exchange.sentHeader("if-modified-since"));
  return since !== undefined && current.lastModified !== undefined && current.lastModified <= since;
}

/** `*` stands for any version, so it fails only for a resource that has none. */
function isListed(header: string, current: Validators, matches: typeof matchesWeakly): boolean {
  return parseETags(header).some((tag) =>
    tag === "*" ? hasAny(current) : matches(tag, current.eTag),
  );
}

function hasAny({ eTag, lastModified }: Validators): boolean {
  return eTag !== undefined || lastModified !== undefined;
}

function stageNotModified(exchange: Exchange): void {
  if (isBodyStream(exchange.body)) exchange.body.cancel();
  exchange.status = 304;
  // An empty body marks the request as answered, so that no view is rendered.
  exchange.body = "";
  removeHeaders(exchange, (name) => DESCRIBES_BODY.test(name));
}
