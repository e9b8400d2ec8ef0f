import type { RequestMethod } from "../api/constants.js";
import { anyDecorator, type Decorator, type OnClass, type OnMember } from "./inert.js";

/** One value, or a list of them. */
export type OneOrMany<T> = T | readonly T[];

/** Which requests a handler takes. */
export interface MappingOptions {
  /** Path patterns, such as `/owners/{id}` or `/files/**`. */
  readonly path?: OneOrMany<string>;
  /** Another name for `path`. */
  readonly value?: OneOrMany<string>;
  /** With none, every method but OPTIONS. */
  readonly method?: OneOrMany<RequestMethod>;
  /** Request parameters that must all hold: `a`, `!a`, `a=1` or `a!=1`. */
  readonly params?: OneOrMany<string>;
  /** Headers that must all hold, written like `params`. */
  readonly headers?: OneOrMany<string>;
  /** Media types, one of which must include the Content-Type. */
  readonly consumes?: OneOrMany<string>;
  /** Media types, one of which the client must accept. */
  readonly produces?: OneOrMany<string>;
  /** The API version that it takes, such as `"1.2"`. With `"1.2+"`, it takes later ones too. */
  readonly version?: string;
  /** Settles what would otherwise be ambiguous: the highest wins. The default is 0. */
  readonly priority?: number;
}

type ControllerDecorator = OnClass & ((name?: string) => Decorator);

type RequestMappingDecorator = OnClass &
  OnMember &
  ((mapping?: OneOrMany<string> | MappingOptions) => Decorator);

type MethodMappingDecorator = OnMember &
  ((mapping?: OneOrMany<string> | Omit<MappingOptions, "method">) => Decorator);

type ResponseBodyDecorator = OnClass & OnMember & (() => Decorator);

interface ResponseStatusDecorator {
  (status: number, reason?: string): Decorator;
  (options: {
    readonly code?: number;
    readonly value?: number;
    readonly reason?: string;
  }): Decorator;
}

/** Marks a class whose handlers return views, unless they have `@ResponseBody`. */
export const Controller = anyDecorator as ControllerDecorator;
/** Marks a class whose handlers return the response body. */
export const RestController = anyDecorator as ControllerDecorator;
/** Makes the return value the response body, for one handler or all of a class. */
export const ResponseBody = anyDecorator as ResponseBodyDecorator;
/** Sets the status of a handler's answer, or of the answer to an error of this class. */
export const ResponseStatus = anyDecorator as ResponseStatusDecorator;
/** Maps requests to a handler. On a class, it is merged with each method's mapping. */
export const RequestMapping = anyDecorator as RequestMappingDecorator;
/** Maps GET requests, and HEAD with them. */
export const GetMapping = anyDecorator as MethodMappingDecorator;
/** Maps POST requests. */
export const PostMapping = anyDecorator as MethodMappingDecorator;
/** Maps PUT requests. */
export const PutMapping = anyDecorator as MethodMappingDecorator;
/** Maps DELETE requests. */
export const DeleteMapping = anyDecorator as MethodMappingDecorator;
/** Maps PATCH requests. */
export const PatchMapping = anyDecorator as MethodMappingDecorator;
