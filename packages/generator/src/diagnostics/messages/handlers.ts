// Faults in a handler's signature or its answer. Those in binding a value are in binding.ts.

import type { Location } from "../../model/location.js";
import type { Diagnostic } from "../diagnostic.js";

export function uncallableMethod(at: Location, id: string, fault: string, fix: string): Diagnostic {
  return {
    code: "invalid-handler",
    severity: "error",
    message: `${id} ${fault}, so the router cannot call it`,
    labels: [{ at }],
    fixes: [fix],
    handlers: [id],
  };
}

export function unresolvedResult(at: Location, id: string, isFeed: boolean): Diagnostic {
  return {
    code: "unresolved-result",
    severity: "error",
    message: `The return type of ${id} was not found`,
    labels: [{ at }],
    notes: ["The answer is written by this type, so it has to be known."],
    fixes: [
      isFeed
        ? "Install the library that builds feeds: npm install feed"
        : "Correct the import, or install the package or the @types package that declares it.",
    ],
    handlers: [id],
  };
}

export function unnamedAttribute(at: Location, id: string, marker: string): Diagnostic {
  return {
    code: "unnamed-attribute",
    severity: "error",
    message: "This parameter is destructured, so it has no name to look up",
    labels: [{ at }],
    fixes: [`Name the attribute: @${marker}("user").`],
    handlers: [id],
  };
}

export function requiredWithoutUndefined(
  at: Location,
  parameter: Location,
  id: string,
): Diagnostic {
  return {
    code: "invalid-attribute",
    severity: "error",
    message: "This value is not required, but the parameter's type does not allow undefined",
    labels: [{ at }, { at: parameter, text: "would be undefined when it is missing" }],
    fixes: ["Add `?` or `| undefined` to the parameter.", "Remove `required: false`."],
    handlers: [id],
  };
}
