// Runs argument resolvers, in a layer between the interceptors and all that binds the request. For
// `remove(id: Int, @ResolvedBy(UserResolver) user: User)` the generated router has
//
//   const USER_ARGUMENT = { resolver: "UserResolver", name: "user", required: true };
//   compose(resolveArguments([[USER_ARGUMENT, getUserResolver()]]), withPets(Pets_remove))
//
// and `Pets_remove` picks the value up with `getResolved(exchange, USER_ARGUMENT)`.
import type { ArgumentResolver, MethodParameter } from "../api/argument-resolver.js";
import type { Handler, Layer } from "../http/application.js";
import type { Exchange, Slot } from "../http/exchange.js";
import { andThen } from "../http/promises.js";
import { readForm } from "../http/read-form.js";
import { requestOf } from "./request-argument.js";

/** A parameter that a resolver fills. It is also the slot that holds the request's value. */
export interface ResolvedArgument extends MethodParameter, Slot<unknown> {
  /** The bean's name. */
  readonly resolver: string;
  /** Whether the parameter takes `null`, and not `undefined`, when there is no value. */
  readonly nullable?: boolean;
}

type Resolution = readonly [argument: ResolvedArgument, resolver: ArgumentResolver<unknown>];

/** Runs the resolvers one after the other. It makes a promise only if one of them does. */
export function resolveArguments(resolutions: readonly Resolution[]): Layer {
  return (handler) =>
    resolutions.reduceRight((next, resolution) => resolveBefore(next, resolution), handler);
}

function resolveBefore(next: Handler, [argument, resolver]: Resolution): Handler {
  const parameter = Object.freeze({ name: argument.name, required: argument.required });
  return (exchange) =>
    andThen(resolver.resolve(requestOf(exchange), parameter), (value) => {
      if (argument.required && (value === undefined || value === null)) throw unresolved(argument);
      exchange.set(argument, value ?? (argument.nullable ? null : undefined));
      return next(exchange);
    });
}

/** Only the resolver can know whether a missing value means 401, 400 or 404. */
function unresolved({ resolver, name }: ResolvedArgument): Error {
  return new Error(
    `${resolver} gave nothing for the required parameter "${name}". Make the parameter optional, ` +
      "or have the resolver throw, for example a ResponseStatusException(401), " +
      "when `parameter.required` is true.",
  );
}

/** A resolved argument. The build has made sure of its type. */
export function getResolved<T>(exchange: Exchange, argument: ResolvedArgument): T {
  return exchange.get(argument) as T;
}

const FORM_FAILURE: Slot<{ readonly error: unknown }> = {};

/**
 * Interceptors are given a form's fields, so the form is read before the resolvers have run. If it
 * cannot be read, this keeps the error for `requireForm`, so that a 401 still comes before a 413.
 */
export function tryLoadForm(handler: Handler): Handler {
  return (exchange) => {
    if (!exchange.hasUnreadForm) return handler(exchange);
    return readForm(exchange)
      .catch((error: unknown) => exchange.set(FORM_FAILURE, { error }))
      .then(() => handler(exchange));
  };
}

/** Throws what `tryLoadForm` has kept. */
export function requireForm(handler: Handler): Handler {
  return (exchange) => {
    const failure = exchange.get(FORM_FAILURE);
    if (failure !== undefined) throw failure.error;
    return handler(exchange);
  };
}
