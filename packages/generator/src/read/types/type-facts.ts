import { ts } from "ts-morph";
import { escapeRegex } from "../../model/escape-regex.js";
import type { Nominal } from "../../model/type.js";
import type { Context } from "../project/context.js";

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
    const args = type.aliasSymbol ? (type.aliasTypeArguments ?? []) : typeArguments(type, checker);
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

export function shorten(text: string): string {
  const line = text
    .replace(/\/\*[^]*?\*\/|\/\/ .*/g, "")
    .replace(/\s+/g, " ")
    .replaceAll("; }", " }");
  return line.length > 60 ? `${line.slice(0, 60)}…` : line;
}

/** Whether a type is the platform's own array, tuple, Date, Set or Map. */
export function isCollection(type: ts.Type, checker: ts.TypeChecker): boolean {
  return (
    checker.isTupleType(type) ||
    /^(Date|(Readonly)?(Array|Set|Map))$/.test(platformName(type, checker) ?? "")
  );
}

/** The name of an alias, class, interface or enum. */
export function ownName(type: ts.Type): string | undefined {
  const symbol = type.aliasSymbol ?? type.getSymbol();
  if (symbol === undefined || symbol.name.startsWith("__")) return undefined;
  if (symbol.name !== "default") return symbol.name;
  const [declaration] = symbol.declarations ?? [];
  return declaration && ts.getNameOfDeclaration(declaration)?.getText();
}

export function typeArguments(type: ts.Type, checker: ts.TypeChecker): readonly ts.Type[] {
  if (!(((type as ts.ObjectType).objectFlags ?? 0) & ts.ObjectFlags.Reference)) return [];
  const reference = type as ts.TypeReference;
  // The list may end with the type of `this`.
  return checker.getTypeArguments(reference).slice(0, reference.target.typeParameters?.length ?? 0);
}

/** A type's name if it is the platform's own, and not a user's of the same spelling. */
export function platformName(type: ts.Type, checker: ts.TypeChecker): string | undefined {
  const symbol = type.getSymbol();
  if (symbol === undefined || symbol.name.startsWith("__")) return undefined;
  const global = checker.resolveName(symbol.name, undefined, ts.SymbolFlags.Type, false);
  if (global === symbol) return symbol.name;
  // Node declares its `URL` in a module, and the global as an empty subtype of that.
  const inNode = symbol.declarations?.some((node) =>
    node.getSourceFile().fileName.includes("/@types/node/"),
  );
  return inNode && global !== undefined ? symbol.name : undefined;
}

/** What a type like an array holds. Input must add nothing to an array, or no array would do. */
export function listItemOf(
  type: ts.Type,
  output: boolean,
  checker: ts.TypeChecker,
): ts.Type | undefined {
  if (output && /^(Iterable|ArrayLike)$/.test(platformName(type, checker) ?? ""))
    return typeArguments(type, checker)[0];
  if (!type.getNumberIndexType() || !checker.isArrayLikeType(type)) return undefined;
  const isArrays = ({ flags, declarations = [] }: ts.Symbol): boolean =>
    (flags & ts.SymbolFlags.Optional) !== 0 ||
    (declarations.length > 0 &&
      declarations.every(
        ({ parent }) =>
          ts.isInterfaceDeclaration(parent) && /^(Readonly)?Array$/.test(parent.name.text),
      ));
  return output || type.getProperties().every(isArrays) ? type.getNumberIndexType() : undefined;
}

/** The Date, Set or Map that a type extends, and is written as. */
export function builtInBaseOf(type: ts.Type, checker: ts.TypeChecker): ts.Type | undefined {
  const target = (type as Partial<ts.TypeReference>).target ?? type;
  const bases = type.isIntersection()
    ? type.types
    : target.isClassOrInterface()
      ? checker.getBaseTypes(target)
      : [];
  return bases.find((base) =>
    /^(Date|(Readonly)?(Set|Map))$/.test(platformName(base, checker) ?? ""),
  );
}

export function isCallable(type: ts.Type): boolean {
  return (type.isUnion() ? type.types : [type]).some(
    (member) => member.getCallSignatures().length + member.getConstructSignatures().length > 0,
  );
}

/** How generated code can name a type that has no type arguments. */
export function nominalOf(type: ts.Type, { checker, referenceTo }: Context): Nominal {
  const symbol = type.aliasSymbol ?? type.getSymbol();
  const args = type.aliasSymbol ? (type.aliasTypeArguments ?? []) : typeArguments(type, checker);
  // `Uppercase<string>` has a symbol, and keeps its argument elsewhere.
  const generic = args.length > 0 || type.flags & ts.TypeFlags.StringMapping;
  const named = symbol !== undefined && !generic && ownName(type) !== undefined;
  return { reference: named ? referenceTo(symbol) : undefined };
}

const NUMBER_PATTERN = "-?\\d+(?:\\.\\d+)?(?:[eE][+-]?\\d+)?";

/** The source of a regex for a template literal type, or for a case-mapped string. */
export function patternOf(type: ts.Type): string | undefined {
  if (type.flags & ts.TypeFlags.StringMapping) {
    const patterns: Record<string, string> = {
      Uppercase: "^\\P{Ll}*$",
      Lowercase: "^\\P{Lu}*$",
      Capitalize: "^(?!\\p{Ll})",
      Uncapitalize: "^(?!\\p{Lu})",
    };
    return patterns[type.symbol.name];
  }
  if (!(type.flags & ts.TypeFlags.TemplateLiteral)) return undefined;
  const { texts, types } = type as ts.TemplateLiteralType;
  const parts = types.map((hole, index) => {
    const next = escapeRegex(texts[index + 1] ?? "");
    const flags = (hole.isIntersection() ? hole.types : [hole]).reduce(
      (all, part) => all | part.flags,
      0,
    );
    if (flags & ts.TypeFlags.NumberLike) return NUMBER_PATTERN + next;
    if (flags & ts.TypeFlags.BigIntLike) return `-?\\d+${next}`;
    if (index === types.length - 1) return `[^]*${next}`;
    // As in the checker, a hole ends where the next text first appears, so nothing backtracks.
    return next === "" ? "[^]" : `(?:(?!${next})[^])*${next}`;
  });
  return `^${escapeRegex(texts[0] ?? "")}${parts.join("")}$`;
}

/** The source of a regex for an index signature's keys. Undefined for any string. */
export function keyPatternOf(key: ts.Type): string | undefined {
  const parts = key.isIntersection() ? key.types : [key];
  return parts.some(({ flags }) => flags & ts.TypeFlags.NumberLike)
    ? `^${NUMBER_PATTERN}$`
    : patternOf(key);
}
