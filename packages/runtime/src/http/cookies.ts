// The only file that imports the cookie library. Code that runs for routes with no cookies reaches
// it through `loadCookies`, so that such an application never loads the library.
import { parse, serialize } from "cookie";
import type { Exchange, Slot } from "./exchange.js";
import type { CookieOptions } from "../api/http-response.js";
import { addHeader } from "./response-headers.js";

type Cookies = Readonly<Record<string, string | undefined>>;

const COOKIES: Slot<Cookies> = {};

/** The request's cookies, decoded, in a record with no prototype. Of two with one name, the first. */
export function cookiesOf(exchange: Exchange): Cookies {
  return (
    exchange.get(COOKIES) ??
    exchange.set(COOKIES, parse(exchange.sentHeader("cookie") ?? "", { decode }))
  );
}

/** Undoes the quotes and the percent-encoding of a cookie's value. */
function decode(value: string): string {
  if (!/["%\x80-\xff]/.test(value)) return value;
  const bare = /^".*"$/s.test(value) ? value.slice(1, -1) : value;
  try {
    // A header has one character for each byte, and scripts set cookies in raw UTF-8.
    return decodeURIComponent(
      bare.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`),
    );
  } catch {
    // Other applications on the host set cookies too, and need not encode them.
    return bare;
  }
}

export function addCookie(
  exchange: Exchange,
  name: string,
  value: string,
  options: CookieOptions = {},
): void {
  addHeader(
    exchange,
    "set-cookie",
    serialize(name, value.toWellFormed(), { path: exchange.basePath || "/", ...options }),
  );
}
