import { locationOf } from "../mvc/redirect.js";
import { checkStatus, stageProblem } from "../router/failure.js";
import { commit } from "../router/handle.js";
import { Channel } from "./channel.js";
import { addCookie } from "./cookies.js";
import type { Exchange, Slot } from "./exchange.js";
import { type CookieOptions, HttpResponse } from "./http-response.js";
import { addHeader, removeHeaders, setHeader, stagedHeader } from "./response-headers.js";

const RESPONSE: Slot<HttpResponse> = {};

export function responseOf(x: Exchange): HttpResponse {
  return x.get(RESPONSE) ?? x.set(RESPONSE, new ResponseFacade(x));
}

class ResponseFacade extends HttpResponse {
  readonly #x: Exchange;
  #channel: Channel | undefined;
  #ended = false;

  constructor(x: Exchange) {
    super();
    this.#x = x;
  }

  get status(): number {
    return this.#x.status;
  }

  set status(status: number) {
    this.#head.status = checkStatus(status);
  }

  get committed(): boolean {
    return this.#x.sent !== undefined;
  }

  /** The exchange, for a change to the status or the headers. */
  get #head(): Exchange {
    if (this.committed) throw new Error("The status and headers have been sent already.");
    return this.#x;
  }

  setStatus(status: number): this {
    this.status = status;
    return this;
  }

  getHeader(name: string): string | undefined {
    return stagedHeader(this.#x, name.toLowerCase());
  }

  setHeader(name: string, value: string): this {
    setHeader(this.#head, name, value);
    return this;
  }

  addHeader(name: string, value: string): this {
    addHeader(this.#head, name, value);
    return this;
  }

  removeHeader(name: string): this {
    removeHeaders(this.#head, (other) => other === name.toLowerCase());
    return this;
  }

  setContentType(contentType: string): this {
    return this.setHeader("content-type", contentType);
  }

  addCookie(name: string, value: string, options?: CookieOptions): this {
    addCookie(this.#head, name, value, options);
    return this;
  }

  write(chunk: string | Uint8Array): Promise<void> {
    if (this.#ended) throw new Error("The answer has ended already.");
    if (this.#channel === undefined) {
      const x = this.#head;
      this.#defaultType(chunk);
      const channel = (x.body = this.#channel = new Channel());
      (x.beforeEnd ??= []).push(() => {
        this.#ended = true;
        channel.close();
      });
      commit(x);
    }
    return this.#channel.write(chunk);
  }

  end(chunk: string | Uint8Array = ""): void {
    if (this.#channel === undefined) {
      if (chunk.length > 0) this.#defaultType(chunk);
      this.#head.body = chunk;
    } else if (!this.#ended) {
      if (chunk.length > 0) void this.#channel.write(chunk);
      this.#ended = true;
      // With a session to save, the client must not see the end before that is done.
      if (this.#x.beforeEnd?.length === 1) this.#channel.close();
    }
  }

  sendRedirect(location: string, status = 302): void {
    this.setStatus(status)
      .setHeader("location", locationOf(this.#x, location, true))
      .end();
  }

  sendError(status: number, detail?: string): void {
    stageProblem(this.#head, checkStatus(status), detail);
  }

  #defaultType(chunk: string | Uint8Array): void {
    if (this.getHeader("content-type") !== undefined) return;
    this.setContentType(
      typeof chunk === "string" ? "text/plain; charset=utf-8" : "application/octet-stream",
    );
    this.setHeader("x-content-type-options", "nosniff");
  }
}
