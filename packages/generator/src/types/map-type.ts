import type { ObjectType, TypeModel } from "../model/type.js";

/** Changes some of a type's alternatives. A type in which nothing changes keeps its identity. */
export function mapMembers(type: TypeModel, change: (member: TypeModel) => TypeModel): TypeModel {
  if (type.kind !== "union") return change(type);
  const members = type.members.map(change);
  return members.every((member, at) => member === type.members[at]) ? type : { ...type, members };
}

/** Changes what a list or a dictionary holds. */
export function mapItems(type: TypeModel, change: (item: TypeModel) => TypeModel): TypeModel {
  return mapMembers(type, (member) => {
    if (member.kind === "array" || member.kind === "set") {
      const item = change(member.item);
      return item === member.item ? member : { ...member, item };
    }
    if (member.kind !== "map") return member;
    const value = change(member.value);
    return value === member.value ? member : { ...member, value };
  });
}

/** Changes the values that a type holds, through unions and lists. */
export function mapLeaves(
  type: TypeModel,
  change: (leaf: TypeModel) => TypeModel,
  depth = 0,
): TypeModel {
  return mapMembers(type, (member) => {
    const changed = change(member);
    if (changed !== member || depth > 3) return changed;
    return mapItems(member, (item) => mapLeaves(item, change, depth + 1));
  });
}

/** Changes the types of an object's properties, and of its index signatures, which have no name. */
export function mapFields(
  object: ObjectType,
  change: (type: TypeModel, name?: string) => TypeModel,
): ObjectType {
  const indexes = object.indexes.map((index) => ({ ...index, type: change(index.type) }));
  const properties = object.properties.map((field) => ({
    ...field,
    type: change(field.type, field.name),
  }));
  const before = [...object.indexes, ...object.properties];
  const same = [...indexes, ...properties].every(({ type }, at) => type === before[at]?.type);
  return same ? object : { ...object, indexes, properties };
}
