import { type IncomingMessage, ServerResponse } from "node:http";
import type { Socket } from "node:net";
import type { Readable } from "node:stream";
import type { Application } from "../http/application.js";
import { type BodyStream, Exchange, isBodyStream } from "../http/exchange.js";
import type { Pairs } from "../http/parameters.js";
import { ignore } from "../http/promises.js";
import { bodyCutOff } from "../http/read-body.js";
import { removeHeaders } from "../http/response-headers.js";
import { absoluteRequests, adoptTarget } from "./absolute-form.js";
import { mergeHeaders } from "./merge-headers.js";
import { workBySocket } from "./server-work.js";

/** How long a refused client may go on sending. Closing at once would lose it the answer. */
const LINGER_MILLISECONDS = 2000;

const closeListeners = new WeakMap<Socket, Set<() => void>>();

/** Who to tell when a socket closes. Many pipelined requests share one listener on it. */
function closeListenersOf(socket: Socket): Set<() => void> {
  const known = closeListeners.get(socket);
  if (known !== undefined) return known;
  const listeners = new Set<() => void>();
  closeListeners.set(socket, listeners);
  socket.once("close", () => listeners.forEach((notify) => notify()));
  return listeners;
}

function reset(socket: Socket): void {
  try {
    socket.resetAndDestroy();
  } catch {
    // Node can reset only plain TCP, and not TLS or a Unix socket.
    socket.destroy();
  }
}

