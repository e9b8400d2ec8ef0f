import type { BuildOptions } from "./api.js";
import { loadConfig } from "./config/load-config.js";
import { type Compilation, compile, type Extras } from "./compile.js";
import type { Finding } from "./diagnostics/findings.js";
import { staleOutput } from "./diagnostics/messages/project.js";
import { type Config, outputsOf } from "./model/config.js";
import { absolutePath, relativePath } from "./model/paths.js";
import { currentText, isSameText } from "./files/read-text.js";
import { writeFiles } from "./files/write-files.js";

/** `inspect` compiles, and leaves the outputs out of it. */
export type Mode = "generate" | "check" | "inspect";

export interface Build extends Pick<Compilation, "plans" | "inputs"> {
  readonly cwd: string;
  readonly config: Config;
  readonly findings: readonly Finding[];
  readonly ok: boolean;
  readonly written: readonly string[];
}

/** Compiles, and then writes or compares the outputs. With any error, none is touched. */
export async function build(
  mode: Mode,
  options: BuildOptions,
  extras: Extras = {},
): Promise<Build> {
  const cwd = absolutePath(process.cwd(), options.cwd ?? ".");
  const config = loadConfig(options, cwd);
  const { plans, inputs, findings, emit } = compile(config, cwd, extras);
  const list = (): Finding[] =>
    findings
      .list()
      .map((finding) => (options.warningsAsErrors ? { ...finding, severity: "error" } : finding));
  const isOk = (): boolean => list().every(({ severity }) => severity !== "error");

  let written: string[] = [];
  if (mode === "generate" && isOk()) written = writeFiles(await emit(), cwd);
  if (
    mode === "check" &&
    isOk() &&
    config.routers.flatMap(outputsOf).some((path) => currentText(path) !== undefined)
  ) {
    const outputs = await emit();
    for (const router of config.routers) {
      for (const path of outputsOf(router)) {
        const current = currentText(path);
        if (current === undefined || isSameText(current, outputs.get(path) ?? "")) continue;
        findings.reporterFor(router.out)(staleOutput(path, current, relativePath(cwd, path)));
      }
    }
  }
  return { cwd, config, plans, inputs, findings: list(), ok: isOk(), written };
}
