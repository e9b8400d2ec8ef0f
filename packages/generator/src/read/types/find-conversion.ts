// Finds how a type is made from the one value that a request has for it, as an `Isbn` is for
// `/books/{isbn}`. The first of these that exists is used:
//
//   a bean that implements `Converter<string, Isbn>`
//   a static `parse`, `from` or `valueOf`                    Temporal.PlainDate.from(text)
//   a static method of another usual name                    DateTime.fromJSDate(date)
//   the function that its package exports                    dayjs(date)
//   its constructor                                          new Decimal(text)
//
// The last three could also belong to a class that is plain data, such as `new Pet(name)`. So they count
// only where nothing but one value will do: in a named value, or if the type's `toJSON` writes one.
import { ts } from "ts-morph";
import type { Reference } from "../../model/reference.js";
import type { ConvertedType, TypeModel } from "../../model/type.js";
import { hasModifier } from "../project/class-queries.js";
import { type Context, resolveAlias } from "../project/context.js";
import { membersOf, platformName } from "../project/type-queries.js";
import type { Usage } from "./build-model.js";
import { isForeignType, isOpaque, jsonScalarOf } from "./facts/foreign-types.js";
import { isHidden, isOptional } from "./facts/members.js";
import { readBinary } from "./read-binary.js";
import { brandedBy, mirroredBy } from "./facts/see-through.js";
import { Unreadable } from "./unreadable.js";
import { isCollection, isMethod, typeArguments } from "./facts/type-facts.js";

export type Conversion = Pick<ConvertedType, "via" | "source" | "isScalarInJson" | "mayBeInvalid">;

/** A function that may make a type. Without a `method` it is the owner, or the owner's constructor. */
interface Maker {
  readonly owner: ts.Symbol;
  readonly method?: string;
  readonly isFunction?: boolean;
  readonly takes: "string" | "number" | "date";
}

const FACTORIES = ["parse", "from", "valueOf"];
const OTHER_FACTORIES = ["fromJSON", "fromISO", "fromString", "of"];

/** Undefined if a type has no conversion. */
export function findConversion(
  type: ts.Type,
  usage: Usage,
  context: Context,
): Conversion | undefined {
  const { checker } = context;
  const written = jsonScalarOf(type, checker);
  const asWritten = (takes: Maker["takes"]): Omit<Conversion, "via"> =>
    written?.kind === (takes === "number" ? "number" : "string")
      ? { isScalarInJson: true, mayBeInvalid: written.nullable }
      : {};
  const registered = context.converters.find(
    ({ target }) => checker.getNonNullableType(target) === type,
  );
  if (registered) {
    // No JSON is the structure of a library's object, so a string there is for the bean as well.
    const isScalarInJson =
      (written?.kind === "string" && !isBuiltIn(type, context)) || isForeignInstance(type, context);
    return { via: { bean: registered.bean, isAsync: registered.isAsync }, isScalarInJson };
  }

  const symbol = type.aliasSymbol ?? type.getSymbol();
  if (symbol === undefined) return undefined;
  const platform = platformName(type, checker);
  if (platform === "URL") {
    const owner = { from: undefined, exported: platform, members: [], hint: platform };
    return { via: { owner, method: undefined } };
  }
  if (platform !== undefined && !symbol.declarations?.some(ts.isClassDeclaration)) return undefined;

  const makers = FACTORIES.map((method): Maker => ({ owner: symbol, method, takes: "string" }));
  const isNamedValue = usage === "text" && platform === undefined && !isOpaque(type, context);
  if (written !== undefined || isNamedValue)
    makers.push(...otherMakers(symbol, written?.kind ?? "string", context));
  const maker = makers.find((candidate) => makes(candidate, type, context));
  if (maker === undefined) return undefined;
  const { method, isFunction, takes } = maker;
  const owner = context.referenceTo(maker.owner);
  // A class that cannot be imported may still be plain data.
  if (owner === undefined && written === undefined && !FACTORIES.includes(method ?? ""))
    return undefined;
  const via = { owner: owner ?? refuseOwner(maker, type, context), method, isFunction };
  const source: TypeModel | undefined =
    takes === "string" ? undefined : { kind: takes, constraints: [] };
  return { via, source, ...asWritten(takes) };
}

/** Whether a conversion is one that a class of plain data could have as well. */
export function isIncidental({ via, isScalarInJson }: ConvertedType): boolean {
  if ("bean" in via || isScalarInJson || via.owner.from === undefined) return false;
  return !FACTORIES.includes(via.method ?? "");
}

/** Whether a type is a library's class or the like, whose values are more than their properties. */
export function isForeignInstance(type: ts.Type, context: Context): boolean {
  const isOneValue = type.getProperty("toJSON") !== undefined || isOpaque(type, context);
  return (
    isOneValue &&
    isForeignType(type, context) &&
    !isBuiltIn(type, context) &&
    type.getProperties().some(isMethod)
  );
}

