import { HttpRequest } from "../api/http-request.js";
import type { HttpSession } from "../api/http-session.js";
import { attributesOf } from "../http/attributes.js";
import { charsetOf, decodeDocument } from "../http/charset.js";
import { clientAddress, isSecure, ownOrigin } from "../http/client.js";
import type { Exchange } from "../http/exchange.js";
import { headerName } from "../http/header-name.js";
import type { CookieFunctions } from "../http/load-cookies.js";
import { localeOf } from "../http/locale.js";
import { entriesOf, requireDecoded } from "../http/parameters.js";
import { checkNotModified } from "../http/preconditions.js";
import { bodyChunks, bodyTooLarge, readBytes, toWebStream } from "../http/read-body.js";
import { openSession } from "../sessions/open-session.js";

/** The `HttpRequest` that applications see. It shows the exchange without giving it away. */
export class RequestFacade extends HttpRequest {
  readonly #exchange: Exchange;
  readonly #cookiesOf: CookieFunctions["cookiesOf"];
  #body: ReadableStream<Uint8Array> | undefined;

  /** The cookie parser is passed in, so that a page for a visitor with no cookies need not load it. */
  constructor(exchange: Exchange, cookiesOf: CookieFunctions["cookiesOf"]) {
    super();
    this.#exchange = exchange;
    this.#cookiesOf = cookiesOf;
  }

  get method(): string {
    return this.#exchange.method;
  }

  get path(): string {
    return this.#exchange.path;
  }

  get url(): string {
    return ownOrigin(this.#exchange) + this.#exchange.basePath + this.#exchange.target;
  }

  get basePath(): string {
    return this.#exchange.basePath;
  }

  get query(): URLSearchParams {
    return new URLSearchParams(entriesOf(this.#exchange.parameters().map(requireDecoded)));
  }

  get headers(): Headers {
    // `Headers` refuses the pseudo-headers of HTTP/2, such as `:path`.
    return new Headers(
      entriesOf(this.#exchange.sentHeaders()).filter(([name]) => !name.startsWith(":")),
    );
  }

  get variables(): Readonly<Record<string, string>> {
    return this.#exchange.matchIfAny?.variables ?? {};
  }

  get attributes(): Map<string, unknown> {
    return attributesOf(this.#exchange);
  }

  get body(): ReadableStream<Uint8Array> {
    const limit = this.#exchange.app.limits.body;
    this.#body ??= toWebStream(bodyChunks(this.#exchange, limit, bodyTooLarge));
    return this.#body;
  }

  get secure(): boolean {
    return isSecure(this.#exchange);
  }

  get remoteAddress(): string | undefined {
    return clientAddress(this.#exchange);
  }

  get locale(): string {
    return localeOf(this.#exchange);
  }

  set locale(language: string) {
    this.#exchange.language = language;
  }

  get signal(): AbortSignal {
    return this.#exchange.signal;
  }

  override get native(): unknown {
    return this.#exchange.native;
  }

  override get hostArguments(): readonly unknown[] {
    return this.#exchange.hostArguments ?? [];
  }

  override checkNotModified(
    eTagOrDate?: string | Date | number,
    lastModified?: Date | number,
  ): boolean {
    // A database's `null` means no validator, and not the year 1970.
    const [eTag, date] =
      typeof eTagOrDate === "string"
        ? [eTagOrDate, lastModified]
        : [undefined, eTagOrDate ?? lastModified];
    return checkNotModified(this.#exchange, eTag, date ?? undefined);
  }

  getHeader(name: string): string | undefined {
    return this.#exchange.sentHeader(headerName(name));
  }

  getParameter(name: string): string | undefined {
    return this.#exchange.parameter(name);
  }

  getParameterValues(name: string): string[] {
    return this.#exchange.parameterValues(name);
  }

  getCookie(name: string): string | undefined {
    return this.#cookiesOf(this.#exchange)[name];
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
    return openSession(this.#exchange);
  }

  bytes(): Promise<Uint8Array> {
    return readBytes(this.#exchange);
  }

  async text(): Promise<string> {
    return decodeDocument(await this.bytes(), charsetOf(this.getHeader("content-type")));
  }
}
