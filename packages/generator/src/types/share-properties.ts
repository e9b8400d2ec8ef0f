// An object's checker drops what its type does not declare. For a member of a union that is too much,
// because another member may declare it. So each member borrows the others' properties, as optional ones:
//
//   { email: string } | { phone: string }
//   { email: string; phone?: string } | { phone: string; email?: string }     is what gets checked
//
// Whichever member is taken, a valid `phone` is then kept and a wrong one refused. The same goes on at
// every depth: in `{ to: ByMail } | { to: ByPhone }`, each `to` borrows from the other. The router and the
// OpenAPI document both start from this, so they agree.
//
// A *place* is a type together with its *counterparts*, the types that the other members have there.
// A type has only so many places, even if it holds itself. They are all found first, and then each that
// borrows something, or holds one that does, gets a copy of its type.
import { append, groupBy } from "../model/group-by.js";
import {
  allows,
  membersOf,
  type ObjectType,
  type Property,
  type TypeModel,
  unionOf,
} from "../model/type.js";
import { childrenOf, isList, mapParts, type Part, partsOf, valuesOf } from "./walk.js";

interface Place {
  readonly type: TypeModel;
  readonly counterparts: readonly TypeModel[];
  /** What is checked here. It is the type itself if nothing is borrowed, and undefined until that is known. */
  widened?: TypeModel;
}

/** Answers are remembered, so that a recursive union leads back to the same models and ends. */
const places = new WeakMap<TypeModel, Map<string, Place>>();
const choices = new WeakMap<TypeModel, Map<string, TypeModel>>();
/** The place that each copy was made for. A copy may be in a union again, and then borrows more. */
const origins = new WeakMap<TypeModel, Place>();
const ids = new WeakMap<TypeModel, number>();
let nextId = 0;

/** A member of a union with what it borrows from the other members, or itself if that is nothing. */
export function withSharedProperties(member: TypeModel, members: readonly TypeModel[]): TypeModel {
  const origin = origins.get(member);
  const others = members.map(withoutSharedProperties);
  const root = placeOf(origin?.type ?? member, [...(origin?.counterparts ?? []), ...others]);
  if (root.widened === undefined) widenFrom(root);
  return root.widened ?? member;
}

/** A type as it is declared, without what it has borrowed. */
export function withoutSharedProperties(type: TypeModel): TypeModel {
  return origins.get(type)?.type ?? type;
}

function placeOf(type: TypeModel, candidates: readonly TypeModel[]): Place {
  const own = membersOf(type);
  const counterparts = [...new Set(candidates.flatMap(alternativesOf))].filter(
    (counterpart) => !own.includes(counterpart) && own.some((one) => mayLend(counterpart, one)),
  );
  const place = (): Place => ({
    type,
    counterparts,
    widened: counterparts.length === 0 ? type : undefined,
  });
  return remembered(places, type, counterparts, place);
}

/** A class that can be made from text is still an object in JSON. */
function alternativesOf(type: TypeModel): readonly TypeModel[] {
  return membersOf(type).flatMap((member) =>
    member.kind === "converted" && member.structure ? membersOf(member.structure) : member,
  );
}

/** Whether one JSON list or object could be of both types. */
function mayLend(counterpart: TypeModel, type: TypeModel): boolean {
  if (type.kind === "converted")
    return (
      type.structure !== undefined && alternativesOf(type).some((one) => mayLend(counterpart, one))
    );
  if (type.kind === "object" && counterpart.kind === "object")
    return !areExclusive(type, counterpart);
  const isKeyed = ({ kind }: TypeModel): boolean => kind === "object" || kind === "map";
  return (isList(type) && isList(counterpart)) || (isKeyed(type) && isKeyed(counterpart));
}

