// Faults of a file, or of the project as a whole.

import type { Location } from "../../model/location.js";
import type { Diagnostic } from "../diagnostic.js";

export function syntaxError(at: Location, message: string): Diagnostic {
  return {
    code: "syntax-error",
    severity: "error",
    message: message.replace(/\.$/, ""),
    labels: [{ at }],
    fixes: ["Correct the syntax. A file that does not parse could hide a handler."],
  };
}

export function noControllers(searched: string, fileCount: number): Diagnostic {
  return {
    code: "no-controllers",
    severity: "error",
    message: `Found no controller in ${searched} (${fileCount} ${fileCount === 1 ? "file" : "files"})`,
    labels: [],
    fixes: [
      'Mark an exported class with @RestController or @Controller from "@premap/runtime".',
      'Check the tsconfig\'s "include", and "controllers" in premap.config.json.',
    ],
  };
}

export function staleOutput(path: string, text: string, shown: string): Diagnostic {
  return {
    code: "stale-output",
    severity: "error",
    message: `${shown} is out of date`,
    labels: [{ at: { source: { path, text }, start: 0, end: /^.*/.exec(text)?.[0].length ?? 0 } }],
    fixes: ["Run `premap generate`."],
  };
}
