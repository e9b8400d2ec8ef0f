import type { Exchange } from "../http/exchange.js";
import { checkStatus } from "../http/failure.js";
import { loadCookies } from "../http/load-cookies.js";
import { applyPreconditions } from "../http/preconditions.js";
import { addHeaders } from "../http/response-headers.js";
import { type ResponseCookie, ResponseEntity } from "./response-entity.js";
import type { Writer } from "./writer.js";

/** Writes a `ResponseEntity`: its status, headers and cookies, and then its body with `body`. */
export function createEntityWriter<T>(body: Writer<T>): Writer<ResponseEntity<T>> {
  const writeBody: Writer<ResponseEntity<T>>["write"] = (exchange, value, produces) => {
    // The body is staged even for a 304, which needs the same Vary, and has to close a stream.
    const writing =
      value.body === undefined ? undefined : body.write(exchange, value.body, produces);
    if (writing === undefined) return applyPreconditions(exchange);
    return writing.then(() => applyPreconditions(exchange));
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
