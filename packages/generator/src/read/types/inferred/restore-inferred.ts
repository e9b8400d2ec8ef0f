// Where the compiler infers a type from several expressions, it keeps only the most general ones:
//
//   if (isAdmin) return account;     // Account, which extends User
//   return user;                     // User
//
// has the type `User`. That is right for checking types, but an answer is cut to its type, and the
// account would lose its own properties. So this file puts back each alternative that declares more
// than what was kept, which gives `User | Account`, unless find-hiding.ts finds that a user could then be
// sent as an account. A type that was written down is never changed.
import { ts } from "ts-morph";
import { indistinctResults } from "../../../diagnostics/messages/answers.js";
import { type Context, locate } from "../../project/context.js";
import { arrayOf, instantiate, membersOf, unionOf } from "../../project/type-queries.js";
import { isAnyValue, isEmptyLiteral, literalOf } from "../facts/empty-types.js";
import { hasStatusOfProblem } from "../facts/foreign-types.js";
import { isData, type Member, publicMembers } from "../facts/members.js";
import { displayName } from "../facts/name-type.js";
import { annotationOf, awaitedTypeOf, isStructured, typeArguments } from "../facts/type-facts.js";
import { findAssigned } from "./find-assigned.js";
import { findHiding, type Given } from "./find-hiding.js";
import { findSources, mappedItemsOf, returnedBy, symbolReadBy } from "./find-sources.js";
import { isNeverCut } from "./is-never-cut.js";
import { loosenMember, loosenSource } from "./loose-nulls.js";
import { warnOfExposure } from "./warn-of-exposure.js";

const { TypeFlags } = ts;
/** Types that say nothing of a value's properties. */
const VAGUE = TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Instantiable;
/** How far two types are compared, and lists of lists followed. Either may hold itself. */
const MAX_DEPTH = 5;

/** What a type was inferred from. */
export interface InferredFrom {
  readonly expressions: readonly ts.Expression[];
  /** The types of further values, whose expressions are not at hand. */
  readonly others?: readonly ts.Type[];
  /** The items of the lists that are spread into a list. */
  readonly spread?: readonly Given[];
  /** Whether the value is spread into an object, whose own type decides what is sent. */
  readonly isSpread?: boolean;
  /** The method that they are in, which a controller may inherit from a generic class. */
  readonly signature?: ts.Signature | undefined;
}

/** An inferred type with all that its expressions declare. It is the same object if nothing was lost. */
export function restoreInferred(
  inferred: ts.Type,
  { expressions, others = [], spread = [], isSpread, signature }: InferredFrom,
  context: Context,
  depth = MAX_DEPTH,
): ts.Type {
  const { checker } = context;
  if (inferred.flags & VAGUE || depth === 0) return inferred;
  const found: Given[] = [...others.map((type) => ({ type })), ...spread];
  const loosened: ts.Type[] = [];
  // A set's iterator also visits what is added on the way.
  const sources = new Set(findSources(expressions, checker));
  for (const source of sources) {
    const type = typeOfSource(source, context, depth);
    if (membersOf(type).some((member) => isAnyValue(member, checker))) {
      for (const value of findAssigned(symbolReadBy(source, checker), context, isSpread))
        sources.add(value);
    }
    const loose = loosenSource(source, type, context);
    if (loose) loosened.push(loose);
    else found.push({ type, source });
  }
  const given = found.map((one) => ({
    ...one,
    type: signature ? instantiate(one.type, signature) : one.type,
  }));
  const all = given.flatMap(({ type }) => membersOf(type));
  // Until it is widened, an object literal with more properties than a type is not assignable to it.
  const alternatives = all.filter(
    (type) =>
      !(type.flags & VAGUE) && checker.isTypeAssignableTo(checker.getWidenedType(type), inferred),
  );

  // A `{}` that only the literal `{}` gave is empty, and does not stand for any value.
  const empty = all.some((type) => type.flags & VAGUE || isAnyValue(type, checker))
    ? undefined
    : alternatives.find(isEmptyLiteral);
  const kept = membersOf(inferred).map((type) =>
    empty && isAnyValue(type, checker) ? empty : type,
  );
  if (!isSpread) {
    const data = kept.filter(
      (type) => !isToldApartLater(type, context) && !isNeverCut(type, checker),
    );
    warnOfExposure(data, given, context);
  }
  const lost = alternatives
    .filter((type) => !kept.some((member) => covers(member, type, checker)))
    .filter((type) => {
      if (isSpread || isToldApartLater(type, context)) return true;
      const hiding = findHiding(checker.getWidenedType(type), given, checker);
      if (hiding === undefined) return true;
      // A `ReadStream` that is taken for a `Readable` loses nothing.
      const shownObjects = membersOf(hiding.type).filter(isStructured);
      if (shownObjects.every((one) => isNeverCut(one, checker))) return false;
      const at = hiding.source ?? hiding.at ?? [...sources][0] ?? signature?.declaration;
      const [shown, richer] = [displayName(hiding.type, checker), displayName(type, checker)];
      if (at) context.report(indistinctResults(locate(at), shown, richer));
      return false;
    })
    .map((type) => checker.getWidenedType(checker.getBaseTypeOfLiteralType(type)));
  const added = [...lost, ...loosened];
  if (added.length === 0 && !kept.some(isEmptyLiteral)) return inferred;
  // With `(User | Account)[]`, `User[]` has nothing left to say.
  const needed = kept.filter((member) => !added.some((type) => covers(type, member, checker)));
  return unionOf([...needed, ...added], checker);
}

