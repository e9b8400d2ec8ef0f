// Tells from a type how a value of it is written as an answer: a string is `text`, a Buffer is
// `bytes`, an `AsyncIterable<Visit>` is `events`, and whatever is nothing special is `data`.
//
// The runtime's own classes are known by name. Streams and responses are known by their members,
// because Node, Bun, Deno and the DOM each declare their own.

import { ts } from "ts-morph";
import type { Result } from "../../model/result.js";
import type { Context } from "../project/context.js";
import { packageOf } from "../project/packages.js";
import { ancestry, membersOf, platformName } from "../project/type-queries.js";
import { literalOf } from "../types/facts/empty-types.js";
import { hasStatusOfProblem } from "../types/facts/foreign-types.js";
import { hasMethod, isOfKind, mappedSourceOf } from "../types/facts/type-facts.js";
import { yieldedType } from "../types/facts/yielded-types.js";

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
