// What a method promises its callers beyond its signature: what its JSDoc says for the OpenAPI document,
// and the errors that it may raise. All this is read only if a document or a client is asked for.
import type { Located } from "./location.js";
import type { WrittenValue } from "./method.js";
import type { TypeModel } from "./type.js";

/** From `@security oauth pets:write`. The scheme `none` stands for a caller with no credentials. */
export interface Requirement {
  readonly scheme: string;
  readonly scopes: readonly string[];
}

/** Requirements of which a caller has to meet any one. They are the tags of one comment. */
export type Security = readonly Located<Requirement>[];

/** From `@response 409 {Conflict} The name is taken.` */
export interface StatedResponse {
  /** A number, a range such as `4XX`, or `default`. */
  readonly status: string;
  readonly type: TypeModel | undefined;
  readonly description: string | undefined;
}

/** From `@example` on a handler. */
export interface StatedExample {
  /** A status, or the name of one of the handler's parameters. Undefined for the usual answer. */
  readonly subject: string | undefined;
  readonly value: WrittenValue;
}

/** What the JSDoc of a handler and of its class say of the operation. */
export interface OperationTags {
  readonly operationId: Located<string> | undefined;
  readonly summary: string | undefined;
  readonly tags: readonly string[];
  /** The first `@tag` of the class, which the class's JSDoc describes. */
  readonly controllerTag: string | undefined;
  readonly hidden: boolean;
  readonly security: Security;
  readonly responses: readonly StatedResponse[];
  readonly examples: readonly StatedExample[];
}

/** Who declares a class or a function. The platform is the language's own library. */
export type Origin = "project" | "runtime" | "platform" | "library";

/** A class of errors. */
export interface ErrorClass {
  /** Equal only for the same class. For one of the runtime's, it is the name. */
  readonly key: string;
  readonly origin: Origin;
}

/** An error that some code makes. */
export interface RaisedError {
  /** The keys of its class and of those that it extends, nearest first. */
  readonly lineage: readonly string[];
  /** The status that it is made with, as in `new ResponseStatusException(404)`. */
  readonly status: number | undefined;
}

/** What running some code may throw. */
export interface Raised {
  readonly errors: readonly RaisedError[];
  /** Whose other errors may come out of it, since it calls code that cannot be read. */
  readonly unread: readonly Origin[];
}

/** What an interceptor, a resolver or a converter adds to the operations that it serves. */
export interface BeanContract {
  readonly security: Security;
  readonly raised: Raised;
}
