// The client has to send a date in the format that `@DateTimeFormat` gives it. A type may hold itself, so
// the formats are a flat list of entries that refer to each other by position, from the whole value at 0:
//
//   { born: Date /* dd.MM.yyyy */; visits: { on: Date /* yyyy-MM-dd */ }[] }
//   [ [["born", 1], ["visits", 2]], "dd.MM.yyyy", [["on", 3]], "yyyy-MM-dd" ]
import type { TypeModel } from "../../model/type.js";
import { partsOf, reachable } from "../../types/walk.js";
import type { WireDates } from "./support/table.js";

/** A time is sent whole, as ISO 8601 sends it. */
const ISO_PATTERNS = { date: "yyyy-MM-dd", time: "HH:mm:ss.SSSX", "date-time": undefined };

function patternOf(type: TypeModel): string | undefined {
  if (type.kind !== "date" || type.format === undefined) return undefined;
  return type.format.iso ? ISO_PATTERNS[type.format.iso] : type.format.pattern;
}

function hasFormat(type: TypeModel): boolean {
  return reachable([type]).some((inner) => patternOf(inner) !== undefined);
}

/** Where a type has dates with a `@DateTimeFormat`. The empty name stands for any key. */
export function listDateFormats(root: TypeModel): WireDates | undefined {
  if (!hasFormat(root)) return undefined;
  const types = [root];
  const positionOf = (type: TypeModel): number => {
    if (!types.includes(type)) types.push(type);
    return types.indexOf(type);
  };
  const entries: WireDates[number][] = [];
  // The loop also visits the types that `positionOf` adds on the way.
  for (const type of types) {
    // Lists and unions have no names of their own, so what they hold shares their entry.
    const held = reachable([type], ({ kind }) => kind !== "object" && kind !== "map");
    const pattern = held.map(patternOf).find((found) => found !== undefined);
    if (pattern !== undefined) {
      entries.push(pattern);
      continue;
    }
    const fields = held
      .flatMap((inner) => partsOf(inner, ["property", "index", "value"]))
      .filter((field) => hasFormat(field.type));
    entries.push(fields.map((field) => [field.name ?? "", positionOf(field.type)]));
  }
  return entries;
}
