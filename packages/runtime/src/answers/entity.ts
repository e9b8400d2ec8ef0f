import { addCookie } from "../http/cookies.js";
import type { Exchange } from "../http/exchange.js";
import { addHeaders, stagedHeader } from "../http/response-headers.js";
import { checkStatus } from "../router/failure.js";
import { ResponseEntity } from "./response-entity.js";
import type { Writer } from "./writer.js";

export function entity<T>(body: Writer<T>): Writer<ResponseEntity<T>> {
  return {
    accepts: (value) => value instanceof ResponseEntity,
    write(x, value, produces): void | Promise<void> {
      x.status = checkStatus(value.status);
      addHeaders(x, value.headerList);
      for (const { name, value: text, ...options } of value.cookies)
        addCookie(x, name, text, options);
      // The body is staged even so, which is how a stream gets closed.
      if (isUnchanged(x)) x.status = 304;
      if (value.body !== undefined) return body.write(x, value.body, produces);
    },
  };
}

function isUnchanged(x: Exchange): boolean {
  if (x.status !== 200 || (x.method !== "GET" && x.method !== "HEAD")) return false;
  const weak = (tag: string): string => tag.trim().replace(/^W\//, "");
  const tags = x.sentHeader("if-none-match")?.split(",").map(weak);
  const tag = stagedHeader(x, "etag");
  if (tags !== undefined)
    return tag !== undefined && (tags.includes("*") || tags.includes(weak(tag)));
  return (
    Date.parse(stagedHeader(x, "last-modified") ?? "") <=
    Date.parse(x.sentHeader("if-modified-since") ?? "")
  );
}
