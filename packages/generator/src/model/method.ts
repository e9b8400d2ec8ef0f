import type { Reference } from "./reference.js";

/** What JSDoc says about a declaration. */
export interface Documentation {
  readonly description: string | undefined;
  readonly deprecated: boolean;
  /** From `@example`. */
  readonly examples?: readonly WrittenValue[] | undefined;
  /** The value that it has when none is given: its initializer, if that is a constant, or `@default`. */
  readonly initial?: WrittenValue | undefined;
}

/** A value in source, whose meaning depends on the type that it is for. */
export interface WrittenValue {
  readonly text: string;
  /** Undefined if the text is not JSON. */
  readonly json: unknown;
}

/** A method that generated code calls, as a member of the class that it is called on. */
export interface MethodName {
  /** Such as `PetController.find`. */
  readonly id: string;
  readonly owner: Reference;
  readonly method: string;
}