/** Settles a place, and all inside it that are not settled yet. */
function widenFrom(root: Place): void {
  const inner = new Map<Place, Place[]>();
  const holders = new Map<Place, Place[]>([[root, []]]);
  // The iterators of maps and sets also visit what is added on the way.
  for (const place of holders.keys()) {
    if (place.widened !== undefined) continue;
    const parts = partsOf(place.type).map((part, at) =>
      placeOf(part.type, counterpartsOf(part, at, place)),
    );
    inner.set(place, parts);
    for (const part of parts) append(holders, part, place);
  }
  const borrows = (place: Place): boolean =>
    place.widened === undefined ? borrowedAt(place).length > 0 : place.widened !== place.type;
  const changed = new Set([...holders.keys()].filter(borrows));
  for (const place of changed) for (const holder of holders.get(place) ?? []) changed.add(holder);

  // Every copy exists before any is filled in, so that one can hold itself.
  for (const place of inner.keys())
    place.widened = changed.has(place) ? ({} as TypeModel) : place.type;
  for (const [place, parts] of inner) {
    if (place.widened === undefined || !changed.has(place)) continue;
    let at = 0;
    const copy = mapParts(place.type, (part) => parts[at++]?.widened ?? part.type);
    const properties = copy.kind === "object" && [...copy.properties, ...borrowedAt(place)];
    origins.set(Object.assign(place.widened, copy, properties && { properties }), place);
  }
}

/** What a place's counterparts have where its own type has a part. `at` counts the parts. */
function counterpartsOf(
  { role, name }: Part,
  at: number,
  { type, counterparts }: Place,
): readonly TypeModel[] {
  if (role === "member" || role === "structure") return counterparts;
  return counterparts.flatMap((counterpart) => {
    if (role === "property") return typesUnder(name ?? "", counterpart);
    if (role === "value" || role === "index") return valuesOf(counterpart) ?? [];
    if (role !== "item" && role !== "element") return [];
    const held = childrenOf(counterpart);
    if (counterpart.kind !== "tuple" || type.kind !== "tuple") return held;
    // After a rest, a position cannot be told from the type alone.
    const fixed = at < type.leading.length ? counterpart.leading[at] : undefined;
    return fixed ?? held.slice(Math.min(type.leading.length, counterpart.leading.length));
  });
}

/** What an object or a Map says that a key holds. */
function typesUnder(key: string, type: TypeModel): TypeModel[] {
  if (type.kind !== "object") return childrenOf(type, ["value"]);
  const property = type.properties.find(({ name }) => name === key);
  if (property) return [property.type];
  return type.indexes.filter(({ keys }) => allowsKey(keys, key)).map((index) => index.type);
}

function allowsKey(keys: string | undefined, key: string): boolean {
  return keys === undefined || new RegExp(keys, "u").test(key);
}

function borrowedAt({ type, counterparts }: Place): Property[] {
  if (type.kind !== "object") return [];
  const offered = counterparts.flatMap((counterpart) =>
    counterpart.kind === "object" ? counterpart.properties : [],
  );
  return [...groupBy(offered, ({ name }) => name)]
    .filter(([name]) => !hasOwnMeaning(name, type))
    .map(([name, declared]) => borrow(name, declared))
    .filter((property) => property.type.kind !== "never");
}

/** Whether a literal property keeps any value from being both, as `kind` does for a cat and a dog. */
function areExclusive(one: ObjectType, other: ObjectType): boolean {
  return one.properties.some(({ name, type, presence }) => {
    const namesake = other.properties.find((property) => property.name === name);
    if (type.kind !== "literal" || namesake?.type.kind !== "literal") return false;
    const { values } = namesake.type;
    const mayBeLeftOut = presence === "optional" && namesake.presence === "optional";
    return !mayBeLeftOut && !type.values.some((value) => values.includes(value));
  });
}

/** A class's private or read-only member must not be set just because another type has that name. */
function hasOwnMeaning(name: string, { properties, indexes, construction }: ObjectType): boolean {
  return (
    properties.some((property) => property.name === name) ||
    indexes.some(({ keys }) => allowsKey(keys, name)) ||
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

function idOf(type: TypeModel): number {
  const id = ids.get(type) ?? nextId++;
  ids.set(type, id);
  return id;
}

function remembered<T>(
  table: WeakMap<TypeModel, Map<string, T>>,
  owner: TypeModel,
  members: readonly TypeModel[],
  make: () => T,
): T {
  const key = members
    .map(idOf)
    .sort((a, b) => a - b)
    .join();
  const known = table.get(owner) ?? new Map<string, T>();
  const result = known.get(key) ?? make();
  table.set(owner, known.set(key, result));
  return result;
}
