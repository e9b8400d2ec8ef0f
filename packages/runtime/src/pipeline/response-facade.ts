import { type CookieOptions, HttpResponse } from "../api/http-response.js";
import { Channel } from "../http/channel.js";
import { commit } from "../http/commit.js";
import { addCookie } from "../http/cookies.js";
import { locationOf } from "../http/encode-header.js";
import { type Body, type Exchange, isBodyStream, type Slot } from "../http/exchange.js";
import { checkStatus, stageProblem } from "../http/failure.js";
import { logError } from "../http/log-error.js";
import { addHeader, removeHeaders, setHeader, stagedHeader } from "../http/response-headers.js";

const RESPONSE: Slot<HttpResponse> = {};

export function responseOf(exchange: Exchange): HttpResponse {
  return exchange.get(RESPONSE) ?? exchange.set(RESPONSE, new ResponseFacade(exchange));
}

/**
 * The `HttpResponse` that applications see. Its changes are staged like any other answer, until the
 * first `write` sends the head and turns the body into a stream.
 */
class ResponseFacade extends HttpResponse {
  readonly #exchange: Exchange;
  /** Set while the body is being streamed. */
  #channel: Channel | undefined;
  #reportedLate = false;

  constructor(exchange: Exchange) {
    super();
    this.#exchange = exchange;
  }

  get status(): number {
    return this.#exchange.status;
  }

  set status(status: number) {
    this.setStatus(status);
  }

  get committed(): boolean {
    return this.#exchange.sent !== undefined;
  }

  setStatus(status: number): this {
    return this.#change((exchange) => {
      exchange.status = checkStatus(status);
    });
  }

  getHeader(name: string): string | undefined {
    return stagedHeader(this.#exchange, name.toLowerCase());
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
    if (!this.committed) this.#startStreaming(chunk);
    if (this.#channel !== undefined) return this.#channel.write(chunk);
    this.#reportLate();
    return Promise.resolve();
  }

  end(chunk: string | Uint8Array = ""): void {
    const channel = this.#channel;
    if (channel !== undefined) {
      if (chunk.length > 0) void channel.write(chunk);
      this.#channel = undefined;
      // The client must not see the end before its session has been saved.
      if (this.#exchange.saveSession === undefined) channel.close();
    } else if (!this.committed || chunk.length > 0) {
      this.#change(() => {
        if (chunk.length > 0) this.#setDefaultType(chunk);
        this.#replaceBody(chunk);
      });
    }
  }

  sendRedirect(location: string, status = 302): void {
    this.setStatus(status)
      .setHeader("location", locationOf(this.#exchange, location, true))
      .end();
  }

  sendError(status: number, detail?: string): void {
    this.#change((exchange) => stageProblem(exchange, checkStatus(status), detail));
  }

  #startStreaming(firstChunk: string | Uint8Array): void {
    this.#setDefaultType(firstChunk);
    const channel = new Channel();
    this.#channel = channel;
    this.#replaceBody(channel);
    this.#exchange.endWriting = () => {
      this.#channel = undefined;
      channel.close();
    };
    commit(this.#exchange);
  }

  /** A filter or an interceptor may replace a stream that the handler returned, which has to be closed. */
  #replaceBody(body: Body): void {
    const exchange = this.#exchange;
    if (isBodyStream(exchange.body)) {
      exchange.body.cancel();
      this.removeHeader("content-length");
    }
    exchange.body = body;
  }

  #change(action: (exchange: Exchange) => void): this {
    if (this.committed) this.#reportLate();
    else action(this.#exchange);
    return this;
  }

  /** Logged once, and never thrown: it may come from a callback, where that would end the process. */
  #reportLate(): void {
    if (this.#reportedLate) return;
    this.#reportedLate = true;
    logError(
      this.#exchange,
      new Error(
        "A change to the answer came too late, and was dropped. The head goes out with the first write, and the answer ends when the handler returns.",
      ),
    );
  }

  #setDefaultType(chunk: string | Uint8Array): void {
    if (this.getHeader("content-type") !== undefined) return;
    this.setContentType(
      typeof chunk === "string" ? "text/plain; charset=utf-8" : "application/octet-stream",
    );
    this.setHeader("x-content-type-options", "nosniff");
  }
}
