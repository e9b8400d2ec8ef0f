import type { HttpRequest } from "../api/http-request.js";
import type { HttpResponse } from "../api/http-response.js";
import type { ModelAndView } from "../mvc/model-and-view.js";

/** The handler that an interceptor runs around. */
export interface HandlerMethod {
  /** Such as `PetController.find`. */
  readonly name: string;
  readonly controller: string;
  readonly method: string;
  /** The pattern that matched. */
  readonly pattern: string;
}

/** The methods of an `@Interceptor` class. Each is optional, and may be async. */
export interface HandlerInterceptor {
  /** Runs in order, before arguments are bound. Returning `false` stops the request. */
  preHandle?(
    request: HttpRequest,
    response: HttpResponse,
    handler: HandlerMethod,
  ): boolean | void | Promise<boolean | void>;
  /** Runs in reverse after a handler that did not throw. There is no view if it wrote a body. */
  postHandle?(
    request: HttpRequest,
    response: HttpResponse,
    handler: HandlerMethod,
    modelAndView: ModelAndView | undefined,
  ): unknown;
  /** Runs in reverse at the end, for those whose `preHandle` passed, with whatever was thrown. */
  afterCompletion?(
    request: HttpRequest,
    response: HttpResponse,
    handler: HandlerMethod,
    error: unknown,
  ): unknown;
}
