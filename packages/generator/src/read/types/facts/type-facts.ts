// Small questions about the compiler's types that it has no direct way to ask.
import { ts } from "ts-morph";
import { membersOf, platformName, propertyType } from "../../project/type-queries.js";

/** Whether a type is the platform's own array, tuple, Date, Set or Map. */
export function isCollection(type: ts.Type, checker: ts.TypeChecker): boolean {
  return (
    checker.isTupleType(type) ||
    /^(Date|(Readonly)?(Array|Set|Map))$/.test(platformName(type, checker) ?? "")
  );
}

/** The `Pet` of `Page<Pet>` or `Pet[]`. An alias has its own, in `aliasTypeArguments`. */
export function typeArguments(type: ts.Type, checker: ts.TypeChecker): readonly ts.Type[] {
  if (!(((type as ts.ObjectType).objectFlags ?? 0) & ts.ObjectFlags.Reference)) return [];
  const reference = type as ts.TypeReference;
  // The list may end with the type of `this`.
  return checker.getTypeArguments(reference).slice(0, reference.target.typeParameters?.length ?? 0);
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
  const comesWithArrays = ({ flags, declarations = [] }: ts.Symbol): boolean =>
    (flags & ts.SymbolFlags.Optional) !== 0 ||
    (declarations.length > 0 &&
      declarations.every(
        ({ parent }) =>
          ts.isInterfaceDeclaration(parent) && /^(Readonly)?Array$/.test(parent.name.text),
      ));
  return output || type.getProperties().every(comesWithArrays)
    ? type.getNumberIndexType()
    : undefined;
}

/** What a class or an interface extends, or the parts of an intersection. */
export function basesOf(type: ts.Type, checker: ts.TypeChecker): readonly ts.Type[] {
  if (type.isIntersection()) return type.types;
  const target = (type as Partial<ts.TypeReference>).target ?? type;
  return target.isClassOrInterface() ? checker.getBaseTypes(target) : [];
}

/** The Date, Set or Map that a type extends, and is written as. */
export function builtInBaseOf(type: ts.Type, checker: ts.TypeChecker): ts.Type | undefined {
  return basesOf(type, checker).find((base) =>
    /^(Date|(Readonly)?(Set|Map))$/.test(platformName(base, checker) ?? ""),
  );
}

/** Whether a type is a function or a class, or has an alternative that is. */
export function isCallable(type: ts.Type): boolean {
  return membersOf(type).some(
    (member) => member.getCallSignatures().length + member.getConstructSignatures().length > 0,
  );
}

/** Whether a type has a method, so that no plain object is a value of it. */
export function hasMethods(type: ts.Type, checker: ts.TypeChecker): boolean {
  return type.getProperties().some((member) => isCallable(checker.getTypeOfSymbol(member)));
}

/** Whether a type adds something to a list, a Date, a Set or a Map. */
export function extendsBuiltIn(type: ts.Type, checker: ts.TypeChecker): boolean {
  const isList = type.getNumberIndexType() !== undefined && checker.isArrayLikeType(type);
  return isList || builtInBaseOf(type, checker) !== undefined;
}

/** Whether a type is a generator, or what `map.values()` gives. */
export function isIterator(type: ts.Type, checker: ts.TypeChecker): boolean {
  return /^(?:Generator|(?!Async)\w*Iterator(?:Object)?)$/.test(platformName(type, checker) ?? "");
}

/** The type that is written after a declaration's colon, or after an alias's `=`. */
export function annotationOf(declaration: ts.Declaration): ts.TypeNode | undefined {
  return (declaration as { type?: ts.TypeNode }).type;
}

/** Whether a type has a property of that name which can be called. */
export function hasMethod(type: ts.Type, name: string, checker: ts.TypeChecker): boolean {
  return propertyType(type, name, checker).getCallSignatures().length > 0;
}

/** Whether a type has a property of each name that another requires, whatever their types are. */
export function hasRequiredNames(type: ts.Type, wanted: ts.Type): boolean {
  return wanted
    .getProperties()
    .every(({ name, flags }) => flags & ts.SymbolFlags.Optional || type.getProperty(name));
}

/** Whether a member is declared as a method, and not as a property that holds a function. */
export function isMethod({ flags }: ts.Symbol): boolean {
  return (flags & ts.SymbolFlags.Method) !== 0;
}

/** Whether a type is a string, a number or the like, or is `null` or `undefined`. */
export function isPrimitive({ flags }: ts.Type): boolean {
  const { StringLike, NumberLike, BigIntLike, BooleanLike, Null, Undefined } = ts.TypeFlags;
  return (flags & (StringLike | NumberLike | BigIntLike | BooleanLike | Null | Undefined)) !== 0;
}

/** Whether a type is `undefined` itself, and not a union that allows it. */
export function isOnlyUndefined({ flags }: ts.Type): boolean {
  return (flags & ts.TypeFlags.Undefined) !== 0;
}

/** Whether a type has properties of its own: it is an object, or an intersection. */
export function isStructured({ flags }: ts.Type): boolean {
  return (flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0;
}

/** The `T` that a mapped type such as `Readonly<T>` or `Omit<T, "id">` takes its properties from. */
export function mappedSourceOf(type: ts.Type): ts.Type | undefined {
  // The checker notes it when it lists the properties, and has no public way to ask.
  type.getProperties();
  return (type as { modifiersType?: ts.Type }).modifiersType;
}

/** An expression's type, or what that resolves to if it is a promise. */
export function awaitedTypeOf(node: ts.Expression, checker: ts.TypeChecker): ts.Type {
  const type = checker.getTypeAtLocation(node);
  return checker.getAwaitedType(type) ?? type;
}

/** Whether a type is of a kind, with or without a brand, as `string & { brand: "Id" }` is a string. */
export function isOfKind(type: ts.Type, kind: ts.TypeFlags): boolean {
  return (type.isIntersection() ? type.types : [type]).some(({ flags }) => flags & kind);
}
