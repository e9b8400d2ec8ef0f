import { existsSync } from "node:fs";
import { relativePath } from "../../model/paths.js";
import { writeFiles } from "../../files/write-files.js";
import type { CommandOptions } from "../terminal/options.js";
import { printJson } from "../terminal/print.js";
import { type Changes, planChanges } from "./plan-changes.js";
import { type Survey, survey } from "./survey.js";

const LOCKFILES = { pnpm: "pnpm-lock.yaml", yarn: "yarn.lock", bun: "bun.lock" };

/** Sets a project up, and says what to install and run next. It installs nothing itself. */
export function runInit(options: CommandOptions): number {
  const found = survey(options);
  const plan = planChanges(found, options);
  const { cwd } = found;
  const written = writeFiles(new Map(plan.changes.map(({ path, text }) => [path, text])), cwd);
  const next = nextCommands(found, plan);
  if (options.format === "json") {
    printJson({ diagnostics: [], written: written.map((path) => relativePath(cwd, path)), next });
    return 0;
  }

  for (const { path, adds } of plan.changes) {
    const name = relativePath(cwd, path);
    console.log(adds === undefined ? `Created ${name}` : `Added ${adds} to ${name}`);
  }
  if (written.length === 0) console.log("The project is set up already.");
  if (found.decorators === "standard" && !found.usesPremap)
    console.log("The project has standard decorators, so parameters are marked by their types.");
  console.log(`\nNext:\n${next.map((command) => `  ${command}`).join("\n")}`);
  return 0;
}

function nextCommands({ cwd, manifest, runtime }: Survey, { tools, script }: Changes): string[] {
  const [manager = "npm"] =
    Object.entries(LOCKFILES).find(([, file]) => existsSync(`${cwd}/${file}`)) ?? [];
  const declared = { ...manifest.dependencies, ...manifest.devDependencies };
  const install = (flag: string, names: readonly string[]): string[] => {
    const missing = names.filter((name) => !Object.hasOwn(declared, name));
    const verb = manager === "npm" ? "install" : "add";
    return missing.length > 0 ? [`${manager} ${verb} ${flag}${missing.join(" ")}`] : [];
  };
  // The package that holds both halves comes from a repository, not by its name.
  const halves = runtime !== "premap";
  return [
    ...install("", halves ? [runtime] : []),
    ...install("-D ", [...(halves ? ["@premap/generator"] : []), ...tools]),
    `${manager} ${script === "start" ? "" : "run "}${script}`,
  ];
}
