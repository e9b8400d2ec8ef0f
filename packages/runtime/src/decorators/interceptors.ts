import type { Class } from "./components.js";
import { anyDecorator, type Decorator, type OnClass, type OnMember } from "./inert.js";

/**
 * Runs interceptors around one handler, or around all handlers of a class, after those that are chosen
 * by path. Each is a bean, such as a `@Component`. A subclass or an override can only add to them.
 */
export const UseInterceptors: (...interceptors: readonly Class<object>[]) => Decorator = () =>
  anyDecorator() as Decorator;

/** Gives constants to interceptors, as `handler.meta`. A method's are merged over its class's. */
export const Meta = anyDecorator as (values: object) => Decorator;

/**
 * Says that anyone may enter. On a method it lifts the guards of the path and of the class, and on a
 * class those of the path. Interceptors that are no guards still run.
 */
export const PermitAll = anyDecorator as OnClass & OnMember & (() => Decorator);
