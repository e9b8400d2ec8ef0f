// Finds which alternative of a union a result is, so that the right properties are let out. For
// `{ kind: "cat"; lives: number } | { kind: "dog"; breed: string }`, the value
// `{ kind: "cat", lives: 9, breed: "Manx" }` is a cat by its `kind`, and is sent without `breed`.
//
// The tests run from cheap to costly, and stop when one alternative is left: list or object, then
// literal properties, then all properties.
import {
  fieldsOf,
  hasToJson,
  type Projection,
  projectionOfItem,
  projectionOfRest,
  type Structure,
  structureOf,
} from "./projection.js";

/** How far down two alternatives are compared. The bound keeps nested unions linear. */
const LOOK_AHEAD = 4;

/** The projection of a union's value: what any alternative that the value belongs to declares. */
export function narrow(value: object, either: readonly Projection[]): Projection {
  const alternatives = flatten(either);
  if (alternatives.includes(structureOf("any"))) return "any";
  const isList = Array.isArray(value) || value instanceof Set;
  const declaring = alternatives.filter(isList ? describesList : describesObject);
  // Every object is a `{}`, so that alternative is only for a value that resembles no other.
  const hasEmpty = declaring.some(declaresNothing);
  const isOpen = alternatives.some(({ open }) => open);
  const sameKind =
    hasEmpty || isOpen
      ? declaring.filter((structure) => !declaresNothing(structure) && resembles(value, structure))
      : declaring;
  if (sameKind.length === 0 && isOpen) return "any";
  if (sameKind.length <= 1) return sameKind[0] ?? "flat";
  const tagged = sameKind.filter((structure) => hasTags(value, structure));
  if (tagged.length === 1) return tagged[0] as Structure;
  const fitting = findFitting(value, tagged, isList);
  if (fitting.length === 1) return fitting[0] as Structure;

  const candidates = [fitting, tagged].find((found) => found.length > 0) ?? sameKind;
  if (isList) return mergeLists([...value], candidates);
  // A value that is none of them shows only what all that it might be have in common.
  return mergeObjects(value, candidates, fitting.length === 0);
}

/**
 * A database, or code without `strictNullChecks`, puts `null` where the type has none. That counts against
 * an alternative only if it tells it from another, as between `{ card: null }` and `{ card: Card }`.
 */
function findFitting(
  value: object,
  structures: readonly Structure[],
  isList: boolean,
): Structure[] {
  const fitsAmongOthers = (structure: Structure): boolean => {
    if (isList) return fits(value, structure, LOOK_AHEAD);
    const isOnlyHere = (key: string): boolean =>
      structures.every((other) => other === structure || !other.keys?.includes(key));
    return fits(value, structure, 0) && fieldsFit(value, structure, LOOK_AHEAD, isOnlyHere);
  };
  const fitting = structures.filter(fitsAmongOthers);
  if (fitting.length > 0) return fitting;
  return structures.filter((structure) => fits(value, structure, LOOK_AHEAD, true));
}

/** The alternatives, with each nested union replaced by its own. */
export function flatten(projections: readonly Projection[]): Structure[] {
  const structures = projections
    .map(structureOf)
    .flatMap((structure) => (structure.either ? flatten(structure.either) : structure));
  return [...new Set(structures)];
}

function describesList(structure: Structure): boolean {
  return structure.items !== undefined || structure.leading !== undefined;
}

function describesObject(structure: Structure): boolean {
  return structure.keys !== undefined || structure.rest !== undefined;
}

function declaresNothing({ keys, rest }: Structure): boolean {
  return keys?.length === 0 && rest === undefined;
}

/** Whether a value has an alternative's required properties and literals, whatever else is wrong. */
export function resembles(value: object, structure: Structure): boolean {
  return hasTags(value, structure) && fits(value, structure, 0);
}

export function projectionOfKey(structure: Structure, key: string): Projection | undefined {
  const at = structure.keys?.indexOf(key) ?? -1;
  return at < 0 ? projectionOfRest(structure, key) : (structure.values?.[at] ?? "flat");
}

/** Whether no property of the value contradicts a literal type, as `kind: "cat"` does `kind: "dog"`. */
function hasTags(value: object, { keys = [], values = [] }: Structure): boolean {
  return keys.every((key, at) => {
    const tag: unknown = Reflect.get(value, key);
    return (
      tag === undefined ||
      tag === null ||
      (structureOf(values[at] ?? "flat").is?.includes(tag) ?? true)
    );
  });
}

/** Whether a value is of an alternative, as far as `depth` levels show. */
export function fits(
  value: unknown,
  projection: Projection,
  depth: number,
  nullFits = false,
): boolean {
  if (value === null && nullFits) return true;
  const structure = structureOf(projection);
  if (projection === "flat" || projection === "any" || structure.open) return true;
  if (structure.either)
    return structure.either.some((member) => fits(value, member, depth, nullFits));
  if (structure.is) return structure.is.includes(value);
  const isObject = typeof value === "object" && value !== null;
  if (structure.type === "toJSON") return isObject && hasToJson(value);
  if (structure.type) return typeof value === structure.type;
  if (!isObject) return false;
  if (Array.isArray(value) || value instanceof Set) {
    const items: unknown[] = [...value];
    const fitsAt = (item: unknown, index: number): boolean => {
      const ofItem = projectionOfItem(structure, index, items.length);
      return ofItem !== undefined && fits(item, ofItem, depth - 1, nullFits);
    };
    return describesList(structure) && (depth === 0 || items.every(fitsAt));
  }
  if (!describesObject(structure)) return false;
  if (structure.required?.some((key) => Reflect.get(value, key) === undefined)) return false;
  return depth === 0 || fieldsFit(value, structure, depth, () => nullFits);
}

function fieldsFit(
  value: object,
  structure: Structure,
  depth: number,
  nullFitsAt: (key: string) => boolean,
): boolean {
  return Object.entries(fieldsOf(value, structure.keys)).every(
    ([key, item]) =>
      item === undefined ||
      fits(item, projectionOfKey(structure, key) ?? "any", depth - 1, nullFitsAt(key)),
  );
}

function union(projections: readonly (Projection | undefined)[]): Projection {
  return { narrow, either: projections.filter((projection) => projection !== undefined) };
}

function mergeLists(items: readonly unknown[], structures: readonly Structure[]): Structure {
  const at = (index: number): Projection =>
    union(structures.map((structure) => projectionOfItem(structure, index, items.length)));
  return { leading: items.map((_, index) => at(index)) };
}

function mergeObjects(
  value: object,
  structures: readonly Structure[],
  onlyCommon: boolean,
): Structure {
  const isLetOut = (key: string): boolean => {
    const allows = (structure: Structure): boolean => projectionOfKey(structure, key) !== undefined;
    return onlyCommon ? structures.every(allows) : structures.some(allows);
  };
  const declared = structures.flatMap((structure) => structure.keys ?? []);
  const keys = Object.keys(fieldsOf(value, declared)).filter(isLetOut);
  const values = keys.map((key) => {
    // An alternative that names the property knows more about it than an index signature.
    const naming = structures.filter((structure) => structure.keys?.includes(key));
    const deciding = naming.length > 0 ? naming : structures;
    return union(deciding.map((structure) => projectionOfKey(structure, key)));
  });
  return { keys, values };
}