/** The chunks of a request's body. */
export async function* chunksOf(body: Readable): AsyncGenerator<Uint8Array> {
  try {
    // The socket must outlive an abandoned read, to carry the answer that says why.
    yield* body.iterator({ destroyOnReturn: false }) as AsyncIterable<Uint8Array>;
  } catch (cause) {
    throw bodyCutOff(cause);
  }
}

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
    super(app, request.method ?? "GET", adoptTarget(request, url));
    this.request = request;
    this.response = response;
    this.work = workBySocket.get(request.socket);
  }

  get native(): unknown {
    return this.request;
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

  override get hadAbsoluteTarget(): boolean {
    return absoluteRequests.has(this.request);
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
    const listeners = closeListenersOf(socket);
    listeners.add(closed);
    response.once("close", () => listeners.delete(closed));
  }

  sentHeader(name: string): string | undefined {
    const value = this.request.headers[name];
    // The object has a prototype, so `constructor` would otherwise be a header.
    if (typeof value === "string" || value === undefined) return value;
    return Array.isArray(value) ? value.join(", ") : undefined;
  }

  override hostHeader(name: string): string | undefined {
    return this.response.getHeader(name)?.toString();
  }

  sentHeaders(): Pairs {
    return this.request.rawHeaders.map((text, at) => (at % 2 === 0 ? text.toLowerCase() : text));
  }

  chunks(): AsyncIterable<Uint8Array> {
    return chunksOf(this.request);
  }

  // This listens to events, because `for await` over the body costs a tenth of a small request.
  collect(limit: number): Promise<Uint8Array | undefined> {
    const { request } = this;
    return new Promise((resolve, reject) => {
      if (request.readableEnded) return resolve(new Uint8Array());
      if (request.destroyed) return reject(bodyCutOff());
      const chunks: Buffer[] = [];
      let size = 0;
      request.on("data", (chunk: Buffer) => {
        size += chunk.length;
        if (size <= limit) {
          chunks.push(chunk);
        } else {
          chunks.length = 0;
          resolve(undefined);
        }
      });
      request.on("end", () => resolve(chunks.length === 1 ? chunks[0] : Buffer.concat(chunks)));
      request.on("error", (cause) => reject(bodyCutOff(cause)));
    });
  }

  transmit(withBody: boolean): Promise<void> | undefined {
    const { status, body, response } = this;
    if (status >= 400) this.dropUnreadBody();
    if (isBodyStream(body)) {
      this.writeHead();
      if (withBody) return this.pump(body);
      response.end();
      return undefined;
    }
    const length = body === undefined ? 0 : Buffer.byteLength(body);
    // A handler for HEAD may state the length of a body that it does not make.
    if (body !== undefined || this.method !== "HEAD") {
      if (this.headers.includes("content-length"))
        removeHeaders(this, (name) => name === "content-length");
      if (status !== 204 && status !== 304) this.headers.push("content-length", `${length}`);
    }
    this.writeHead();
    // Node writes the head and a text as one string if their encoding is "latin1" or "utf8". The head
    // is Latin-1, so that is right only for an ASCII text. The spelling "utf-8" keeps the two apart.
    const isAscii = length === body?.length;
    this.end(withBody ? body : undefined, isAscii ? "latin1" : "utf-8");
    return undefined;
  }

  protected end(body: string | Uint8Array | undefined, encoding: BufferEncoding): void {
    const { response } = this;
    // Middleware or a mock that has an `end` of its own may expect to see the body there.
    if (!body || response.end !== ServerResponse.prototype.end) {
      response.end(body, encoding);
      return;
    }
    // `end(body)` would queue an empty chunk behind the body, and two chunks cost more to write than one.
    response.cork();
    response.write(body, encoding);
    response.uncork();
    response.end();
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
    const { socket } = response;
    if (request.httpVersionMajor >= 2) {
      response.destroy(new Error("The answer broke off."));
      destroy();
    } else if (!socket?.writable) {
      destroy();
    } else if (request.httpVersion === "1.0" && !response.chunkedEncoding) {
      // HTTP/1.0, which nginx speaks by default, ends a body by closing. Only a reset is an error.
      socket.write("", () => {
        reset(socket);
        destroy();
      });
    } else {
      // What was written still goes out.
      socket.end(destroy);
    }
  }

  protected writeHead(): void {
    const { response } = this;
    if (!this.sharesResponse) return void response.writeHead(this.status, this.headers);
    for (const { name, value } of mergeHeaders(this.headers, (name) => response.getHeader(name)))
      response.setHeader(name, value);
    response.writeHead(this.status);
  }

  /**
   * Whether middleware has set headers, or has wrapped `writeHead` to see ours. If not, the headers
   * can be written as one list, which is faster.
   */
  protected get sharesResponse(): boolean {
    return Object.hasOwn(this.response, "writeHead") || this.response.getHeaderNames().length > 0;
  }

  /** Lets the body of a refused request run out, and hangs up on a client that goes on sending. */
  protected dropUnreadBody(): void {
    const { request } = this;
    if (!this.hasBody || request.readableEnded) return;
    const { socket } = request;
    request.removeAllListeners("readable").resume();
    if (request.complete) return;
    const timer = setTimeout(() => {
      if (!request.complete) socket.destroy();
    }, LINGER_MILLISECONDS).unref();
    request.once("end", () => clearTimeout(timer));
  }

  /** Copies a stream to the response, no faster than the client reads, until either of them ends. */
  private async pump(body: BodyStream): Promise<void> {
    const { response, signal } = this;
    // The loop waits for a chunk or for "drain", and a client that leaves ends either wait. Racing
    // each wait against one long-lived promise would leak, so only the current one is kept.
    let endWait: () => void = ignore;
    let onDrain: () => void = ignore;
    const stop = (): void => {
      body.cancel();
      endWait();
    };
    const nextChunk = (): Promise<string | Uint8Array | undefined> =>
      new Promise((resolve, reject) => {
        endWait = () => resolve(undefined);
        body.next().then(resolve, reject);
      });
    const drained = (): Promise<void> =>
      new Promise((resolve) => {
        endWait = resolve;
        onDrain = resolve;
      });

    if (signal.aborted) return stop();
    signal.addEventListener("abort", stop);
    response.on("drain", () => onDrain());
    this.flushHead();
    try {
      while (!signal.aborted) {
        const chunk = await nextChunk();
        if (chunk === undefined) break;
        const hasRoom = response.write(chunk);
        // The compression middleware adds `flush`, and holds chunks back until that is called.
        (response as { flush?: () => void }).flush?.();
        if (!hasRoom && !signal.aborted) await drained();
      }
      response.end();
    } catch (error) {
      signal.removeEventListener("abort", stop);
      this.breakOff(() => response.destroy());
      throw error;
    }
  }
}
