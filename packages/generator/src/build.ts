// One build, as the command line, the plugins and the exported functions all run it: load the
// configuration, compile, and then write the outputs or compare them with those on disk.

import type { BuildOptions } from "./api.js";
import { type Compilation, compile, type Progress } from "./compile.js";
import { loadConfig } from "./config/load-config.js";
import type { Finding } from "./diagnostics/findings.js";
import { staleOutput } from "./diagnostics/messages/project.js";
import { currentText, isSameText } from "./files/read-text.js";
import { writeFiles } from "./files/write-files.js";
import { type Config, outputsOf } from "./model/config.js";
import { absolutePath, relativePath } from "./model/paths.js";

/** `generate` writes the outputs, `check` compares them, and `inspect` does not look at them. */
export type Mode = "generate" | "check" | "inspect";

/** The result of a build. Paths are absolute. */
export interface Build extends Pick<Compilation, "plans" | "inputs"> {
  readonly cwd: string;
  readonly config: Config;
  readonly findings: readonly Finding[];
  /** Whether there are no errors. */
  readonly ok: boolean;
  /** The outputs whose text changed. */
  readonly written: readonly string[];
}

/** Runs one build. If there is any error, no output is touched. */
export async function build(
  mode: Mode,
  options: BuildOptions,
  progress?: Progress,
): Promise<Build> {
  const cwd = absolutePath(process.cwd(), options.cwd ?? ".");
  const config = loadConfig(options, cwd);
  const compilation = compile(config, cwd, progress);

  // An OpenAPI document needs the user's schemas run and its base read, which may find more errors.
  const isSound = (): boolean => !hasErrors(listFindings(compilation, options));
  const canEmit = !hasErrors(compilation.findings.list());
  let written: string[] = [];
  if (mode === "generate" && canEmit) {
    const outputs = await compilation.emit();
    if (isSound()) written = writeFiles(outputs, cwd);
  }
  if (mode === "check" && canEmit) {
    await compilation.loadDocumentSources();
    if (isSound()) await reportStaleOutputs(compilation, config, cwd);
  }
  const { plans, inputs } = compilation;
  const findings = listFindings(compilation, options);
  return { cwd, config, plans, inputs, findings, ok: !hasErrors(findings), written };
}

export function hasErrors(findings: readonly Finding[]): boolean {
  return findings.some(({ severity }) => severity === "error");
}

function listFindings({ findings }: Compilation, { warningsAsErrors }: BuildOptions): Finding[] {
  const all = findings.list();
  return warningsAsErrors ? all.map((finding) => ({ ...finding, severity: "error" })) : all;
}

/** An output that does not exist is not stale, since many projects keep theirs out of git. */
async function reportStaleOutputs(
  { emit, findings }: Compilation,
  config: Config,
  cwd: string,
): Promise<void> {
  let wanted: Map<string, string> | undefined;
  for (const router of config.routers) {
    const report = findings.reporterFor(router.out);
    for (const path of outputsOf(router)) {
      const current = currentText(path);
      if (current === undefined) continue;
      wanted ??= await emit();
      if (!isSameText(current, wanted.get(path) ?? ""))
        report(staleOutput(path, current, relativePath(cwd, path)));
    }
  }
}
