// A class in a declaration file has no initial values and no decorators. Where the source of a linked
// package is found, that is read instead (project/linked-packages.ts). This is the warning for where it is not.
import { ts } from "ts-morph";
import { unseenClass } from "../../diagnostics/messages/checks.js";
import { hasModifier } from "../project/class-queries.js";
import { type Context, locate } from "../project/context.js";
import { findConversion } from "./find-conversion.js";
import { isHidden } from "./facts/members.js";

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
  const readOnly = members.filter(
    (member) =>
      ts.isPropertyDeclaration(member) &&
      hasModifier(member, ts.ModifierFlags.Readonly) &&
      !hasModifier(member, ts.ModifierFlags.Static) &&
      !isHidden(member),
  );
  report(
    unseenClass(
      locate(name),
      name.text,
      readOnly.map((one) => one.name?.getText() ?? ""),
    ),
  );
}
