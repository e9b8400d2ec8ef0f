import { groupBy } from "../../model/group-by.js";
import type { Located } from "../../model/location.js";
import type { Marker } from "../constants/constant.js";
import { locate } from "../project/context.js";

/** The first marker with one of the names. Where markers are inherited, that is the nearest. */
export function findMarker(
  markers: readonly Marker[],
  ...names: readonly string[]
): Marker | undefined {
  return markers.find(({ name }) => names.includes(name));
}

/** Inherited markers by the class or method that they stand on, the farthest base first. */
export function byDeclaration(markers: readonly Marker[]): Marker[][] {
  return [...groupBy(markers, ({ node }) => node.parent).values()].reverse();
}

/** A marker's name and where it is written, as messages take it. */
export function locateMarker({ name, node }: Marker): Located<string> {
  return { value: name, at: locate(node) };
}
