import { existsSync } from "node:fs";
import { posix } from "node:path";
import { relativePath } from "../../model/paths.js";
import { currentText } from "../../files/read-text.js";
import type { CommandOptions } from "../terminal/options.js";
import { CONFIG_FILE } from "../../config/load-config.js";
import { withValue } from "./edit-json.js";
import { controllerText, serverText, TSCONFIG } from "./starter-files.js";
import type { Survey } from "./survey.js";

/** A file's new text. One that exists keeps all that it has. */
export interface Change {
  readonly path: string;
  readonly text: string;
  /** What a file that exists gains. */
  readonly adds?: string;
}

export interface Changes {
  readonly changes: readonly Change[];
  /** What the scripts need, beside premap. */
  readonly tools: readonly string[];
  /** The script to run first. */
  readonly script: string;
}

export function planChanges(found: Survey, options: CommandOptions): Changes {
  const { cwd, manifest, tsconfig, sources } = found;
  const becomesModule = found.isEmpty && manifest.type === undefined;
  const server = found.usesPremap
    ? undefined
    : firstFree(sources, ["main.ts", "server.ts", "premap-server.ts"]);
  const isUsual = tsconfig === `${cwd}/tsconfig.json`;
  // Only a tsconfig of our own is known to emit something that Node can run, and where.
  const compiles = !existsSync(tsconfig) && isUsual && sources === `${cwd}/src`;

  const flags = (["config", "project"] as const).flatMap((flag) =>
    options[flag] === undefined ? [] : ` --${flag} ${argument(options[flag])}`,
  );
  const generate = `premap generate${flags.join("")}`;
  const runnerFlag = isUsual ? "" : `--tsconfig ${argument(relativePath(cwd, tsconfig))} `;
  const scripts: Record<string, string> = { generate, watch: `${generate} --watch` };
  if (compiles) scripts["build"] = `${generate} && tsc`;
  if (server !== undefined) {
    scripts["start"] = compiles
      ? `${generate} && tsc && node dist/${posix.basename(server, ".ts")}.js`
      : `${generate} && tsx ${runnerFlag}${argument(relativePath(cwd, server))}`;
  }
  const named = nameScripts(scripts, manifest.scripts ?? {});

  const awaits = becomesModule || manifest.type === "module";
  return {
    changes: [
      ...changeManifest(found, named, becomesModule),
      ...changeTsconfig(found),
      ...(server === undefined ? [] : addStarter(found, server, awaits)),
    ],
    tools:
      server === undefined && !compiles ? [] : [compiles ? "typescript" : "tsx", "@types/node"],
    script: named.get(scripts["start"] ?? generate) ?? "generate",
  };
}

function argument(text: string): string {
  return /^[\w./@-]+$/.test(text) ? text : JSON.stringify(text);
}

function firstFree(folder: string, names: readonly string[]): string | undefined {
  return names.map((name) => `${folder}/${name}`).find((path) => !existsSync(path));
}

/** The name of each command's script. One whose usual name is taken gets `premap:` in front. */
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
  { cwd, manifest }: Survey,
  scripts: ReadonlyMap<string, string>,
  becomesModule: boolean,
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

function changeTsconfig({ tsconfig: path, decorators }: Survey): Change[] {
  const current = currentText(path);
  if (current === undefined) return [{ path, text: TSCONFIG }];
  if (decorators !== "undecided") return [];
  const text = withValue(current, ["compilerOptions", "experimentalDecorators"], true, "first");
  return [{ path, text, adds: '"experimentalDecorators": true' }];
}

function addStarter(found: Survey, server: string, awaits: boolean): Change[] {
  const { sources, router, configFile, tsconfig } = found;
  const out = configFile === undefined ? `${sources}/router.gen.ts` : router.out;
  const starter = {
    runtime: found.runtime,
    legacyDecorators: found.decorators !== "standard",
    awaits,
    hasNodeTypes: found.hasNodeTypes,
    router: relativePath(sources, out)
      .replace(/^(?!\.\.\/)/, "./")
      .replace(/ts$/, "js"),
  };
  const changes: Change[] = [{ path: server, text: serverText(starter) }];
  const controller = firstFree(sources, ["hello-controller.ts", "premap-controller.ts"]);
  if (controller !== undefined)
    changes.unshift({ path: controller, text: controllerText(starter) });

  if (configFile === undefined && (out !== router.out || !found.included)) {
    const folder = posix.dirname(tsconfig);
    const config = {
      ...(!found.included && { controllers: `${relativePath(folder, sources)}/**` }),
      out: relativePath(folder, out),
    };
    changes.push({
      path: `${folder}/${CONFIG_FILE}`,
      text: `${JSON.stringify(config, undefined, 2)}\n`,
    });
  }
  return changes;
}
