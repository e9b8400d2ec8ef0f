import type { Exchange } from "../http/exchange.js";
import { checkStatus } from "../http/failure.js";
import { loadCookies } from "../http/load-cookies.js";
import { addHeaders, stagedHeader } from "../http/response-headers.js";
import { type ResponseCookie, ResponseEntity } from "./response-entity.js";
import type { Writer } from "./writer.js";

/** Writes a `ResponseEntity`: its status, headers and cookies, and then its body with `body`. */
export function createEntityWriter<T>(body: Writer<T>): Writer<ResponseEntity<T>> {
  const writeBody: Writer<ResponseEntity<T>>["write"] = (exchange, value, produces) => {
    // The body is staged even for a 304, which is how a stream gets closed.
    if (isUnchanged(exchange)) exchange.status = 304;
    if (value.body !== undefined) return body.write(exchange, value.body, produces);
  };
  return {
    accepts: (value) => value instanceof ResponseEntity,
    write(exchange, value, produces): void | Promise<void> {
      exchange.status = checkStatus(value.status);
      addHeaders(exchange, value.headerList);
      if (value.cookies.length === 0) return writeBody(exchange, value, produces);
      return addCookies(exchange, value.cookies).then(() => writeBody(exchange, value, produces));
    },
  };
}

async function addCookies(exchange: Exchange, cookies: readonly ResponseCookie[]): Promise<void> {
  const { addCookie } = await loadCookies();
  for (const { name, value, ...options } of cookies) addCookie(exchange, name, value, options);
}

/** Whether the client already has this answer, by its ETag or else by its date. */
function isUnchanged(exchange: Exchange): boolean {
  if (exchange.status !== 200 || !exchange.isGetOrHead) return false;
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
