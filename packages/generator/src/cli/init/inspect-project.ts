// The first step of `premap init`: finds out what the folder holds already, and changes nothing.

import { existsSync, readdirSync } from "node:fs";
import { posix } from "node:path";
import type { BuildOptions } from "../../api.js";
import { loadConfig } from "../../config/load-config.js";
import { UsageError } from "../../diagnostics/usage-error.js";
import { isSkippedFolder } from "../../files/folders.js";
import { currentText } from "../../files/read-text.js";
import type { ImportEnding, RouterConfig } from "../../model/config.js";
import { isObject } from "../../model/is-object.js";
import { absolutePath, relativePath } from "../../model/paths.js";
import { guessImportEnding, specifiersIn } from "../../read/project/import-ending.js";
import { chooseModuleSetup, type ModuleSetup } from "../../read/project/module-setup.js";
import { readTsconfig } from "../../read/project/read-tsconfig.js";
import { selectFiles } from "../../read/project/select-files.js";

export interface Manifest {
  readonly type?: string;
  readonly scripts?: Readonly<Record<string, string>>;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
}

/** What `init` finds in a folder. Paths are absolute. */
export interface ExistingProject {
  readonly cwd: string;
  readonly manifest: Manifest;
  readonly runtime: "premap" | "@premap/runtime";
  readonly tsconfig: string;
  /** The configuration file, if there is one. */
  readonly configFile: string | undefined;
  readonly router: RouterConfig;
  /** The folder that new sources belong in. */
  readonly sources: string;
  /** Whether the tsconfig takes in a file that is added there. */
  readonly included: boolean;
  readonly modules: ModuleSetup;
  /** The ending that relative imports need. */
  readonly importEnding: ImportEnding;
  /** Whether the tsconfig names Node's types, as the one that `init` writes does. */
  readonly hasNodeTypes: boolean;
  readonly usesPremap: boolean;
  /** `standard` if the project has chosen those, by its tsconfig or by using them. */
  readonly decorators: "legacy" | "standard" | "undecided";
}

export function inspectProject(options: BuildOptions): ExistingProject {
  const cwd = absolutePath(process.cwd(), options.cwd ?? ".");
  const manifest = readManifest(cwd);
  const config = loadConfig(options, cwd);
  const router = config.routers[0] as RouterConfig;
  const parsed = existsSync(config.project) ? readTsconfig(config.project, cwd) : undefined;
  if (parsed?.projectReferences?.length && parsed.fileNames.length === 0) {
    throw new UsageError(
      "The tsconfig only refers to other projects. Name the server's with `premap init --project`.",
    );
  }

  const { compilerOptions = {} } = (parsed?.raw ?? {}) as { compilerOptions?: unknown };
  if (!isObject(compilerOptions))
    throw new UsageError(
      `${relativePath(cwd, config.project)}: "compilerOptions" must be an object.`,
    );

  const files = parsed?.fileNames ?? selectFiles(["src"], cwd);
  const textOf = new Map(files.map((file) => [file, currentText(file) ?? ""]));
  const texts = [...textOf.values()];
  const habits = parsed && {
    tsconfig: parsed,
    folder: posix.dirname(config.project),
    imports: new Map([...textOf].map(([file, text]) => [file, specifiersIn(text)])),
    outputs: [],
  };
  const routerFolder = posix.dirname(router.out);
  const folders = parsed ? Object.keys(parsed.wildcardDirectories ?? {}) : [routerFolder];
  const includesRouter = folders.some((folder) => `${routerFolder}/`.startsWith(`${folder}/`));
  return {
    cwd,
    manifest,
    runtime: runtimeFor(manifest),
    tsconfig: config.project,
    configFile: config.file,
    router,
    sources: includesRouter ? routerFolder : (folders[0] ?? routerFolder),
    included: folders.length > 0,
    modules: chooseModuleSetup(parsed?.options, manifest.type, !hasCode(cwd)),
    importEnding: router.importEnding ?? (habits ? guessImportEnding(habits) : "js"),
    hasNodeTypes: parsed === undefined || parsed.options.types?.includes("node") === true,
    usesPremap: texts.some((text) => /["'](premap|@premap\/runtime)["']/.test(text)),
    decorators: parsed ? decoratorsIn(parsed.options.experimentalDecorators, texts) : "undecided",
  };
}

function decoratorsIn(
  experimentalDecorators: boolean | undefined,
  texts: readonly string[],
): ExistingProject["decorators"] {
  if (experimentalDecorators !== undefined) return experimentalDecorators ? "legacy" : "standard";
  const usesDecorators = texts.some((text) => /^\s*@[A-Za-z_$]/m.test(text));
  return usesDecorators ? "standard" : "undecided";
}

function readManifest(cwd: string): Manifest {
  try {
    const text = currentText(`${cwd}/package.json`)?.replace(/^\ufeff/, "") ?? "{}";
    const manifest: unknown = JSON.parse(text);
    if (!isObject(manifest)) throw new Error("It must hold one object.");
    const { scripts = {} } = manifest;
    if (!isObject(scripts)) throw new Error('"scripts" must be an object.');
    return manifest;
  } catch (error) {
    throw new UsageError(`package.json cannot be read: ${(error as Error).message}`);
  }
}

function hasCode(folder: string): boolean {
  return readdirSync(folder, { withFileTypes: true }).some((entry) =>
    entry.isDirectory()
      ? !isSkippedFolder(entry.name) && hasCode(`${folder}/${entry.name}`)
      : /\.[cm]?[jt]sx?$/.test(entry.name),
  );
}

/** The package that the project depends on, or else the one that this command came in. */
function runtimeFor({ dependencies, devDependencies }: Manifest): ExistingProject["runtime"] {
  const declared = { ...dependencies, ...devDependencies };
  if ("@premap/runtime" in declared) return "@premap/runtime";
  const runsFromRootPackage = import.meta.url.includes("/node_modules/premap/");
  return "premap" in declared || runsFromRootPackage ? "premap" : "@premap/runtime";
}
