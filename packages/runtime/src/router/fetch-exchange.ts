import type { Application } from "../http/application.js";
import { type BodyStream, Exchange, isBodyStream } from "../http/exchange.js";
import type { Pairs } from "../http/parameters.js";
import { ignore } from "../http/promises.js";
import { bodyCutOff, gather } from "../http/read-body.js";
import { originForm } from "../http/target.js";
import { addressFromHost } from "./host-address.js";

const encoder = new TextEncoder();

function toBytes(chunk: string | Uint8Array): Uint8Array {
  return typeof chunk === "string" ? encoder.encode(chunk) : chunk;
}

/** An exchange over a web `Request` and `Response`. It is in the core because every router has `fetch`. */
export class FetchExchange extends Exchange {
  private readonly request: Request;
  private readonly respond: (response: Response) => void;

  constructor(
    app: Application,
    request: Request,
    hostArguments: readonly unknown[],
    respond: (response: Response) => void,
  ) {
    super(app, request.method, originForm(request.url));
    this.request = request;
    this.hostArguments = hostArguments;
    this.respond = respond;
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

  async *chunks(): AsyncGenerator<Uint8Array> {
    const reader = (this.request.body as ReadableStream<Uint8Array> | null)?.getReader();
    if (reader === undefined) return;
    const { signal } = this;
    const stop = (): void => {
      reader.cancel().catch(ignore);
    };
    signal.addEventListener("abort", stop);
    try {
      while (!signal.aborted) {
        const { done, value } = await reader.read();
        if (done) break;
        yield value;
      }
      signal.throwIfAborted();
    } catch (cause) {
      throw bodyCutOff(cause);
    } finally {
      // The rest is left to the host: cancelling could close the connection before the answer.
      signal.removeEventListener("abort", stop);
    }
  }

  collect(limit: number): Promise<Uint8Array | undefined> {
    return gather(this.chunks(), limit);
  }

  transmit(withBody: boolean): Promise<void> | undefined {
    const { status, body } = this;
    const headers = new Headers();
    for (let at = 0; at < this.headers.length; at += 2) {
      headers.append(this.headers[at] as string, this.headers[at + 1] as string);
    }
    if (isBodyStream(body) && withBody) {
      return new Promise((ended, failed) => {
        this.respond(new Response(this.readable(body, ended, failed), { status, headers }));
      });
    }
    const bytes = body === undefined || isBodyStream(body) ? undefined : toBytes(body);
    if (bytes !== undefined) headers.set("content-length", `${bytes.length}`);
    this.respond(new Response(withBody ? bytes : null, { status, headers }));
    return undefined;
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
