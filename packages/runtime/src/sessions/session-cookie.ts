import { isSecure } from "../http/client.js";
import { addCookie, cookiesOf } from "../http/cookies.js";
import type { Exchange } from "../http/exchange.js";
import { removeHeaders } from "../http/response-headers.js";

function nameOf(x: Exchange): string {
  return x.app.options.session?.cookie?.name ?? "premap.sid";
}

/** 192 random bits. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(24)), (byte) =>
    byte.toString(16).padStart(2, "0"),
  ).join("");
}

/** The id that the client claims. One that could not have been issued never reaches the store. */
export function claimedId(x: Exchange): string | undefined {
  const id = cookiesOf(x)[nameOf(x)];
  return id !== undefined && /^[\da-f]{48}$/.test(id) ? id : undefined;
}

export function withdrawCookie(x: Exchange): void {
  removeHeaders(x, (name, value) => name === "set-cookie" && value.startsWith(`${nameOf(x)}=`));
}

/** Gives the client an id, or with none, takes its cookie away. */
export function sendCookie(x: Exchange, id: string | undefined): void {
  const { name: _name, ...options } = x.app.options.session?.cookie ?? {};
  withdrawCookie(x);
  addCookie(x, nameOf(x), id ?? "", {
    httpOnly: true,
    sameSite: "lax",
    secure: isSecure(x),
    ...options,
    ...(id === undefined && { maxAge: 0 }),
  });
}
