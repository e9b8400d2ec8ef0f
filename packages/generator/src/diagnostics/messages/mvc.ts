import type { Invocation } from "../../model/application.js";
import type { Located, Location } from "../../model/location.js";
import type { Diagnostic } from "../diagnostic.js";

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

export function unnamedModelMethod(at: Location, id: string): Diagnostic {
  return {
    code: "unnamed-attribute",
    severity: "error",
    message: `What ${id} returns has no type name to go into the model under`,
    labels: [{ at }],
    fixes: ['Name the attribute: @ModelAttribute("settings").'],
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

export function modelCycle(methods: readonly Invocation[]): Diagnostic {
  const ids = methods.map(({ id }) => id);
  return {
    code: "model-attribute-cycle",
    severity: "error",
    message: `@ModelAttribute methods need each other in a circle: ${[...ids, ids[0]].join(" -> ")}`,
    labels: methods.map(({ at }, index) => ({
      at,
      text: `takes what ${ids[(index + 1) % ids.length]} gives`,
    })),
    fixes: ["Remove one of the parameters, so that one method can run first."],
    handlers: ids,
  };
}

export function bindingRequired(
  at: Location,
  id: string,
  name: string,
  source: Location,
  how: string,
  fields: readonly string[],
): Diagnostic {
  const quoted = JSON.stringify(name);
  return {
    code: "binding-required",
    severity: "error",
    message: `Say which fields of ${quoted} a request may set: it can be an object that exists already`,
    labels: [{ at }, { at: source, text: how }],
    notes: ["Otherwise `?role=admin` would edit the stored object."],
    fixes: [
      `List the fields: @ModelAttribute({ name: ${quoted}, binding: [${fields
        .slice(0, 2)
        .map((field) => JSON.stringify(field))
        .join(", ")}] }).`,
      "Use `binding: false` to only read it, or `binding: true` to let a request set every field.",
    ],
    handlers: [id],
  };
}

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
  at: Location,
  id: string,
  other: Location,
  otherId: string,
  error: string,
): Diagnostic {
  return {
    code: "duplicate-exception-handler",
    severity: "error",
    message: `${id} and ${otherId} both handle ${error}`,
    labels: [{ at }, { at: other, text: "the other one" }],
    fixes: ["Remove one of them, or narrow it to a subclass."],
    handlers: [id, otherId],
  };
}

export function credentialsForAnyOrigin(at: Location, id: string): Diagnostic {
  return {
    code: "unsafe-cross-origin",
    severity: "error",
    message: "allowCredentials needs named origins",
    labels: [{ at }],
    notes: ["With any origin allowed, every site could act as your signed-in users."],
    fixes: ['Name them: @CrossOrigin({ origins: "https://app.example", allowCredentials: true }).'],
    handlers: [id],
  };
}

export function unmappedTarget(
  { value, at }: Located<string>,
  id: string,
  why: string,
  meant: string | undefined,
): Diagnostic {
  return {
    code: "unmapped-target",
    severity: "warning",
    message: `No mapping serves ${JSON.stringify(value)}`,
    labels: [{ at, text: why }],
    fixes: [meant ? `Did you mean ${meant}?` : "Correct the target, or add a mapping for it."],
    handlers: [id],
  };
}
