// Says which member of a union's model each written alternative became. The compiler sorts and merges
// the members of a union, so they are matched by what they hold: in `Email[] | Int[]`, the shape `Email[]`
// goes with the list of strings.
import { ts } from "ts-morph";
import { type Literal, membersOf, type TypeModel } from "../../../model/type.js";
import { isSameConstraint, constraintsOf } from "../../../types/constraints.js";
import type { Context } from "../../project/context.js";
import { typeName } from "../facts/name-type.js";
import { readScalar } from "../facts/read-scalar.js";
import { formsOf, namesOf, type Shape, type Written } from "./shape.js";
import { platformName } from "../../project/type-queries.js";

/** How many levels of two lists or objects are compared, to tell them apart. */
const MAX_DEPTH = 3;

export interface Matching extends Context {
  /** Reads an object's properties if they are waiting, and says whether they are read. */
  readonly complete: (object: TypeModel) => boolean;
}

/** The members that a shape is most like. That is all of them if nothing is known of it. */
export function membersLike(
  shape: Shape,
  members: readonly TypeModel[],
  matching: Matching,
): TypeModel[] {
  const possible = members.filter((member) => likeness(shape, member, 0, matching) > 0);
  if (possible.length < 2) return possible;
  const scores = possible.map((member) => likeness(shape, member, MAX_DEPTH, matching));
  return possible.filter((_, at) => scores[at] === Math.max(...scores));
}

/** Whether nothing is known of a shape, as of a type parameter that has no argument here. */
export function isUnknown({ type, forms }: Shape): boolean {
  return type === undefined && forms.every(({ kind }) => kind === "lost");
}

export function literalsOf({ type }: Shape, context: Context): readonly Literal[] {
  const scalar = type && readScalar(type, context);
  return scalar?.kind === "literal" ? scalar.values : [];
}

/** 0 if the shape cannot be the member, and more the better it fits. */
function likeness(shape: Shape, member: TypeModel, depth: number, matching: Matching): number {
  const { type } = shape;
  const { checker } = matching;
  if (isUnknown(shape) || member.kind === "unknown") return 1;
  if (member.kind === "converted") {
    if (type && typeName(type, checker) === member.name) return 10;
    const { primitive, structure } = member;
    const inner: TypeModel | undefined = primitive
      ? { kind: primitive, constraints: [] }
      : structure;
    return inner && likeness(shape, inner, 0, matching) > 0 ? 1 : 0;
  }
  if (type && type.flags & ts.TypeFlags.Null) return Number(member.kind === "null");
  if (type && type.flags & ts.TypeFlags.VoidLike) return Number(member.kind === "undefined");
  const scalar = type && readScalar(type, matching);
  if (scalar) return scalarLikeness(scalar, member);
  const platform = type && platformName(type, checker);
  if (platform === "Date" || member.kind === "date")
    return Number(
      member.kind === "date" && (platform === "Date" || !!type?.getProperty("getTime")),
    );

  const partLikeness = (part: Written | undefined, model: TypeModel | undefined): number => {
    if (depth === 0 || part === undefined || model === undefined) return 1;
    const scores = part
      .shapes()
      .flatMap((inner) => membersOf(model).map((one) => likeness(inner, one, depth - 1, matching)));
    return Math.max(0, ...scores);
  };
  const [form] = formsOf(shape, "array", "set", "map", "tuple");
  if (form === undefined) {
    if (member.kind !== "object") return Number(formsOf(shape, "object").length === 0);
    if (depth === 0 || !matching.complete(member)) return 2;
    return 2 + objectLikeness(shape, member, partLikeness);
  }
  if (form.kind === "tuple") {
    if (member.kind !== "tuple") return 0;
    const scores = form.leading.map((part, at) => partLikeness(part, member.leading[at]));
    const isAsLong = form.leading.length === member.leading.length;
    return 1 + Number(isAsLong && !scores.includes(0));
  }
  if (form.kind === "map")
    return member.kind === "map" ? 1 + partLikeness(form.value, member.value) : 0;
  return member.kind === form.kind ? 1 + partLikeness(form.item, member.item) : 0;
}

function scalarLikeness(scalar: TypeModel, member: TypeModel): number {
  if (scalar.kind === "literal") {
    const [value] = scalar.values;
    if (member.kind === "literal") return member.values.includes(value as Literal) ? 3 : 0;
    // The compiler drops `"none"` from `string | "none"`.
    const kind = member.kind === "int" ? "number" : member.kind;
    return Number(kind === typeof value);
  }
  // `@format int32` makes an `Int` of a number.
  if (scalar.kind !== member.kind) return Number(scalar.kind === "number" && member.kind === "int");
  const brandOf = (one: TypeModel): unknown =>
    "nominal" in one && one.nominal && (one.nominal.reference?.hint ?? "");
  const hasPatterns = constraintsOf(scalar).every((own) =>
    constraintsOf(member).some((other) => isSameConstraint(own, other)),
  );
  return 2 + Number(brandOf(scalar) === brandOf(member)) + Number(hasPatterns);
}

/** Names count most, and then whether each property could be the one that is written. */
function objectLikeness(
  shape: Shape,
  { properties }: TypeModel & { kind: "object" },
  partLikeness: (part: Written | undefined, model: TypeModel) => number,
): number {
  const forms = formsOf(shape, "object");
  const names =
    forms.length > 0 ? namesOf(shape) : shape.type?.getProperties().map(({ name }) => name);
  const common = properties.filter(({ name }) => names?.includes(name));
  const scores = common.map(({ name, type }) =>
    partLikeness(forms.flatMap((form) => form.field(name))[0], type),
  );
  if (scores.includes(0)) return 0;
  const all = properties.length + (names?.length ?? 0) - common.length;
  const detail = scores.reduce((sum, score) => sum + score, 0);
  return (common.length + 1) / (all + 1) + detail / 1e6;
}
