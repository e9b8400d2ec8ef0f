import { posix } from "node:path";
import type { ts } from "ts-morph";
import { absolutePath } from "../../model/paths.js";
import type { Project } from "./load-project.js";

/** What a project's outputs depend on. Installed packages are left out. */
export interface Inputs {
  /** The sources, tsconfigs and base documents that were read. */
  readonly files: readonly string[];
  /** The folders in which, at any depth, a new file may join the project. */
  readonly roots: readonly string[];
  /** The folders that the project's compiler writes to. */
  readonly outDirs: readonly string[];
}

export function listInputs({ program, tsconfigs, config }: Project): Inputs {
  const tsconfigFiles = tsconfigs.flatMap(({ options }) => {
    const { fileName, extendedSourceFiles = [] } = options["configFile"] as ts.TsConfigSourceFile;
    return [fileName, ...extendedSourceFiles];
  });
  const globs = config.routers.flatMap(({ controllers = [] }) => controllers);
  const bases = config.routers.flatMap(({ openapiBase }) => openapiBase ?? []);
  return {
    files: [
      ...program.getSourceFiles().map(({ fileName }) => fileName),
      ...tsconfigFiles,
      ...bases,
    ].filter((file) => !posix.relative(config.folder, file).includes("node_modules/")),
    roots: [
      ...tsconfigs.flatMap(({ wildcardDirectories = {} }) => Object.keys(wildcardDirectories)),
      ...globs
        .filter((glob) => !glob.startsWith("!"))
        .map((glob) => absolutePath(config.folder, baseFolderOf(glob))),
    ],
    outDirs: tsconfigs.flatMap(({ options }) => options.outDir ?? []),
  };
}

/** The part before the first wildcard or the file's name: `src/web/*-api.ts` gives `src/web/`. */
function baseFolderOf(glob: string): string {
  return glob.replace(/[^/\\]*([*?{].*|\.[cm]?tsx?)$/, "");
}
