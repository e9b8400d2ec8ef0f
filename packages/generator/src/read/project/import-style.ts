// Decides how a generated module spells its imports, so that they resolve as the project's own do.
// The file src/pets.ts may have to be "./pets.js" (NodeNext), or "./pets.ts" (where Node runs the
// sources), or "./pets" (a bundler). Where the tsconfig leaves a choice, the module follows what
// most of the project's own imports do.

import { posix } from "node:path";
import { ts } from "ts-morph";
import { VERSION } from "#runtime/router/version.js";
import { UsageError } from "../../diagnostics/usage-error.js";
import type { ImportStyle } from "../../model/import-style.js";
import { relativePath } from "../../model/paths.js";
import { type HomeProject, homeProjectOf } from "./home-project.js";
import type { Project } from "./load-project.js";
import { packageOf, packageVersionOf, RUNTIME_PACKAGES } from "./runtime-names.js";
import { specifiersOf } from "./specifiers.js";

/** In order of preference, when the project uses several equally often. */
const ENDINGS = ["js", "ts", "none"] as const;
type Ending = (typeof ENDINGS)[number];

/** The style for the generated module at `out`. */
export function importStyleAt(out: string, project: Project): ImportStyle {
  const home = homeProjectOf(out, project);
  const ownImports = handwrittenSources(home, project).flatMap(specifiersOf);
  const ending = endingFor(home.tsconfig.options, usualEnding(ownImports));
  return {
    runtime: runtimeSpecifier(project),
    specifierOf(file): string {
      // "pets.d.mts" has the stem "pets", is a declaration, and has the module letter "m".
      const [, stem = file, declaration, moduleLetter = ""] =
        /^(.*?)(\.d)?\.([cm]?)[jt]sx?$/.exec(file) ?? [];
      const relative = relativePath(posix.dirname(out), stem);
      const path = relative.startsWith("../") ? relative : `./${relative}`;
      if (ending === "ts" && declaration === undefined) return path + posix.extname(file);
      return ending === "none" && moduleLetter === "" ? path : `${path}.${moduleLetter}js`;
    },
  };
}

/**
 * The sources that show the project's habits. That leaves out what a tool generates in a hidden
 * folder, such as `.next/`, and files elsewhere that the project only imports.
 */
function handwrittenSources(home: HomeProject, { config }: Project): ts.SourceFile[] {
  const listed = new Set(home.tsconfig.fileNames);
  return home.sources.filter(({ fileName }) => {
    const folders = relativePath(posix.dirname(config.project), fileName).split("/").slice(0, -1);
    if (folders.some((name) => name !== ".." && name.startsWith("."))) return false;
    return folders[0] !== ".." || listed.has(fileName);
  });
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

/** The ending that most relative imports have, if any import had a choice. */
function usualEnding(specifiers: readonly ts.StringLiteral[]): Ending | undefined {
  const counts = { js: 0, ts: 0, none: 0 };
  for (const { text } of specifiers) {
    if (!text.startsWith(".") || /\.(json|css|[cm][jt]s)$/.test(text)) continue;
    if (/\.jsx?$/.test(text)) counts.js++;
    else if (/\.tsx?$/.test(text)) counts.ts++;
    else counts.none++;
  }
  const most = Math.max(...Object.values(counts));
  return most === 0 ? undefined : ENDINGS.find((ending) => counts[ending] === most);
}

function endingFor(options: ts.CompilerOptions, usual: Ending | undefined): Ending {
  const { module = ts.ModuleKind.ESNext } = options;
  const mayNameSource =
    options.allowImportingTsExtensions === true || options.rewriteRelativeImportExtensions === true;
  const needsEnding = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  if (mayNameSource && (usual === "ts" || (usual === undefined && needsEnding))) return "ts";
  return needsEnding || usual === "js" ? "js" : "none";
}
