import type { Build } from "../../build.js";
import { renderGithub } from "../../diagnostics/render-github.js";
import { renderJson } from "../../diagnostics/render-json.js";
import { coloured, type Paint, plain, renderPretty } from "../../diagnostics/render-pretty.js";
import { UsageError } from "../../diagnostics/usage-error.js";
import { plural } from "../../diagnostics/wording.js";
import { absolutePath, relativePath } from "../../model/paths.js";
import type { Format } from "./options.js";

/** Colours for a terminal that wants them, and otherwise plain text. */
function paintFor(stream: NodeJS.WriteStream): Paint {
  return stream.isTTY && !process.env["NO_COLOR"] && process.env["TERM"] !== "dumb"
    ? coloured
    : plain;
}

/** Such as `1,011 routes`. */
function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en-US")} ${plural(amount, noun)}`;
}

/**
 * Indents for a terminal. A program that reads the output gets one line, so that it can tell one
 * build of `--watch` from the next. That line is all ASCII, since PowerShell's `>` decodes it by the
 * console's code page.
 */
export function printJson(value: object): void {
  const escape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  if (process.stdout.isTTY) console.log(JSON.stringify(value, undefined, 2));
  else console.log(JSON.stringify(value).replace(/[^ -~]/g, escape));
}

/** Prints a build's diagnostics. As JSON, they and `more` are the one object on standard output. */
export function printFindings({ findings, cwd }: Build, format: Format, more: object = {}): void {
  if (format === "json") {
    printJson({ diagnostics: findings.map((finding) => renderJson(finding, cwd)), ...more });
    return;
  }
  const paint = paintFor(process.stderr);
  // GitHub wants paths from the root of the repository, which may be above the project.
  const workspace = absolutePath(cwd, process.env["GITHUB_WORKSPACE"] ?? ".");
  const root = relativePath(workspace, cwd).startsWith("..") ? cwd : workspace;
  for (const finding of findings) {
    if (format === "github") console.log(renderGithub(finding, root));
    else console.error(`${renderPretty(finding, cwd, paint)}\n`);
  }
  const totals = (["error", "warning"] as const).flatMap((severity) => {
    const amount = findings.filter((finding) => finding.severity === severity).length;
    return amount > 0 ? [paint(severity, count(amount, severity))] : [];
  });
  if (totals.length > 0) console.error(`Found ${totals.join(" and ")}.`);
}

/** Prints the result of `generate` or `check`. */
export function printBuild(build: Build, mode: "generate" | "check", format: Format): void {
  const { cwd, ok, plans, written } = build;
  printFindings(
    build,
    format,
    mode === "generate" ? { written: written.map((path) => relativePath(cwd, path)) } : {},
  );
  if (format === "json") return;
  if (!ok && mode === "generate") console.error("Nothing was written.");
  if (!ok) return;
  for (const { config, routes } of plans) {
    const generated = written.includes(config.out) ? "Wrote" : "Unchanged:";
    const state = mode === "check" ? "Checked" : generated;
    console.log(`${state} ${relativePath(cwd, config.out)} (${count(routes.length, "route")})`);
    for (const path of [config.client, config.openapi])
      if (path && written.includes(path)) console.log(`Wrote ${relativePath(cwd, path)}`);
  }
}

/** Prints why a command could not run at all, and gives the exit status. */
export function printFailure(error: unknown, format: Format): number {
  const isUsage = error instanceof UsageError;
  const cause = error instanceof Error ? error.message : String(error);
  const message = isUsage
    ? cause
    : `premap failed, which is a fault in premap itself: ${cause}\nSet PREMAP_DEBUG=1 for the details to report.`;
  const code = isUsage ? "usage" : "internal-error";
  if (format === "json")
    printJson({ diagnostics: [{ code, severity: "error", message, handlers: [] }] });
  if (format === "github")
    console.log(renderGithub({ code, severity: "error", message, labels: [], fixes: [] }, "."));
  console.error(`${paintFor(process.stderr)("error", "error")}: ${message}`);
  if (!isUsage && process.env["PREMAP_DEBUG"]) console.error(error);
  return isUsage ? 2 : 1;
}
