// What the build says about checks that look switched on and are not. All are warnings.
import type { Location } from "../../model/location.js";
import type { Diagnostic } from "../diagnostic.js";
import { withArticle } from "../wording.js";

/** An error about a tag, as a warning that the tag does nothing. */
export function asIgnored(fault: Diagnostic): Diagnostic {
  if (fault.severity === "warning") return fault;
  return {
    ...fault,
    code: "ignored-constraint",
    severity: "warning",
    notes: ["It is not enforced."],
  };
}

export function unplacedConstraint(use: Location, at: Location, tag: string): Diagnostic {
  return {
    code: "unplaced-constraint",
    severity: "warning",
    message: `@${tag} is not enforced in this type`,
    labels: [
      { at: use, text: "premap cannot tell where in this type the tag belongs" },
      { at, text: "the tag" },
    ],
    fixes: ["Put the tag on the property or the parameter itself.", "Write the type out."],
  };
}

export function foreignCheck(at: Location, name: string, replacement: string): Diagnostic {
  const advice = replacement.startsWith("@") ? `${replacement} in a JSDoc comment` : replacement;
  return {
    code: "foreign-decorator",
    severity: "warning",
    message: `@${name} is not enforced`,
    labels: [{ at, text: "premap does not run class-validator" }],
    fixes: [`Use ${advice}.`],
  };
}

export function foreignHiding(
  at: Location,
  name: string,
  property: string,
  isOutput: boolean,
): Diagnostic {
  const omit = `Omit<…, ${JSON.stringify(property)}>`;
  return {
    code: "foreign-decorator",
    severity: "warning",
    message: `"${property}" ${isOutput ? "is sent in answers" : "can be set by a request"}, despite @${name}`,
    labels: [{ at, text: "premap goes by the type alone" }],
    fixes: [
      `Leave it out of the handler's ${isOutput ? "return type" : "parameter"}, with ${omit}.`,
      "In a class, make it private.",
    ],
  };
}

export function foreignTransform(at: Location, name: string, property: string): Diagnostic {
  return {
    code: "foreign-decorator",
    severity: "warning",
    message: `@${name} has no effect on "${property}"`,
    labels: [{ at, text: "premap reads and writes the property as it is declared" }],
    fixes: [
      "For a request, do it in a setter, or in a schema with @Valid(schema).",
      "For an answer, return a type that has the property as it should be sent.",
    ],
  };
}

export function unusedSchema(
  at: Location,
  schema: Location,
  name: string,
  isStandard: boolean,
): Diagnostic {
  return {
    code: "unused-schema",
    severity: "warning",
    message: `The rules of the schema ${name} are not enforced`,
    labels: [
      { at, text: "only the type is checked" },
      { at: schema, text: "the type comes from this schema" },
    ],
    fixes: [
      isStandard
        ? `Add @Valid(${name}) to the parameter. If that schema is for only a part of it, give one for the whole.`
        : `Wrap ${name} as a Standard Schema, and give that to @Valid.`,
    ],
  };
}

export function unvalidatedAttribute(at: Location, type: string): Diagnostic {
  return {
    code: "ignored-constraint",
    severity: "warning",
    message: "@Valid() is not enforced",
    labels: [
      {
        at,
        text: `no form can hold ${withArticle(type)}, so it is taken from the model unchecked`,
      },
    ],
    fixes: ["Give it a schema, as in @Valid(schema).", "Remove @Valid()."],
  };
}

const SHOW_SOURCE =
  'If the package is in your workspace, keep its source beside it, and build it with "declarationMap": true.';

/** @param readOnly Its public `readonly` fields. */
export function unseenClass(at: Location, name: string, readOnly: readonly string[]): Diagnostic {
  const exposed = readOnly.map((field) => `"${field}"`).join(", ");
  return {
    code: "incomplete-type",
    severity: "warning",
    message: `Only the declaration of the class ${name} can be read${exposed && `, so a request can set ${exposed}`}`,
    labels: [{ at, text: "its initial values and decorators are not in this file" }],
    fixes: [SHOW_SOURCE, `Bind a type of your own, such as Pick<${name}, …>.`],
    notes: ["Every public field is taken from the request, even a readonly one that sets itself."],
  };
}

export function unseenComments(at: Location, name: string): Diagnostic {
  return {
    code: "incomplete-type",
    severity: "warning",
    message: `Any tags that ${name} has in its source are not enforced`,
    labels: [{ at, text: "this file has no doc comments, and its source was not found" }],
    fixes: [SHOW_SOURCE, 'Build it without "removeComments", and with a doc comment in this file.'],
  };
}
