// A Node stream's type does not say what it gives, so a `Readable` is taken for bytes. But
//
//   return Readable.from(pets);
//
// gives pets, and could never be sent as bytes. So this looks at how a method's streams are made. If
// each is made from objects, the method is written as if it returned an `AsyncIterable<Pet>`.
import { ts } from "ts-morph";
import { indistinctResults, objectsInByteStream } from "../../diagnostics/messages/answers.js";
import { type Context, locate } from "../project/context.js";
import { arrayOf, membersOf, propertyType, unionOf } from "../project/type-queries.js";
import { displayName } from "../types/facts/name-type.js";
import { iteratedType, yieldedType } from "../types/facts/yielded-types.js";
import { findHiding } from "../types/inferred/find-hiding.js";
import { findMakers, returnedBy } from "../types/inferred/find-sources.js";
import type { MethodSite } from "./read-method.js";
import { bodyArgumentOf } from "./read-returns.js";
import { kindOf } from "./result-kind.js";

/** A call of `Readable.from`, and the type of what it gives. */
interface ObjectStream {
  readonly node: ts.Expression;
  readonly item: ts.Type;
}

/**
 * What a method's streams give, if that is not bytes or text.
 *
 * @param declared The alternatives of its result that are streams.
 */
export function streamedObjectsOf(
  declared: readonly ts.Type[],
  { declaration }: MethodSite,
  context: Context,
): ts.Type | undefined {
  const { checker } = context;
  if (declared.length === 0) return undefined;
  const streams = findStreams(returnedBy(declaration), context);
  const ofObjects = streams.flatMap((node) => {
    const item = itemOf(node, context);
    return item && membersOf(item).some((one) => isObject(one, context)) ? [{ node, item }] : [];
  });
  if (ofObjects.length === 0) return undefined;

  const canBeItems =
    ofObjects.length === streams.length &&
    declared.every((type) => yieldedType(type, checker) !== undefined) &&
    ofObjects.every(({ item }) =>
      membersOf(item).every((type) => kindOf(type, context) !== "bytes"),
    );
  if (canBeItems) return commonItemOf(ofObjects, context);
  for (const { node, item } of ofObjects)
    context.report(objectsInByteStream(locate(node), displayName(item, checker)));
  return undefined;
}

/** The items of all the streams. `Account` is left out if another stream's users may be accounts too. */
function commonItemOf(streams: readonly ObjectStream[], context: Context): ts.Type {
  const { checker } = context;
  const given = streams.map(({ node, item }) => ({
    type: arrayOf(item, checker),
    source: argumentOf("from", node, checker) ?? node,
  }));
  const items = streams.flatMap(({ item }) => membersOf(item));
  const kept = items.filter((item) => {
    const hiding = findHiding(arrayOf(item, checker), given, checker);
    const poorer = streams.find((_, at) => given[at] === hiding);
    if (poorer === undefined) return true;
    const [shown, richer] = [displayName(poorer.item, checker), displayName(item, checker)];
    context.report(indistinctResults(locate(poorer.node), shown, richer));
    return false;
  });
  // Two types that differ only in optional properties may each hide some of the other's.
  return unionOf(kept.length > 0 ? kept : items.slice(0, 1), checker);
}

function isObject(type: ts.Type, context: Context): boolean {
  // Any view of a buffer is sent as its bytes.
  const isBinary = type.getProperty("byteLength") !== undefined;
  return kindOf(type, context) === "data" && !isBinary;
}

/** The expressions that make the streams among some results, or among their entities' bodies. */
function findStreams(results: readonly ts.Expression[], context: Context): ts.Expression[] {
  const { checker } = context;
  const mayBeStream = (type: ts.Type): boolean =>
    membersOf(checker.getAwaitedType(type) ?? type).some((member) => {
      const kind = kindOf(member, context);
      if (kind === "entity") return mayBeStream(propertyType(member, "body", checker));
      return kind === "stream" || kind === "unknown";
    });
  const bodyOf = (node: ts.Expression): ts.Expression[] | undefined => {
    const body = bodyArgumentOf(node, context);
    if (body) return [body];
    const converted = argumentOf("toWeb", node, checker);
    return converted && [converted];
  };
  return findMakers(results, checker, bodyOf).filter((node) =>
    mayBeStream(checker.getTypeAtLocation(node)),
  );
}

/** What `Readable.from(items)` gives. Undefined for a stream that is made in any other way. */
function itemOf(stream: ts.Expression, { checker }: Context): ts.Type | undefined {
  const items = argumentOf("from", stream, checker);
  if (items === undefined) return undefined;
  const types = membersOf(checker.getTypeAtLocation(items))
    // A buffer is one chunk, and is not iterated.
    .filter((type) => !type.getProperty("byteLength"))
    .flatMap((type) => yieldedType(type, checker) ?? iteratedType(type, checker) ?? [])
    .map((type) => checker.getAwaitedType(type) ?? type)
    .map((type) => checker.getWidenedType(checker.getBaseTypeOfLiteralType(type)));
  return unionOf(types, checker);
}

/** The first argument in a call of one of the static methods of Node's `Readable`. */
function argumentOf(
  method: string,
  node: ts.Expression,
  checker: ts.TypeChecker,
): ts.Expression | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression))
    return undefined;
  const { expression: owner, name } = node.expression;
  const isMeant =
    name.text === method && checker.getTypeAtLocation(owner).getSymbol()?.name === "Readable";
  return isMeant ? node.arguments[0] : undefined;
}
