/** A cookie's attributes. */
export interface CookieOptions {
  /** The default is the base path, or `/`. */
  readonly path?: string;
  readonly domain?: string;
  /** In seconds. 0 removes the cookie. */
  readonly maxAge?: number;
  readonly expires?: Date;
  readonly httpOnly?: boolean;
  readonly secure?: boolean;
  readonly sameSite?: "lax" | "strict" | "none";
  readonly partitioned?: boolean;
}

/** The answer, for handlers and interceptors that write it themselves. It ends when they return. */
export abstract class HttpResponse {
  abstract status: number;
  /** Whether the status and headers have gone out, after which they cannot change. */
  abstract readonly committed: boolean;

  abstract setStatus(status: number): this;
  abstract getHeader(name: string): string | undefined;
  /** Replaces a header. A value with a line break is refused. */
  abstract setHeader(name: string, value: string): this;
  abstract addHeader(name: string, value: string): this;
  abstract removeHeader(name: string): this;
  abstract setContentType(contentType: string): this;
  /** Sets a cookie. Its value is percent-encoded. */
  abstract addCookie(name: string, value: string, options?: CookieOptions): this;
  /** Sends a chunk now. Await it: it resolves when the client is ready for more, or has left. */
  abstract write(chunk: string | Uint8Array): Promise<void>;
  /** Gives the last chunk, or the whole body. */
  abstract end(chunk?: string | Uint8Array): void;
  /** Answers with a redirect, 302 by default. A path is taken to be within the application. */
  abstract sendRedirect(location: string, status?: number): void;
  /** Answers with a problem. */
  abstract sendError(status: number, detail?: string): void;
}
