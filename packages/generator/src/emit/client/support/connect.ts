// All that follows is the same in every client. It makes a function of each entry of the route table.

import { resultOf } from "./answer.js";
import { type CallOptions, requestOf } from "./request.js";
import { byController, type WireRoute, type WireValues } from "./table.js";
import { targetOf } from "./target.js";

/** What `createClient` takes. */
export interface ClientOptions {
  /** Where the router is, with its base path, such as `https://example.com/api`. */
  readonly baseUrl: string | URL;
  /** Sends a request. The global `fetch` by default; with `router.fetch`, no socket is needed. */
  readonly fetch?: ((request: Request) => Response | Promise<Response>) | undefined;
  /** Headers for every request, or a function that gives them for each. */
  readonly headers?:
    RequestInit["headers"] | (() => RequestInit["headers"] | Promise<RequestInit["headers"]>);
}

function trimBase(base: string | URL): string {
  const text = String(base);
  if (/[?#]/.test(text)) throw new TypeError(`The base "${text}" holds a query or a fragment.`);
  return text.replace(/\/+$/, "");
}

/** @param finish Makes what a call gives from the body that was read. */
export function clientOf(
  routes: readonly WireRoute[],
  options: ClientOptions,
  finish: (body: unknown, response: Response) => unknown = (body) => body,
): unknown {
  const baseUrl = trimBase(options.baseUrl);
  const { fetch: send = (request: Request) => fetch(request), headers } = options;
  return byController(routes, (route) => {
    return async function call(input: WireValues = {}, { onResponse, ...init }: CallOptions = {}) {
      const shared = new Headers(typeof headers === "function" ? await headers() : headers);
      const request = requestOf(route, input, baseUrl, shared, init);
      // The global `fetch` checks this itself, but `router.fetch` would run the handler.
      request.signal.throwIfAborted();
      const response = await send(request);
      onResponse?.(response);
      return finish(await resultOf(route, response), response);
    };
  });
}

export function urlsOf(routes: readonly WireRoute[], base: string | URL): unknown {
  const prefix = trimBase(base);
  return byController(routes, (route) => {
    return function url(input: WireValues = {}) {
      return prefix + targetOf(route, input);
    };
  });
}
