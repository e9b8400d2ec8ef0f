// Code that builds, and whose answers would lack something that its author meant to send.

import type { Location } from "../../model/location.js";
import type { Diagnostic } from "../diagnostic.js";

/** @param type That of the first field. */
export function hiddenFields(
  at: Location,
  className: string,
  fields: readonly string[],
  type: string,
): Diagnostic {
  const [first = ""] = fields;
  const names = fields.map((name) => `\`${name}\``).join(", ");
  return {
    code: "hidden-fields",
    severity: "warning",
    message: `${names} of ${className} ${fields.length > 1 ? "are" : "is"} not public, and so left out of answers and requests`,
    labels: [{ at }],
    notes: ["premap reads and writes public properties. It calls no `getX` or `setX` method."],
    fixes: [
      `Make it a public field: ${first}: ${type}`,
      `Keep the field private under another name, and add accessors: get ${first}() and set ${first}(value: ${type})`,
      "If it is not meant to travel, use a type without it, made with Pick.",
    ],
  };
}

export function indistinctResults(at: Location, shown: string, richer: string): Diagnostic {
  return {
    code: "indistinct-results",
    severity: "warning",
    message: `This may hide some properties of ${richer}, so they are left out where ${richer} itself is returned too`,
    labels: [{ at }],
    notes: ["A type is gone at run time, and the two results are the same kind of object."],
    fixes: [
      "Build a new object here, with only the properties that may be sent.",
      `To send them whenever a value has them, declare the type as ${shown} | ${richer}`,
      "To hide them from every caller, declare the narrower return type.",
    ],
  };
}

export function dataLikeProblem(at: Location, data: string): Diagnostic {
  return {
    code: "indistinct-results",
    severity: "warning",
    message: `${data} requires nothing that a ProblemDetail lacks, so one may be taken for the other`,
    labels: [{ at }],
    notes: [
      "Data with a URI as its `type` and a `status` of 400 or more is answered as a problem.",
      "A problem that is written as an object literal loses its extensions, so that the data cannot leak.",
    ],
    fixes: [
      "Throw a ResponseStatusException in place of returning the problem.",
      `Give ${data} a required property of its own, such as an id.`,
    ],
  };
}

export function lostKeys(at: Location): Diagnostic {
  return {
    code: "lost-keys",
    severity: "warning",
    message: "The keys that this adds are not in the object's type, so the answer leaves them out",
    labels: [{ at }],
    notes: [
      "They cannot be told from the properties that the other spread value has and does not declare.",
    ],
    fixes: [
      "Put them under a property of their own: { ...user, extras }",
      "To send every key of the object, declare a type with an index signature: User & Record<string, unknown>",
    ],
  };
}

export function lostProperty(at: Location, name: string): Diagnostic {
  return {
    code: "lost-keys",
    severity: "warning",
    message: `\`${name}\` is not in the object's type, so the answer leaves it out`,
    labels: [{ at }],
    notes: ["Of the types that this may have, the compiler keeps only the most general one."],
    fixes: ["Build the object in each branch, and return it from there."],
  };
}

export function statusAsBody(at: Location, status: string): Diagnostic {
  return {
    code: "misplaced-body",
    severity: "warning",
    message: "This status is sent as the body of a 200",
    labels: [{ at, text: "the first argument is always the body" }],
    fixes: [
      `For an answer with no body: ResponseEntity.status(${status}).build()`,
      `If the number is the body: ResponseEntity.ok(${status})`,
    ],
  };
}

export function headersAsBody(at: Location, headers: string, status: string): Diagnostic {
  return {
    code: "misplaced-body",
    severity: "warning",
    message: "These headers are taken for the body, and are not set",
    labels: [{ at, text: "the first argument is always the body" }],
    fixes: [`Use the builder: ResponseEntity.status(${status}).headers(${headers}).build()`],
  };
}
