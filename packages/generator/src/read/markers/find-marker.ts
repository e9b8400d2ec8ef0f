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

/** A marker's name and where it is written, as messages take it. */
export function locateMarker({ name, node }: Marker): Located<string> {
  return { value: name, at: locate(node) };
}
