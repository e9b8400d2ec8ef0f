import type { Location } from "../../model/location.js";
import type { Diagnostic, Label } from "../diagnostic.js";
import { suggest } from "../suggest.js";

/** Why a type cannot be read, and the place inside it that is to blame. */
export interface Obstacle {
  /** Such as `owner.pets[]`. Empty for the type itself. */
  readonly path: string;
  readonly why: string;
  readonly fix: string;
  readonly at: Location | undefined;
}

function error(code: string, message: string, labels: Label[], fixes: string[]): Diagnostic {
  return { code, severity: "error", message, labels, fixes };
}

function didYouMean(given: string, known: readonly string[]): string[] {
  const meant = suggest(given, known);
  return meant === undefined ? [] : [`Did you mean "${meant}"?`];
}

export function unsupportedType(
  at: Location,
  type: string,
  direction: "bound" | "written",
  { path, why, fix, at: culprit }: Obstacle,
): Diagnostic {
  const text = `${path ? `"${path}"` : "it"} ${why}`;
  const labels = culprit ? [{ at }, { at: culprit, text }] : [{ at, text }];
  const code = direction === "bound" ? "unbindable-type" : "unwritable-type";
  return error(code, `The type ${type} cannot be ${direction}`, labels, [fix]);
}

export function notText(at: Location, type: string, marker: string): Diagnostic {
  return {
    ...error(
      "unbindable-type",
      `The type ${type} cannot be bound by @${marker}`,
      [{ at, text: "there is no way to make this from text" }],
      [
        "Give the type a static `parse(text: string)`, or add a bean that implements `Converter<string, T>`.",
        "For an object, use @RequestBody or @ModelAttribute.",
      ],
    ),
    notes: [
      "Text converts to strings, numbers, booleans, enums, literals and dates, and to arrays and Sets of them.\nWith no name given, a Record or a Map takes all values.",
    ],
  };
}

export function unmarkedObject(at: Location, type: string): Diagnostic {
  return error(
    "unmarked-parameter",
    `Nothing says where this ${type} comes from`,
    [{ at, text: "an object with no marker, in a @RestController" }],
    [
      "Add @RequestBody to read it from the body.",
      "Add @ModelAttribute to fill it from the query and form.",
    ],
  );
}

export function unnamedParameter(at: Location, marker: string): Diagnostic {
  return error(
    "unnamed-parameter",
    "This parameter has no name to look up",
    [{ at }],
    [`Name the value: @${marker}("name").`],
  );
}

export function invalidHeaderName(at: Location, name: string): Diagnostic {
  return error(
    "invalid-header-name",
    `No header can be named ${JSON.stringify(name)}`,
    [{ at }],
    ["Use letters, digits and hyphens, without spaces or a colon."],
  );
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
  return error(
    "unknown-path-variable",
    `The path has no variable {${name}}`,
    [{ at, text }],
    [...didYouMean(name, known), `Add {${name}} to the path, or name one that it has.`],
  );
}

export function partialPathVariable(at: Location, name: string): Diagnostic {
  return error(
    "missing-path-variable",
    `The variable {${name}} is required, but only some of the paths have it`,
    [{ at }],
    ["Make the parameter optional.", `Add {${name}} to every path of the mapping.`],
  );
}

export function optionalWithoutUndefined(
  at: Location,
  parameter: Location,
  type: string,
): Diagnostic {
  return error(
    "required-mismatch",
    `The value may be missing, but the type ${type} does not allow undefined`,
    [{ at }, { at: parameter, text: "would be undefined" }],
    ["Add `?` or `| undefined` to the parameter, or give it a default."],
  );
}

export function invalidDefault(at: Location, text: string, expected: string): Diagnostic {
  return error(
    "invalid-default",
    `The default value ${JSON.stringify(text)} does not fit the parameter`,
    [{ at, text: `must be ${expected}` }],
    ["Write it as a request would send it."],
  );
}

export function invalidConstraint(at: Location, tag: string, why: string, fix: string): Diagnostic {
  return {
    ...error("invalid-constraint", `@${tag} ${why}`, [{ at }], [fix]),
    notes: ["A constraint is always enforced, so one that cannot be is an error."],
  };
}

export function unknownFormat(at: Location, format: string, known: readonly string[]): Diagnostic {
  const [meant] = didYouMean(format, known);
  const fix = meant ?? `Use @pattern, or one of: ${known.join(", ")}.`;
  return invalidConstraint(at, "format", `does not know "${format}"`, fix);
}

export function invalidDateFormat(at: Location, why: string): Diagnostic {
  return error(
    "invalid-date-format",
    `@DateTimeFormat ${why}`,
    [{ at }],
    [
      'Put it on a Date, with `iso` ("DATE", "TIME", "DATE_TIME") or a `pattern` of y, M, d, H, h, a, m, s, S, X and \'quoted text\'.',
    ],
  );
}

export function misplacedBindingResult(at: Location): Diagnostic {
  return error(
    "misplaced-binding-result",
    "This BindingResult follows nothing that it could be about",
    [{ at }],
    ["Put it directly after a @ModelAttribute, @RequestBody or @RequestPart object."],
  );
}

export function unknownBindingField(
  at: Location,
  field: string,
  type: string,
  known: readonly string[],
): Diagnostic {
  return error(
    "unknown-field",
    `${type} has no field "${field}" that a form can set`,
    [{ at }],
    [...didYouMean(field, known), `List only fields that it has: ${known.join(", ")}.`],
  );
}

export function invalidSchema(at: Location, why: string): Diagnostic {
  return {
    ...error(
      "invalid-schema",
      `The schema ${why}`,
      [{ at }],
      ["Declare it as `export const petSchema = …` at the top level, and write @Valid(petSchema)."],
    ),
    notes: ["The generated router imports the schema, and runs it through Standard Schema."],
  };
}
