import { type CookieOptions, HttpResponse } from "../api/http-response.js";
import { Channel } from "../http/channel.js";
import { commit } from "../http/commit.js";
import { addCookie } from "../http/cookies.js";
import { locationOf } from "../http/encode-header.js";
import type { Exchange, Slot } from "../http/exchange.js";
import { checkStatus, logError, stageProblem } from "../http/failure.js";
import { addHeader, removeHeaders, setHeader, stagedHeader } from "../http/response-headers.js";

const RESPONSE: Slot<HttpResponse> = {};

export function responseOf(exchange: Exchange): HttpResponse {
  return exchange.get(RESPONSE) ?? exchange.set(RESPONSE, new ResponseFacade(exchange));
}

class ResponseFacade extends HttpResponse {
  readonly #x: Exchange;
  /** Set while the body is being streamed. */
  #channel: Channel | undefined;
  #reported = false;

  constructor(exchange: Exchange) {
    super();
    this.#x = exchange;
  }

  get status(): number {
    return this.#x.status;
  }

  set status(status: number) {
    this.setStatus(status);
  }

  get committed(): boolean {
    return this.#x.sent !== undefined;
  }

  setStatus(status: number): this {
    return this.#change((exchange) => (exchange.status = checkStatus(status)));
  }

  getHeader(name: string): string | undefined {
    return stagedHeader(this.#x, name.toLowerCase());
  }

  setHeader(name: string, value: string): this {
    return this.#change((exchange) => setHeader(exchange, name, value));
  }

  addHeader(name: string, value: string): this {
    return this.#change((exchange) => addHeader(exchange, name, value));
  }

  removeHeader(name: string): this {
    return this.#change((exchange) =>
      removeHeaders(exchange, (other) => other === name.toLowerCase()),
    );
  }

  setContentType(contentType: string): this {
    return this.setHeader("content-type", contentType);
  }

  addCookie(name: string, value: string, options?: CookieOptions): this {
    return this.#change((exchange) => addCookie(exchange, name, value, options));
  }

  write(chunk: string | Uint8Array): Promise<void> {
    if (!this.committed) {
      const exchange = this.#x;
      this.#defaultType(chunk);
      const channel = (exchange.body = this.#channel = new Channel());
      (exchange.beforeEnd ??= []).push(() => {
        this.#channel = undefined;
        channel.close();
      });
      commit(exchange);
    }
    if (this.#channel !== undefined) return this.#channel.write(chunk);
    this.#reportLate();
    return Promise.resolve();
  }

  end(chunk: string | Uint8Array = ""): void {
    const channel = this.#channel;
    if (channel !== undefined) {
      if (chunk.length > 0) void channel.write(chunk);
      this.#channel = undefined;
      // With a session to save, the client must not see the end before that is done.
      if (this.#x.beforeEnd?.length === 1) channel.close();
    } else if (!this.committed || chunk.length > 0) {
      this.#change((exchange) => {
        if (chunk.length > 0) this.#defaultType(chunk);
        exchange.body = chunk;
      });
    }
  }

  sendRedirect(location: string, status = 302): void {
    this.setStatus(status)
      .setHeader("location", locationOf(this.#x, location, true))
      .end();
  }

  sendError(status: number, detail?: string): void {
    this.#change((exchange) => stageProblem(exchange, checkStatus(status), detail));
  }

  #change(action: (exchange: Exchange) => unknown): this {
    if (this.committed) this.#reportLate();
    else action(this.#x);
    return this;
  }

  /** Logged once, and never thrown: it may come from a callback, where that would end the process. */
  #reportLate(): void {
    if (this.#reported) return;
    this.#reported = true;
    logError(
      this.#x,
      new Error(
        "A change to the answer came too late, and was dropped. The head goes out with the first write, and the answer ends when the handler returns.",
      ),
    );
  }

  #defaultType(chunk: string | Uint8Array): void {
    if (this.getHeader("content-type") !== undefined) return;
    this.setContentType(
      typeof chunk === "string" ? "text/plain; charset=utf-8" : "application/octet-stream",
    );
    this.setHeader("x-content-type-options", "nosniff");
  }
}
