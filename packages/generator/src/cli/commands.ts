// The commands that build once and end. Each resolves to the process's exit status.

import { originForm } from "#runtime/http/target.js";
import { type Build, hasErrors } from "../build.js";
import { describePosition } from "../diagnostics/position.js";
import { UsageError } from "../diagnostics/usage-error.js";
import { relativePath } from "../model/paths.js";
import { compareWithBase, formatRemarks } from "./diff.js";
import { explainRequest, formatExplanation } from "./explain.js";
import { readBase } from "./read-base.js";
import { routesAsJson, routesAsTable } from "./routes.js";
import type { CommandOptions } from "./terminal/options.js";
import { printBuild, printFindings } from "./terminal/print.js";
import { buildWithProgress } from "./terminal/progress.js";

export interface ExplainArguments {
  readonly method: string;
  readonly target: string;
  readonly headers: readonly string[];
  readonly body: string | undefined;
}

const PROOF_CODES = [
  "ambiguous-mapping",
  "undecided-overlap",
  "unreachable-mapping",
  "unguarded-mapping",
  "undecided-guard",
];

export async function runBuild(
  mode: "generate" | "check",
  options: CommandOptions,
): Promise<number> {
  const result = await buildWithProgress(mode, options);
  printBuild(result, mode, options.format);
  return result.ok ? 0 : 1;
}

/**
 * The build as if its proofs held. A tie or an open route leaves every route in place, and is the very time
 * when people want to list the routes or have a request explained.
 */
function withoutProofs(result: Build): Build {
  const findings = result.findings.filter(({ code }) => !PROOF_CODES.includes(code));
  return { ...result, findings, ok: !hasErrors(findings) };
}

export async function runRoutes(options: CommandOptions): Promise<number> {
  const result = await buildWithProgress("inspect", options);
  const { plans, cwd } = result;
  const complete = withoutProofs(result).ok;
  if (complete && options.format !== "json") console.log(routesAsTable(plans, cwd));
  printFindings(result, options.format, routesAsJson(complete ? plans : [], cwd));
  return result.ok ? 0 : 1;
}

export async function runDiff(file: string, options: CommandOptions): Promise<number> {
  const base = readBase(file);
  const result = withoutProofs(await buildWithProgress("inspect", options));
  if (!result.ok) {
    printFindings(result, options.format, { changes: [] });
    return 1;
  }
  // The build's own warnings are for `check` to show.
  const difference = compareWithBase(base, result);
  const { findings, remarks } = difference;
  const text = formatRemarks(difference, Math.max(base.length, result.plans.length) > 1);
  if (options.format !== "json" && text !== "") console.log(text);
  printFindings({ ...result, findings }, options.format, { changes: remarks });
  return findings.length > 0 ? 1 : 0;
}

export async function runExplain(
  { method, target, headers, body }: ExplainArguments,
  options: CommandOptions,
): Promise<number> {
  const request = {
    method: method.toUpperCase(),
    target: originForm(target),
    headers: parseHeaders(headers),
    body,
  };
  if (!/^[A-Z-]+$/.test(request.method))
    throw new UsageError(
      `"${method}" is not an HTTP method. For example: premap explain GET /pets/7`,
    );
  if (!request.target.startsWith("/"))
    throw new UsageError(
      `The target "${target}" must start with a slash. For example: premap explain GET /pets/7`,
    );
  const result = withoutProofs(await buildWithProgress("inspect", options));
  const { plans, cwd, ok } = result;
  const explanations = (ok ? plans : []).map(({ config, routes }) => ({
    router: relativePath(cwd, config.out),
    ...explainRequest(routes, config, request, (at) => describePosition(at, cwd)),
  }));
  printFindings(result, options.format, { explanations });
  if (ok && options.format !== "json") {
    const texts = explanations.map((explanation) => {
      const heading = plans.length > 1 ? `${explanation.router}\n` : "";
      return heading + formatExplanation(explanation).trimEnd();
    });
    console.log(texts.join("\n\n"));
  }
  return ok ? 0 : 1;
}

/** Reads `-H` as curl does: `Name: value`, or `Name;` for an empty value. */
function parseHeaders(lines: readonly string[]): Record<string, string[]> {
  const headers = new Map<string, string[]>();
  for (const line of lines) {
    const [, name, value = ""] = /^([^\s:;]+)(?:\s*:(.*)|;)$/s.exec(line) ?? [];
    if (name === undefined)
      throw new UsageError(`The header "${line}" must be written as "Name: value".`);
    headers.set(name.toLowerCase(), [...(headers.get(name.toLowerCase()) ?? []), value.trim()]);
  }
  return Object.fromEntries(headers);
}
