// Turns the TypeScript files that some schemas need into JavaScript. The compiler does it with the project's
// own options, so decorators of either kind work, and an import such as "@/rules/name" is replaced by the
// file that the compiler found for it.
import { ts } from "ts-morph";
import type { Project } from "../project/load-project.js";

/** The JavaScript of some files and of all that they import, by path. */
export function compileModules(
  roots: readonly string[],
  { program, checker }: Project,
): Record<string, string> {
  const { experimentalDecorators, useDefineForClassFields, target, jsx, jsxImportSource } =
    program.getCompilerOptions();
  const compilerOptions: ts.CompilerOptions = {
    experimentalDecorators,
    useDefineForClassFields:
      useDefineForClassFields ?? (target === undefined || target >= ts.ScriptTarget.ES2022),
    jsx,
    jsxImportSource,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
  };

  const modules: Record<string, string> = {};
  // A set's iterator also visits what is added on the way.
  const paths = new Set(roots);
  for (const path of paths) {
    const file = program.getSourceFile(path);
    if (file === undefined || file.isDeclarationFile || !/\.[cm]?tsx?$/.test(path)) continue;
    let { text } = file;
    // From the end, so that a replacement does not move those that are still to come.
    for (const specifier of importsOf(file).reverse()) {
      const found = checker.getSymbolAtLocation(specifier)?.declarations?.find(ts.isSourceFile);
      if (!found || found.isDeclarationFile || isPackage(specifier, found, program)) continue;
      paths.add(found.fileName);
      text =
        text.slice(0, specifier.getStart()) +
        JSON.stringify(found.fileName) +
        text.slice(specifier.end);
    }
    modules[path] = ts.transpileModule(text, { fileName: path, compilerOptions }).outputText;
  }
  return modules;
}

/** A package is left for Node to find, so that there is one copy of it. */
function isPackage(
  { text }: ts.StringLiteralLike,
  file: ts.SourceFile,
  program: ts.Program,
): boolean {
  return !text.startsWith(".") && program.isSourceFileFromExternalLibrary(file);
}

function importsOf(file: ts.SourceFile): ts.StringLiteralLike[] {
  // The compiler has gathered them, from every kind of import, but does not publish the list.
  const { imports } = file as unknown as { imports: readonly ts.StringLiteralLike[] };
  // It also adds some of its own, such as that of tslib, which are nowhere in the text.
  return imports.filter(({ pos }) => pos >= 0).sort((a, b) => a.pos - b.pos);
}
