import type { Handler } from "../http/application.js";
import { attributesOf } from "../http/attributes.js";
import type { Exchange, Slot } from "../http/exchange.js";

/** What a `resolve` function is told of the request that needs a controller. */
export interface ResolveContext {
  /** The controller's name, as in `beans`. */
  readonly name: string;
  readonly method: string;
  readonly path: string;
  /** The request's attributes, which interceptors may have set. */
  readonly attributes: Map<string, unknown>;
  readonly getHeader: (name: string) => string | undefined;
}

/** Gives the controller for one request, at once or as a promise. Undefined leaves it to the router. */
export type ControllerResolver = (
  type: new (...args: never[]) => object,
  request: ResolveContext,
) => unknown;

/** A bean that is made when first asked for, so that an override spares all that it would need. */
export function makeOnce<T>(create: () => T): () => T {
  let made: { readonly bean: T } | undefined;
  return () => {
    made ??= { bean: create() };
    return made.bean;
  };
}

/** Types make a missing bean a compile error. This is for callers without them. */
export function throwMissingBean(name: string): never {
  throw new TypeError(`createRouter needs the bean ${name}: pass { beans: { ${name}: … } }.`);
}

/** Sets a property that may be private or readonly. One that is given nothing keeps its value. */
export function inject<B extends object, T>(bean: B, property: string, value: T | undefined): B {
  if (value !== undefined) Reflect.set(bean, property, value);
  return bean;
}

/** Makes a handler of a generated function, by giving it the instance whose method it calls. */
type Binding<T> = (call: (exchange: Exchange, instance: T) => void | Promise<void>) => Handler;

/** Gives every request the same instance. */
export function bindInstance<T>(instance: T): Binding<T> {
  return (call) => (exchange) => call(exchange, instance);
}

/** Gives each request the controller that `resolve` has for it, or else the router's own. */
export function bindController<C extends object>(
  type: { readonly prototype: unknown },
  name: string,
  bean: () => C,
  resolve: ControllerResolver | undefined,
): Binding<C> {
  if (resolve === undefined) return bindInstance(bean());
  // A request's model methods, handler and exception handlers all run on one instance.
  const slot: Slot<C> = {};
  const resolveFor = async (exchange: Exchange): Promise<C> => {
    const request = {
      name,
      method: exchange.method,
      path: exchange.path,
      attributes: attributesOf(exchange),
      getHeader: (header: string) => exchange.sentHeader(header.toLowerCase()),
    };
    const resolved = (await resolve(type as never, request)) as C | undefined;
    return exchange.set(slot, resolved ?? bean());
  };
  return (call) => async (exchange) =>
    call(exchange, exchange.get(slot) ?? (await resolveFor(exchange)));
}
