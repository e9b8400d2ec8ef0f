// Classes that the router cannot use as they are declared.

import type { Location } from "../../model/location.js";
import type { Diagnostic } from "../diagnostic.js";

export function notExported(at: Location, what: string, name: string): Diagnostic {
  return {
    code: "not-exported",
    severity: "error",
    message: `The ${what} ${name} is not exported`,
    labels: [{ at, text: "the generated router has to import this" }],
    fixes: ["Declare it at the top level of its file, with `export`."],
  };
}

export function notAController(at: Location, name: string, mapping: Location): Diagnostic {
  return {
    code: "missing-controller",
    severity: "warning",
    message: `${name} has mappings but is not a controller, so they are not served`,
    labels: [{ at }, { at: mapping, text: "not served" }],
    fixes: [
      "Add @RestController or @Controller to the class.",
      "If it is only a base class, make it `abstract`.",
    ],
  };
}

export function missingDecorator(
  at: Location,
  name: string,
  sign: Location,
  decorator: string,
): Diagnostic {
  return {
    code: "missing-decorator",
    severity: "warning",
    message: `${name} has no @${decorator}, so the router never calls it`,
    labels: [{ at }, { at: sign, text: "this has no effect by itself" }],
    fixes: [`Add @${decorator} to the class.`, "If it is only a base class, make it `abstract`."],
  };
}

export function duplicateName(
  at: Location,
  name: string,
  other: Location,
  decorator: string | undefined,
): Diagnostic {
  return {
    code: "duplicate-name",
    severity: "error",
    message: `Two controllers or beans are named ${name}`,
    labels: [{ at }, { at: other, text: "the other one" }],
    notes: [
      "The name is the key in `beans`, and what `router.match` and the client call a controller.",
    ],
    fixes: [
      decorator
        ? `Give one of them a name of its own: @${decorator}("Other${name}").`
        : 'Rename one of them, or name this dependency with @Qualifier("…").',
    ],
  };
}

export function wrongClass(at: Location, message: string, fix: string): Diagnostic {
  return { code: "invalid-class", severity: "error", message, labels: [{ at }], fixes: [fix] };
}

export function unresolvedBase(at: Location, name: string): Diagnostic {
  return wrongClass(
    at,
    `The base class of ${name} was not found, so what it inherits is unknown`,
    "Correct the import, or install the package that it comes from.",
  );
}
