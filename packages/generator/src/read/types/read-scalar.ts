import { ts } from "ts-morph";
import type { Literal, LiteralType, ScalarType, TypeModel } from "../../model/type.js";
import type { Context } from "../project/context.js";
import { nominalOf, ownName, patternOf } from "./type-facts.js";

const { TypeFlags } = ts;
const PRIMITIVE =
  TypeFlags.StringLike | TypeFlags.NumberLike | TypeFlags.BigIntLike | TypeFlags.BooleanLike;

/** A primitive, with or without a brand. Undefined for any other type. */
export function readScalar(type: ts.Type, context: Context): ScalarType | LiteralType | undefined {
  const { checker } = context;
  const base = (type.isIntersection() ? type.types : [type]).find(({ flags }) => flags & PRIMITIVE);
  if (base === undefined) return undefined;
  const pattern = patternOf(base);
  const plain =
    pattern === undefined &&
    !(base.flags & TypeFlags.EnumLike) &&
    (base === type || checker.isTypeAssignableTo(base, type));
  const nominal = plain ? undefined : nominalOf(type, context);
  const value = literalOf(base, checker);
  if (value !== undefined) {
    const name = base.flags & TypeFlags.EnumLike ? base.symbol.name : undefined;
    return {
      kind: "literal",
      values: [value],
      names: name ? [name] : undefined,
      nominal: nominal && { reference: undefined },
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
  const only = Number(checker.typeToString(base).slice(0, -1));
  const constraints = (["minimum", "maximum"] as const).map((tag) => ({ tag, value: only }));
  return { kind: "bigint", constraints, nominal: { reference: undefined } };
}

function literalOf(type: ts.Type, checker: ts.TypeChecker): Literal | undefined {
  if (type.isStringLiteral() || type.isNumberLiteral()) return type.value;
  return type.flags & TypeFlags.BooleanLiteral ? checker.typeToString(type) === "true" : undefined;
}

/** Gathers a union's literals: each enum's in one type, `boolean`, and the rest in another. */
export function gatherLiterals(
  members: readonly (readonly [ts.Type, LiteralType])[],
  context: Context,
): TypeModel[] {
  const groups = new Map<ts.Type | "plain" | "branded", LiteralType[]>();
  for (const [type, model] of members) {
    const key =
      type.flags & TypeFlags.EnumLike
        ? context.checker.getBaseTypeOfLiteralType(type)
        : model.nominal
          ? "branded"
          : "plain";
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(model);
  }
  return [...groups].flatMap(([key, group]): TypeModel[] => {
    const values = group.flatMap((model) => model.values);
    if (typeof key === "object") {
      const whole = key.isUnion() && key.types.length === values.length;
      const nominal = whole ? nominalOf(key, context) : { reference: undefined };
      const names = group.flatMap((model) => model.names ?? []);
      return [{ kind: "literal", values, name: whole ? ownName(key) : undefined, names, nominal }];
    }
    // The checker's order depends on which literal it met first, anywhere in the program.
    values.sort((a, b) =>
      typeof a === typeof b ? (a < b ? -1 : 1) : typeof a < typeof b ? -1 : 1,
    );
    if (key === "branded") return [{ kind: "literal", values, nominal: { reference: undefined } }];
    if (!values.includes(true) || !values.includes(false)) return [{ kind: "literal", values }];
    const others = values.filter((value) => typeof value !== "boolean");
    return [
      ...(others.length > 0 ? [{ kind: "literal", values: others } as const] : []),
      { kind: "boolean" },
    ];
  });
}
