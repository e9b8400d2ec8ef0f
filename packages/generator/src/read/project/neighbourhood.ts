import { posix } from "node:path";
import { ts } from "ts-morph";
import type { Project } from "./load-project.js";
import { type Neighbourhood, specifiersOf } from "./references.js";

/** The project that has the files nearest to a generated module. */
export function projectAt(out: string, tsconfigs: Project["tsconfigs"]): ts.ParsedCommandLine {
  const folder = posix.dirname(out);
  const owner = tsconfigs.find(({ fileNames }) =>
    fileNames.some((file) => file.startsWith(`${folder}/`)),
  );
  return (
    owner ??
    tsconfigs.find(({ fileNames }) => fileNames.length > 0) ??
    (tsconfigs[0] as ts.ParsedCommandLine)
  );
}

export function neighbourhoodOf(
  home: ts.ParsedCommandLine,
  { program, tsconfigs, sources }: Pick<Project, "program" | "tsconfigs" | "sources">,
): Neighbourhood {
  const owners = new Map(
    [...tsconfigs, home].flatMap((project) =>
      project.fileNames.map((file) => [file, project] as const),
    ),
  );
  const isForeign = (file: ts.SourceFile): boolean => {
    const owner = owners.get(file.fileName);
    return owner === undefined ? program.isSourceFileFromExternalLibrary(file) : owner !== home;
  };
  const own = sources.filter((file) => !isForeign(file));

  const stem = (path: string): string => path.replace(/\.[cm]?[jt]sx?$/, "");
  const importsSourceOf = ({ fileNames }: ts.ParsedCommandLine): boolean => {
    const stems = new Set(fileNames.map(stem));
    return own.some((file) =>
      specifiersOf(file).some(({ text }) =>
        stems.has(stem(posix.join(posix.dirname(file.fileName), text))),
      ),
    );
  };
  // At run time there may be only what the other project has built, unless its source is in use.
  const reach = ({ fileName }: ts.SourceFile): string | undefined => {
    const owner = owners.get(fileName);
    if (owner === undefined) return fileName.includes("/node_modules/") ? undefined : fileName;
    if (owner.options.noEmit || home.options.paths || importsSourceOf(owner)) return fileName;
    return (
      ts.getOutputFileNames(owner, fileName, false).find((file) => /\.[cm]?js$/.test(file)) ??
      fileName
    );
  };
  return { own, isForeign, reach };
}
