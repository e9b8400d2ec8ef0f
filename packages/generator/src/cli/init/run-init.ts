import { existsSync } from "node:fs";
import { writeFiles } from "../../files/write-files.js";
import { relativePath } from "../../model/paths.js";
import type { CommandOptions } from "../terminal/options.js";
import { printJson } from "../terminal/print.js";
import { type ExistingProject, inspectProject } from "./inspect-project.js";
import { type InitPlan, planChanges } from "./plan-changes.js";

const LOCKFILES = { pnpm: "pnpm-lock.yaml", yarn: "yarn.lock", bun: "bun.lock" };

/** Sets a project up, and says what to install and run next. It installs nothing itself. */
export function runInit(options: CommandOptions): number {
  const project = inspectProject(options);
  const plan = planChanges(project, options);
  const { cwd } = project;
  const written = writeFiles(new Map(plan.changes.map(({ path, text }) => [path, text])), cwd);
  const next = nextCommands(project, plan);
  if (options.format === "json") {
    printJson({ diagnostics: [], written: written.map((path) => relativePath(cwd, path)), next });
    return 0;
  }

  for (const { path, adds } of plan.changes) {
    const name = relativePath(cwd, path);
    console.log(adds === undefined ? `Created ${name}` : `Added ${adds} to ${name}`);
  }
  if (written.length === 0) console.log("The project is set up already.");
  if (project.decorators === "standard" && !project.usesPremap)
    console.log("The project has standard decorators, so parameters are marked by their types.");
  console.log(`\nNext:\n${next.map((command) => `  ${command}`).join("\n")}`);
  return 0;
}

function nextCommands(
  { cwd, manifest, runtime }: ExistingProject,
  { tools, script }: InitPlan,
): string[] {
  const [manager = "npm"] =
    Object.entries(LOCKFILES).find(([, file]) => existsSync(`${cwd}/${file}`)) ?? [];
  const declared = { ...manifest.dependencies, ...manifest.devDependencies };
  const install = (flag: string, names: readonly string[]): string[] => {
    const missing = names.filter((name) => !Object.hasOwn(declared, name));
    const verb = manager === "npm" ? "install" : "add";
    return missing.length > 0 ? [`${manager} ${verb} ${flag}${missing.join(" ")}`] : [];
  };
  // The single `premap` package is installed from git, so no command can be suggested for it.
  const usesScopedPackages = runtime !== "premap";
  return [
    ...install("", usesScopedPackages ? [runtime] : []),
    ...install("-D ", [...(usesScopedPackages ? ["@premap/generator"] : []), ...tools]),
    `${manager} ${script === "start" ? "" : "run "}${script}`,
  ];
}
