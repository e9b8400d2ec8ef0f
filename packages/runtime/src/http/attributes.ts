import { ServletRequestBindingException } from "./errors.js";
import type { Exchange, Slot } from "./exchange.js";

const ATTRIBUTES: Slot<Map<string, unknown>> = {};

/** The values that live as long as the request, such as the user that an interceptor found. */
export function attributesOf(exchange: Exchange): Map<string, unknown> {
  return exchange.get(ATTRIBUTES) ?? exchange.set(ATTRIBUTES, new Map<string, unknown>());
}

/** The argument of a `@RequestAttribute`. Its type is the application's own claim. */
export function getRequestAttribute<T>(exchange: Exchange, name: string, required: boolean): T {
  const value = attributesOf(exchange).get(name);
  if (required && value === undefined)
    throw new ServletRequestBindingException(`The request attribute "${name}" is missing.`);
  return value as T;
}
