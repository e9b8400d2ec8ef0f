// How the alternatives of a union are told apart in a request.
import type { Literal, TypeModel } from "../model/type.js";

/** Any text is a string, so a string is tried after all that text may convert to. */
const ORDER: readonly TypeModel["kind"][] = [
  "literal",
  "int",
  "number",
  "boolean",
  "date",
  "converted",
  "string",
];

/** The alternatives in the order in which they are tried. Of those that fit equally, the first wins. */
export function inTrialOrder(members: readonly TypeModel[]): TypeModel[] {
  const position = ({ kind }: TypeModel): number =>
    ORDER.includes(kind) ? ORDER.indexOf(kind) : ORDER.length;
  return members.toSorted((a, b) => position(a) - position(b));
}

/** A required property whose literal value says which alternative an object is. */
export interface Discriminant {
  readonly name: string;
  readonly members: ReadonlyMap<Literal, TypeModel>;
}

/** Of `{ kind: "cat"; … } | { kind: "dog"; … }`, it is `kind`. */
export function findDiscriminant(members: readonly TypeModel[]): Discriminant | undefined {
  const [first] = members;
  if (first?.kind !== "object") return undefined;
  for (const { name } of first.properties) {
    const byValue = membersByValue(members, name);
    if (byValue) return { name, members: byValue };
  }
  return undefined;
}

/** Undefined unless every member requires the property, with literals that no other member has. */
function membersByValue(
  members: readonly TypeModel[],
  name: string,
): Map<Literal, TypeModel> | undefined {
  const byValue = new Map<Literal, TypeModel>();
  for (const member of members) {
    if (member.kind !== "object") return undefined;
    const property = member.properties.find((other) => other.name === name);
    if (property?.presence !== "required" || property.type.kind !== "literal") return undefined;
    for (const value of property.type.values) {
      if (byValue.has(value)) return undefined;
      byValue.set(value, member);
    }
  }
  return byValue;
}
