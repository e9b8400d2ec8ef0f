import type { HttpRequest } from "../api/http-request.js";
import { cookiesOf } from "../http/cookies.js";
import type { Exchange, Slot } from "../http/exchange.js";
import { RequestFacade } from "./request-facade.js";

const REQUEST: Slot<HttpRequest> = {};

/** The one `HttpRequest` that a request's handler, interceptors and `View` share. */
export function requestOf(exchange: Exchange): HttpRequest {
  return exchange.get(REQUEST) ?? exchange.set(REQUEST, new RequestFacade(exchange, cookiesOf));
}
