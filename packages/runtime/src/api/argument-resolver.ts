import type { HttpRequest } from "./http-request.js";

/** What a resolver is told of the parameter that it fills. */
export interface MethodParameter {
  /** As the method spells it. A destructuring pattern has the name `""`. */
  readonly name: string;
  /** False if the parameter's type allows `undefined` or `null`, or if it has an initializer. */
  readonly required: boolean;
}

/** A bean that gives the value of each parameter that names it in `@ResolvedBy`. */
export interface ArgumentResolver<T> {
  /**
   * Runs after the interceptors' `preHandle`, and before the request is bound. To refuse the request,
   * throw. Giving nothing for a required parameter is a fault of the resolver, and a 500.
   */
  resolve(
    request: HttpRequest,
    parameter: MethodParameter,
  ): T | null | undefined | PromiseLike<T | null | undefined>;
}
