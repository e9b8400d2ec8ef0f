// Warnings about what the OpenAPI document cannot say of a route.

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
