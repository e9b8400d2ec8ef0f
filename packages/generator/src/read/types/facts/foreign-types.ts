// Tells the objects of libraries and of the platform from plain data. A `Pet` is the sum of its
// properties. A `Headers`, a `Promise` or a socket keeps its state to itself, so that copying its
// properties gives nothing: such a type is *opaque*. A `Decimal` is neither, because it says how it
// travels: its `toJSON` gives a string.
import { ts } from "ts-morph";
import type { Context } from "../../project/context.js";
import { ancestry, membersOf, platformName, propertyType } from "../../project/type-queries.js";
import { isData, publicMembers } from "./members.js";
import { writesItself } from "./see-through.js";
import { hasMethod, hasMethods } from "./type-facts.js";

/** Whether an installed package or the platform declares a type, so that the user cannot change it. */
export function isForeignType(type: ts.Type, { program, runtimeName }: Context): boolean {
  const symbol = type.getSymbol();
  const declaration = symbol?.declarations?.[0];
  // `Partial<Pet>` is declared by the platform, but all that it holds is the user's.
  if (declaration === undefined || ts.isMappedTypeNode(declaration)) return false;
  const file = declaration.getSourceFile();
  const isInstalled =
    file.fileName.includes("/node_modules/") || program.isSourceFileDefaultLibrary(file);
  return isInstalled && runtimeName(symbol) === undefined;
}

/** Whether a type has its `status` from `ProblemDetail`, by being one, extending one or spreading one. */
export function hasStatusOfProblem(type: ts.Type, { checker, runtimeName }: Context): boolean {
  const owner = type.getProperty("status")?.declarations?.[0]?.parent;
  const name = owner && ts.isInterfaceDeclaration(owner) ? owner.name : undefined;
  return runtimeName(name && checker.getSymbolAtLocation(name)) === "ProblemDetail";
}

/** A method of each of these marks a stream, an emitter, an observable or a promise. */
const LIVE_METHODS = ["pipe", "emit", "subscribe", "then"];

/** Whether a foreign type's properties say nothing of its value. */
export function isOpaque(type: ts.Type, context: Context): boolean {
  const { checker } = context;
  if (!isForeignType(type, context)) return false;
  const platform = platformName(type, checker);
  // JSON writes these wrappers as their primitives.
  if (/^(String|Number|Boolean)$/.test(platform ?? "")) return false;
  if (!hasMethods(type, checker)) return false;
  return (
    platform !== undefined ||
    LIVE_METHODS.some((name) => hasMethod(type, name, checker)) ||
    (checker.getIndexInfosOfType(type).length === 0 &&
      !publicMembers(type, checker).some((member) => isData(member, checker)))
  );
}

/** The one JSON value that a type's `toJSON` makes of it. */
export interface JsonScalar {
  readonly kind: "string" | "number";
  /** Whether it may give `null` instead, as an invalid date does. */
  readonly nullable: boolean;
}

/** Undefined unless a type writes itself as a string or as a number. */
export function jsonScalarOf(type: ts.Type, checker: ts.TypeChecker): JsonScalar | undefined {
  if (!writesItself(type, checker)) return undefined;
  const [signature] = propertyType(type, "toJSON", checker).getCallSignatures();
  if (signature === undefined) return undefined;
  const results = membersOf(signature.getReturnType());
  const values = results.filter(({ flags }) => !(flags & ts.TypeFlags.Null));
  const nullable = values.length < results.length;
  if (values.every(({ flags }) => flags & ts.TypeFlags.StringLike))
    return { kind: "string", nullable };
  const isNumber = values.every(({ flags }) => flags & ts.TypeFlags.NumberLike);
  return isNumber ? { kind: "number", nullable } : undefined;
}

/**
 * Whether an alternative of a union is there only for callers in the same process. Prisma's
 * `InputJsonValue` allows `{ toJSON(): unknown }` beside strings, lists and objects, and a request can
 * be any of those but that one.
 */
export function isOnlyForCallers(type: ts.Type, context: Context): boolean {
  const { checker } = context;
  if (!(type.flags & ts.TypeFlags.Object)) return false;
  const [only, another] = type.getProperties();
  const isClass = ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;
  if (!isClass && only?.name === "toJSON" && another === undefined) return true;
  if (!isForeignType(type, context) || platformName(type, checker) !== undefined) return false;
  if (isClass || checker.isArrayLikeType(type)) return false;
  return type
    .getProperties()
    .some(({ flags }) => flags & ts.SymbolFlags.Method && !(flags & ts.SymbolFlags.Optional));
}

/** What an `Observable` of RxJS, or of a library like it, emits. Undefined for any other type. */
export function emittedType(type: ts.Type, checker: ts.TypeChecker): ts.Type | undefined {
  const isObservable = ancestry(type, checker).some(
    (supertype) => supertype.getSymbol()?.name === "Observable",
  );
  if (!isObservable) return undefined;
  const firstParameter = (callable: ts.Type): ts.Type[] =>
    membersOf(callable)
      .flatMap((member) => member.getCallSignatures())
      .flatMap(({ parameters }) => parameters.slice(0, 1))
      .map((parameter) => checker.getTypeOfSymbol(parameter));
  // `subscribe` takes a function of the item, or an observer whose `next` is one.
  const observers = firstParameter(propertyType(type, "subscribe", checker)).flatMap(membersOf);
  return observers
    .flatMap((observer) => [observer, propertyType(observer, "next", checker)])
    .flatMap(firstParameter)[0];
}
