import { posix } from "node:path";
import { ts } from "ts-morph";
import type { ImportStyle } from "../../model/import-style.js";
import { relativePath } from "../../model/paths.js";
import type { Project } from "./load-project.js";
import { projectAt } from "./neighbourhood.js";
import { specifiersOf } from "./references.js";
import { packageOf, RUNTIME_PACKAGES } from "./runtime-names.js";

type Ending = "none" | "js" | "ts";

/** How a module at a given path must spell its imports to fit in with the project. */
export function importStyles(project: Project): (out: string) => ImportStyle {
  const specifiers = project.sources.flatMap(specifiersOf);
  const runtime = runtimeSpecifier(specifiers, project);
  const habit = usualEnding(specifiers);
  return (out) => {
    const folder = posix.dirname(out);
    const { options } = projectAt(out, project.tsconfigs);
    const ending = endingFor(options, habit);
    return {
      runtime,
      specifierOf(file): string {
        const [, stem = file, declaration, format = ""] =
          /^(.*?)(\.d)?\.([cm]?)[jt]sx?$/.exec(file) ?? [];
        const path = relativePath(folder, stem).replace(/^(?!\.\.\/)/, "./");
        if (ending === "ts" && declaration === undefined) return path + posix.extname(file);
        return ending === "none" && format === "" ? path : `${path}.${format}js`;
      },
    };
  };
}

/** The name that the project imports the runtime by, which an alias may have changed. */
function runtimeSpecifier(
  specifiers: readonly ts.StringLiteral[],
  { checker, program }: Project,
): string {
  for (const specifier of specifiers) {
    if (specifier.text.startsWith(".")) continue;
    const file = checker.getSymbolAtLocation(specifier)?.valueDeclaration?.getSourceFile().fileName;
    if (
      file !== undefined &&
      /\/(dist|src)\/index\.(d\.)?c?ts$/.test(file) &&
      RUNTIME_PACKAGES.includes(packageOf(file) ?? "")
    ) {
      return specifier.text;
    }
  }
  const viaLibrary = program
    .getSourceFiles()
    .flatMap(specifiersOf)
    .find(({ text }) => RUNTIME_PACKAGES.includes(text));
  return viaLibrary?.text ?? "@premap/runtime";
}

function usualEnding(specifiers: readonly ts.StringLiteral[]): Ending | undefined {
  const counts = { js: 0, ts: 0, none: 0 };
  for (const { text } of specifiers) {
    if (!text.startsWith(".") || /\.(json|css|[cm][jt]s)$/.test(text)) continue;
    counts[/\.jsx?$/.test(text) ? "js" : /\.tsx?$/.test(text) ? "ts" : "none"]++;
  }
  const most = Math.max(...Object.values(counts));
  return most === 0
    ? undefined
    : (["js", "ts", "none"] as const).find((ending) => counts[ending] === most);
}

function endingFor(options: ts.CompilerOptions, habit: Ending | undefined): Ending {
  const { module = ts.ModuleKind.ESNext } = options;
  const mayNameSource =
    options.allowImportingTsExtensions === true || options.rewriteRelativeImportExtensions === true;
  const needsEnding = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  if (mayNameSource && (habit === "ts" || (habit === undefined && needsEnding))) return "ts";
  return needsEnding || habit === "js" ? "js" : "none";
}
