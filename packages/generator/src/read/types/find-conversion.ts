// A user's own type can be made from text, as `Isbn` is for `/books/{isbn}`, by a bean that implements
// `Converter<string, Isbn>` or by a static method such as `Isbn.parse(text)`.
import { ts } from "ts-morph";
import type { ConvertedType } from "../../model/type.js";
import type { Context } from "../project/context.js";
import { isHidden, isOptional } from "./members.js";
import { Unreadable } from "./unreadable.js";
import { platformName, typeArguments } from "./type-facts.js";

const FACTORIES = ["parse", "from", "valueOf"];

/** How a type is made from text: by a registered converter, or else by a static method. */
export function findConversion(type: ts.Type, context: Context): ConvertedType["via"] | undefined {
  const { checker } = context;
  const registered = context.converters.find(
    ({ target }) => checker.getNonNullableType(target) === type,
  );
  if (registered) return { bean: registered.bean, isAsync: registered.isAsync };

  const symbol = type.aliasSymbol ?? type.getSymbol();
  if (symbol === undefined || !(symbol.flags & ts.SymbolFlags.Value)) return undefined;
  const platform = platformName(type, checker);
  if (platform === "URL") {
    const owner = { from: undefined, exported: platform, members: [], hint: platform };
    return { owner, method: undefined };
  }
  if (platform !== undefined && !symbol.declarations?.some(ts.isClassDeclaration)) return undefined;

  const statics = checker.getTypeOfSymbol(symbol);
  const method = FACTORIES.find((name) => {
    const member = statics.getProperty(name);
    if (member?.valueDeclaration && isHidden(member.valueDeclaration)) return false;
    const signatures = member ? checker.getTypeOfSymbol(member).getCallSignatures() : [];
    return signatures.some((signature) => makesFromText(signature, type, symbol, checker));
  });
  if (method === undefined) return undefined;
  const owner = context.referenceTo(symbol);
  if (owner) return { owner, method };
  throw new Unreadable(
    `is made by ${symbol.name}.${method}, but ${symbol.name} is not exported`,
    `Export ${symbol.name}, so that the generated router can call it.`,
  );
}

/** Whether a method can be called with one string, and gives the type. */
function makesFromText(
  signature: ts.Signature,
  type: ts.Type,
  owner: ts.Symbol,
  checker: ts.TypeChecker,
): boolean {
  const [first, ...others] = signature.parameters;
  if (first === undefined || others.some((other) => !isOptional(other, checker))) return false;
  const accepted = checker.getTypeOfSymbol(first);
  // A schema that shares its type's name has `parse(data: unknown)`, which is not about text.
  const takesAnything = accepted.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  if (takesAnything && !(owner.flags & ts.SymbolFlags.Class) && !type.isIntersection())
    return false;
  const made = checker.getNonNullableType(signature.getReturnType());
  return (
    checker.isTypeAssignableTo(checker.getStringType(), accepted) &&
    (checker.isTypeAssignableTo(made, type) || canBecome(made, type, signature, checker))
  );
}

/** Whether `from<T>(text): Id<T>` gives an `Id<Pet>` when its type parameters are filled in. */
function canBecome(
  made: ts.Type,
  type: ts.Type,
  { typeParameters = [] }: ts.Signature,
  checker: ts.TypeChecker,
): boolean {
  const alias = made.aliasSymbol !== undefined && made.aliasSymbol === type.aliasSymbol;
  if (!alias && made.getSymbol() !== type.getSymbol()) return false;
  const [given = [], wanted = []] = [made, type].map((one) =>
    alias ? one.aliasTypeArguments : typeArguments(one, checker),
  );
  return (
    given.length > 0 &&
    given.every((argument, at) => typeParameters.includes(argument) || argument === wanted[at])
  );
}
