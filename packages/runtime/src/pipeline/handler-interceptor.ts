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
  /** What `@Meta` gives on the class and on the method. It is frozen, and empty by default. */
  readonly meta: Readonly<Record<string, unknown>>;
}

/** The methods of an `@Interceptor`, or of a bean in `@UseInterceptors`. Each is optional, and may be async. */
export interface HandlerInterceptor {
  /** Runs in order, before arguments are bound. Returning `false` stops the request. */
  preHandle?(
    request: HttpRequest,
    response: HttpResponse,
    handler: HandlerMethod,
  ): boolean | void | Promise<boolean | void>;
  /**
   * Runs after this interceptor's `preHandle`, around the later interceptors and the handler. `next()`
   * runs those, and rejects with what they threw. One that does not call it has answered.
   */
  around?(
    request: HttpRequest,
    response: HttpResponse,
    handler: HandlerMethod,
    next: () => Promise<void>,
  ): unknown;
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

/**
 * An interceptor that decides who may enter. A class counts as one only if it says `implements Guard`,
 * itself or through what it extends. The setting `onUnguarded` has the build prove that every request
 * to a handler passes a guard, and `@PermitAll` lifts guards.
 */
export interface Guard extends HandlerInterceptor {
  /**
   * Refuses a request by throwing, or by returning `false`, which is a 403 unless it has set an answer.
   * Setting an answer and returning nothing refuses it too.
   */
  preHandle?(
    request: HttpRequest,
    response: HttpResponse,
    handler: HandlerMethod,
  ): boolean | void | Promise<boolean | void>;
}
