import { contentDisposition, encodeLocation } from "../http/encode-header.js";
import { formatETag } from "../http/validators.js";
import type { CookieOptions } from "../api/http-response.js";

/** Headers by name, a web `Headers`, or a list of pairs. */
export type HeaderValues =
  Readonly<Record<string, string | readonly string[]>> | Iterable<readonly [string, string]>;

/** A cookie to set. */
export interface ResponseCookie extends CookieOptions {
  readonly name: string;
  readonly value: string;
}

/** The status, headers and cookies of an answer. Each method changes them and returns `this`. */
export abstract class ResponseHead {
  readonly status: number;
  /** Names and values, in the order they were added. */
  readonly headerList: [name: string, value: string][] = [];
  readonly cookies: ResponseCookie[] = [];

  constructor(status: number) {
    this.status = status;
  }

  header(name: string, ...values: readonly string[]): this {
    for (const value of values) this.headerList.push([name, value]);
    return this;
  }

  headers(headers: HeaderValues): this {
    for (const [name, value] of Symbol.iterator in headers ? headers : Object.entries(headers))
      this.header(name, ...[value].flat());
    return this;
  }

  /** Sets a cookie. Its value is percent-encoded. */
  cookie(name: string, value: string, options: CookieOptions = {}): this {
    this.cookies.push({ ...options, name, value });
    return this;
  }

  /** Settles the body's format, whatever the client accepts. */
  contentType(mediaType: string): this {
    return this.header("content-type", mediaType);
  }

  /** Characters that a URL cannot hold are encoded. */
  location(url: string | URL): this {
    return this.header("location", encodeLocation(String(url)));
  }

  /**
   * A GET whose If-None-Match has this tag gets 304. Missing quotes are added, and what a tag cannot
   * hold is percent-encoded.
   */
  eTag(tag: string): this {
    return this.header("etag", formatETag(tag));
  }

  /** A GET whose If-Modified-Since is no earlier gets 304. */
  lastModified(date: Date | number): this {
    return this.header("last-modified", new Date(date).toUTCString());
  }

  cacheControl(directives: string): this {
    return this.header("cache-control", directives);
  }

  /** Asks the browser to save the body under a name, which may hold any character. */
  attachment(filename: string): this {
    return this.header("content-disposition", contentDisposition("attachment", filename));
  }
}

/** An answer that still needs `body()` or `build()`. */
export class ResponseEntityBuilder extends ResponseHead {
  body<T>(body: T): ResponseEntity<T> {
    const entity = new ResponseEntity(body, this.status, this.headerList);
    entity.cookies.push(...this.cookies);
    return entity;
  }

  /** The answer with no body. */
  build(): ResponseEntity<never> {
    return this.body(undefined as never);
  }
}

/** A whole answer: status, headers, cookies, and a body that is written by its type `T`. */
export class ResponseEntity<T = unknown> extends ResponseHead {
  readonly body: T | undefined;

  constructor(body: T, status?: number, headers?: HeaderValues);
  constructor(body: T, headers: HeaderValues, status: number);
  constructor(body: T, second: number | HeaderValues = 200, third?: number | HeaderValues) {
    super(typeof second === "number" ? second : (third as number));
    this.body = body;
    this.headers(typeof second === "number" ? ((third as HeaderValues | undefined) ?? []) : second);
  }

  /** 200. */
  static ok(): ResponseEntityBuilder;
  static ok<T>(body: T): ResponseEntity<T>;
  static ok<T>(...body: [T] | []): ResponseEntity<T> | ResponseEntityBuilder {
    return body.length === 0 ? new ResponseEntityBuilder(200) : new ResponseEntity(body[0]);
  }

  /** 200 with the body, or 404 if there is none. */
  static of<T>(body: T | null | undefined): ResponseEntity<T> {
    return body === undefined || body === null
      ? ResponseEntity.notFound().build()
      : new ResponseEntity(body);
  }

  static status(status: number): ResponseEntityBuilder {
    return new ResponseEntityBuilder(status);
  }

  /** 201, with a Location. */
  static created(location: string | URL): ResponseEntityBuilder {
    return new ResponseEntityBuilder(201).location(location);
  }

  /** 202. */
  static accepted(): ResponseEntityBuilder {
    return new ResponseEntityBuilder(202);
  }

  /** 204. */
  static noContent(): ResponseEntityBuilder {
    return new ResponseEntityBuilder(204);
  }

  /** 400. */
  static badRequest(): ResponseEntityBuilder {
    return new ResponseEntityBuilder(400);
  }

  /** 404. */
  static notFound(): ResponseEntityBuilder {
    return new ResponseEntityBuilder(404);
  }

  /** 422. */
  static unprocessableEntity(): ResponseEntityBuilder {
    return new ResponseEntityBuilder(422);
  }

  /** 500. */
  static internalServerError(): ResponseEntityBuilder {
    return new ResponseEntityBuilder(500);
  }
}
