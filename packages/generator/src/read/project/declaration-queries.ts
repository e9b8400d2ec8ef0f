// Small questions about declarations of any kind that several readers ask.

import { ts } from "ts-morph";
import type { Location } from "../../model/location.js";
import { locate } from "./context.js";

/** Where a declaration's name is, or else the whole declaration. */
export function locateName(declaration: ts.Declaration): Location {
  return locate(ts.getNameOfDeclaration(declaration) ?? declaration);
}

/** Whether a variable, a list of variables or a name in a pattern is declared with `const`. */
export function isConst(declaration: ts.Node | undefined): boolean {
  return (
    declaration !== undefined && (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0
  );
}

/** The parameters that a call fills. A `this` among them only declares a type. */
export function parametersOf({ parameters }: ts.SignatureDeclaration): ts.ParameterDeclaration[] {
  return parameters.filter(({ name }) => name.getText() !== "this");
}

/** Whether a node is in the compiler's own typings of the language and the DOM. */
export function isInStandardLibrary(node: ts.Node, program: ts.Program): boolean {
  return program.isSourceFileDefaultLibrary(node.getSourceFile());
}

/** Whether a node is in an installed package's typings, or in the platform's. */
export function isInstalled(node: ts.Node): boolean {
  const { isDeclarationFile, fileName } = node.getSourceFile();
  return isDeclarationFile && fileName.includes("/node_modules/");
}