/** An entity's body gets a turn of its own, and the writer of problems lets no data out. */
function isToldApartLater(type: ts.Type, context: Context): boolean {
  return (
    hasStatusOfProblem(type, context) || context.runtimeName(type.getSymbol()) === "ResponseEntity"
  );
}

/** The type of a property in an answer, which an object literal or a class may have left to be inferred. */
export function restoreMember(member: Member, context: Context): ts.Type {
  const { symbol, type } = member;
  const loose = loosenMember(member, context);
  if (loose) return loose;
  // A mapped type's property has no `valueDeclaration`, and its type is not the expression's.
  const node = symbol.valueDeclaration;
  const mayHaveLost = membersOf(type).some(
    (one) => isStructured(one) || one.flags & (TypeFlags.Null | TypeFlags.Undefined),
  );
  if (node === undefined || annotationOf(node) || !mayHaveLost) return type;
  // An object literal's own properties get their turn, and a `{}` may be filled in later.
  const expressions = expressionsOf(node).filter((one) => !ts.isObjectLiteralExpression(one));
  const assigned = findAssigned(symbol, context);
  const others = assigned.length > 0 ? [type] : [];
  return restoreInferred(type, { expressions: [...expressions, ...assigned], others }, context);
}

function expressionsOf(node: ts.Declaration): ts.Expression[] {
  if (ts.isShorthandPropertyAssignment(node)) return [node.name];
  if (ts.isGetAccessor(node)) return returnedBy(node);
  const isInitialized = ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node);
  return isInitialized && node.initializer ? [node.initializer] : [];
}

/** The type of one source. The items of `[user, account]` and of `rows.map(…)` are inferred as well. */
function typeOfSource(source: ts.Expression, context: Context, depth: number): ts.Type {
  const { checker } = context;
  const type = awaitedTypeOf(source, checker);
  const [item] = checker.isArrayType(type) ? typeArguments(type, checker) : [];
  if (item === undefined) return type;

  let items: ts.Expression[] = [];
  const spread: Given[] = [];
  if (ts.isArrayLiteralExpression(source)) {
    items = source.elements.filter((element) => !ts.isSpreadElement(element));
    for (const { expression } of source.elements.filter(ts.isSpreadElement))
      spread.push({
        type: checker.getTypeAtLocation(expression).getNumberIndexType() ?? item,
        at: expression,
      });
  } else if (ts.isCallExpression(source) && !source.typeArguments) {
    items = mappedItemsOf(source) ?? [];
  }
  const restored = restoreInferred(item, { expressions: items, spread }, context, depth - 1);
  return restored === item ? type : arrayOf(restored, checker);
}

/** Whether a value of the type `inner` keeps all that it declares when it is cut to `outer`. */
function covers(
  outer: ts.Type,
  inner: ts.Type,
  checker: ts.TypeChecker,
  depth = MAX_DEPTH,
): boolean {
  if (outer === inner || depth === 0 || outer.flags & (VAGUE | TypeFlags.NonPrimitive)) return true;
  if (inner.isUnion()) return inner.types.every((one) => covers(outer, one, checker, depth));
  if (outer.isUnion()) return outer.types.some((one) => covers(one, inner, checker, depth));
  if (!checker.isTypeAssignableTo(inner, outer)) return false;
  if (inner.flags & TypeFlags.Never || isEmptyLiteral(inner)) return true;
  if (isAnyValue(inner, checker)) return isAnyValue(outer, checker);
  // These would let the value out whole or not at all, and neither is what its own type says.
  if (isAnyValue(outer, checker) || isEmptyLiteral(outer)) return false;
  if (!isStructured(inner)) return true;

  const coversPart = (a: ts.Type, b: ts.Type): boolean => covers(a, b, checker, depth - 1);
  const outerArguments = typeArguments(outer, checker);
  const areLists = checker.isArrayType(outer) && checker.isArrayType(inner);
  const target = (type: ts.Type): unknown => (type as Partial<ts.TypeReference>).target;
  if (areLists || (outerArguments.length > 0 && target(outer) === target(inner))) {
    return typeArguments(inner, checker).every((argument, at) =>
      coversPart(outerArguments[at] ?? argument, argument),
    );
  }
  const [outerRest, innerRest] = [outer.getStringIndexType(), inner.getStringIndexType()];
  if (innerRest && !(outerRest && coversPart(outerRest, innerRest))) return false;
  // A ticket is no `ProblemDetail` just because it fits one. A literal that fits one is meant as one.
  if (outerRest && !innerRest && !literalOf(inner)) return false;
  return publicMembers(inner, checker).every((member) => {
    const counterpart = outer.getProperty(member.symbol.name);
    const type = counterpart ? checker.getTypeOfSymbol(counterpart) : outerRest;
    return !isData(member, checker) || (type !== undefined && coversPart(type, member.type));
  });
}
