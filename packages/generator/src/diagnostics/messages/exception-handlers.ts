// Faults in `@ExceptionHandler` methods.

import type { Invocation } from "../../model/application.js";
import type { Location } from "../../model/location.js";
import type { Diagnostic } from "../diagnostic.js";

export function noErrorClass(at: Location, id: string): Diagnostic {
  return {
    code: "invalid-exception-handler",
    severity: "error",
    message: `${id} does not say which errors it handles`,
    labels: [{ at }],
    fixes: [
      "Name a class: @ExceptionHandler(PetNotFound).",
      "Give the method a parameter whose type is an error class.",
    ],
    handlers: [id],
  };
}

export function wrongErrorParameter(at: Location, id: string, error: string): Diagnostic {
  return {
    code: "invalid-exception-handler",
    severity: "error",
    message: `${id} handles ${error}, which this parameter cannot take`,
    labels: [{ at, text: "the first unmarked parameter gets the error" }],
    fixes: [`Give it the type ${error}, or one that ${error} extends.`],
    handlers: [id],
  };
}

export function duplicateExceptionHandler(
  { at, id }: Invocation,
  other: Invocation,
  error: string,
): Diagnostic {
  return {
    code: "duplicate-exception-handler",
    severity: "error",
    message: `${id} and ${other.id} both handle ${error}`,
    labels: [{ at }, { at: other.at, text: "the other one" }],
    fixes: ["Remove one of them, or narrow it to a subclass."],
    handlers: [id, other.id],
  };
}
