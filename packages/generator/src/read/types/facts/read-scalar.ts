import { ts } from "ts-morph";
import { groupBy } from "../../../model/group-by.js";
import type { Literal, LiteralType, ScalarType, TypeModel } from "../../../model/type.js";
import type { Context } from "../../project/context.js";
import { nominalOf, ownName, UNNAMED } from "./name-type.js";
import { patternOf } from "./string-patterns.js";

const { TypeFlags } = ts;
const PRIMITIVE =
  TypeFlags.StringLike | TypeFlags.NumberLike | TypeFlags.BigIntLike | TypeFlags.BooleanLike;

/** A primitive, with or without a brand. Undefined for any other type. */
export function readScalar(type: ts.Type, context: Context): ScalarType | LiteralType | undefined {
  const { checker } = context;
  const base = (type.isIntersection() ? type.types : [type]).find(({ flags }) => flags & PRIMITIVE);
  if (base === undefined) return undefined;
  const pattern = patternOf(base);
  // Without a brand, an enum or a pattern, the checked primitive is a value of the type as it is.
  const plain =
    pattern === undefined &&
    !(base.flags & TypeFlags.EnumLike) &&
    (base === type || checker.isTypeAssignableTo(base, type));
  const nominal = plain ? undefined : nominalOf(type, context);
  const value = valueOfLiteral(base, checker);
  if (value !== undefined) {
    const name = base.flags & TypeFlags.EnumLike ? base.symbol.name : undefined;
    return {
      kind: "literal",
      values: [value],
      names: name ? [name] : undefined,
      nominal: nominal && UNNAMED,
    };
  }
  if (base.flags & TypeFlags.StringLike) {
    return {
      kind: "string",
      constraints: pattern ? [{ tag: "pattern", value: pattern }] : [],
      nominal,
    };
  }
  if (base.flags & TypeFlags.NumberLike) {
    return { kind: type.getProperty("__int") ? "int" : "number", constraints: [], nominal };
  }
  if (!(base.flags & TypeFlags.BigIntLiteral)) return { kind: "bigint", constraints: [], nominal };
  // The model has no bigint literal, so `5n` is a bigint from 5 to 5.
  const only = Number(checker.typeToString(base).slice(0, -1));
  const constraints = (["minimum", "maximum"] as const).map((tag) => ({ tag, value: only }));
  return { kind: "bigint", constraints, nominal: UNNAMED };
}

function valueOfLiteral(type: ts.Type, checker: ts.TypeChecker): Literal | undefined {
  if (type.isStringLiteral() || type.isNumberLiteral()) return type.value;
  return type.flags & TypeFlags.BooleanLiteral ? checker.typeToString(type) === "true" : undefined;
}

/**
 * The compiler lists each literal of a union apart, even `true`, `false` and an enum's members. This
 * gathers them again: each enum's in one type, `boolean`, the branded ones, and the rest.
 */
export function gatherLiterals(
  members: readonly (readonly [ts.Type, LiteralType])[],
  context: Context,
): TypeModel[] {
  const groups = groupBy(members, ([type, { nominal }]) => {
    if (type.flags & TypeFlags.EnumLike) return context.checker.getBaseTypeOfLiteralType(type);
    return nominal ? "branded" : "plain";
  });
  return [...groups].flatMap(([key, group]): TypeModel[] => {
    const values = group.flatMap(([, model]) => model.values);
    if (typeof key === "object") {
      // Only a whole enum has a name that generated code could use.
      const whole = key.isUnion() && key.types.length === values.length;
      const nominal = whole ? nominalOf(key, context) : UNNAMED;
      const names = group.flatMap(([, model]) => model.names ?? []);
      return [{ kind: "literal", values, name: whole ? ownName(key) : undefined, names, nominal }];
    }
    // The compiler's order depends on which literal it met first, anywhere in the program.
    values.sort(byTypeThenValue);
    if (key === "branded") return [{ kind: "literal", values, nominal: UNNAMED }];
    if (!values.includes(true) || !values.includes(false)) return [{ kind: "literal", values }];
    const others = values.filter((value) => typeof value !== "boolean");
    if (others.length === 0) return [{ kind: "boolean" }];
    return [{ kind: "literal", values: others }, { kind: "boolean" }];
  });
}

function byTypeThenValue(a: Literal, b: Literal): number {
  const comesFirst = typeof a === typeof b ? a < b : typeof a < typeof b;
  return comesFirst ? -1 : 1;
}
