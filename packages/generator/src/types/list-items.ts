import { membersOf, type TypeModel } from "../model/type.js";

/**
 * Whether an item of a list can have a comma in it, and still be told from several items. That holds
 * for the choice `"Smith, J."` and for a date, but not where any text would pass for an item.
 */
export function mayHoldCommas(item: TypeModel): boolean {
  const members = membersOf(item);
  if (members.some(({ kind }) => ["string", "unknown", "converted"].includes(kind))) return false;
  // Splitting also trims, so a choice with a space at its end needs the same care.
  return members.some((member) =>
    member.kind === "literal"
      ? member.values.some((value) => /,|^\s|\s$/.test(String(value)))
      : member.kind === "date",
  );
}
