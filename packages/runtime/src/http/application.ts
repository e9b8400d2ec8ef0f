// What a request needs to know of the router that it arrived at. The generated module supplies a
// `Definition`, and `router/configure.ts` joins it with the options to make an `Application`.
//
// A feature that only some routers use, such as error pages, is an optional member here.
// The core calls what it was given, and so never imports the feature.
import type { CorsPolicy } from "../api/cors.js";
import type { Filter } from "../api/filter.js";
import type { Class } from "../decorators/components.js";
import type { Dispatcher, RoutingRequest } from "../routing/dispatcher.js";
import type { Exchange } from "./exchange.js";
import type { ProxyTrust } from "./trust-proxy.js";
import type { Limits, RouterOptions } from "../api/router-options.js";

/** Stages the answer to a request. It returns a promise only if it has to wait. */
export type Handler = (exchange: Exchange) => void | Promise<void>;

/** Does its own work before or after the handler that it is given, such as loading the session. */
export type Layer = (next: Handler) => Handler;

/** Writes answers in the charsets and media types that only an application can ask for. */
export interface Encoders {
  readonly text: (text: string, charset: string) => Uint8Array;
  /** Gives a value as `application/x-www-form-urlencoded`. */
  readonly form: (value: unknown) => string;
}

/** The routes that have `@CrossOrigin`. */
export interface DecoratedRoutes {
  /** Lists the routes that a preflight's real request could reach, decorated or not. */
  readonly routesFor: (request: RoutingRequest, method: string) => readonly number[];
  readonly policies: Readonly<Record<number, CorsPolicy>>;
}

/** The three points at which CORS has a say in a request. */
export interface Cors {
  /** Stages the headers that hold whatever the route is. It runs before the filters. */
  arrive(exchange: Exchange): void | Promise<void>;
  /** Answers the request, and says so, if it is a preflight that some policy covers. */
  answerPreflight(exchange: Exchange): boolean;
  /** Throws if the policy of the route that has matched refuses the request. */
  checkRoute(exchange: Exchange, isForward: boolean): void;
}

/** Starts and closes the beans that have `@PostConstruct` or `@PreDestroy` methods. */
export interface Lifecycle {
  /** Whether the start has succeeded, and nobody has asked to close. */
  readonly isRunning: boolean;
  start(): Promise<void>;
  close(): Promise<void>;
  /** Starts for a server. The function that it gives closes, unless another server is attached. */
  attach(): Promise<() => Promise<void>>;
  /** Starts for a request. If the request cannot go on, it gives the handler that says so. */
  admit(): Promise<Handler | undefined>;
}

/** What a generated module gives the runtime. Features that it does not use are left out. */
export interface Definition {
  readonly dispatcher: Dispatcher;
  /** One for each route, in the dispatcher's order. */
  readonly handlers: readonly Handler[];
  /** Reads a form whose fields decide the route. */
  readonly readForm?: (exchange: Exchange) => Promise<void>;
  readonly crossOrigin?: DecoratedRoutes;
  /** For each route that binds matrix variables, the path variables whose segments it reads them from. */
  readonly matrixVariables?: Readonly<Record<number, "all" | readonly string[]>>;
  /** Whether the router was generated with `suffixes: true`. */
  readonly takesAnySuffix?: boolean;
  /** Puts the global exception handlers around the answer to a request that matched nothing. */
  readonly advise?: Layer;
  /** There whenever a mapping, a handler or a filter can name the answer's media type. */
  encoders?: Encoders;
  /** Shows problems as pages. Only routers with views have it. */
  readonly errorPages?: Handler;
  /** Error classes with `@ResponseStatus`, each before the classes it extends. */
  readonly errorStatuses?: readonly (readonly [type: Class, status: number, reason?: string])[];
  /** Whether any handler takes the session, and so is guarded against other sites' forms. */
  readonly usesSessions?: boolean;
  /** The classes whose instances a session may hold, by the name they are stored under. */
  readonly sessionClasses?: Readonly<Record<string, Class>>;
  /** There if any bean has a hook. */
  readonly lifecycle?: Lifecycle;
  /** Beans that implement `Converter`, by name. */
  readonly textConverters?: Readonly<Record<string, { convert(source: string): unknown }>>;
}

/** A definition with its options settled. */
export interface Application extends Definition {
  readonly options: RouterOptions;
  /** Finds the handler for `exchange.target` and runs it. A forward calls it a second time. */
  readonly dispatch: Handler;
  readonly filters: readonly Filter[];
  /** Undefined with neither the `cors` option nor any `@CrossOrigin`. */
  readonly cors: Cors | undefined;
  readonly basePath: string;
  /** Undefined if no proxy is trusted. */
  readonly trusts: ProxyTrust | undefined;
  readonly charset: string;
  readonly limits: Limits;
  /** The media type that each path suffix asks for. */
  readonly formats: ReadonlyMap<string, string> | undefined;
}

/** Makes a feature's shared state once for each application, when it is first asked for. */
export function perApplication<T>(create: (app: Application) => T): (app: Application) => T {
  const made = new WeakMap<Application, T>();
  return (app) => {
    if (!made.has(app)) made.set(app, create(app));
    return made.get(app) as T;
  };
}
