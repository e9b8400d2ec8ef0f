import { isSecure } from "../http/client.js";
import { addCookie, cookiesOf } from "../http/cookies.js";
import type { Exchange } from "../http/exchange.js";
import { removeHeaders } from "../http/response-headers.js";

function nameOf(exchange: Exchange): string {
  return exchange.app.options.session?.cookie?.name ?? "premap.sid";
}

/** 192 random bits. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(24)), (byte) =>
    byte.toString(16).padStart(2, "0"),
  ).join("");
}

/** The id that the client claims. One that could not have been issued never reaches the store. */
export function claimedId(exchange: Exchange): string | undefined {
  const id = cookiesOf(exchange)[nameOf(exchange)];
  return id !== undefined && /^[\da-f]{48}$/.test(id) ? id : undefined;
}

export function withdrawCookie(exchange: Exchange): void {
  removeHeaders(
    exchange,
    (name, value) => name === "set-cookie" && value.startsWith(`${nameOf(exchange)}=`),
  );
}

/** Gives the client an id, or with none, takes its cookie away. */
export function sendCookie(exchange: Exchange, id: string | undefined): void {
  const { name: _name, ...options } = exchange.app.options.session?.cookie ?? {};
  withdrawCookie(exchange);
  addCookie(exchange, nameOf(exchange), id ?? "", {
    httpOnly: true,
    sameSite: "lax",
    secure: isSecure(exchange),
    ...options,
    ...(id === undefined && { maxAge: 0 }),
  });
}
