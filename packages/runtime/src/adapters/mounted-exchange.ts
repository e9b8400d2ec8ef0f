import type { IncomingMessage, ServerResponse } from "node:http";
import type { Application } from "../http/application.js";
import { encodeLocation } from "../http/encode-header.js";
import { stripPrefix } from "../http/target.js";
import { routingRequestOf } from "../routing/request-of.js";
import { restoreBody, restoredContentType } from "./mounted-body.js";
import { NodeExchange } from "./node-exchange.js";

/** What Express and Fastify both know of a request, by their own parsers and proxy settings. */
export interface HostRequest {
  readonly body?: unknown;
  readonly protocol: string;
  readonly host: string | undefined;
  readonly ip: string | undefined;
}

/** Where a request has found the router. */
export interface Mount {
  /** The part of the path that the host has matched, as it was sent. */
  readonly prefix: string;
  readonly target: string;
}

/**
 * Whether some mapping has a target's path. Escapes that the router refuses count as plain text, so
 * that they are an error on its own paths and the host's business on the rest.
 */
export function isMapped(app: Application, target: string): boolean {
  const reasonFor = (path: string): string => {
    const request = routingRequestOf({ method: "OPTIONS", target: path, headers: undefined });
    const found = app.dispatcher.resolve(request, app.limits.acceptEntries);
    return "reason" in found ? found.reason : "";
  };
  const own = stripPrefix(target, app.basePath);
  if (own === undefined) return false;
  const reason = reasonFor(own);
  // Routing refuses `/pets/%zz` and `/pets/..`, so they are tried again as `/pets/_zz` and `/pets/_.`.
  const settled = reason === "target" ? reasonFor(own.replace(/[%\\]|(?<=\/)\./g, "_")) : reason;
  return settled !== "path" && settled !== "target";
}

/** Whether a static file might have the path, which only looking for it can tell. */
function mayBeResource(app: Application, method: string | undefined, target: string): boolean {
  return (
    app.options.resources !== undefined &&
    (method === "GET" || method === "HEAD") &&
    stripPrefix(target, app.basePath) !== undefined
  );
}

/** Whether the router may have an answer to a request. Any other request is the host's alone. */
export function mayAnswer(app: Application, method: string | undefined, target: string): boolean {
  return isMapped(app, target) || mayBeResource(app, method, target);
}

/** An exchange inside another framework, which may have read the body and set headers already. */
export abstract class MountedExchange extends NodeExchange {
  protected readonly hosted: HostRequest;
  /** Whether the host has read the body. It is asked once, before the router reads anything. */
  protected readonly preread: boolean;

  constructor(
    app: Application,
    request: IncomingMessage,
    response: ServerResponse,
    hosted: HostRequest,
    { prefix, target }: Mount,
    preread = request.readableEnded,
  ) {
    super(app, request, response, target);
    this.hosted = hosted;
    this.preread = preread && this.hasBody;
    // A prefix with a parameter is the client's text, and goes into Location and Set-Cookie.
    this.basePath = encodeLocation(prefix).replace(/^\/+/, "/").replaceAll(";", "%3B");
  }

  /** The host's loggers read the answer's headers from the response. */
  protected override get sharesResponse(): boolean {
    return true;
  }

  /** The host may have guards of its own, which compare paths as text. */
  override get strictPaths(): boolean {
    return this.app.options.strictPaths !== false;
  }

  override get peerAddress(): string | undefined {
    return super.remoteAddress;
  }

  override get encrypted(): boolean {
    return this.hosted.protocol === "https";
  }

  override get host(): string | undefined {
    return this.hosted.host;
  }

  override get remoteAddress(): string | undefined {
    return this.hosted.ip;
  }

  /** The host has undone the body's encoding, and unless it has kept bytes, its charset too. */
  override sentHeader(name: string): string | undefined {
    const value = super.sentHeader(name);
    if (!this.preread) return value;
    if (name === "content-encoding") return undefined;
    if (name !== "content-type" || value === undefined || this.hosted.body instanceof Uint8Array)
      return value;
    return restoredContentType(value, this.hosted.body, this.app.charset);
  }

  override async *chunks(): AsyncIterable<Uint8Array> {
    if (this.preread) yield this.restored();
    else yield* super.chunks();
  }

  override async collect(limit: number): Promise<Uint8Array | undefined> {
    if (!this.preread) return super.collect(limit);
    const bytes = this.restored();
    return bytes.length > limit ? undefined : bytes;
  }

  private restored(): Uint8Array {
    const { "content-length": length, "content-encoding": encoding } = this.request.headers;
    const sentLength = length === undefined || encoding !== undefined ? undefined : Number(length);
    return restoreBody(this, this.hosted.body, sentLength);
  }
}
