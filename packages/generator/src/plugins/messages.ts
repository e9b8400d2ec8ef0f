import { renderJson } from "../diagnostics/render-json.js";
import type { Outcome } from "../watch/outcome.js";

/** A build's diagnostics as the plain text that bundlers take. */
export interface Messages {
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
}

export function messagesOf(outcome: Outcome): Messages {
  if ("failure" in outcome) return { errors: [(outcome.failure as Error).message], warnings: [] };
  const { findings, cwd } = outcome.build;
  const texts = (severity: string): string[] =>
    findings
      .filter((finding) => finding.severity === severity)
      .map((finding) => renderJson(finding, cwd).text);
  return { errors: texts("error"), warnings: texts("warning") };
}
