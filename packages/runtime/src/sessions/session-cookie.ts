import type { CookieOptions } from "../api/http-response.js";
import { isSecure } from "../http/client.js";
import type { Exchange } from "../http/exchange.js";
import type { CookieFunctions } from "../http/load-cookies.js";
import { removeHeaders } from "../http/response-headers.js";
import { isWellFormedId } from "./session-id.js";

/** The cookie that carries a session's id, in one request and its answer. */
export class SessionCookie {
  /** The id that the client claims. One that could not have been issued never reaches the store. */
  readonly claimedId: string | undefined;
  private readonly name: string;
  private readonly attributes: CookieOptions;

  constructor(
    private readonly exchange: Exchange,
    private readonly cookies: CookieFunctions,
  ) {
    const { name = "premap.sid", ...attributes } = exchange.app.options.session?.cookie ?? {};
    this.name = name;
    this.attributes = attributes;
    const id = cookies.cookiesOf(exchange)[name];
    this.claimedId = id !== undefined && isWellFormedId(id) ? id : undefined;
  }

  /** Gives the client an id. */
  send(id: string): void {
    this.stage(id, this.attributes);
  }

  /** A new id has to be sent. So has a cookie with a lifetime, so that it lasts as the session does. */
  shouldCarry(id: string): boolean {
    return this.attributes.maxAge !== undefined || id !== this.claimedId;
  }

  /** Has the client forget its id. */
  expire(): void {
    this.stage("", { ...this.attributes, maxAge: 0 });
  }

  /** Takes the cookie out of the staged answer, which leaves the client with the one that it has. */
  withdraw(): void {
    removeHeaders(
      this.exchange,
      (name, value) => name === "set-cookie" && value.startsWith(`${this.name}=`),
    );
  }

  private stage(value: string, attributes: CookieOptions): void {
    this.withdraw();
    this.cookies.addCookie(this.exchange, this.name, value, {
      httpOnly: true,
      sameSite: "lax",
      secure: isSecure(this.exchange),
      ...attributes,
    });
  }
}
