// Tells from a type how a value of it is written as an answer: a string is `text`, a Buffer is
// `bytes`, an `AsyncIterable<Visit>` is `events`, and whatever is nothing special is `data`.
//
// The runtime's own classes are known by name. Streams and responses are known by their members,
// because Node, Bun, Deno and the DOM each declare their own.

import { ts } from "ts-morph";
import type { Result } from "../../model/result.js";
import type { Context } from "../project/context.js";
import { packageOf } from "../project/packages.js";
import {
  ancestry,
  membersOf,
  platformName,
  propertyType,
  unionOf,
} from "../project/type-queries.js";
import { literalOf } from "../types/facts/empty-types.js";
import { emittedType, hasStatusOfProblem } from "../types/facts/foreign-types.js";
import { hasMethod, isOfKind, mappedSourceOf } from "../types/facts/type-facts.js";

export type ResultKind = Exclude<Result["kind"], "view">;

const { TypeFlags } = ts;
const NOTHING = TypeFlags.Void | TypeFlags.Undefined | TypeFlags.Null | TypeFlags.Never;

/** The kind of one member of a union. */
export function kindOf(type: ts.Type, context: Context): ResultKind {
  const { checker } = context;
  const has = (method: string): boolean => hasMethod(type, method, checker);

  if (type.flags & NOTHING) return "nothing";
  if (type.flags & (TypeFlags.Any | TypeFlags.Unknown)) return "unknown";
  if (isOfKind(type, TypeFlags.StringLike)) return "text";
  if (extendsRuntimeType(type, "ResponseEntity", context)) return "entity";
  if (isProblem(type, context)) return "problem";
  const globals = supertypes(type, checker).map((supertype) => platformName(supertype, checker));
  if (globals.includes("Uint8Array") || globals.includes("ArrayBuffer")) return "bytes";
  if (type.getProperty("redirected") && type.getProperty("bodyUsed")) return "response";
  if (has("getReader")) return kindOfWebStream(type, context);
  const isFormData = (supertype: ts.Type): boolean => supertype.getSymbol()?.name === "FormData";
  if (has("getAll") && supertypes(type, checker).some(isFormData)) return "formData";
  // Much else has a `pipe`, and so does a Node stream that can only be written to.
  const isNodeStream = has("pipe") && has("on") && (has("read") || !has("write"));
  const isBlob = has("arrayBuffer") && has("stream");
  if (isNodeStream || isBlob || extendsRuntimeType(type, "MultipartFile", context)) return "stream";
  const item = yieldedType(type, checker);
  if (item !== undefined) {
    const yieldsBytes = membersOf(item).some((chunk) => kindOf(chunk, context) === "bytes");
    return yieldsBytes ? "stream" : "events";
  }
  return isFeed(type) ? "feed" : "data";
}

/** Whether a type is, or extends, the runtime's class or interface of that name. */
export function extendsRuntimeType(type: ts.Type, name: string, context: Context): boolean {
  return supertypes(type, context.checker).some(
    (supertype) => context.runtimeName(supertype.getSymbol()) === name,
  );
}

/** What an async iterable, a web stream or an observable yields. Undefined for any other type. */
export function yieldedType(type: ts.Type, checker: ts.TypeChecker): ts.Type | undefined {
  const nextMethod = nextMethodOf(type, "asyncIterator", checker) ?? readMethodOf(type, checker);
  return nextMethod ? itemOf(nextMethod, checker) : emittedType(type, checker);
}

/** What `for … of` gives. Undefined for a type that is not iterable. */
export function iteratedType(type: ts.Type, checker: ts.TypeChecker): ts.Type | undefined {
  const nextMethod = nextMethodOf(type, "iterator", checker);
  return nextMethod && itemOf(nextMethod, checker);
}

function itemOf(nextMethod: ts.Type, checker: ts.TypeChecker): ts.Type {
  // It resolves to `{ done: false, value } | { done: true }`, and only the first kind has an item.
  const steps =
    checker.getAwaitedType(returnTypeOf(nextMethod, checker)) ?? checker.getUnknownType();
  const items = membersOf(steps)
    .filter((step) => propertyType(step, "done", checker) !== checker.getTrueType())
    .filter((step) => step.getSymbol()?.name !== "IteratorReturnResult")
    .map((step) => propertyType(step, "value", checker));
  return unionOf(items, checker);
}

/** The type of `value[Symbol.iterator]().next`, or of the same for `Symbol.asyncIterator`. */
function nextMethodOf(
  type: ts.Type,
  symbol: "iterator" | "asyncIterator",
  checker: ts.TypeChecker,
): ts.Type | undefined {
  // This is how the checker names such a property.
  const iterate = type
    .getProperties()
    .find(({ escapedName }) => String(escapedName).startsWith(`__@${symbol}`));
  return (
    iterate &&
    propertyType(returnTypeOf(checker.getTypeOfSymbol(iterate), checker), "next", checker)
  );
}

/** The type of `value.getReader().read`. */
function readMethodOf(type: ts.Type, checker: ts.TypeChecker): ts.Type | undefined {
  const getReader = propertyType(type, "getReader", checker)
    .getCallSignatures()
    .find(({ parameters }) => parameters.length === 0);
  return getReader && propertyType(getReader.getReturnType(), "read", checker);
}

function returnTypeOf(callable: ts.Type, checker: ts.TypeChecker): ts.Type {
  return callable.getCallSignatures()[0]?.getReturnType() ?? checker.getUnknownType();
}

/** A web stream of bytes or text is a body. One of objects is sent as events. */
function kindOfWebStream(type: ts.Type, context: Context): ResultKind {
  const { checker } = context;
  const chunks = membersOf(yieldedType(type, checker) ?? checker.getUnknownType());
  const isBody =
    chunks.some((chunk) => chunk.getProperty("byteLength")) ||
    chunks.every((chunk) => ["text", "unknown", "nothing"].includes(kindOf(chunk, context)));
  return isBody ? "stream" : "events";
}

/** A `ProblemDetail`, also one with extensions, as in `{ ...ProblemDetail.forStatus(409), balance }`. */
function isProblem(type: ts.Type, context: Context): boolean {
  if (extendsRuntimeType(type, "ProblemDetail", context)) return true;
  const isWhole = ["type", "title"].every((member) => type.getProperty(member));
  return isWhole && literalOf(type) !== undefined && hasStatusOfProblem(type, context);
}

/** Whether it is the class `Feed` of the package `feed`. */
function isFeed(type: ts.Type): boolean {
  const symbol = type.getSymbol();
  if (symbol?.name !== "Feed") return false;
  const file = symbol.declarations?.[0]?.getSourceFile().fileName;
  return file !== undefined && packageOf(file) === "feed";
}

/** As `ancestry`, and it sees through `Readonly<T>` and any other mapped type whose values are all a `T`. */
function supertypes(type: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  return ancestry(type, checker).flatMap((supertype) => {
    const source = mappedSourceOf(supertype);
    const isStillSource =
      source && source !== supertype && checker.isTypeAssignableTo(supertype, source);
    return isStillSource ? supertypes(source, checker) : [supertype];
  });
}
