import type { HttpRequest } from "./http-request.js";
import type { HttpResponse } from "./http-response.js";

/**
 * Runs around every request, whether or not a handler takes it. It may be async.
 *
 * `next` runs the later filters and the handler, and resolves once their answer is ready to be
 * sent. It never rejects, because by then an error has become an answer with a status. A filter
 * that returns without having called it has answered the request itself.
 */
export type Filter = (
  request: HttpRequest,
  response: HttpResponse,
  next: () => Promise<void>,
) => unknown;
