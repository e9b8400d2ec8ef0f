// What the build says about parameters, their types and their constraint tags.
import type { Location } from "../../model/location.js";
import type { Diagnostic } from "../diagnostic.js";
import { suggest } from "../suggest.js";

/** Why a type cannot be read, and the place inside it that is to blame. */
export interface Obstacle {
  /** Such as `owner.pets[]`. Empty for the type itself. */
  readonly path: string;
  readonly why: string;
  readonly fix: string;
  readonly at: Location | undefined;
}

function didYouMean(given: string, known: readonly string[]): string[] {
  const meant = suggest(given, known);
  return meant === undefined ? [] : [`Did you mean "${meant}"?`];
}

export function unsupportedType(
  at: Location,
  type: string,
  use: "bound" | "written",
  { path, why, fix, at: culprit }: Obstacle,
): Diagnostic {
  const text = `${path ? `"${path}"` : "it"} ${why}`;
  const labels = culprit ? [{ at }, { at: culprit, text }] : [{ at, text }];
  return {
    ...(use === "bound" ? { code: "unbindable-type" } : { code: "unwritable-type" }),
    severity: "error",
    message: `The type ${type} cannot be ${use}${path ? `: ${text}` : ""}`,
    labels,
    fixes: [fix],
  };
}

export function uploadAsBody(at: Location, type: string): Diagnostic {
  return unsupportedType(at, type, "bound", {
    path: "",
    why: "is an upload, which is one part of a body",
    fix: "Use @RequestPart or @RequestParam.",
    at: undefined,
  });
}

export function notText(at: Location, type: string, marker: string): Diagnostic {
  return {
    code: "unbindable-type",
    severity: "error",
    message: `The type ${type} cannot be bound by @${marker}`,
    labels: [{ at, text: "there is no way to make this from text" }],
    fixes: [
      "Give the type a static `parse(text: string)`, or add a bean that implements `Converter<string, T>`.",
      "For an object, use @RequestBody or @ModelAttribute.",
    ],
    notes: [
      "Text converts to strings, numbers, booleans, enums, literals and dates, and to arrays and Sets of them.\nWith no name given, a Record or a Map takes all values.",
    ],
  };
}

export function unmarkedObject(at: Location, type: string): Diagnostic {
  return {
    code: "unmarked-parameter",
    severity: "error",
    message: `Nothing says where this ${type} comes from`,
    labels: [{ at, text: "an object with no marker, in a @RestController" }],
    fixes: [
      "Add @RequestBody to read it from the body.",
      "Add @ModelAttribute to fill it from the query and form.",
    ],
  };
}

export function unnamedParameter(at: Location, marker: string): Diagnostic {
  return {
    code: "unnamed-parameter",
    severity: "error",
    message: "This parameter has no name to look up",
    labels: [{ at }],
    fixes: [`Name the value: @${marker}("name").`],
  };
}

export function invalidHeaderName(at: Location, name: string): Diagnostic {
  return {
    code: "invalid-header-name",
    severity: "error",
    message: `No header can be named ${JSON.stringify(name)}`,
    labels: [{ at }],
    fixes: ["Use letters, digits and hyphens, without spaces or a colon."],
  };
}

export function unknownPathVariable(
  at: Location,
  name: string,
  known: readonly string[],
): Diagnostic {
  const text =
    known.length > 0
      ? `the path has ${known.map((other) => `{${other}}`).join(", ")}`
      : "the path has no variables";
  return {
    code: "unknown-path-variable",
    severity: "error",
    message: `The path has no variable {${name}}`,
    labels: [{ at, text }],
    fixes: [...didYouMean(name, known), `Add {${name}} to the path, or name one that it has.`],
  };
}

export function partialPathVariable(at: Location, name: string): Diagnostic {
  return {
    code: "missing-path-variable",
    severity: "error",
    message: `The variable {${name}} is required, but only some of the paths have it`,
    labels: [{ at }],
    fixes: ["Make the parameter optional.", `Add {${name}} to every path of the mapping.`],
  };
}

export function invalidDefault(at: Location, text: string, expected: string): Diagnostic {
  return {
    code: "invalid-default",
    severity: "error",
    message: `The default value ${JSON.stringify(text)} does not fit the parameter`,
    labels: [{ at, text: `must be ${expected}` }],
    fixes: ["Write it as a request would send it."],
  };
}

export function invalidConstraint(at: Location, tag: string, why: string, fix: string): Diagnostic {
  return {
    code: "invalid-constraint",
    severity: "error",
    message: `@${tag} ${why}`,
    labels: [{ at }],
    fixes: [fix],
    notes: ["A constraint is always enforced, so one that cannot be is an error."],
  };
}

export function ignoredConstraint(at: Location, tag: string, why: string, fix: string): Diagnostic {
  return {
    code: "ignored-constraint",
    severity: "warning",
    message: `@${tag} is not enforced`,
    labels: [{ at, text: why }],
    fixes: [fix],
  };
}

/** The tag is one for `subject`, such as "strings". The `substitutes` are tags that do fit the type. */
export function misplacedConstraint(
  at: Location,
  tag: string,
  subject: string,
  substitutes: readonly string[],
): Diagnostic {
  const choices = substitutes.map((name) => `@${name}`).join(", ");
  const advice = choices ? `Remove it, or use a tag that fits: ${choices}.` : "Remove it.";
  const fix = `This tag is for ${subject}. ${advice}`;
  return invalidConstraint(at, tag, "does not apply to this type", fix);
}

export function invalidDateFormat(at: Location, why: string): Diagnostic {
  return {
    code: "invalid-date-format",
    severity: "error",
    message: `@DateTimeFormat ${why}`,
    labels: [{ at }],
    fixes: [
      'Put it on a Date, with `iso` ("DATE", "TIME", "DATE_TIME") or a `pattern` of y, M, d, H, h, a, m, s, S, X and \'quoted text\'.',
    ],
  };
}

export function misplacedBindingResult(at: Location): Diagnostic {
  return {
    code: "misplaced-binding-result",
    severity: "error",
    message: "This BindingResult follows nothing that it could be about",
    labels: [{ at }],
    fixes: ["Put it directly after a @ModelAttribute, @RequestBody or @RequestPart object."],
  };
}

export function unknownBindingField(
  at: Location,
  field: string,
  type: string,
  known: readonly string[],
): Diagnostic {
  return {
    code: "unknown-field",
    severity: "error",
    message: `${type} has no field "${field}" that a form can set`,
    labels: [{ at }],
    fixes: [...didYouMean(field, known), `List only fields that it has: ${known.join(", ")}.`],
  };
}

export function invalidSchema(at: Location, why: string): Diagnostic {
  return {
    code: "invalid-schema",
    severity: "error",
    message: `The schema ${why}`,
    labels: [{ at }],
    fixes: [
      "Declare it as `export const petSchema = …` at the top level, and write @Valid(petSchema).",
    ],
    notes: ["The generated router imports the schema, and runs it through Standard Schema."],
  };
}
