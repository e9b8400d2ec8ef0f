// An object's checker drops what its type does not declare. For a member of a union that is too much,
// because another member may declare it. So each member borrows the others' properties, as optional ones:
//
//   { email: string } | { phone: string }
//   { email: string; phone?: string } | { phone: string; email?: string }     is what gets checked
//
// Whichever member is taken, a valid `phone` is then kept and a wrong one refused. The router and the
// OpenAPI document both start from this, so they agree.
import {
  allows,
  membersOf,
  type ObjectType,
  type Property,
  type TypeModel,
  unionOf,
} from "../model/type.js";
import { mapMembers, mapParts } from "./walk.js";

/** Answers are remembered, so that a recursive union leads back to the same models and ends. */
const shared = new WeakMap<TypeModel, Map<string, TypeModel>>();
const choices = new WeakMap<TypeModel, Map<string, TypeModel>>();
const ids = new WeakMap<TypeModel, number>();
let nextId = 0;

/** A member of a union with what it borrows from the other members, or itself if that is nothing. */
export function withSharedProperties(member: TypeModel, members: readonly TypeModel[]): TypeModel {
  return remembered(shared, member, members, () => widen(member, members, []));
}

/** @param around The types that this one is inside of. One that holds itself borrows only once. */
function widen(
  type: TypeModel,
  alternatives: readonly TypeModel[],
  around: readonly TypeModel[],
): TypeModel {
  const others = alternatives.filter((other) => other !== type);
  if (others.length === 0 || around.includes(type)) return type;
  const inside = (part: TypeModel, rivals: readonly TypeModel[]): TypeModel => {
    const own = membersOf(part);
    // A union of objects shares among its own members. Copying it here would never end if it holds itself.
    if (own.filter((member) => member.kind === "object" || "item" in member).length > 1)
      return part;
    const foreign = rivals.flatMap(membersOf).filter((rival) => !own.includes(rival));
    return mapMembers(part, (member) => widen(member, foreign, [...around, type]));
  };
  if (type.kind === "array" || type.kind === "set") {
    const items = others.flatMap((other) => ("item" in other ? other.item : []));
    return mapParts(type, (item) => inside(item.type, items));
  }
  if (type.kind !== "object") return type;

  const offered = others.flatMap((other) =>
    other.kind === "object" && !areExclusive(type, other) ? other.properties : [],
  );
  const typesOf = (name: string | undefined): TypeModel[] =>
    offered.filter((property) => property.name === name).map((property) => property.type);
  const deepened = mapParts(type, (part) => inside(part.type, typesOf(part.name))) as ObjectType;
  const borrowed = [...new Set(offered.map(({ name }) => name))]
    .filter((name) => !hasOwnMeaning(name, type))
    .map((name) =>
      borrow(
        name,
        offered.filter((property) => property.name === name),
      ),
    )
    .filter((property) => property.type.kind !== "never");
  if (borrowed.length === 0) return deepened;
  return { ...deepened, properties: [...deepened.properties, ...borrowed] };
}

/** Whether a literal property keeps any value from being both, as `kind` does for a cat and a dog. */
function areExclusive(one: ObjectType, other: ObjectType): boolean {
  return one.properties.some(({ name, type, presence }) => {
    const rival = other.properties.find((property) => property.name === name);
    if (type.kind !== "literal" || rival?.type.kind !== "literal") return false;
    const { values } = rival.type;
    const mayBeLeftOut = presence === "optional" && rival.presence === "optional";
    return !mayBeLeftOut && !type.values.some((value) => values.includes(value));
  });
}

/** A class's private or read-only member must not be set just because another type has that name. */
function hasOwnMeaning(name: string, { properties, indexes, construction }: ObjectType): boolean {
  return (
    properties.some((property) => property.name === name) ||
    indexes.some(({ keys }) => keys === undefined || new RegExp(keys, "u").test(name)) ||
    (construction?.members.includes(name) ?? false)
  );
}

function borrow(name: string, declared: readonly Property[]): Property {
  const type = choiceOf(
    name,
    declared.map((property) => property.type),
  );
  return {
    name,
    type,
    presence: "optional",
    borrowed: true,
    nullAsAbsent: !allows(type, "null") && declared.some(({ nullAsAbsent }) => nullAsAbsent),
    description: undefined,
    deprecated: false,
  };
}

/** What a property may hold, if several members declare it. */
function choiceOf(name: string, types: readonly TypeModel[]): TypeModel {
  const isValue = ({ kind }: TypeModel): boolean => kind !== "never" && kind !== "undefined";
  const members = [...new Set(types.flatMap(membersOf))].filter(isValue);
  const [first] = members;
  if (first === undefined) return { kind: "never" };
  const whole = types.find((type) => membersOf(type).filter(isValue).length === members.length);
  if (whole) return whole;
  // A choice of objects may hold itself, and only a type with a name can be referred to.
  const hasParts = members.some((member) => member.kind === "object" || "item" in member);
  return remembered(choices, first, members, () =>
    unionOf(members, hasParts ? `${name} choice` : undefined),
  );
}

function remembered(
  table: WeakMap<TypeModel, Map<string, TypeModel>>,
  owner: TypeModel,
  members: readonly TypeModel[],
  make: () => TypeModel,
): TypeModel {
  for (const member of members) if (!ids.has(member)) ids.set(member, nextId++);
  const key = members.map((member) => ids.get(member)).join();
  const known = table.get(owner) ?? new Map<string, TypeModel>();
  const result = known.get(key) ?? make();
  table.set(owner, known.set(key, result));
  return result;
}
