// Faults of a file, or of the project as a whole.

import type { Location } from "../../model/location.js";
import type { Diagnostic } from "../diagnostic.js";
import { counted } from "../wording.js";

export function syntaxError(at: Location, message: string): Diagnostic {
  return {
    code: "syntax-error",
    severity: "error",
    message: message.replace(/\.$/, ""),
    labels: [{ at }],
    fixes: ["Correct the syntax. A file that does not parse could hide a handler."],
  };
}

export function invalidEncoding(at: Location): Diagnostic {
  return {
    code: "invalid-encoding",
    severity: "warning",
    message: "This file is not valid UTF-8",
    labels: [{ at, text: "the first character that could not be read" }],
    notes: [
      "Such characters are lost, so a path, a name or a literal type that has one will not match.",
    ],
    fixes: [
      "Save the file as UTF-8. If it is in Windows-1252, `iconv -f cp1252 -t utf-8` converts it.",
    ],
  };
}

export function noControllers(searched: string, fileCount: number): Diagnostic {
  return {
    code: "no-controllers",
    severity: "error",
    message: `Found no controller in ${searched} (${counted(fileCount, "file")})`,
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
