// Standard decorators cannot sit on parameters, so each of these is also a type that the
// generator reads from the signature: `token: RequestHeader<string, "X-Token">`.
import type { ArgumentResolver } from "../api/argument-resolver.js";
import type { Class } from "./components.js";
import {
  type Decorator,
  memberDecorator,
  type OnClass,
  type OnMember,
  schemaDecorator,
} from "./inert.js";

/** Where a value comes from, and what to do without it. */
export interface ValueOptions {
  /** The default is the parameter's own name. */
  readonly name?: string;
  /** Another name for `name`. */
  readonly value?: string;
  /** The default is true, unless the type allows `undefined`. */
  readonly required?: boolean;
  /** Stands in for a value that is missing or empty, and is converted like one. */
  readonly defaultValue?: string | number | boolean;
  /** Whether a list that is sent as one value is split at its commas. The default is true. */
  readonly split?: boolean;
}

/** The options of `@MatrixVariable`. */
export interface MatrixOptions extends Omit<ValueOptions, "split"> {
  /** The path variable whose segment holds the value. */
  readonly pathVar?: string;
}

/** The options of a decorator whose value has no default. */
export type NamedOptions = Omit<ValueOptions, "defaultValue" | "split">;

/** The options of `@ModelAttribute`. */
export interface ModelAttributeOptions {
  /** The default is the type's name with a small first letter. */
  readonly name?: string;
  /** Another name for `name`. */
  readonly value?: string;
  /** Which fields a request may set: all, none, or those listed. */
  readonly binding?: boolean | readonly string[];
  /** Whether a list that is sent as one value is split at its commas. The default is true. */
  readonly split?: boolean;
}

/** The options of `@DateTimeFormat`. */
export interface DateTimeFormatOptions {
  /** The one ISO 8601 format to accept. */
  readonly iso?: "DATE" | "TIME" | "DATE_TIME" | "date" | "time" | "date-time";
  /** Such as `dd.MM.yyyy HH:mm`. */
  readonly pattern?: string;
}

/** A validator from any library that implements Standard Schema, such as zod. */
export interface StandardSchema {
  readonly "~standard": { readonly version: 1; readonly validate: (value: unknown) => unknown };
}

type ParameterDecorator<Options> = OnMember & ((options?: Options) => Decorator);

type Named<Options> = ParameterDecorator<string | Options>;

/** Binds a variable of the path pattern. */
export const PathVariable = memberDecorator as Named<ValueOptions>;
/** Binds a variable of the path pattern. */
export type PathVariable<T = string, _Name extends string | ValueOptions = never> = T;

/** Binds a query parameter, a form field or an upload. */
export const RequestParam = memberDecorator as Named<ValueOptions>;
/** Binds a query parameter, a form field or an upload. */
export type RequestParam<T = string, _Name extends string | ValueOptions = never> = T;

/** Binds a request header. */
export const RequestHeader = memberDecorator as Named<ValueOptions>;
/** Binds a request header. */
export type RequestHeader<T = string, _Name extends string | ValueOptions = never> = T;

/** Binds a cookie. */
export const CookieValue = memberDecorator as Named<ValueOptions>;
/** Binds a cookie. */
export type CookieValue<T = string, _Name extends string | ValueOptions = never> = T;

/** Binds a `;name=value` pair of a path segment. */
export const MatrixVariable = memberDecorator as Named<MatrixOptions>;
/** Binds a `;name=value` pair of a path segment. */
export type MatrixVariable<T = string, _Name extends string | MatrixOptions = never> = T;

/** Binds the request body, checked against the parameter's type. */
export const RequestBody = memberDecorator as ParameterDecorator<
  Pick<ValueOptions, "required" | "split">
>;
/** Binds the request body, checked against `T`. */
export type RequestBody<T, _Options extends Pick<ValueOptions, "required" | "split"> = never> = T;

/** Binds one part of a multipart body: a file, or a value read like a body. */
export const RequestPart = memberDecorator as Named<NamedOptions>;
/** Binds one part of a multipart body: a file, or a value read like a body. */
export type RequestPart<T, _Name extends string | NamedOptions = never> = T;

/** Binds an attribute that an interceptor put on the request. */
export const RequestAttribute = memberDecorator as Named<NamedOptions>;
/** Binds an attribute that an interceptor put on the request. */
export type RequestAttribute<T, _Name extends string | NamedOptions = never> = T;

/** Binds an attribute of the session. */
export const SessionAttribute = memberDecorator as Named<NamedOptions>;
/** Binds an attribute of the session. */
export type SessionAttribute<T, _Name extends string | NamedOptions = never> = T;

/** On a parameter, binds a form object. On a method, adds its result to the model. */
export const ModelAttribute = memberDecorator as Named<ModelAttributeOptions>;
/** Binds a form object. */
export type ModelAttribute<T, _Name extends string | ModelAttributeOptions = never> = T;

/** Takes a parameter's value from a bean that implements `ArgumentResolver`. */
export const ResolvedBy = memberDecorator as (
  resolver: Class<ArgumentResolver<unknown>>,
) => Decorator;
/** Takes a parameter's value from a bean: `user: ResolvedBy<User, UserResolver>`. */
export type ResolvedBy<
  T,
  _Resolver extends ArgumentResolver<unknown> | Class<ArgumentResolver<unknown>>,
> = T;

/** Says how a `Date` parameter or form field is written. */
export const DateTimeFormat = memberDecorator as (
  format: string | DateTimeFormatOptions,
) => Decorator;
/** Says how a `Date` is written: `DateTimeFormat<Date, "dd.MM.yyyy">`. */
export type DateTimeFormat<T, _Format extends string | DateTimeFormatOptions> = T;

/** Also runs a Standard Schema on the argument. Types and JSDoc constraints are always checked. */
export const Valid = memberDecorator as ParameterDecorator<StandardSchema>;
/** Also runs a Standard Schema on the argument: `Valid<RequestBody<Pet>, typeof schema>`. */
export type Valid<T, _Schema extends StandardSchema = never> = T;

/** Accepted for familiarity: types and JSDoc constraints are always checked. */
export const Validated = schemaDecorator as OnClass & ParameterDecorator<StandardSchema>;
/** Accepted for familiarity: types and JSDoc constraints are always checked. */
export type Validated<T, _Schema extends StandardSchema = never> = T;

/** A `number` that must be a safe integer. */
export type Int = number & { readonly __int?: never };
