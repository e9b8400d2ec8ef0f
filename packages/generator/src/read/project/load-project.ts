import { ts } from "ts-morph";
import { UsageError } from "../../diagnostics/usage-error.js";
import { type Config, outputsOf, type RouterConfig } from "../../model/config.js";
import { relativePath } from "../../model/paths.js";
import type { Context } from "./context.js";
import { createProgram } from "./create-program.js";
import { neighbourhoodOf, projectAt } from "./neighbourhood.js";
import { readTsconfig, withReferences } from "./read-tsconfig.js";
import { findReferences } from "./references.js";
import { findRuntimeNames } from "./runtime-names.js";
import { selectFiles } from "./select-files.js";

/** A project that has been loaded once, for all of its routers. */
export interface Project extends Omit<Context, "report" | "converters" | "referenceTo"> {
  readonly config: Config;
  readonly cwd: string;
  /** The tsconfig and those it references. */
  readonly tsconfigs: readonly ts.ParsedCommandLine[];
  /** The user's source files, referenced projects' included, in the order of their paths. */
  readonly sources: readonly ts.SourceFile[];
  /** The files that each router takes its controllers from. */
  readonly selections: ReadonlyMap<RouterConfig, ReadonlySet<string>>;
  /** The files that are in some selection. */
  readonly claimed: ReadonlySet<string>;
  /** How the module at a path imports things, which depends on the project that it is in. */
  readonly referencesAt: (out: string) => Context["referenceTo"];
}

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
  const program = createProgram({
    config: root,
    rootNames: [...roots].filter((file) => !outputs.has(file)),
    outputs,
  });
  const checker = program.getTypeChecker();

  const sources = program
    .getSourceFiles()
    .filter(({ isDeclarationFile, fileName }) => !isDeclarationFile && !fileName.endsWith(".json"))
    .filter(
      ({ fileName }) =>
        roots.has(fileName) || !relativePath(config.folder, fileName).includes("node_modules/"),
    )
    .sort((a, b) => (a.fileName < b.fileName ? -1 : 1));
  const isForeign = (file: ts.SourceFile): boolean =>
    !ownFiles.has(file.fileName) &&
    (referencedFiles.has(file.fileName) || program.isSourceFileFromExternalLibrary(file));
  const everything = sources.filter((file) => !isForeign(file)).map(({ fileName }) => fileName);
  const selections = new Map(
    [...globbed].map(([router, files]) => [router, new Set(files ?? everything)]),
  );

  const symbols = { program, checker, runtimeName: findRuntimeNames(checker) };
  const references = new Map<ts.ParsedCommandLine, Context["referenceTo"]>();
  const referencesAt = (out: string): Context["referenceTo"] => {
    const home = projectAt(out, tsconfigs);
    const found =
      references.get(home) ??
      findReferences(checker, neighbourhoodOf(home, { program, tsconfigs, sources }));
    references.set(home, found);
    return found;
  };
  const claimed = new Set([...selections.values()].flatMap((files) => [...files]));
  return {
    ...symbols,
    config,
    cwd,
    tsconfigs,
    sources,
    selections,
    claimed,
    referencesAt,
  };
}
