// Classes that a decorator names, as `@ExceptionHandler(NotFound)` does. Generated code imports them.

import { ts } from "ts-morph";
import { notExported } from "../../diagnostics/messages/classes.js";
import type { CaughtClass } from "../../model/application.js";
import type { ErrorClass, Origin } from "../../model/contract.js";
import type { Attributes } from "../constants/attributes.js";
import type { Constant } from "../constants/constant.js";
import { locateClass } from "../project/class-queries.js";
import { type Context, locate } from "../project/context.js";
import { declaredName } from "../project/references.js";
import { ancestry } from "../project/type-queries.js";

export interface NamedClass extends CaughtClass {
  readonly symbol: ts.Symbol;
  readonly type: ts.Type;
}

export function isClass(symbol: ts.Symbol | undefined, { checker }: Context): symbol is ts.Symbol {
  if (symbol?.valueDeclaration === undefined) return false;
  if (symbol.flags & ts.SymbolFlags.Class) return true;
  // The platform declares `Error` and its kin as an interface and a variable of the same name.
  return (
    (symbol.flags & ts.SymbolFlags.Interface) !== 0 &&
    checker.getTypeOfSymbol(symbol).getConstructSignatures().length > 0
  );
}

/** A list of the one class, which is empty after the error that it is not exported. */
export function namedClass(symbol: ts.Symbol, use: ts.Node, context: Context): NamedClass[] {
  const reference = context.referenceTo(symbol);
  const type = context.checker.getDeclaredTypeOfSymbol(symbol);
  const depth = ancestry(type, context.checker).length;
  if (reference !== undefined)
    return [{ symbol, type, reference, depth, ...errorClassOf(symbol, context) }];
  const declaration = symbol.declarations?.find(ts.isClassLike);
  context.report(
    notExported(
      declaration ? locateClass(declaration) : locate(use),
      "class",
      declaredName(symbol),
    ),
  );
  return [];
}

/** An attribute that lists classes. */
export function classesOf(attributes: Attributes, name: string, context: Context): NamedClass[] {
  return attributes.symbols(name).flatMap((item) => {
    if (isClass(item.symbol, context)) return namedClass(item.symbol, item.node, context);
    attributes.refuse(name, item as Constant, "a class or a list of classes");
    return [];
  });
}

export function errorClassOf(symbol: ts.Symbol, context: Context): ErrorClass {
  const origin = originOf(symbol, context);
  if (origin === "runtime" || origin === "platform") return { key: symbol.name, origin };
  const [declaration] = symbol.declarations ?? [];
  return { key: `${declaration?.getSourceFile().fileName}:${declaration?.pos}`, origin };
}

export function originOf(symbol: ts.Symbol, { program, runtimeName }: Context): Origin {
  if (runtimeName(symbol) !== undefined) return "runtime";
  const files = (symbol.declarations ?? []).map((node) => node.getSourceFile());
  if (files.some((file) => program.isSourceFileDefaultLibrary(file))) return "platform";
  return files.every((file) => file.isDeclarationFile) ? "library" : "project";
}
