// The names of the compiler's types: for the model, for messages, and for generated code to import.
import { ts } from "ts-morph";
import type { Nominal } from "../../../model/type.js";
import type { Context } from "../../project/context.js";
import { typeArguments } from "./type-facts.js";

/** For a type that generated code has no way to name. */
export const UNNAMED: Nominal = { reference: undefined };

/** A type as a person would write it: `Pet`, `Pet[]`, `Page<Pet>`. It never holds a file's path. */
export function typeName(type: ts.Type, checker: ts.TypeChecker, depth = 0): string {
  const inner = (other: ts.Type): string =>
    depth > 4 ? "Object" : typeName(other, checker, depth + 1);
  const own = ownName(type);
  if (checker.isArrayType(type) && !type.aliasSymbol) {
    const item = inner(typeArguments(type, checker)[0] ?? checker.getUnknownType());
    return item.includes(" | ") ? `(${item})[]` : `${item}[]`;
  }
  if (own !== undefined) {
    const args = writtenArguments(type, checker);
    return args.length > 0 && own !== "Uint8Array" ? `${own}<${args.map(inner).join(", ")}>` : own;
  }
  if (type.flags & ts.TypeFlags.Boolean) return "boolean";
  if (type.isUnion()) {
    return [...new Set(type.types.map(inner))].join(" | ").replace("false | true", "boolean");
  }
  if (type.isIntersection()) return type.types.map(inner).join(" & ");
  if (checker.isTupleType(type)) return `[${typeArguments(type, checker).map(inner).join(", ")}]`;
  if (type.getCallSignatures().length > 0) return "Function";
  return type.flags & ts.TypeFlags.Object ? "Object" : checker.typeToString(type);
}

/** A type as a message shows it, with an anonymous one spelled out. */
export function displayName(type: ts.Type, checker: ts.TypeChecker): string {
  return shorten(checker.typeToString(type.isUnion() ? checker.getNonNullableType(type) : type));
}

/** Source text as one short line without comments. */
export function shorten(text: string): string {
  const line = text
    .replace(/\/\*[^]*?\*\/|\/\/ .*/g, "")
    .replace(/\s+/g, " ")
    .replaceAll("; }", " }");
  return line.length > 60 ? `${line.slice(0, 60)}…` : line;
}

/** The name of an alias, class, interface or enum. */
export function ownName(type: ts.Type): string | undefined {
  const symbol = type.aliasSymbol ?? type.getSymbol();
  if (symbol === undefined || symbol.name.startsWith("__")) return undefined;
  if (symbol.name !== "default") return symbol.name;
  const [declaration] = symbol.declarations ?? [];
  return declaration && ts.getNameOfDeclaration(declaration)?.getText();
}

/** How generated code can name a type that has no type arguments. */
export function nominalOf(type: ts.Type, { checker, referenceTo }: Context): Nominal {
  const symbol = type.aliasSymbol ?? type.getSymbol();
  const args = writtenArguments(type, checker);
  // `Uppercase<string>` has a symbol, and keeps its argument elsewhere.
  const generic = args.length > 0 || type.flags & ts.TypeFlags.StringMapping;
  const named = symbol !== undefined && !generic && ownName(type) !== undefined;
  return { reference: named ? referenceTo(symbol) : undefined };
}

/** The type arguments that go with `ownName`. */
function writtenArguments(type: ts.Type, checker: ts.TypeChecker): readonly ts.Type[] {
  return type.aliasSymbol ? (type.aliasTypeArguments ?? []) : typeArguments(type, checker);
}
