import type { HttpRequest } from "./http-request.js";
import type { HttpResponse } from "./http-response.js";

/** What a view may need beside its model. */
export interface ViewContext {
  /** What links into the application have to start with. */
  readonly basePath: string;
}

/** Turns a view's name and a model into HTML. */
export interface ViewResolver {
  render(
    name: string,
    model: Record<string, unknown>,
    context?: ViewContext,
  ): string | Promise<string>;
}

/** A view that renders itself, for a handler to return in place of a name. */
export abstract class View {
  /** The default is `text/html; charset=utf-8`. */
  declare readonly contentType?: string;

  /** Returns the body, or writes to `response` and returns nothing. */
  abstract render(
    model: Record<string, unknown>,
    request: HttpRequest,
    response: HttpResponse,
  ): string | Uint8Array | void | Promise<string | Uint8Array | void>;
}
