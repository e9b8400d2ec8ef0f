// A declaration file does not show all of a type. A class in one has no initial values and no decorators,
// and `removeComments` takes its tags too. Where the source of a linked package is found, that is read
// instead (project/linked-packages.ts). These are the warnings for where it is not.
import { ts } from "ts-morph";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { unseenClass, unseenComments } from "../../diagnostics/messages/checks.js";
import { type Context, locate } from "../project/context.js";
import { packageOf, RUNTIME_PACKAGES } from "../project/runtime-names.js";
import { findConversion } from "./find-conversion.js";

/** Whether a node is in an installed package's typings, or in the platform's. */
export function isInstalled(node: ts.Node): boolean {
  const { isDeclarationFile, fileName } = node.getSourceFile();
  return isDeclarationFile && fileName.includes("/node_modules/");
}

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
  // A class gets the warning below, which says more.
  if (name === undefined || ts.isClassDeclaration(statement)) return [];
  return [unseenComments(locate(name), name.getText())];
}

/** Warns if a request sets a field of a class whose source is not there. */
export function warnOfUnseenClass({ valueDeclaration: field }: ts.Symbol, context: Context): void {
  // What `Pick` takes from a class has no `valueDeclaration`, and no instance is made of it.
  if (field === undefined || !ts.isPropertyDeclaration(field)) return;
  const { name, members } = field.parent;
  if (!field.getSourceFile().isDeclarationFile || name === undefined) return;
  const { checker, runtimeName, report } = context;
  const symbol = checker.getSymbolAtLocation(name) as ts.Symbol;
  // A class that is made from text, such as a library's Decimal, checks what it is given itself.
  if (
    runtimeName(symbol) ||
    findConversion(checker.getDeclaredTypeOfSymbol(symbol), "body", context)
  )
    return;
  const readOnly = members.filter((member) => {
    const flags = ts.getCombinedModifierFlags(member);
    const isOut =
      flags & (ts.ModifierFlags.Static | ts.ModifierFlags.NonPublicAccessibilityModifier);
    return ts.isPropertyDeclaration(member) && flags & ts.ModifierFlags.Readonly && !isOut;
  });
  report(
    unseenClass(
      locate(name),
      name.text,
      readOnly.map((one) => one.name?.getText() ?? ""),
    ),
  );
}