/** Whether premap reads a type from JSON itself, as it does a Date even if a bean makes one from text. */
function isBuiltIn(type: ts.Type, context: Context): boolean {
  const { checker } = context;
  const core = brandedBy(type, checker) ?? mirroredBy(type, checker) ?? type;
  return isCollection(core, checker) || readBinary(core, false, context) !== undefined;
}

function otherMakers(owner: ts.Symbol, takes: "string" | "number", context: Context): Maker[] {
  const main = mainExportOf(owner, context);
  // A library of dates is given a date, since its own parser takes nearly any text for one.
  const fromPackage: Maker[] = main
    ? [
        { owner: main, isFunction: true, takes: "date" },
        { owner: main, takes },
        { owner: main, isFunction: true, takes },
      ]
    : [];
  return [
    { owner, method: "fromJSDate", takes: "date" },
    ...[...FACTORIES, ...OTHER_FACTORIES].map((method) => ({ owner, method, takes })),
    // This comes before the constructor, because dayjs declares a class that it does not export.
    ...fromPackage,
    { owner, takes },
    { owner, method: "createFromBase64", takes },
  ];
}

/** The `export =` or the default export of the declaration file that has a symbol. */
function mainExportOf(symbol: ts.Symbol, { checker }: Context): ts.Symbol | undefined {
  const file = symbol.declarations?.[0]?.getSourceFile();
  const exports = file?.isDeclarationFile ? checker.getSymbolAtLocation(file)?.exports : undefined;
  const main =
    exports?.get(ts.InternalSymbolName.ExportEquals) ?? exports?.get(ts.InternalSymbolName.Default);
  return main && resolveAlias(main, checker);
}

function refuseOwner(
  { owner: { name }, method }: Maker,
  type: ts.Type,
  context: Context,
): Reference {
  const maker = method === undefined ? name : `${name}.${method}`;
  if (isForeignType(type, context)) {
    throw new Unreadable(
      `is made by ${maker}, but no package that the project imports exports ${name}`,
      `Import ${name} from its package in any source file, so that the generated router can too.`,
    );
  }
  throw new Unreadable(
    `is made by ${maker}, but ${name} is not exported`,
    `Export ${name}, so that the generated router can call it.`,
  );
}

function makes(maker: Maker, type: ts.Type, context: Context): boolean {
  return signaturesOf(maker, type, context).some((signature) =>
    makesFromOneValue(signature, maker, type, context.checker),
  );
}

function signaturesOf(
  { owner, method, isFunction }: Maker,
  type: ts.Type,
  context: Context,
): readonly ts.Signature[] {
  const { checker } = context;
  if (!(owner.flags & ts.SymbolFlags.Value)) return [];
  const statics = checker.getTypeOfSymbol(owner);
  if (isFunction) return statics.getCallSignatures();
  if (method !== undefined) {
    const member = statics.getProperty(method);
    if (member?.valueDeclaration && isHidden(member.valueDeclaration)) return [];
    return member ? checker.getTypeOfSymbol(member).getCallSignatures() : [];
  }
  const node = owner.valueDeclaration;
  if (node && hasModifier(node, ts.ModifierFlags.Abstract)) return [];
  // In `constructor(currency: string, amount = 0)`, the string is only a part of the value.
  return statics
    .getConstructSignatures()
    .filter(({ declaration }) => !declaration || !isHidden(declaration))
    .filter(({ parameters }) => parameters.length === 1 || isForeignType(type, context));
}

/** Whether a function can be called with the one value that the maker takes, and gives the type. */
function makesFromOneValue(
  signature: ts.Signature,
  { owner, takes }: Maker,
  type: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  const [first, ...others] = signature.parameters;
  if (first === undefined || others.some((other) => !isOptional(other, checker))) return false;
  const accepted = checker.getTypeOfSymbol(first);
  // A schema that shares its type's name has `parse(data: unknown)`, which is not about text.
  const takesAnything = accepted.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  if (takesAnything && !(owner.flags & ts.SymbolFlags.Class) && !type.isIntersection())
    return false;
  const given = takes === "number" ? checker.getNumberType() : checker.getStringType();
  const isAccepted =
    takes === "date"
      ? membersOf(accepted).some((member) => platformName(member, checker) === "Date")
      : checker.isTypeAssignableTo(given, accepted);
  const made = checker.getNonNullableType(signature.getReturnType());
  const fits = (one: ts.Type): boolean =>
    checker.isTypeAssignableTo(one, type) || canBecome(one, type, signature, checker);
  // Luxon gives `DateTime<true> | DateTime<false>`, of which the invalid one is refused.
  const isOfClass = (one: ts.Type): boolean => one.getSymbol() === owner;
  const isUsable = fits(made) || (membersOf(made).every(isOfClass) && membersOf(made).some(fits));
  return isAccepted && isUsable;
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
