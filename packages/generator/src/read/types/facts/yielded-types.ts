// Tells what a stream or an iterable gives: `Pet`, for an `AsyncGenerator<Pet>` or a `ReadableStream<Pet>`.
import type { ts } from "ts-morph";
import { membersOf, propertyType, unionOf } from "../../project/type-queries.js";
import { emittedType } from "./foreign-types.js";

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
