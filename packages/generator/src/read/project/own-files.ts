import { ts } from "ts-morph";

/** The project's source files, without typings and without those of the packages that it uses. */
export function ownFiles(program: ts.Program): ts.SourceFile[] {
  return program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file));
}

/** Visits every node of those of the project's own files whose text matches a pattern. */
export function visitOwnFiles(
  program: ts.Program,
  pattern: RegExp,
  visitor: (node: ts.Node) => void,
): void {
  const visit = (node: ts.Node): void => {
    visitor(node);
    ts.forEachChild(node, visit);
  };
  for (const file of ownFiles(program)) if (pattern.test(file.text)) visit(file);
}
