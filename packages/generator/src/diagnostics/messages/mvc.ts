// Faults in how a controller fills its model, and in the views that it names.

import type { Invocation } from "../../model/application.js";
import type { Located, Location } from "../../model/location.js";
import type { Diagnostic } from "../diagnostic.js";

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

/** @param name What the attribute might be called. */
export function unnamedPlainObject(at: Location, method: string, name: string): Diagnostic {
  return {
    code: "unnamed-attribute",
    severity: "warning",
    message: `A plain object has no class to be named after, so ${method} throws`,
    labels: [{ at }],
    notes: ["The name of an interface or of a type alias is gone at run time."],
    fixes: [`Give the name first: ${method}(${JSON.stringify(name)}, …)`],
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
  const examples = fields.slice(0, 2).map((field) => JSON.stringify(field));
  return {
    code: "binding-required",
    severity: "error",
    message: `Say which fields of ${quoted} a request may set: it can be an object that exists already`,
    labels: [{ at }, { at: source, text: how }],
    notes: ["Otherwise `?role=admin` would edit the stored object."],
    fixes: [
      `List the fields: @ModelAttribute({ name: ${quoted}, binding: [${examples.join(", ")}] }).`,
      "Use `binding: false` to only read it, or `binding: true` to let a request set every field.",
    ],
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
