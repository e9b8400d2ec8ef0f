// Works out what a request may set in a class, and how the router makes an instance. For
//
//   class Pet {
//     readonly id: number = nextId();
//     tame = false;
//     constructor(public name: string) {}
//   }
//
// a request must send `name`, may send `tame` and cannot set `id`. The router calls `new Pet(name)`, and
// then assigns `tame` if it was sent.
import { ts } from "ts-morph";
import { unboundConstructorParameter } from "../../diagnostics/messages/objects.js";
import { hasModifier } from "../project/class-queries.js";
import { type Context, locate } from "../project/context.js";
import { membersOf } from "../project/type-queries.js";
import { jsonScalarOf } from "./facts/foreign-types.js";
import {
  isData,
  isHidden,
  isOptional,
  type Member,
  type Members,
  publicMembers,
} from "./facts/members.js";
import { ownName } from "./facts/name-type.js";
import { readScalar } from "./facts/read-scalar.js";
import { hasMethods, isCallable, isCollection, typeArguments } from "./facts/type-facts.js";
import { Unreadable } from "./unreadable.js";

/** @param needsInstance Whether a plain object will not do, even for a class that is only data. */
export function listClassMembers(
  type: ts.Type,
  symbol: ts.Symbol,
  needsInstance: boolean,
  context: Context,
): Members {
  const { checker, referenceTo } = context;
  const fields = publicMembers(type, checker);
  const name = ownName(type) ?? "the class";
  const reference = referenceTo(symbol);
  if (reference === undefined) {
    const isOnlyData =
      fields.length === checker.getPropertiesOfType(type).length &&
      fields.every((field) => isData(field, checker) && !hasInitialValue(field.symbol));
    if (isOnlyData && !needsInstance) return { members: fields };
    throw new Unreadable(
      "is a class that is not exported",
      `Export ${name}, so that the generated router can construct it.`,
    );
  }

  const { parameters } = constructorOf(symbol, name, checker);
  const generic = typeArguments(type, checker).length > 0;
  const takesAll = takesFieldsTogether(parameters, fields, checker);
  const isSent = (parameter: ts.Symbol): boolean =>
    !takesAll &&
    (fieldFor(parameter, fields) !== undefined ||
      !isOptional(parameter, checker) ||
      dataParameterOf(parameter, context)?.questionToken !== undefined);
  for (const parameter of takesAll ? [] : parameters.filter((other) => !isSent(other))) {
    const node = dataParameterOf(parameter, context);
    if (node?.initializer)
      context.report(unboundConstructorParameter(locate(node.name), parameter.name));
  }
  const passed = parameters
    .filter(isSent)
    .map((parameter) => memberFor(parameter, fieldFor(parameter, fields), generic, checker));

  const members = fields.flatMap((field): Member[] => {
    const argument = passed.find((other) => other.symbol === field.symbol);
    if (argument) return [argument];
    if (!isData(field, checker) || !isSettable(field)) return [];
    // A constructor that takes the fields together only copies what was sent.
    const hasValue =
      hasInitialValue(field.symbol) || (!takesAll && isSetInConstructor(field.symbol));
    return [
      hasValue && field.presence === "required" ? { ...field, presence: "initialized" } : field,
    ];
  });
  members.push(...passed.filter((argument) => !members.includes(argument)));

  const isSentAsDeclared = (field: Member): boolean =>
    members.some(
      (member) =>
        member.symbol === field.symbol &&
        member.presence === field.presence &&
        member.type === field.type,
    );
  const supplied = fields
    .filter((field) => !isSentAsDeclared(field))
    .map((field) => field.symbol.name);
  const args = parameters.map((parameter) => (isSent(parameter) ? parameter.name : undefined));
  while (args.length > 0 && args.at(-1) === undefined) args.pop();
  return {
    members,
    construction: {
      reference,
      members: checker.getPropertiesOfType(type).map((member) => member.name),
      generic,
      args: takesAll ? "all" : args,
      supplied,
    },
  };
}

/**
 * A parameter's declaration, if a request could hold its value, as it cannot a logger or a callback.
 * A declaration file does not count: there `admin = false` has become `admin?`.
 */
function dataParameterOf(
  parameter: ts.Symbol,
  context: Context,
): ts.ParameterDeclaration | undefined {
  const { checker } = context;
  const node = parameter.valueDeclaration;
  if (!node || !ts.isParameter(node) || !ts.isIdentifier(node.name)) return undefined;
  if (node.getSourceFile().isDeclarationFile) return undefined;
  const isValue = (type: ts.Type): boolean => {
    if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown) || isCallable(type)) return false;
    if (readScalar(type, context) || jsonScalarOf(type, checker)) return true;
    if (!isCollection(type, checker)) return !hasMethods(type, checker);
    return !typeArguments(type, checker).some(isCallable);
  };
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(parameter));
  return membersOf(type).every(isValue) ? node : undefined;
}

function fieldFor({ name }: ts.Symbol, fields: readonly Member[]): Member | undefined {
  return fields.find((field) => field.symbol.name === name);
}

/** Whether a constructor is of the kind `constructor(init: Partial<Pet>)`. */
function takesFieldsTogether(
  [only, another]: readonly ts.Symbol[],
  fields: readonly Member[],
  checker: ts.TypeChecker,
): boolean {
  if (only === undefined || another !== undefined || fieldFor(only, fields)) return false;
  return checker
    .getNonNullableType(checker.getTypeOfSymbol(only))
    .getProperties()
    .some((property) => !(property.flags & ts.SymbolFlags.Method) && fieldFor(property, fields));
}

/** What a request sends for a constructor's parameter, which may have a field of the same name. */
function memberFor(
  parameter: ts.Symbol,
  field: Member | undefined,
  generic: boolean,
  checker: ts.TypeChecker,
): Member {
  const symbol = field?.symbol ?? parameter;
  const declared = checker.getTypeOfSymbol(parameter);
  // In a generic class, only the field's type has its type arguments filled in.
  const fits = field && (generic || checker.isTypeAssignableTo(field.type, declared));
  const type = fits ? field.type : declared;
  if (!isOptional(parameter, checker)) return { symbol, type, presence: "required" };
  return {
    symbol,
    type,
    presence: !field || field.presence === "optional" ? "optional" : "initialized",
  };
}

/** The public constructor with the fewest parameters. */
function constructorOf(symbol: ts.Symbol, name: string, checker: ts.TypeChecker): ts.Signature {
  const signatures = checker.getTypeOfSymbol(symbol).getConstructSignatures();
  const [shortest] = signatures
    .filter(({ declaration }) => !declaration || !isHidden(declaration))
    .sort((a, b) => a.parameters.length - b.parameters.length);
  const isAbstract =
    symbol.valueDeclaration && hasModifier(symbol.valueDeclaration, ts.ModifierFlags.Abstract);
  if (shortest && !isAbstract) return shortest;
  throw new Unreadable(
    isAbstract ? "is an abstract class" : "has no public constructor",
    `Use a class that can be constructed, or give ${name} a static \`parse(text: string)\`.`,
  );
}

/**
 * A read-only field that sets itself, such as an id, is not the client's to set. One of a literal type
 * is still read, because it may say which alternative of a union is meant.
 */
function isSettable({ symbol, type }: Member): boolean {
  if (symbol.flags & ts.SymbolFlags.Accessor)
    return (symbol.flags & ts.SymbolFlags.SetAccessor) !== 0;
  const node = symbol.valueDeclaration;
  const readOnly = node && hasModifier(node, ts.ModifierFlags.Readonly);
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
