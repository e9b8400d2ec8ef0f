import type { TypeModel } from "../../model/type.js";
import { reachable } from "../wire/name-types.js";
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
  const entries: WireDates[number][] = [];
  for (const type of types) {
    // Lists and unions have no names of their own, so their members share an entry.
    const members = reachable([type], ({ kind }) => kind !== "object" && kind !== "map");
    const fields = members.flatMap((member) => {
      if (member.kind === "map") return [{ name: "", type: member.value }];
      if (member.kind !== "object") return [];
      return [...member.properties, ...member.indexes.map((index) => ({ name: "", ...index }))];
    });
    entries.push(
      members.map(patternOf).find((pattern) => pattern !== undefined) ??
        fields
          .filter((field) => hasFormat(field.type))
          .map((field) => {
            if (!types.includes(field.type)) types.push(field.type);
            return [field.name, types.indexOf(field.type)] as const;
          }),
    );
  }
  return entries;
}
