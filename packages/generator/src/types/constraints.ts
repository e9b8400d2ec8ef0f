// Puts constraints on types, and looks up what they mean. The tags are in constraint-table.ts.
import type { Rule } from "#runtime/request/binding/check.js";
import type { Constraint, TypeModel } from "../model/type.js";
import { type Meaning, type RuntimeCheck, type Subject, TAGS } from "./constraint-table.js";
import { mapOutermost } from "./walk.js";

const SUBJECTS: Partial<Record<TypeModel["kind"], Subject>> = {
  number: "numbers",
  int: "numbers",
  bigint: "numbers",
  string: "strings",
  date: "dates",
  array: "lists",
  set: "lists",
};

export function meaningOf({ tag, value }: Constraint): Meaning {
  return TAGS[tag]!.meaning(value);
}

export function constraintsOf(type: TypeModel): readonly Constraint[] {
  return "constraints" in type ? type.constraints : [];
}

/** A brand that is made from text takes the tags of the primitive that it is at run time. */
function subjectOf(type: TypeModel): Subject | undefined {
  const kind = type.kind === "converted" ? type.primitive : type.kind;
  return kind && SUBJECTS[kind];
}

/** Whether a tag may be written on a type. */
export function isAllowedOn(type: TypeModel, constraint: Constraint): boolean {
  const subject = subjectOf(type);
  if (subject === undefined) return false;
  return appliesTo(type, constraint) || subject === meaningOf(constraint).harmlessOn;
}

function appliesTo(type: TypeModel, constraint: Constraint): boolean {
  const { on, onFormats = [] } = meaningOf(constraint);
  const isFormat = ({ tag, value }: Constraint): boolean =>
    tag === "format" && onFormats.includes(String(value));
  return subjectOf(type) === on || constraintsOf(type).some(isFormat);
}

export function isSameConstraint(one: Constraint, other: Constraint): boolean {
  return one.tag === other.tag && one.value === other.value;
}

/**
 * The tags that take the same argument as a constraint, and are for this type. For `@minLength 1` on
 * a list, they are `minItems` and `maxItems`.
 */
export function substitutesFor({ value }: Constraint, type: TypeModel): string[] {
  return Object.entries(TAGS)
    .filter(([tag, { read, lenient }]) => !lenient && read(String(value), tag) === value)
    .filter(([, { meaning }]) => meaning(value).on === subjectOf(type))
    .map(([tag]) => tag);
}

/** The type with one more constraint, or the same object if that does not apply or is there already. */
function withConstraint(type: TypeModel, constraint: Constraint): TypeModel {
  const { implies = [], integer } = meaningOf(constraint);
  if (!("constraints" in type) || !appliesTo(type, constraint)) return type;
  const { message } = constraint;
  const same = type.constraints.find((other) => isSameConstraint(other, constraint));
  if (same) {
    if (message === undefined || same.message !== undefined) return type;
    const reworded = type.constraints.map((other) => (other === same ? constraint : other));
    return { ...type, constraints: reworded };
  }
  const implied = implies.map((other) => ({ ...other, message }));
  const constraints = [...type.constraints, constraint, ...implied];
  if (integer && type.kind === "number") return { ...type, kind: "int", constraints };
  return { ...type, constraints };
}

/**
 * Puts a constraint on each alternative that it may stand on, or else on the items of a list. So on
 * `string[]`, `@minItems` is for the list and `@minLength` for the strings.
 */
export function placeConstraint(
  type: TypeModel,
  constraint: Constraint,
): { readonly type: TypeModel; readonly applies: boolean } {
  let applies = false;
  const placed = mapOutermost(type, (member) => {
    if (!isAllowedOn(member, constraint)) return undefined;
    applies = true;
    return withConstraint(member, constraint);
  });
  return { type: placed, applies };
}

/** A constraint as the runtime enforces it: `run(value, check, key, { ...rule, regex, test })`. */
export interface Enforcement extends Pick<RuntimeCheck, "run" | "regex" | "test"> {
  readonly rule: Rule;
}

/** How a type's constraints are enforced, in the order in which they were written. */
export function enforcementsOf(type: TypeModel): Enforcement[] {
  return constraintsOf(type).flatMap((constraint) => {
    const { check } = meaningOf(constraint);
    if (check === undefined) return [];
    const { run, regex, test, expected } = check;
    const message = constraint.message ?? check.message;
    const argument = constraint.value === true ? undefined : constraint.value;
    const rule = { code: constraint.tag, bound: regex?.source ?? argument, expected, message };
    return { run, regex, test, rule };
  });
}
