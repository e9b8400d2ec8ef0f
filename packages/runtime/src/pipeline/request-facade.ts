import { HttpRequest } from "../api/http-request.js";
import type { HttpSession } from "../api/http-session.js";
import { attributesOf } from "../http/attributes.js";
import { decodeDocument } from "../http/charset.js";
import { clientAddress, isSecure, ownOrigin } from "../http/client.js";
import { cookiesOf } from "../http/cookies.js";
import { ServletRequestBindingException } from "../http/errors.js";
import type { Exchange, Slot } from "../http/exchange.js";
import { localeOf } from "../http/locale.js";
import { entriesOf } from "../http/parameters.js";
import { bodyChunks, bodyTooLarge, readBytes, toWebStream } from "../http/read-body.js";
import { parseMediaType } from "../routing/media-type.js";
import { openSession } from "../sessions/open-session.js";

const REQUEST: Slot<HttpRequest> = {};

export function requestOf(exchange: Exchange): HttpRequest {
  return exchange.get(REQUEST) ?? exchange.set(REQUEST, new RequestFacade(exchange));
}

/** The argument of a `@RequestAttribute`. Its type is the application's own claim. */
export function getRequestAttribute<T>(exchange: Exchange, name: string, required: boolean): T {
  const value = attributesOf(exchange).get(name);
  if (required && value === undefined)
    throw new ServletRequestBindingException(`The request attribute "${name}" is missing.`);
  return value as T;
}

class RequestFacade extends HttpRequest {
  readonly #x: Exchange;
  #body: ReadableStream<Uint8Array> | undefined;

  constructor(exchange: Exchange) {
    super();
    this.#x = exchange;
  }

  get method(): string {
    return this.#x.method;
  }

  get path(): string {
    return this.#x.path;
  }

  get url(): string {
    return ownOrigin(this.#x) + this.#x.basePath + this.#x.target;
  }

  get basePath(): string {
    return this.#x.basePath;
  }

  get query(): URLSearchParams {
    return new URLSearchParams(entriesOf(this.#x.parameters()));
  }

  get headers(): Headers {
    return new Headers(entriesOf(this.#x.sentHeaders()).filter(([name]) => !name.startsWith(":")));
  }

  get variables(): Readonly<Record<string, string>> {
    return (this.#x.match as Exchange["match"] | undefined)?.variables ?? {};
  }

  get attributes(): Map<string, unknown> {
    return attributesOf(this.#x);
  }

  get body(): ReadableStream<Uint8Array> {
    return (this.#body ??= toWebStream(bodyChunks(this.#x, this.#x.app.limits.body, bodyTooLarge)));
  }

  get secure(): boolean {
    return isSecure(this.#x);
  }

  get remoteAddress(): string | undefined {
    return clientAddress(this.#x);
  }

  get locale(): string {
    return localeOf(this.#x);
  }

  set locale(language: string) {
    this.#x.language = language;
  }

  get signal(): AbortSignal {
    return this.#x.signal;
  }

  getHeader(name: string): string | undefined {
    return this.#x.sentHeader(name.toLowerCase());
  }

  getParameter(name: string): string | undefined {
    return this.#x.parameter(name);
  }

  getParameterValues(name: string): string[] {
    return this.#x.parameterValues(name);
  }

  getCookie(name: string): string | undefined {
    return cookiesOf(this.#x)[name];
  }

  getAttribute<T>(name: string): T | undefined {
    return this.attributes.get(name) as T | undefined;
  }

  setAttribute(name: string, value: unknown): void {
    this.attributes.set(name, value);
  }

  removeAttribute(name: string): void {
    this.attributes.delete(name);
  }

  getSession(): Promise<HttpSession> {
    return openSession(this.#x);
  }

  bytes(): Promise<Uint8Array> {
    return readBytes(this.#x);
  }

  async text(): Promise<string> {
    return decodeDocument(
      await this.bytes(),
      parseMediaType(this.getHeader("content-type") ?? "")?.parameters["charset"],
    );
  }
}
