// Faults in a parameter that `@ResolvedBy` marks.

import type { Location } from "../../model/location.js";
import type { Diagnostic } from "../diagnostic.js";

export function invalidResolver(at: Location, message: string, fix: string): Diagnostic {
  return { code: "invalid-resolver", severity: "error", message, labels: [{ at }], fixes: [fix] };
}

export function resolverMismatch(
  parameter: { readonly at: Location; readonly type: string },
  resolver: { readonly at: Location; readonly type: string; readonly name: string },
): Diagnostic {
  return {
    code: "invalid-resolver",
    severity: "error",
    message: `${resolver.name} gives ${resolver.type}, but the parameter takes ${parameter.type}`,
    labels: [{ at: parameter.at }, { at: resolver.at, text: `gives ${resolver.type}` }],
    fixes: [
      `Declare the parameter as ${resolver.type}.`,
      `Name a resolver that implements ArgumentResolver<${parameter.type}>.`,
    ],
  };
}
