// With project references there are several tsconfigs, and a generated module belongs to one of
// them, its home project. That decides how it may import things. In a solution of `app` and `lib`,
// app/src/router.gen.ts imports app's classes from their sources, but a class in lib/src/pets.ts
// from lib/dist/pets.js, since only what `lib` has built will be there at run time.

import { posix } from "node:path";
import { ts } from "ts-morph";
import type { LinkedPackages } from "./linked-packages.js";
import { specifiersOf } from "./specifiers.js";

export interface HomeProject {
  readonly tsconfig: ts.ParsedCommandLine;
  /** The source files that belong to it. */
  readonly sources: readonly ts.SourceFile[];
  /** Whether a file belongs to a referenced project or to a package. */
  readonly isExternal: (file: ts.SourceFile) => boolean;
  /** The path to import an external file by. An installed package's file has none. */
  readonly importPathOf: (file: ts.SourceFile) => string | undefined;
}

/** All that was loaded. */
interface Loaded {
  readonly program: ts.Program;
  readonly tsconfigs: readonly ts.ParsedCommandLine[];
  readonly sources: readonly ts.SourceFile[];
  readonly linked: LinkedPackages;
}

/** The home project of the generated module at `out`. */
export function homeProjectOf(
  out: string,
  { program, tsconfigs, sources, linked }: Loaded,
): HomeProject {
  const home = tsconfigAround(out, tsconfigs);
  // Home comes last, so it wins a file that two projects list.
  const owners = new Map<string, ts.ParsedCommandLine>();
  for (const tsconfig of [...tsconfigs, home]) {
    for (const file of tsconfig.fileNames) owners.set(file, tsconfig);
  }
  const isExternal = (file: ts.SourceFile): boolean => {
    const owner = owners.get(file.fileName);
    return owner === undefined ? program.isSourceFileFromExternalLibrary(file) : owner !== home;
  };
  const ownSources = sources.filter((file) => !isExternal(file));

  const importPathOf = ({ fileName }: ts.SourceFile): string | undefined => {
    if (linked.has(fileName)) return linked.declarationOf(fileName);
    const owner = owners.get(fileName);
    if (owner === undefined) return fileName.includes("/node_modules/") ? undefined : fileName;
    const isUsedAsSource =
      owner.options.noEmit || home.options.paths || importsSourceOf(ownSources, owner);
    if (isUsedAsSource) return fileName;
    const built = ts.getOutputFileNames(owner, fileName, false);
    return built.find((file) => /\.[cm]?js$/.test(file)) ?? fileName;
  };
  return { tsconfig: home, sources: ownSources, isExternal, importPathOf };
}

/** The first project with a file in or under the folder of `out`, or else the first with any. */
function tsconfigAround(out: string, tsconfigs: Loaded["tsconfigs"]): ts.ParsedCommandLine {
  const folder = `${posix.dirname(out)}/`;
  return (
    tsconfigs.find(({ fileNames }) => fileNames.some((file) => file.startsWith(folder))) ??
    tsconfigs.find(({ fileNames }) => fileNames.length > 0) ??
    (tsconfigs[0] as ts.ParsedCommandLine)
  );
}

/** Whether any of the files imports a source of the other project by its path. */
function importsSourceOf(files: readonly ts.SourceFile[], other: ts.ParsedCommandLine): boolean {
  const stemOf = (path: string): string => path.replace(/\.[cm]?[jt]sx?$/, "");
  const stems = new Set(other.fileNames.map(stemOf));
  return files.some((file) =>
    specifiersOf(file).some(({ text }) =>
      stems.has(stemOf(posix.join(posix.dirname(file.fileName), text))),
    ),
  );
}
