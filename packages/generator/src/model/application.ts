// What read/ finds in a project, as plain data. The proofs and the emitters work from this alone, and
// never see the compiler.

import type { CorsPolicy } from "#runtime/api/cors.js";
import type { Bean } from "./bean.js";
import type { ValueParameter } from "./binding.js";
import type { BeanContract, ErrorClass, OperationTags, Raised } from "./contract.js";
import type { Located, Location } from "./location.js";
import type { MappedHandler } from "./mapping.js";
import type { Documentation, MethodName } from "./method.js";
import type { Reference } from "./reference.js";
import type { Result } from "./result.js";

/** The types of parameter that the runtime supplies itself. */
export type FrameworkType =
  | "HttpRequest"
  | "HttpResponse"
  | "AbortSignal"
  | "Writable"
  | "WritableStream"
  | "Model"
  | "HttpSession"
  | "SessionStatus"
  | "RedirectAttributes"
  | "MessageSource"
  | "Locale";

/** A parameter that a bean of the user's own fills, from `@ResolvedBy`. */
export interface ResolvedParameter {
  readonly kind: "resolved";
  /** The bean's name. */
  readonly resolver: string;
  /** Empty for a destructuring pattern. */
  readonly name: string;
  readonly required: boolean;
  /** Whether it takes `null`, and not `undefined`, when there is no value. */
  readonly nullable: boolean;
}

export type Parameter =
  | ValueParameter
  | ResolvedParameter
  | { readonly kind: "framework"; readonly type: FrameworkType }
  | {
      readonly kind: "attribute";
      readonly scope: "request" | "session";
      readonly name: string;
      readonly required: boolean;
    }
  /** The error that an exception handler caught. */
  | { readonly kind: "error" };

/** A call that the router makes on a controller or an advice. */
export interface Invocation extends MethodName {
  readonly at: Location;
  readonly bean: string;
  readonly parameters: readonly Parameter[];
  /** Whether its type says that it always returns a promise. */
  readonly returnsPromise: boolean;
  /** Undefined if there is neither a client nor an OpenAPI document to tell of it. */
  readonly raised: Raised | undefined;
}

/** Whether a method has a parameter of one of the types that the runtime supplies. */
export function takes({ parameters }: Invocation, ...types: readonly FrameworkType[]): boolean {
  return parameters.some(
    (parameter) => parameter.kind === "framework" && types.includes(parameter.type),
  );
}

/** From `@ResponseStatus`. */
export interface Status {
  readonly code: number;
  readonly reason: string | undefined;
}

/** A call whose result answers the request: a handler, or an exception handler. */
export interface HandlerMethod extends Invocation {
  readonly results: readonly Result[];
  readonly status: Status | undefined;
  /** The `redirect:` and `forward:` view names that are written out in its body. */
  readonly targets: readonly Located<string>[];
}

export interface ExceptionHandler extends HandlerMethod {
  readonly errors: readonly CaughtClass[];
  /** Whether it answers with the error's own status, as in `ResponseEntity.status(error.status)`. */
  readonly keepsStatus: boolean;
}

export interface CaughtClass extends ErrorClass {
  readonly reference: Reference;
  /** How many classes it extends. Of those that an error belongs to, the deepest is the closest. */
  readonly depth: number;
}

/** A `@ModelAttribute` method, which fills the model before a handler runs. */
export interface ModelMethod extends Invocation {
  /** Undefined if it returns nothing, and fills the model itself. */
  readonly attribute: string | undefined;
  /** The names that it adds through a `Model` parameter, or `unknown` if they cannot be told. */
  readonly adds: readonly string[] | "unknown";
}

export interface SessionAttributes {
  readonly names: readonly string[];
  readonly types: readonly Reference[];
}

export interface Controller {
  readonly name: string;
  readonly reference: Reference;
  readonly documentation: Documentation;
  /** Its own and its advice's, in the order they run. */
  readonly modelMethods: readonly ModelMethod[];
  readonly exceptionHandlers: readonly ExceptionHandler[];
  /** The exception handlers of the advice that serves it. */
  readonly adviceHandlers: readonly ExceptionHandler[];
  readonly sessionAttributes: SessionAttributes | undefined;
}

export type MetaValue = string | number | boolean | null | undefined | readonly MetaValue[] | Meta;

/** From `@Meta`. */
export interface Meta {
  readonly [key: string]: MetaValue;
}

export interface InterceptorUse {
  readonly bean: string;
  /** Whether it implements `Guard`. */
  readonly isGuard: boolean;
}

/** What a handler and its class say about interceptors. */
export interface Interception {
  /** From `@UseInterceptors`, in the order they run, without the guards that are lifted. */
  readonly interceptors: readonly InterceptorUse[];
  /** Whether `@PermitAll` lifts the guards of its path. */
  readonly permitsAll: boolean;
  readonly meta: Meta;
}

/** A method that has a mapping. */
export interface Handler extends HandlerMethod, MappedHandler, Interception {
  readonly controller: Controller;
  /** With no `methods`, the mapping's own apply. */
  readonly crossOrigin: CorsPolicy | undefined;
  readonly documentation: Documentation;
  /** Undefined if there is neither a client nor an OpenAPI document. */
  readonly tags: OperationTags | undefined;
}

/** An interceptor that is chosen by path. */
export interface Interceptor extends InterceptorUse {
  readonly at: Location;
  readonly path: readonly Located<string>[];
  readonly exclude: readonly Located<string>[];
  readonly order: number;
}

/** Everything that one router is made from, as plain data. */
export interface Application {
  readonly handlers: readonly Handler[];
  /** In the order they run. */
  readonly interceptors: readonly Interceptor[];
  /** Those of advice that serves every controller. They also answer requests that matched nothing. */
  readonly exceptionHandlers: readonly ExceptionHandler[];
  readonly errorStatuses: readonly (CaughtClass & Status)[];
  /** By the name that their instances are stored under. */
  readonly sessionClasses: ReadonlyMap<string, Reference>;
  /** The names of the beans that implement `Converter`. */
  readonly textConverters: readonly string[];
  readonly beans: ReadonlyMap<string, Bean>;
  /** By bean. It is empty if there is neither a client nor an OpenAPI document. */
  readonly beanContracts: ReadonlyMap<string, BeanContract>;
}
