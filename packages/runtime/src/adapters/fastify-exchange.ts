import type { IncomingMessage, OutgoingHttpHeader, ServerResponse } from "node:http";
import type { Http2ServerRequest } from "node:http2";
import { Readable } from "node:stream";
import type { Application } from "../http/application.js";
import { type BodyStream, isBodyStream } from "../http/exchange.js";
import { gather } from "../http/read-body.js";
import type { Miss } from "../routing/dispatcher.js";
import { mergeHeaders } from "./merge-headers.js";
import { type HostRequest, type Mount, MountedExchange } from "./mounted-exchange.js";
import { chunksOf } from "./node-exchange.js";

export interface FastifyRequest extends HostRequest {
  readonly raw: IncomingMessage;
}

export interface FastifyReply {
  readonly raw: ServerResponse;
  code(status: number): unknown;
  getHeader(name: string): OutgoingHttpHeader | undefined;
  removeHeader(name: string): unknown;
  header(name: string, value: unknown): unknown;
  send(payload?: unknown): unknown;
  callNotFound(): void;
}

/** The bodies that no parser of the host's has taken, as its `preParsing` hooks have left them. */
export const unparsed = new WeakMap<FastifyRequest, Readable>();

/** Answers through Fastify's reply, and not the response beneath it, so that hooks see the answer. */
export class FastifyExchange extends MountedExchange {
  private readonly reply: FastifyReply;
  /** The body, if a hook has put a stream of its own in the request's place. */
  private readonly replaced: Readable | undefined;

  constructor(app: Application, request: FastifyRequest, reply: FastifyReply, mount: Mount) {
    const payload = unparsed.get(request);
    super(app, request.raw, reply.raw, request, mount, (payload ?? request.raw).readableEnded);
    this.reply = reply;
    this.replaced = payload === request.raw ? undefined : payload;
  }

  /** Over HTTP/2, a body need not be announced by any header. */
  override get hasBody(): boolean {
    const { stream, headers } = this.request as unknown as Partial<Http2ServerRequest>;
    return super.hasBody || (stream?.endAfterHeaders === false && !headers?.["content-length"]);
  }

  /** A hook that has decompressed the body marks its stream with `receivedEncodedLength`. */
  override sentHeader(name: string): string | undefined {
    const decoded = this.replaced !== undefined && "receivedEncodedLength" in this.replaced;
    return decoded && name === "content-encoding" ? undefined : super.sentHeader(name);
  }

  override hostHeader(name: string): string | undefined {
    return this.reply.getHeader(name)?.toString();
  }

  override chunks(): AsyncIterable<Uint8Array> {
    return this.replaced === undefined || this.preread ? super.chunks() : chunksOf(this.replaced);
  }

  override collect(limit: number): Promise<Uint8Array | undefined> {
    return this.replaced === undefined ? super.collect(limit) : gather(this.chunks(), limit);
  }

  override get native(): unknown {
    return this.hosted;
  }

  override leavesToHost({ reason }: Miss): boolean {
    return reason === "path";
  }

  override handOver(): void {
    this.reply.callNotFound();
  }

  override transmit(withBody: boolean): Promise<void> | undefined {
    const { reply, status, body } = this;
    if (status >= 400) this.dropUnreadBody();
    reply.code(status);
    for (const { name, value } of mergeHeaders(this.headers, (name) => reply.getHeader(name))) {
      reply.removeHeader(name);
      reply.header(name, value);
    }
    if (isBodyStream(body) && withBody) return this.stream(body);
    // As bytes, because Fastify would add a charset to the Content-Type of a string.
    reply.send(isBodyStream(body) || body === undefined ? undefined : Buffer.from(body));
    return undefined;
  }

  private stream(body: BodyStream): Promise<void> {
    const { response, signal } = this;
    return new Promise((ended, failed) => {
      const readable: Readable = new Readable({
        highWaterMark: 0,
        read: (): void => {
          nextBytes(body).then(
            (chunk) => readable.push(chunk ?? null),
            (error: Error) => {
              failed(error);
              this.breakOff(() => readable.destroy());
            },
          );
        },
      });
      readable.once("close", () => {
        if (!readable.readableEnded) body.cancel();
        ended();
      });
      signal.addEventListener("abort", () => readable.destroy());
      // A client of events waits for the head, which would otherwise wait for the first of them.
      response.once("pipe", () => this.flushHead());
      this.reply.send(readable);
      if (signal.aborted) readable.destroy();
    });
  }
}

/** A `Readable` that is pushed an empty chunk may never ask for another. */
async function nextBytes(body: BodyStream): Promise<string | Uint8Array | undefined> {
  let chunk = await body.next();
  while (chunk?.length === 0) chunk = await body.next();
  return chunk;
}
