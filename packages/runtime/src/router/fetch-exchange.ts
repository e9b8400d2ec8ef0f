import type { Application } from "../http/application.js";
import { type BodyStream, Exchange, isBodyStream } from "../http/exchange.js";
import type { Pairs } from "../http/parameters.js";
import { stagedHeader } from "../http/response-headers.js";
import { originForm } from "../http/target.js";
import { chunksOf, readCounting, readWhole } from "./fetch-body.js";
import { addressFromHost, isCalledByBun, isFromBunSocket } from "./host-address.js";

const encoder = new TextEncoder();

function toBytes(chunk: string | Uint8Array): Uint8Array {
  return typeof chunk === "string" ? encoder.encode(chunk) : chunk;
}

/** Node, Bun and Deno have this, which counts a text's bytes without making them. */
const { Buffer } = globalThis as { Buffer?: { byteLength(text: string): number } };

/** An exchange over a web `Request` and `Response`. It is in the core because every router has `fetch`. */
export class FetchExchange extends Exchange {
  private readonly request: Request;
  private readonly respond: (response: Response) => void;
  /** If so, the request is from a socket and the response goes straight back to it. */
  private readonly isCalledByBun: boolean;

  /** @param self The `this` of the call to `fetch`. */
  constructor(
    app: Application,
    self: unknown,
    request: Request,
    hostArguments: readonly unknown[],
    respond: (response: Response) => void,
  ) {
    super(app, request.method, originForm(request.url));
    this.request = request;
    this.hostArguments = hostArguments;
    this.respond = respond;
    this.isCalledByBun = isCalledByBun(self, hostArguments);
  }

  get native(): Request {
    return this.request;
  }

  get hasBody(): boolean {
    return this.request.body !== null;
  }

  get encrypted(): boolean {
    return this.request.url.startsWith("https:");
  }

  get host(): string {
    return this.sentHeader("host") ?? new URL(this.request.url).host;
  }

  get remoteAddress(): string | undefined {
    return addressFromHost(this.request, this.hostArguments ?? []);
  }

  protected watchClient(): void {
    const { signal } = this.request;
    if (signal.aborted) this.abandon();
    else signal.addEventListener("abort", () => this.abandon(), { once: true });
  }

  sentHeader(name: string): string | undefined {
    return this.request.headers.get(name) ?? undefined;
  }

  sentHeaders(): Pairs {
    return [...this.request.headers].flat();
  }

  chunks(): AsyncIterable<Uint8Array> {
    return chunksOf(this.request, this.signal);
  }

  collect(limit: number): Promise<Uint8Array | undefined> {
    const read = this.isHeldTo(limit) ? readWhole : readCounting;
    return read(this.request, limit);
  }

  /**
   * Whether the host will itself stop the body within a limit. A Content-Length is not enough,
   * because a `Request` that code has made can have any body behind it.
   */
  private isHeldTo(limit: number): boolean {
    return (
      Number(this.sentHeader("content-length")) <= limit &&
      this.sentHeader("transfer-encoding") === undefined &&
      // Asking Bun costs a fifth of a small request.
      (this.isCalledByBun || isFromBunSocket(this.request, this.hostArguments ?? []))
    );
  }

  transmit(withBody: boolean): Promise<void> | undefined {
    const { body } = this;
    if (isBodyStream(body) && withBody) {
      return new Promise((ended, failed) => {
        this.respond(this.responseWith(this.readable(body, ended, failed)));
      });
    }
    if (body === undefined || isBodyStream(body)) {
      this.respond(this.responseWith(null));
      return undefined;
    }
    // The host encodes text faster, but would also make up a Content-Type for text that has none.
    const staysText =
      typeof body === "string" && Buffer && stagedHeader(this, "content-type") !== undefined;
    const content = staysText ? body : toBytes(body);
    const response = this.responseWith(withBody ? content : null);
    // Bun counts a body as it sends it. Any other caller may read the length from the response.
    if (!withBody || !this.isCalledByBun) {
      const length = staysText ? Buffer.byteLength(body) : content.length;
      response.headers.set("content-length", `${length}`);
    }
    this.respond(response);
    return undefined;
  }

  /** The headers are added afterwards, since the constructor would copy any that it was given. */
  private responseWith(body: string | Uint8Array | ReadableStream<Uint8Array> | null): Response {
    const response = new Response(body, { status: this.status });
    const { headers } = response;
    for (let at = 0; at < this.headers.length; at += 2) {
      const name = this.headers[at] as string;
      const value = this.headers[at + 1] as string;
      // A response with text has a Content-Type already.
      if (name === "content-type") headers.set(name, value);
      else headers.append(name, value);
    }
    return response;
  }

  private readable(
    body: BodyStream,
    ended: () => void,
    failed: (error: unknown) => void,
  ): ReadableStream<Uint8Array> {
    const { signal } = this;
    return new ReadableStream<Uint8Array>(
      {
        start(controller): void {
          const stop = (): void => {
            body.cancel();
            controller.error(signal.reason);
            ended();
          };
          if (signal.aborted) stop();
          else signal.addEventListener("abort", stop);
        },
        async pull(controller): Promise<void> {
          try {
            const chunk = await body.next();
            if (chunk !== undefined) return controller.enqueue(toBytes(chunk));
            controller.close();
            ended();
          } catch (error) {
            controller.error(new Error("The answer broke off."));
            failed(error);
          }
        },
        cancel: () => this.abandon(),
      },
      { highWaterMark: 0 },
    );
  }
}
