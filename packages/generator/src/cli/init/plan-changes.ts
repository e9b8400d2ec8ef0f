// The second step of `premap init`: decides what to add. No file is ever replaced, so a file or a
// script whose usual name is taken gets another: `main.ts` becomes `server.ts`, and the script
// `start` becomes `premap:start`.

import { existsSync, readdirSync } from "node:fs";
import { posix } from "node:path";
import { CONFIG_FILE } from "../../config/load-config.js";
import { UsageError } from "../../diagnostics/usage-error.js";
import { currentBytes, currentText, isUtf8File } from "../../files/read-text.js";
import { relativePath } from "../../model/paths.js";
import { specifierOf } from "../../read/project/import-style.js";
import type { CommandOptions } from "../terminal/options.js";
import { withValue } from "./edit-json.js";
import type { ExistingProject } from "./inspect-project.js";
import { controllerText, serverText, TSCONFIG } from "./starter-files.js";

/** A file's new text. If the file exists, the text only adds to it. */
export interface Change {
  readonly path: string;
  readonly text: string;
  /** For a file that exists, what is added, in words. */
  readonly adds?: string;
}

export interface InitPlan {
  readonly changes: readonly Change[];
  /** The packages that the scripts need, beside premap. */
  readonly tools: readonly string[];
  /** The script to run first. */
  readonly script: string;
}

export function planChanges(project: ExistingProject, options: CommandOptions): InitPlan {
  const { cwd, manifest, tsconfig, sources } = project;
  const server = project.usesPremap ? undefined : unusedPath(project, "main", "server");
  const isDefaultTsconfig = tsconfig === `${cwd}/tsconfig.json`;
  // Only a tsconfig of our own is known to emit something that Node can run, and where.
  const buildsWithTsc = !existsSync(tsconfig) && isDefaultTsconfig && sources === `${cwd}/src`;

  const flags = (["config", "project"] as const).flatMap((flag) =>
    options[flag] === undefined ? [] : ` --${flag} ${shellArgument(options[flag])}`,
  );
  const generate = `premap generate${flags.join("")}`;
  const runnerFlag = isDefaultTsconfig
    ? ""
    : `--tsconfig ${shellArgument(relativePath(cwd, tsconfig))} `;
  const scripts: Record<string, string> = { generate, watch: `${generate} --watch` };
  if (buildsWithTsc) scripts["build"] = `${generate} && tsc`;
  if (server !== undefined) {
    scripts["start"] = buildsWithTsc
      ? `${generate} && tsc && node dist/${posix.basename(server, ".ts")}.js`
      : `${generate} && tsx ${runnerFlag}${shellArgument(relativePath(cwd, server))}`;
  }
  const named = nameScripts(scripts, manifest.scripts ?? {});

  const changes = [
    ...changeManifest(project, named),
    ...changeTsconfig(project),
    ...(server === undefined ? [] : addStarter(project, server)),
  ];
  for (const { path } of changes) requireUtf8(path, cwd);
  return {
    changes,
    tools:
      server === undefined && !buildsWithTsc
        ? []
        : [buildsWithTsc ? "typescript" : "tsx", "@types/node"],
    script: named.get(scripts["start"] ?? generate) ?? "generate",
  };
}

function shellArgument(text: string): string {
  return /^[\w./@-]+$/.test(text) ? text : JSON.stringify(text);
}

/** Editing a file of another encoding would garble it. */
function requireUtf8(path: string, cwd: string): void {
  const bytes = currentBytes(path);
  if (bytes === undefined || isUtf8File(bytes)) return;
  throw new UsageError(
    `${relativePath(cwd, path)} is not UTF-8, so it cannot be edited safely. Save it as UTF-8, and run \`premap init\` again.`,
  );
}

/**
 * The path of a new source, by its usual name if that is free. `main` is taken by main.tsx,
 * main.d.ts and main.js, which a main.ts would hide from tsc, by a folder main/, whose imports it
 * would capture, and by Main.ts, which is the same file on some systems.
 */
function unusedPath({ sources, modules }: ExistingProject, usual: string, other: string): string {
  const entries = existsSync(sources) ? readdirSync(sources) : [];
  const taken = new Set(
    entries.map((name) => name.toLowerCase().replace(/(\.d)?\.[cm]?[jt]sx?$/, "")),
  );
  let name = [usual, other].find((one) => !taken.has(one)) ?? `${other}-2`;
  for (let number = 3; taken.has(name); number++) name = `${other}-${number}`;
  return `${sources}/${name}${modules.extension}`;
}

/** The name of the script for each command. A script whose usual name is taken gets `premap:` in front. */
function nameScripts(
  wanted: Readonly<Record<string, string>>,
  existing: Readonly<Record<string, string>>,
): Map<string, string> {
  return new Map(
    Object.entries(wanted).map(([name, command]) => [
      command,
      (existing[name] ?? command) === command ? name : `premap:${name}`,
    ]),
  );
}

function changeManifest(
  { cwd, manifest, modules: { becomesModule } }: ExistingProject,
  scripts: ReadonlyMap<string, string>,
): Change[] {
  const path = `${cwd}/package.json`;
  const added = [...scripts].filter(([, name]) => manifest.scripts?.[name] === undefined);
  const current = currentText(path);
  let text = current ?? '{\n  "private": true\n}\n';
  if (becomesModule) text = withValue(text, ["type"], "module");
  for (const [command, name] of added) text = withValue(text, ["scripts", name], command);
  const adds = [
    ...(becomesModule ? ['"type": "module"'] : []),
    ...(added.length > 0 ? [`scripts ${added.map(([, name]) => name).join(", ")}`] : []),
  ].join(" and ");
  return text === current ? [] : [{ path, text, ...(current !== undefined && { adds }) }];
}

function changeTsconfig({ tsconfig: path, decorators }: ExistingProject): Change[] {
  const current = currentText(path);
  if (current === undefined) return [{ path, text: TSCONFIG }];
  if (decorators !== "undecided") return [];
  const text = withValue(current, ["compilerOptions", "experimentalDecorators"], true, "first");
  return [{ path, text, adds: '"experimentalDecorators": true' }];
}

function addStarter(project: ExistingProject, server: string): Change[] {
  const { sources, router, configFile, tsconfig, modules } = project;
  const out = configFile === undefined ? `${sources}/router.gen${modules.extension}` : router.out;
  const starter = {
    runtime: project.runtime,
    legacyDecorators: project.decorators !== "standard",
    hasTopLevelAwait: modules.hasTopLevelAwait,
    hasNodeTypes: project.hasNodeTypes,
    router: specifierOf(out, sources, project.importEnding),
  };
  const controller = unusedPath(project, "hello-controller", "premap-controller");
  const changes: Change[] = [
    { path: controller, text: controllerText(starter) },
    { path: server, text: serverText(starter) },
  ];

  if (configFile === undefined && (out !== router.out || !project.included)) {
    const folder = posix.dirname(tsconfig);
    const config = {
      ...(!project.included && { controllers: `${relativePath(folder, sources)}/**` }),
      out: relativePath(folder, out),
    };
    changes.push({
      path: `${folder}/${CONFIG_FILE}`,
      text: `${JSON.stringify(config, undefined, 2)}\n`,
    });
  }
  return changes;
}
