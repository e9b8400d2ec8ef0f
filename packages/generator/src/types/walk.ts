// The one walker over the type model. A type is made of *parts*, each with a role:
//
//   { tags: string[]; owner: Owner | null }     property `tags`, property `owner`
//   string[]                                    item `string`
//   Owner | null                                member `Owner`, member `null`
//
// Only `mapParts` knows where each kind of type keeps its parts. Everything that searches a type or
// makes a changed copy of one is built on it, so a new kind of type is taught to the walker once.
import { membersOf, type TypeModel } from "../model/type.js";

export type Role =
  /** An alternative of a union. */
  | "member"
  /** What an array or a Set holds. */
  | "item"
  /** One position of a tuple, or its rest. */
  | "element"
  /** A Map's keys and values. */
  | "key"
  | "value"
  /** An object's named properties and index signatures. */
  | "property"
  | "index"
  /** How a type that is made from text is read from anything else. */
  | "structure"
  /** What a value that is neither checked nor cut is said to be, such as the result of its `toJSON`. */
  | "json";

export interface Part {
  readonly role: Role;
  readonly type: TypeModel;
  /** Only a property has one. */
  readonly name?: string;
}

/**
 * A type with each of its direct parts replaced. If none changes it is the same object, which matters
 * because declarations in generated code are shared by a type's identity.
 */
export function mapParts(type: TypeModel, change: (part: Part) => TypeModel): TypeModel {
  let changed = false;
  const visit = (role: Role, before: TypeModel, name?: string): TypeModel => {
    const after = change({ role, type: before, name });
    changed ||= after !== before;
    return after;
  };
  const copy = (): TypeModel => {
    switch (type.kind) {
      case "union":
        return { ...type, members: type.members.map((member) => visit("member", member)) };
      case "array":
      case "set":
        return { ...type, item: visit("item", type.item) };
      case "tuple":
        return {
          ...type,
          leading: type.leading.map((element) => visit("element", element)),
          rest: type.rest && visit("element", type.rest),
          trailing: type.trailing.map((element) => visit("element", element)),
        };
      case "map":
        return { ...type, key: visit("key", type.key), value: visit("value", type.value) };
      case "object":
        return {
          ...type,
          properties: type.properties.map((property) => ({
            ...property,
            type: visit("property", property.type, property.name),
          })),
          indexes: type.indexes.map((index) => ({ ...index, type: visit("index", index.type) })),
        };
      case "converted":
        return { ...type, structure: type.structure && visit("structure", type.structure) };
      case "unknown":
        return { ...type, json: type.json && visit("json", type.json) };
      default:
        return type;
    }
  };
  const result = copy();
  return changed ? result : type;
}

/** A type's direct parts, or only those in some roles. */
export function partsOf(type: TypeModel, roles?: readonly Role[]): Part[] {
  const parts: Part[] = [];
  mapParts(type, (part) => {
    if (roles === undefined || roles.includes(part.role)) parts.push(part);
    return part.type;
  });
  return parts;
}

/** The types of those parts. */
export function childrenOf(type: TypeModel, roles?: readonly Role[]): TypeModel[] {
  return partsOf(type, roles).map((part) => part.type);
}

/** Some types and all that is inside them, each once, without looking into those that `enters` refuses. */
export function reachable(
  roots: readonly TypeModel[],
  enters: (type: TypeModel) => boolean = () => true,
): TypeModel[] {
  // A set's iterator also visits what is added on the way, and a cycle adds nothing new.
  const found = new Set(roots);
  for (const type of found) {
    if (!enters(type)) continue;
    for (const child of childrenOf(type)) found.add(child);
  }
  return [...found];
}

/** A type's alternatives, with each list replaced by what it holds: `Date[] | null` gives `Date`, `null`. */
export function leavesOf(type: TypeModel): TypeModel[] {
  return membersOf(type).flatMap((member) =>
    isList(member) ? childrenOf(member).flatMap(membersOf) : member,
  );
}

export function isList({ kind }: TypeModel): boolean {
  return kind === "array" || kind === "set" || kind === "tuple";
}

/** What a Map or an object's first index signature holds. Undefined for any other type. */
export function valuesOf(type: TypeModel): TypeModel | undefined {
  return childrenOf(type, ["value", "index"])[0];
}

/** Changes each alternative of a union, or the type itself if it is no union. */
export function mapMembers(type: TypeModel, change: (member: TypeModel) => TypeModel): TypeModel {
  return type.kind === "union" ? mapParts(type, (member) => change(member.type)) : change(type);
}

/** Changes what the arrays, Sets and Maps among a type's alternatives hold. */
function mapItems(type: TypeModel, change: (item: TypeModel) => TypeModel): TypeModel {
  return mapMembers(type, (member) =>
    mapParts(member, (part) =>
      part.role === "item" || part.role === "value" ? change(part.type) : part.type,
    ),
  );
}

/** How many lists deep `mapOutermost` looks. The bound also ends a cycle such as `type A = A[]`. */
const MAX_LIST_DEPTH = 4;

/**
 * Offers each alternative to `change`, and goes on to the items of a list for which that gives
 * `undefined`. So on `string[]`, `@minItems` changes the list and `@minLength` the strings.
 */
export function mapOutermost(
  type: TypeModel,
  change: (type: TypeModel) => TypeModel | undefined,
  depth = 0,
): TypeModel {
  const changeItems = (list: TypeModel): TypeModel =>
    depth < MAX_LIST_DEPTH ? mapItems(list, (item) => mapOutermost(item, change, depth + 1)) : list;
  return mapMembers(type, (member) => change(member) ?? changeItems(member));
}
