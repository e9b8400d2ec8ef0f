import type { Diagnostic } from "../diagnostic.js";

export function staleOutput(path: string, text: string, shown: string): Diagnostic {
  return {
    code: "stale-output",
    severity: "error",
    message: `${shown} is out of date`,
    labels: [{ at: { source: { path, text }, start: 0, end: /^.*/.exec(text)?.[0].length ?? 0 } }],
    fixes: ["Run `premap generate`."],
  };
}
