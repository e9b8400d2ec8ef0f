import { createRequire } from "node:module";
import type TypeScript from "typescript";
import type { Project } from "./project.js";

const ts = createRequire(import.meta.url)("typescript") as typeof TypeScript;

export const STRICTEST = {
  strict: true,
  allowUnreachableCode: false,
  allowUnusedLabels: false,
  exactOptionalPropertyTypes: true,
  isolatedModules: true,
  noFallthroughCasesInSwitch: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  declaration: true,
};

const parsed = new Map<string, TypeScript.SourceFile | undefined>();

/** A project as tsc sees it, with some more flags. */
export function programOf(project: Project, flags: object = {}) {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
  const config = ts.getParsedCommandLineOfConfigFile(
    project.path("tsconfig.json"),
    { ...flags, noEmit: true },
    host,
  )!;
  const compiler = ts.createCompilerHost(config.options);
  const read = compiler.getSourceFile.bind(compiler);
  compiler.getSourceFile = (file, ...rest) => {
    if (!file.includes("/node_modules/.pnpm/")) return read(file, ...rest);
    if (!parsed.has(file)) parsed.set(file, read(file, ...rest));
    return parsed.get(file);
  };
  return ts.createProgram(config.fileNames, config.options, compiler);
}

/** The errors that tsc finds in a project's files, by default the generated ones, and each `any` in those. */
export function typeErrors(project: Project, only = /\.gen\.[cm]?ts$/, flags: object = STRICTEST) {
  const program = programOf(project, flags);
  const roots = program.getRootFileNames();
  const compiler = ts.createCompilerHost(program.getCompilerOptions());
  const files = program
    .getSourceFiles()
    .filter(({ fileName }) => roots.includes(fileName) && only.test(fileName));
  if (files.length === 0) throw new Error(`No file matches ${only}.`);

  return files.flatMap((file) => {
    const errors = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ].map((error) => ts.formatDiagnostic(error, compiler));
    const visit = (node: TypeScript.Node) => {
      if (node.kind === ts.SyntaxKind.AnyKeyword) errors.push(`${file.fileName} says "any"`);
      ts.forEachChild(node, visit);
    };
    if (file.fileName.includes(".gen.")) visit(file);
    return errors;
  });
}
