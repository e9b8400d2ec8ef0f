import { ts } from "ts-morph";
import { UsageError } from "../../diagnostics/usage-error.js";
import { type Config, outputsOf, type RouterConfig } from "../../model/config.js";
import { relativePath } from "../../model/paths.js";
import type { Context } from "./context.js";
import { createProgram } from "./create-program.js";
import { LinkedPackages } from "./linked-packages.js";
import { readTsconfig, withReferences } from "./read-tsconfig.js";
import { findRuntimeNames } from "./runtime-names.js";
import { selectFiles } from "./select-files.js";

/** A project that has been loaded once, for all of its routers. */
export interface Project extends Omit<
  Context,
  "report" | "properties" | "converters" | "referenceTo"
> {
  readonly config: Config;
  readonly cwd: string;
  /** The tsconfig and those it references. */
  readonly tsconfigs: readonly ts.ParsedCommandLine[];
  /** The user's source files, referenced projects' included, in the order of their paths. */
  readonly sources: readonly ts.SourceFile[];
  readonly linked: LinkedPackages;
  /** The files that each router takes its controllers from. */
  readonly selections: ReadonlyMap<RouterConfig, ReadonlySet<string>>;
}

/** Loads the tsconfig's files, and those that the routers' `controllers` globs add. */
export function loadProject(config: Config, cwd: string): Project {
  if (!ts.sys.fileExists(config.project)) {
    throw new UsageError(
      `There is no ${relativePath(cwd, config.project)}. Name the tsconfig with --project, or run \`premap init\` to make one.`,
    );
  }
  const root = readTsconfig(config.project, cwd);
  const tsconfigs = withReferences(root, cwd);
  const outputs = new Set(config.routers.flatMap(outputsOf));
  const globbed = new Map(
    config.routers.map((router) => [
      router,
      router.controllers && selectFiles(router.controllers, config.folder),
    ]),
  );

  // A tsconfig with no files of its own stands for the projects that it references.
  const ownFiles = new Set(
    (root.fileNames.length > 0 ? [root] : tsconfigs).flatMap(({ fileNames }) => fileNames),
  );
  const referencedFiles = new Set(tsconfigs.flatMap(({ fileNames }) => fileNames));
  const roots = new Set([...ownFiles, ...[...globbed.values()].flatMap((files) => files ?? [])]);
  const linked = new LinkedPackages(new Set([...roots, ...referencedFiles]));
  const program = createProgram({
    linked,
    config: root,
    rootNames: [...roots].filter((file) => !outputs.has(file)),
    folder: config.folder,
    outputs,
    describesApi: config.routers.some(({ client, openapi }) => (client ?? openapi) !== undefined),
  });
  const checker = program.getTypeChecker();

  const sources = program
    .getSourceFiles()
    .filter(({ isDeclarationFile, fileName }) => !isDeclarationFile && !fileName.endsWith(".json"))
    // A linked package is read for its types. Its classes are no components of this project.
    .filter(({ fileName }) => !linked.has(fileName))
    .filter(
      ({ fileName }) =>
        roots.has(fileName) || !relativePath(config.folder, fileName).includes("node_modules/"),
    )
    .sort((a, b) => (a.fileName < b.fileName ? -1 : 1));
  // A router without globs takes the project's own files, but not those that it merely imports
  // from a referenced project or a linked package.
  const isExternal = (file: ts.SourceFile): boolean =>
    !ownFiles.has(file.fileName) &&
    (referencedFiles.has(file.fileName) || program.isSourceFileFromExternalLibrary(file));
  const defaultSelection = sources
    .filter((file) => !isExternal(file))
    .map(({ fileName }) => fileName);
  const selections = new Map(
    [...globbed].map(([router, files]) => [router, new Set(files ?? defaultSelection)]),
  );

  const runtimeName = findRuntimeNames(checker);
  return { program, checker, runtimeName, config, cwd, tsconfigs, sources, selections, linked };
}
