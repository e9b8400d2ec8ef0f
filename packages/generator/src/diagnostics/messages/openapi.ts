// What the OpenAPI document cannot say of a route, and faults in what it is made from.

import type { Location } from "../../model/location.js";
import type { Diagnostic } from "../diagnostic.js";

export function undescribedPath(at: Location, id: string, pattern: string): Diagnostic {
  return {
    code: "openapi-omitted",
    severity: "warning",
    message: `${pattern} is left out of the OpenAPI document`,
    labels: [{ at }],
    notes: ["`**` stands for any number of segments, and an OpenAPI path has a fixed number."],
    fixes: ["Add a pattern without `**` for each path that the document should show."],
    handlers: [id],
  };
}

/** What the document can say only in part. */
export type Gap = keyof typeof GAPS;

const GAPS = {
  rest: {
    why: "A path parameter cannot hold a slash, so the document shows it as one segment.",
    fix: "Take the rest of the path as a request parameter.",
  },
  matrix: {
    why: "A matrix variable is a path parameter, which has a name and is always required. This one is left out.",
    fix: "Take it as a request parameter, or as a required matrix variable with a name.",
  },
  nested: {
    why: "OpenAPI defines `name[key]` for one level only. The router reads deeper ones, but not every tool writes them.",
    fix: "Flatten the form, or take a JSON body.",
  },
  bigint: {
    why: "A bigint may be sent as a string, whose value JSON Schema cannot bound. The document allows any digits there.",
    fix: "Use Int, if the values are safe integers.",
  },
  tuple: {
    why: "JSON Schema has no items after a rest element. The document allows them anywhere after the leading ones.",
    fix: "Put the rest element last.",
  },
};

export function looseDescription(at: Location, id: string, what: string, gap: Gap): Diagnostic {
  return {
    code: "openapi-approximate",
    severity: "warning",
    message: `OpenAPI cannot fully describe ${what}`,
    labels: [{ at }],
    notes: [GAPS[gap].why],
    fixes: [GAPS[gap].fix],
    handlers: [id],
  };
}

export function ignoredTag(at: Location, name: string, why: string, fix: string): Diagnostic {
  return {
    code: "openapi-tag",
    severity: "warning",
    message: `@${name} is ignored, because ${why}`,
    labels: [{ at }],
    fixes: [fix],
  };
}

export function repeatedOperationId(at: Location, first: Location, id: string): Diagnostic {
  return {
    code: "openapi-tag",
    severity: "warning",
    message: `Two operations have the id ${id}`,
    labels: [{ at }, { at: first, text: "the first one" }],
    notes: ["An id has to be unique, so the document puts a number after one of them."],
    fixes: ["Give each handler an @operationId of its own."],
  };
}

export function unknownScheme(at: Location, name: string, meant: string | undefined): Diagnostic {
  const define = `Define it under components.securitySchemes, in the file that "openapi": { "base": … } names.`;
  return {
    code: "openapi-tag",
    severity: "warning",
    message: `There is no security scheme called ${name}`,
    labels: [{ at }],
    notes: ["The document refers to it all the same, and validators will refuse that."],
    fixes: meant ? [`Did you mean ${meant}?`, define] : [define],
  };
}

export function invalidBase(at: Location, path: string, why: string): Diagnostic {
  return {
    code: "openapi-base",
    severity: "error",
    message: `The base document ${path} ${why}`,
    labels: [{ at }],
    fixes: [
      'Make it a JSON or YAML file with one OpenAPI 3.1 object, such as { "info": { "title": "Pets" } }.',
    ],
  };
}

export function unloadableSchema(at: Location, name: string, why: string): Diagnostic {
  return {
    code: "openapi-schema",
    severity: "error",
    message: `The schema ${name} could not be loaded`,
    labels: [{ at }],
    notes: [why],
    fixes: [
      "Move the schema to a module that needs nothing else to be running, such as a database.",
      'Turn "runSchemas" off.',
    ],
  };
}

export function undescribedSchema(at: Location, name: string, why: string): Diagnostic {
  return {
    code: "openapi-schema",
    severity: "warning",
    message: `The rules of the schema ${name} are left out of the OpenAPI document`,
    labels: [{ at }],
    notes: [why],
    fixes: [
      "Use a schema that implements Standard JSON Schema. For Valibot, wrap it in toStandardJsonSchema.",
    ],
  };
}
