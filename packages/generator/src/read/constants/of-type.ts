import { ts } from "ts-morph";
import type { Constant } from "./constant.js";

/** A recursive type has no value, and is given up on at this depth. */
const MAX_DEPTH = 16;

/**
 * The one value that a type allows, if there is just one, as for `{ path: "/pets"; tags: ["a"] }`.
 * That is how the constants of a compiled package are read, and the arguments of a type marker.
 */
export function constantOfType(
  type: ts.Type,
  node: ts.Node,
  checker: ts.TypeChecker,
  depth = 0,
): Constant | undefined {
  if (type.isStringLiteral() || type.isNumberLiteral())
    return { kind: "primitive", value: type.value, node };
  if (type.flags & ts.TypeFlags.BooleanLiteral) {
    return { kind: "primitive", value: checker.typeToString(type) === "true", node };
  }
  if (type.flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Never))
    return { kind: "primitive", value: undefined, node };
  if (
    !(type.flags & ts.TypeFlags.Object) ||
    type.getCallSignatures().length > 0 ||
    depth > MAX_DEPTH
  )
    return undefined;

  const inner = (part: ts.Type): Constant | undefined =>
    constantOfType(part, node, checker, depth + 1);
  if (checker.isTupleType(type)) {
    // A tuple with an optional or a rest element allows several lengths.
    if ((type as ts.TupleTypeReference).target.combinedFlags & ~ts.ElementFlags.Required)
      return undefined;
    const items = checker.getTypeArguments(type as ts.TypeReference).map(inner);
    return items.every((item) => item !== undefined) ? { kind: "list", items, node } : undefined;
  }
  if (checker.getIndexInfosOfType(type).length > 0) return undefined;
  const fields = new Map<string, Constant>();
  for (const property of type.getProperties()) {
    const field = inner(checker.getTypeOfSymbol(property));
    if (field === undefined) return undefined;
    fields.set(property.name, field);
  }
  return { kind: "record", fields, node };
}
