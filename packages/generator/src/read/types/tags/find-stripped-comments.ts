// A package that is compiled with `removeComments` loses its constraint tags. Where the source of a linked
// package is found, that is read instead (project/linked-packages.ts). This is the warning for where it is not.

import { ts } from "ts-morph";
import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import { unseenComments } from "../../../diagnostics/messages/checks.js";
import { type Context, locate } from "../../project/context.js";
import { isInstalled } from "../../project/declaration-queries.js";
import { packageOf, RUNTIME_PACKAGES } from "../../project/packages.js";

const withoutComments = new WeakMap<ts.SourceFile, boolean>();

/** A warning if a declaration is in a linked package's file that has no doc comment at all. */
export function findStrippedComments(node: ts.Node, { program }: Context): Diagnostic[] {
  const file = node.getSourceFile();
  if (!file.isDeclarationFile || isInstalled(node)) return [];
  if (!withoutComments.has(file)) {
    const isRuntime = RUNTIME_PACKAGES.includes(packageOf(file.fileName) ?? "");
    withoutComments.set(file, !isRuntime && !file.text.includes("/**"));
  }
  if (!withoutComments.get(file) || !program.isSourceFileFromExternalLibrary(file)) return [];
  const statement = ts.findAncestor(node, ({ parent }) => parent === file) as ts.Declaration;
  const name = ts.getNameOfDeclaration(statement);
  // A class gets the warning of warn-of-unseen-class.ts, which says more.
  if (name === undefined || ts.isClassDeclaration(statement)) return [];
  return [unseenComments(locate(name), name.getText())];
}
