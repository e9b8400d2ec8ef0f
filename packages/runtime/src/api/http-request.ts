import type { HttpSession } from "./http-session.js";

/** The request, for handlers and interceptors that want it whole. */
export abstract class HttpRequest {
  abstract readonly method: string;
  /** As it was sent, without the base path and the query. Never guard a page by comparing it. */
  abstract readonly path: string;
  /** The absolute URL, as the client sees it. */
  abstract readonly url: string;
  /** The router's `basePath`, after the prefix it is mounted under. */
  abstract readonly basePath: string;
  /** The query and form parameters, decoded. */
  abstract readonly query: URLSearchParams;
  abstract readonly headers: Headers;
  /** The path variables, decoded. */
  abstract readonly variables: Readonly<Record<string, string>>;
  /** Values that live as long as the request, such as the user that an interceptor found. */
  abstract readonly attributes: Map<string, unknown>;
  /** The body, decompressed and within `limits.body`. It can be read once. */
  abstract readonly body: ReadableStream<Uint8Array>;
  /** Whether the client used TLS. */
  abstract readonly secure: boolean;
  /** The client's address, where the host tells it. */
  abstract readonly remoteAddress: string | undefined;
  /** The language that the request asks for. Set it to have texts follow another one. */
  abstract locale: string;
  /** Fires when the client leaves before the answer is complete. */
  abstract readonly signal: AbortSignal;

  /**
   * The host's own request: an `IncomingMessage` under `serve`, Express's `req`, Fastify's
   * `request`, or the `Request` that was given to `fetch`.
   */
  get native(): unknown {
    return undefined;
  }

  /**
   * What the host passed to `fetch` after the request: a Worker's `env` and context, Bun's server,
   * or Deno's info. It is empty on the other hosts.
   */
  get hostArguments(): readonly unknown[] {
    return [];
  }

  /**
   * Checks If-Match, If-None-Match and their like against the resource's current ETag, its date of
   * change, or both. Give neither if it does not exist. Call it before changing anything.
   *
   * @returns True if the request has been answered, with 304 or 412, so that the handler must return.
   */
  checkNotModified(_eTagOrDate?: string | Date | number, _lastModified?: Date | number): boolean {
    // A subclass that stands in for a request in a test has no conditions.
    return false;
  }

  abstract getHeader(name: string): string | undefined;
  /** The first value of a query or form parameter. */
  abstract getParameter(name: string): string | undefined;
  abstract getParameterValues(name: string): string[];
  abstract getCookie(name: string): string | undefined;
  /** The attribute's value. `T` is your claim about it, and is not checked. */
  abstract getAttribute<T = unknown>(name: string): T | undefined;
  abstract setAttribute(name: string, value: unknown): void;
  abstract removeAttribute(name: string): void;
  /** Loads the session from its store. From here on the route counts as one that uses it. */
  abstract getSession(): Promise<HttpSession>;
  /** The whole body. */
  abstract bytes(): Promise<Uint8Array>;
  /** The whole body, decoded by its declared charset. */
  abstract text(): Promise<string>;
}

/** Another name for `HttpRequest`. */
export { HttpRequest as WebRequest };
