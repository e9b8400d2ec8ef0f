import type { ReportedDiagnostic } from "../api.js";
import { relativePath } from "../model/paths.js";
import type { Finding } from "./findings.js";
import { ownPositionOf, positionOf } from "./position.js";
import { plain, renderPretty } from "./render-pretty.js";

/** A finding as `--format json` and the exported functions give it. */
export function renderJson(finding: Finding, cwd: string): ReportedDiagnostic {
  const {
    code,
    severity,
    message,
    labels: [, ...others],
    notes = [],
    fixes,
    handlers = [],
    example,
  } = finding;
  return {
    code,
    severity,
    message,
    router: relativePath(cwd, finding.router),
    ...ownPositionOf(finding, cwd),
    handlers,
    ...(example && { example }),
    related: others.map(({ at, text = "" }) => ({ ...positionOf(at, cwd), message: text })),
    notes,
    fixes,
    text: renderPretty(finding, cwd, plain),
  };
}
