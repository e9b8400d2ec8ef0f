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
export function singleton<T>(create: () => T): () => T {
  let made: { readonly bean: T } | undefined;
  return () => (made ??= { bean: create() }).bean;
}

/** Types make a missing bean a compile error. This is for callers without them. */
export function missingBean(name: string): never {
  throw new TypeError(`createRouter needs the bean ${name}: pass { beans: { ${name}: … } }.`);
}

/** Sets a property that may be private or readonly. One that is given nothing keeps its value. */
export function inject<B extends object, T>(bean: B, property: string, value: T | undefined): B {
  if (value !== undefined) Reflect.set(bean, property, value);
  return bean;
}

/** Turns calls on a controller into handlers, with one instance for all or one for each request. */
export function controller<C extends object>(
  type: { readonly prototype: unknown },
  name: string,
  bean: () => C,
  resolve: ControllerResolver | undefined,
): (call: (exchange: Exchange, controller: C) => void | Promise<void>) => Handler {
  if (resolve === undefined) {
    const instance = bean();
    return (call) => (exchange) => call(exchange, instance);
  }
  const slot: Slot<C> = {};
  const resolveFor = async (exchange: Exchange): Promise<C> => {
    const request = {
      name,
      method: exchange.method,
      path: exchange.path,
      attributes: attributesOf(exchange),
      getHeader: (header: string) => exchange.sentHeader(header.toLowerCase()),
    };
    return exchange.set(slot, ((await resolve(type as never, request)) as C | undefined) ?? bean());
  };
  return (call) => async (exchange) =>
    call(exchange, exchange.get(slot) ?? (await resolveFor(exchange)));
}
