import type { IncomingMessage, ServerResponse } from "node:http";
import { type BodyStream, Exchange, isBodyStream } from "../http/exchange.js";
import type { Pairs } from "../http/parameters.js";
import { bodyCutOff } from "../http/read-body.js";
import { removeHeaders } from "../http/response-headers.js";
import type { Application } from "../http/application.js";
import { originForm } from "../http/target.js";

/** How long a refused client may go on sending. Closing at once would lose it the answer. */
const LINGER_MILLISECONDS = 2000;

const queued = new WeakMap<object, Set<() => void>>();

/** An exchange over `node:http`, with no web `Request` in between. */
export class NodeExchange extends Exchange {
  protected readonly request: IncomingMessage;
  protected readonly response: ServerResponse;

  constructor(
    app: Application,
    request: IncomingMessage,
    response: ServerResponse,
    url = request.url ?? "/",
  ) {
    super(app, request.method ?? "GET", url.charCodeAt(0) === 47 ? url : originForm(url));
    this.request = request;
    this.response = response;
  }

  get hasBody(): boolean {
    const { headers } = this.request;
    return Number(headers["content-length"]) > 0 || headers["transfer-encoding"] !== undefined;
  }

  get encrypted(): boolean {
    return "encrypted" in this.request.socket;
  }

  get host(): string | undefined {
    return this.request.headers.host;
  }

  get remoteAddress(): string | undefined {
    return this.request.socket.remoteAddress;
  }

  protected watchClient(): void {
    const { response } = this;
    const closed = (): void => {
      if (!response.writableEnded) this.abandon();
    };
    const { socket } = this.request;
    if (response.destroyed || socket.destroyed) return closed();
    response.once("close", closed);
    if (response.socket !== null) return;
    // A pipelined request's response has no socket until its turn, and never closes before that.
    const waiting = queued.get(socket) ?? new Set();
    if (!queued.has(socket)) socket.once("close", () => waiting.forEach((notify) => notify()));
    queued.set(socket, waiting.add(closed));
    response.once("close", () => waiting.delete(closed));
  }

  sentHeader(name: string): string | undefined {
    const value = this.request.headers[name];
    // The object has a prototype, so `constructor` would otherwise be a header.
    if (typeof value === "string" || value === undefined) return value;
    return Array.isArray(value) ? value.join(", ") : undefined;
  }

  sentHeaders(): Pairs {
    return this.request.rawHeaders.map((text, at) => (at % 2 === 0 ? text.toLowerCase() : text));
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    try {
      // The socket must outlive an abandoned read, to carry the answer that says why.
      yield* this.request.iterator({ destroyOnReturn: false }) as AsyncIterable<Uint8Array>;
    } catch (cause) {
      throw bodyCutOff(cause);
    }
  }

  // Events, because `for await` over the body costs a tenth of a small request.
  collect(limit: number): Promise<Uint8Array | undefined> {
    const { request } = this;
    return new Promise((resolve, reject) => {
      if (request.readableEnded) return resolve(new Uint8Array());
      if (request.destroyed) return reject(bodyCutOff());
      const chunks: Buffer[] = [];
      let size = 0;
      request.on("data", (chunk: Buffer) => {
        if ((size += chunk.length) <= limit) return void chunks.push(chunk);
        chunks.length = 0;
        resolve(undefined);
      });
      request.on("end", () => resolve(chunks.length === 1 ? chunks[0] : Buffer.concat(chunks)));
      request.on("error", (cause) => reject(bodyCutOff(cause)));
    });
  }

  transmit(withBody: boolean): Promise<void> | undefined {
    const { status, body, response } = this;
    if (status >= 400 && this.hasBody && !this.request.readableEnded) this.dropRestOfBody();
    if (isBodyStream(body)) {
      this.writeHead();
      if (withBody) return this.pump(body);
      response.end();
      return undefined;
    }
    if (this.declaresLength) removeHeaders(this, (name) => name === "content-length");
    const length = body === undefined ? 0 : Buffer.byteLength(body);
    if (status !== 204 && status !== 304 && (body !== undefined || this.method !== "HEAD")) {
      this.headers.push("content-length", `${length}`);
    }
    this.writeHead();
    // Node would join the head, which is Latin-1, to text in "utf8". To "utf-8" it does not.
    this.end(withBody ? body : undefined, length === body?.length ? "latin1" : "utf-8");
    return undefined;
  }

  protected end(body: string | Uint8Array | undefined, encoding: BufferEncoding): void {
    this.response.end(body, encoding);
  }

  protected flushHead(): void {
    const { request, response } = this;
    // By itself, `flushHeaders` would write the head of HTTP/1 as UTF-8.
    if (request.httpVersionMajor < 2 && /[\x80-\xff]/.test(this.headers.join()))
      response.write("", "latin1");
    response.flushHeaders();
  }

  /** Ends an answer that stops short, so that it cannot look complete. */
  protected breakOff(destroy: () => void): void {
    const { request, response } = this;
    if (request.httpVersionMajor >= 2) response.destroy(new Error("The answer broke off."));
    // What was written still goes out.
    else if (response.socket?.writable) return void response.socket.end(destroy);
    destroy();
  }

  protected writeHead(): void {
    this.response.writeHead(this.status, this.headers);
  }

  private get declaresLength(): boolean {
    return (
      this.headers.includes("content-length") && (this.body !== undefined || this.method !== "HEAD")
    );
  }

  protected dropRestOfBody(): void {
    const { request } = this;
    const { socket } = request;
    request.removeAllListeners("readable").resume();
    if (request.complete) return;
    const timer = setTimeout(
      () => request.complete || socket.destroy(),
      LINGER_MILLISECONDS,
    ).unref();
    request.once("end", () => clearTimeout(timer));
  }

  private async pump(body: BodyStream): Promise<void> {
    const { response, signal } = this;
    // One wake-up at a time: racing every chunk against one long-lived promise would leak.
    let wake: (chunk?: undefined) => void = () => {};
    const stop = (): void => {
      body.cancel();
      wake();
    };
    if (signal.aborted) return stop();
    signal.addEventListener("abort", stop);
    response.on("drain", () => wake());
    this.flushHead();
    try {
      while (!signal.aborted) {
        const chunk = await new Promise<string | Uint8Array | undefined>((resolve, reject) => {
          wake = () => signal.aborted && resolve(undefined);
          body.next().then(resolve, reject);
        });
        if (chunk === undefined) break;
        if (!response.write(chunk) && !signal.aborted)
          await new Promise((resolve) => (wake = resolve));
      }
      response.end();
    } catch (error) {
      signal.removeEventListener("abort", stop);
      this.breakOff(() => response.destroy());
      throw error;
    }
  }
}
