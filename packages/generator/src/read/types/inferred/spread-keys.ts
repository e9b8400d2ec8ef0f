// The compiler forgets an index signature in a spread. With `counts: Record<string, number>`, the type
// of `{ ...counts, total }` is `{ total: number }`, and an answer cut to that would lose every count.
import { ts } from "ts-morph";
import { lostKeys, lostProperty } from "../../../diagnostics/messages/answers.js";
import { type Context, locate } from "../../project/context.js";
import { membersOf, unionOf } from "../../project/type-queries.js";
import { isAnyValue, literalOf } from "../facts/empty-types.js";
import { publicMembers } from "../facts/members.js";
import { isStructured } from "../facts/type-facts.js";
import { restoreInferred } from "./restore-inferred.js";

/** The type of the values that an object literal has under keys which its own type does not list. */
export function forgottenValuesOf(
  type: ts.Type,
  context: Context,
  seen = new Set<ts.Node>(),
): ts.Type | undefined {
  const { checker } = context;
  const literal = literalOf(type);
  if (literal === undefined || seen.has(literal) || type.getStringIndexType()) return undefined;
  seen.add(literal);

  const open: { readonly node: ts.Node; readonly values: ts.Type }[] = [];
  let spreadsDeclaredType = false;
  for (const node of literal.properties) {
    if (ts.isPropertyAssignment(node) && hasUnknownKey(node, checker))
      open.push({ node, values: checker.getTypeAtLocation(node.initializer) });
    if (!ts.isSpreadAssignment(node)) continue;
    for (const part of partsOfSpread(node, context)) {
      const isAnything = isAnyValue(part, checker) || part.flags & ts.TypeFlags.NonPrimitive;
      const values = isAnything
        ? checker.getUnknownType()
        : (part.getStringIndexType() ?? forgottenValuesOf(part, context, seen));
      if (values) open.push({ node, values });
      else if (isStructured(part) && !isPlain(part)) spreadsDeclaredType = true;
    }
  }
  const [first] = open;
  if (first === undefined || checker.getIndexInfosOfType(type).length > 0) return undefined;
  if (!spreadsDeclaredType) {
    const values = open.map((one) => checker.getBaseTypeOfLiteralType(one.values));
    return unionOf(values, checker);
  }
  // In `{ ...user, ...extras }`, no extra can be told from a column that `User` leaves out on purpose.
  context.report(lostKeys(locate(first.node)));
  return undefined;
}

/** What a spread may hold. Of `...(isOwner ? account : user)`, the compiler has kept only the user. */
function partsOfSpread(node: ts.SpreadAssignment, context: Context): readonly ts.Type[] {
  const { expression } = node;
  const { checker } = context;
  const inferred = checker.getTypeAtLocation(expression);
  const restored = restoreInferred(
    inferred,
    { expressions: [expression], isSpread: true },
    context,
  );
  const parts = membersOf(restored);
  if (restored === inferred) return parts;
  const kept = [inferred, checker.getTypeAtLocation(node.parent)].flatMap(membersOf);
  // A spread copies no method and no getter.
  const lost = parts
    .filter(isStructured)
    .flatMap((part) => publicMembers(part, checker))
    .map(({ symbol }) => symbol)
    .filter(({ flags }) => flags & ts.SymbolFlags.Property)
    .find(({ name }) => !kept.some((type) => type.getProperty(name)));
  if (lost) context.report(lostProperty(locate(node), lost.name));
  return parts;
}

/** Whether a type is a literal's that spreads nothing, so that it lists every key of its value. */
function isPlain(type: ts.Type): boolean {
  return literalOf(type)?.properties.some(ts.isSpreadAssignment) === false;
}

function hasUnknownKey({ name }: ts.PropertyAssignment, checker: ts.TypeChecker): boolean {
  if (!ts.isComputedPropertyName(name)) return false;
  const key = checker.getTypeAtLocation(name.expression);
  return !key.isLiteral() && !(key.flags & ts.TypeFlags.ESSymbolLike);
}
