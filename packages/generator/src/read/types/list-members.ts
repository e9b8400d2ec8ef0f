import { ts } from "ts-morph";
import type { Construction, Property } from "../../model/type.js";
import type { Context } from "../project/context.js";
import { isHidden, isOptional } from "./find-conversion.js";
import { extendsBuiltIn, isBrand, isIterator } from "./see-through.js";
import { displayName, isCallable, ownName, platformName, typeArguments } from "./type-facts.js";
import type { Usage } from "./type-walk.js";
import { Unreadable } from "./unreadable.js";

/** A property whose type is still to be read. */
export interface Member {
  readonly symbol: ts.Symbol;
  readonly type: ts.Type;
  readonly presence: Property["presence"];
}

export interface Members {
  readonly members: readonly Member[];
  readonly construction?: Construction;
  /** Whether the type also requires a brand, which no request sends. */
  readonly branded?: boolean;
}

function isPublic(symbol: ts.Symbol): boolean {
  return !/^__[#@]/.test(String(symbol.escapedName)) && !symbol.declarations?.some(isHidden);
}

function publicMembers(type: ts.Type, checker: ts.TypeChecker): Member[] {
  return checker
    .getPropertiesOfType(type)
    .filter(isPublic)
    .map((symbol) => ({
      symbol,
      type: checker.getTypeOfSymbol(symbol),
      presence: symbol.flags & ts.SymbolFlags.Optional ? "optional" : "required",
    }));
}

function isData({ type }: Member, checker: ts.TypeChecker): boolean {
  const bare = checker.getNonNullableType(type);
  return !(bare.isUnion() ? bare.types : [bare]).every(isCallable);
}

/** The members of an object that may be written, or that a request may set. */
export function listMembers(type: ts.Type, usage: Usage, context: Context): Members {
  const { checker } = context;
  const refuse = (why: string, fix: string): never => {
    throw new Unreadable(`is a ${displayName(type, checker)}, ${why}`, fix);
  };
  if (usage === "output") {
    if (isIterator(type, checker))
      refuse(
        "which has no JSON",
        "Make an array of it with `[...items]`, or stream it from an async generator.",
      );
    return { members: publicMembers(type, checker).filter((member) => isData(member, checker)) };
  }
  if (
    platformName(type, checker) !== undefined &&
    type.getProperties().some(({ flags }) => flags & ts.SymbolFlags.Method)
  )
    refuse("which no request can hold", "Use plain data, or leave it out with Omit.");
  if (extendsBuiltIn(type, checker))
    refuse(
      "which adds to a built-in type what no request can hold",
      "Use the array, tuple, Set, Map or Date itself, or a class with a static `parse(text: string)`.",
    );
  return usage === "text" && type.getProperties().length > 0
    ? { members: [] }
    : inputMembers(type, usage === "form", context);
}

/** What a request may set. `instance` asks for a real one even of a class that is only data. */
function inputMembers(type: ts.Type, instance: boolean, context: Context): Members {
  const { checker } = context;
  const all = publicMembers(type, checker);
  const symbol = type.getSymbol();
  if (symbol === undefined || !(symbol.flags & ts.SymbolFlags.Class)) {
    if (checker.getPropertiesOfType(type).some((member) => member.declarations?.some(isHidden))) {
      throw new Unreadable(
        "has private members",
        "Use the class itself, or Pick its public fields.",
      );
    }
    const brands = checker
      .getPropertiesOfType(type)
      .filter((member) => isBrand(member) && !(member.flags & ts.SymbolFlags.Optional));
    if (brands.some(({ flags }) => flags & ts.SymbolFlags.Method)) {
      throw new Unreadable(
        "has a method, which no request can hold",
        "Use plain data, such as an array.",
      );
    }
    const members = all.filter(
      (member) =>
        !isBrand(member.symbol) && (member.presence === "required" || isData(member, checker)),
    );
    return { members, branded: brands.length > 0 };
  }
  const name = ownName(type) ?? "the class";
  const reference = context.referenceTo(symbol);
  if (reference === undefined) {
    const onlyData =
      all.length === checker.getPropertiesOfType(type).length &&
      all.every((member) => isData(member, checker) && !hasInitialValue(member.symbol));
    if (onlyData && !instance) return { members: all };
    throw new Unreadable(
      "is a class that is not exported",
      `Export ${name}, so that the generated router can construct it.`,
    );
  }

  const parameters = constructorOf(symbol, name, checker).parameters;
  const named = (parameter: ts.Symbol): Member | undefined =>
    all.find((member) => member.symbol.name === parameter.name);
  const isField = (parameter: ts.Symbol): boolean =>
    named(parameter) !== undefined || (!isOptional(parameter, checker) && !takesAll(parameter));
  const takesAll = (parameter: ts.Symbol): boolean =>
    parameters.length === 1 &&
    named(parameter) === undefined &&
    checker
      .getNonNullableType(checker.getTypeOfSymbol(parameter))
      .getProperties()
      .some((field) => !(field.flags & ts.SymbolFlags.Method) && named(field));
  const generic = typeArguments(type, checker).length > 0;
  const together = parameters.some(takesAll);

  const taken = parameters.filter(isField).map((parameter): Member => {
    const field = named(parameter);
    const declared = checker.getTypeOfSymbol(parameter);
    const fits = field && (generic || checker.isTypeAssignableTo(field.type, declared));
    const presence = !isOptional(parameter, checker)
      ? "required"
      : field?.presence === "optional"
        ? "optional"
        : "initialized";
    return { symbol: field?.symbol ?? parameter, type: fits ? field.type : declared, presence };
  });
  const members = all.flatMap((member): Member[] => {
    const argument = taken.find((other) => other.symbol === member.symbol);
    if (argument) return [argument];
    if (!isData(member, checker) || !isSettable(member)) return [];
    const initialized =
      hasInitialValue(member.symbol) || (!together && isSetInConstructor(member.symbol));
    return [
      initialized && member.presence === "required"
        ? { ...member, presence: "initialized" }
        : member,
    ];
  });
  members.push(...taken.filter((member) => !members.includes(member)));

  const supplied = all
    .filter(
      (member) =>
        !members.some(
          (other) =>
            other.symbol === member.symbol &&
            other.presence === member.presence &&
            other.type === member.type,
        ),
    )
    .map((member) => member.symbol.name);
  const args = parameters.map((parameter) => (isField(parameter) ? parameter.name : undefined));
  while (args.length > 0 && args.at(-1) === undefined) args.pop();
  return { members, construction: { reference, generic, args: together ? "all" : args, supplied } };
}

function constructorOf(symbol: ts.Symbol, name: string, checker: ts.TypeChecker): ts.Signature {
  const signatures = checker.getTypeOfSymbol(symbol).getConstructSignatures();
  const [shortest] = signatures
    .filter(({ declaration }) => !declaration || !isHidden(declaration))
    .sort((a, b) => a.parameters.length - b.parameters.length);
  const isAbstract =
    symbol.valueDeclaration &&
    ts.getCombinedModifierFlags(symbol.valueDeclaration) & ts.ModifierFlags.Abstract;
  if (shortest && !isAbstract) return shortest;
  throw new Unreadable(
    isAbstract ? "is an abstract class" : "has no public constructor",
    `Use a class that can be constructed, or give ${name} a static \`parse(text: string)\`.`,
  );
}

/** A read-only field that sets itself, such as an id, is not the client's. A literal is a tag. */
function isSettable({ symbol, type }: Member): boolean {
  if (symbol.flags & ts.SymbolFlags.Accessor)
    return (symbol.flags & ts.SymbolFlags.SetAccessor) !== 0;
  const node = symbol.valueDeclaration;
  const readOnly = node && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly;
  return !readOnly || !hasInitialValue(symbol) || (type.flags & ts.TypeFlags.Literal) !== 0;
}

function hasInitialValue({ flags, valueDeclaration: node }: ts.Symbol): boolean {
  if (node !== undefined && (ts.isPropertyDeclaration(node) || ts.isParameter(node)))
    return node.initializer !== undefined;
  return (flags & ts.SymbolFlags.Accessor) !== 0;
}

function isSetInConstructor({ name, valueDeclaration: node }: ts.Symbol): boolean {
  // A parameter property of a base class is set by the call to `super`.
  if (node !== undefined && ts.isParameter(node)) return true;
  if (node === undefined || !ts.isClassLike(node.parent)) return false;
  const statements = node.parent.members
    .filter(ts.isConstructorDeclaration)
    .flatMap(({ body }) => body?.statements ?? []);
  return statements.some(
    (statement) => /^this\.([\w$]+)\s*=[^=]/.exec(statement.getText())?.[1] === name,
  );
}
