import { addCookie } from "../http/cookies.js";
import type { Exchange } from "../http/exchange.js";
import { addHeaders, stagedHeader } from "../http/response-headers.js";
import { checkStatus } from "../http/failure.js";
import { ResponseEntity } from "./response-entity.js";
import type { Writer } from "./writer.js";

export function createEntityWriter<T>(body: Writer<T>): Writer<ResponseEntity<T>> {
  return {
    accepts: (value) => value instanceof ResponseEntity,
    write(exchange, value, produces): void | Promise<void> {
      exchange.status = checkStatus(value.status);
      addHeaders(exchange, value.headerList);
      for (const { name, value: text, ...options } of value.cookies)
        addCookie(exchange, name, text, options);
      // The body is staged even so, which is how a stream gets closed.
      if (isUnchanged(exchange)) exchange.status = 304;
      if (value.body !== undefined) return body.write(exchange, value.body, produces);
    },
  };
}

function isUnchanged(exchange: Exchange): boolean {
  if (exchange.status !== 200 || (exchange.method !== "GET" && exchange.method !== "HEAD"))
    return false;
  const weak = (tag: string): string => tag.trim().replace(/^W\//, "");
  const tags = exchange.sentHeader("if-none-match")?.split(",").map(weak);
  const tag = stagedHeader(exchange, "etag");
  if (tags !== undefined)
    return tag !== undefined && (tags.includes("*") || tags.includes(weak(tag)));
  return (
    Date.parse(stagedHeader(exchange, "last-modified") ?? "") <=
    Date.parse(exchange.sentHeader("if-modified-since") ?? "")
  );
}
