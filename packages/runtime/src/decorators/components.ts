import type { RequestMethod } from "../api/constants.js";
import {
  anyDecorator,
  type Decorator,
  memberDecorator,
  type OnClass,
  type OnMember,
} from "./inert.js";
import type { OneOrMany } from "./mappings.js";

/** A class, abstract or not. */
export type Class<T = unknown> = abstract new (...args: never) => T;

/** Which requests an interceptor sees. */
export interface InterceptorOptions {
  /** Path patterns. The default is every path. */
  readonly path?: OneOrMany<string>;
  /** Path patterns to leave out. */
  readonly exclude?: OneOrMany<string>;
  /** Lower runs first. The default is 0; equal ones run in the order of their names. */
  readonly order?: number;
}

/** Which controllers an advice serves. With neither list, all of them. */
export interface AdviceOptions {
  /** The bean's name. */
  readonly name?: string;
  /** Controllers of these classes, or of their subclasses. */
  readonly assignableTypes?: OneOrMany<Class>;
  /** Controllers with one of these decorators, such as `RestController`. */
  readonly annotations?: OneOrMany<OnClass>;
}

/** Which model attributes a controller keeps in the session. */
export interface SessionAttributesOptions {
  readonly names?: OneOrMany<string>;
  /** Another name for `names`. */
  readonly value?: OneOrMany<string>;
  readonly types?: OneOrMany<Class>;
}

/** What pages of other origins may do. */
export interface CrossOriginOptions {
  /** Such as `https://app.example` or `https://*.example`. The default is any origin. */
  readonly origins?: OneOrMany<string>;
  /** Another name for `origins`. */
  readonly value?: OneOrMany<string>;
  /** Another name for `origins`. */
  readonly originPatterns?: OneOrMany<string>;
  /** The default is the mapping's methods, or GET, HEAD and POST if it names none. */
  readonly methods?: OneOrMany<RequestMethod>;
  /** The default is any header. */
  readonly allowedHeaders?: OneOrMany<string>;
  /** Response headers that the page may read. */
  readonly exposedHeaders?: OneOrMany<string>;
  /** Whether cookies may be sent. This needs named origins. */
  readonly allowCredentials?: boolean;
  /** Seconds for which a preflight may be cached. The default is 1800. */
  readonly maxAge?: number;
}

type ClassDecorator<Options> = OnClass & ((options?: Options) => Decorator);

type MemberDecorator<Options> = OnMember & ((options?: Options) => Decorator);

type ExceptionHandlerDecorator = OnMember & ((...errors: readonly OneOrMany<Class>[]) => Decorator);

/** Marks a class that the router constructs once, and passes to whatever asks for it. */
export const Component = anyDecorator as ClassDecorator<string>;
/** A `@Component` that holds business logic. */
export const Service = anyDecorator as ClassDecorator<string>;
/** A `@Component` that holds data. */
export const Repository = anyDecorator as ClassDecorator<string>;
/** Marks a class whose `@ExceptionHandler` and `@ModelAttribute` methods serve every controller. */
export const ControllerAdvice = anyDecorator as ClassDecorator<string | AdviceOptions>;
/** A `@ControllerAdvice` whose exception handlers return the response body. */
export const RestControllerAdvice = anyDecorator as ClassDecorator<string | AdviceOptions>;
/** Marks a class whose `preHandle`, `around`, `postHandle` and `afterCompletion` run with handlers. */
export const Interceptor = anyDecorator as ClassDecorator<OneOrMany<string> | InterceptorOptions>;

/** Injects a bean into a property or constructor parameter, by its type. */
export const Autowired = memberDecorator as MemberDecorator<{ readonly required?: boolean }>;
/** Injects a bean, by the given name or else by its type. */
export const Resource = memberDecorator as MemberDecorator<string | { readonly name?: string }>;
/** Chooses among several beans by name. On a class, gives the bean that name too. */
export const Qualifier = anyDecorator as (name: string) => Decorator;
/** Chooses among several beans by name: `Qualifier<Mailer, "smtp">`. */
export type Qualifier<T, _Name extends string> = T;

/** Answers errors of the given classes, or of the class of the method's error parameter. */
export const ExceptionHandler = memberDecorator as ExceptionHandlerDecorator;
/** Keeps the named or typed model attributes in the session until `SessionStatus.setComplete()`. */
export const SessionAttributes = memberDecorator as (
  attributes: OneOrMany<string> | SessionAttributesOptions,
) => Decorator;
/** Lets pages of other origins call a handler, or all handlers of a class. */
export const CrossOrigin = anyDecorator as OnMember &
  ClassDecorator<OneOrMany<string> | CrossOriginOptions>;
