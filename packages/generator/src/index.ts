import type { BuildOptions, BuildResult } from "./api.js";
import { build, type Build } from "./build.js";
import { renderJson } from "./diagnostics/render-json.js";
import { relativePath } from "./model/paths.js";

export type { BuildOptions, BuildResult, ReportedDiagnostic } from "./api.js";
export { UsageError } from "./diagnostics/usage-error.js";

function resultOf({ ok, findings, written, cwd }: Build): BuildResult {
  return {
    ok,
    diagnostics: findings.map((finding) => renderJson(finding, cwd)),
    written: written.map((path) => relativePath(cwd, path)),
  };
}

/**
 * Does what `premap generate` does, and prints nothing. Faults in the code are in the result; a
 * wrong configuration rejects with a `UsageError`.
 */
export async function generate(options: BuildOptions = {}): Promise<BuildResult> {
  return resultOf(await build("generate", options));
}

/** Does what `premap check` does: it writes nothing, and an output that is out of date is an error. */
export async function check(options: BuildOptions = {}): Promise<BuildResult> {
  return resultOf(await build("check", options));
}
