// Code that builds, and whose answers would lack what its author meant to send, or hold what was not meant.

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

/** @param shown The type of the value at `at`, which does not have the property. */
export function exposedProperty(at: Location, name: string, shown: string): Diagnostic {
  return {
    code: "indistinct-results",
    severity: "warning",
    message: `If this has \`${name}\`, that is sent, although ${shown} hides it`,
    labels: [
      { at, text: `another of the results has \`${name}\`, and this would be taken for it` },
    ],
    notes: ["A type is gone at run time, and the two results are the same kind of object."],
    fixes: [
      "Build a new object here, with only the properties that may be sent.",
      `To send \`${name}\` whenever a value has it, declare the return type as a union.`,
    ],
  };
}

/** @param holder The variable or property that the value is put in. */
export function uncutResult(at: Location, type: string, holder: string): Diagnostic {
  return {
    code: "uncut-result",
    severity: "warning",
    message: `This is sent whole, with any properties that ${type} does not declare`,
    labels: [{ at, text: `it goes into \`${holder}\`, whose type {} allows any value` }],
    fixes: [
      `Declare the type of \`${holder}\`, such as Partial<${type}>, or the handler's return type.`,
      `To send all that it has, declare \`${holder}\` as Record<string, unknown>.`,
    ],
  };
}

export function objectsInByteStream(at: Location, item: string): Diagnostic {
  return {
    code: "object-stream",
    severity: "warning",
    message: `This stream gives ${item}, but the handler's streams are sent as bytes, so its request fails`,
    labels: [{ at }],
    notes: [
      "A Node stream is sent as items only if all that the handler returns are seen to give them.",
    ],
    fixes: [
      `Return an AsyncIterable<${item}> from a handler of its own.`,
      "Turn each item into a string or bytes.",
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
