// A class that is written as in Java, with `private name` beside `getName()` and `setName()`, has no
// public property. It would be answered as `{}`, and no request could fill it.
import { ts } from "ts-morph";
import { hiddenFields } from "../../diagnostics/messages/answers.js";
import type { Context } from "../project/context.js";
import { locateName } from "../project/declaration-queries.js";
import { isData, isHidden, type Member } from "./facts/members.js";

/** @param travelling The members that are sent or bound. */
export function warnOfAccessorMethods(
  type: ts.Type,
  travelling: readonly Member[],
  { checker, program, report }: Context,
): void {
  const declaration = type.getSymbol()?.declarations?.find(ts.isClassLike);
  if (!declaration || program.isSourceFileFromExternalLibrary(declaration.getSourceFile())) return;
  const hasMethod = (prefix: string, name: string): boolean =>
    type.getProperty(prefix + name.charAt(0).toUpperCase() + name.slice(1)) !== undefined;

  const fields = type.getProperties().flatMap((symbol) => {
    const node = symbol.valueDeclaration;
    if (!node || !(isHidden(node) || symbol.name.startsWith("#"))) return [];
    const member: Member = { symbol, type: checker.getTypeOfSymbol(symbol), presence: "required" };
    const name = symbol.name.replace(/^[#_]/, "");
    const travels = travelling.some((other) => other.symbol.name === name);
    if (!isData(member, checker) || travels || (name !== symbol.name && type.getProperty(name)))
      return [];
    const hasPair = (hasMethod("get", name) || hasMethod("is", name)) && hasMethod("set", name);
    // Beside public properties, a private field is kept back on purpose, unless it has both methods.
    return hasPair || travelling.length === 0 ? [{ name, node, type: member.type }] : [];
  });
  const [first] = fields;
  if (first === undefined) return;
  report(
    hiddenFields(
      locateName(first.node),
      declaration.name?.text ?? "this class",
      fields.map(({ name }) => name),
      checker.typeToString(first.type),
    ),
  );
}
