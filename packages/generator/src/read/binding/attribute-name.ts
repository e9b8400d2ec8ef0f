import { ts } from "ts-morph";
import type { Context } from "../project/context.js";
import { declaredName } from "../project/references.js";

/** `Pet` gives `pet`. As in Spring, a name that starts with two capitals stays as it is. */
export function decapitalize(name: string): string {
  return /^\p{Lu}{2}/u.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1);
}

/** The name that a value of a type goes into the model under. A record or a Map has none. */
export function attributeName(declared: ts.Type, context: Context): string | undefined {
  const { checker } = context;
  if (declared.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never))
    return undefined;
  const type = checker.getBaseTypeOfLiteralType(checker.getNonNullableType(declared));
  const symbol = type.aliasSymbol ?? type.getSymbol();
  if (checker.isArrayType(type) || symbol?.name === "Set" || symbol?.name === "ReadonlySet") {
    const [item] = checker.getTypeArguments(type as ts.TypeReference);
    return `${(item && attributeName(item, context)) ?? "object"}List`;
  }
  const [wrapped] = type.aliasTypeArguments ?? [];
  if (wrapped && ["Readonly", "Partial", "Required", "Pick", "Omit"].includes(symbol?.name ?? ""))
    return attributeName(wrapped, context);
  if (
    type.flags &
    (ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.Boolean | ts.TypeFlags.BigInt)
  )
    return checker.typeToString(type);
  const isRecord =
    type.getStringIndexType() !== undefined ||
    ["Record", "Map", "ReadonlyMap"].includes(symbol?.name ?? "");
  if (
    symbol === undefined ||
    symbol.name.startsWith("__") ||
    isRecord ||
    context.runtimeName(symbol) === "Model"
  )
    return undefined;
  return decapitalize(declaredName(symbol));
}
