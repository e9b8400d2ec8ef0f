// Decides how a generated module spells its imports: of the runtime, and of the project's files.

import { posix } from "node:path";
import { VERSION } from "#runtime/router/version.js";
import { UsageError } from "../../diagnostics/usage-error.js";
import { type ImportEnding, outputsOf, type RouterConfig } from "../../model/config.js";
import type { ImportStyle } from "../../model/import-style.js";
import { relativePath } from "../../model/paths.js";
import { homeProjectOf } from "./home-project.js";
import { guessImportEnding, type ImportHabits } from "./import-ending.js";
import type { Project } from "./load-project.js";
import { packageOf, packageVersionOf, RUNTIME_PACKAGES } from "./packages.js";
import { specifiersOf } from "./specifiers.js";

/** The style for a router's module. */
export function importStyleOf(router: RouterConfig, project: Project): ImportStyle {
  const ending = router.importEnding ?? guessImportEnding(habitsAround(router.out, project));
  return {
    runtime: runtimeSpecifier(project),
    specifierOf: (file) => specifierOf(file, posix.dirname(router.out), ending),
  };
}

/** How a module in `folder` imports `file`. */
export function specifierOf(file: string, folder: string, ending: ImportEnding): string {
  // "pets.d.mts" has the stem "pets", is a declaration, and has the module letter "m".
  const [, stem = file, declaration, moduleLetter = ""] =
    /^(.*?)(\.d)?\.([cm]?)[jt]sx?$/.exec(file) ?? [];
  const relative = relativePath(folder, stem);
  const path = relative.startsWith("../") ? relative : `./${relative}`;
  if (ending === "ts" && declaration === undefined) return path + posix.extname(file);
  return ending === "none" && moduleLetter === "" ? path : `${path}.${moduleLetter}js`;
}

function habitsAround(out: string, project: Project): ImportHabits {
  const { tsconfig, sources } = homeProjectOf(out, project);
  return {
    tsconfig,
    folder: posix.dirname(project.config.project),
    imports: new Map(
      sources.map((file) => [file.fileName, specifiersOf(file).map(({ text }) => text)]),
    ),
    outputs: project.config.routers.flatMap(outputsOf),
  };
}

/** The name that the project imports the runtime by, which an alias may have changed. */
function runtimeSpecifier({ checker, program, sources }: Project): string {
  for (const specifier of sources.flatMap(specifiersOf)) {
    if (specifier.text.startsWith(".")) continue;
    const file = checker.getSymbolAtLocation(specifier)?.valueDeclaration?.getSourceFile().fileName;
    if (
      file !== undefined &&
      /\/(dist|src)\/index\.(d\.)?c?ts$/.test(file) &&
      RUNTIME_PACKAGES.includes(packageOf(file) ?? "")
    ) {
      requireSameVersion(specifier.text, file);
      return specifier.text;
    }
  }
  const viaLibrary = program
    .getSourceFiles()
    .flatMap(specifiersOf)
    .find(({ text }) => RUNTIME_PACKAGES.includes(text));
  return viaLibrary?.text ?? "@premap/runtime";
}

/** An older runtime may lack what the router imports, and then could not even say what is wrong. */
function requireSameVersion(specifier: string, runtimeFile: string): void {
  const installed = packageVersionOf(runtimeFile);
  if (installed === undefined || installed === VERSION) return;
  throw new UsageError(
    `The generator is version ${VERSION}, but ${specifier} is ${installed}. Install the same version of both.`,
  );
}
