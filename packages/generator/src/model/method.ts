import type { Reference } from "./reference.js";

/** What JSDoc says about a declaration. */
export interface Documentation {
  readonly description: string | undefined;
  readonly deprecated: boolean;
}

/** A method that generated code calls, as a member of the class that it is called on. */
export interface MethodName {
  /** Such as `PetController.find`. */
  readonly id: string;
  readonly owner: Reference;
  readonly method: string;
}
