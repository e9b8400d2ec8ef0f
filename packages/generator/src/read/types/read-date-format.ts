import { invalidDateFormat } from "../../diagnostics/messages/binding.js";
import { compileDatePattern, findIsoFormat } from "../../types/date-patterns.js";
import { mapOutermost } from "../../types/walk.js";
import type { TypeModel } from "../../model/type.js";
import { Attributes } from "../constants/attributes.js";
import type { Marker } from "../constants/constant.js";
import { type Context, locate } from "../project/context.js";

/** Gives the dates in a type the format that a `@DateTimeFormat` among the markers asks for. */
export function applyDateFormat(
  type: TypeModel,
  markers: readonly Marker[],
  context: Context,
): TypeModel {
  const marker = markers.find(({ name }) => name === "DateTimeFormat");
  if (marker === undefined) return type;
  const attributes = new Attributes(marker, context, ["pattern", "iso"]);
  const pattern = attributes.one("pattern", "string");
  const iso = attributes.one("iso", "string");
  const given = pattern ?? iso;
  const named = given && findIsoFormat(given.value);
  const format =
    named ?? (pattern ? compileDatePattern(pattern.value) : "needs a pattern or a known `iso`");
  if (typeof format === "string") {
    context.report(invalidDateFormat(given?.at ?? locate(marker.node), format));
    return type;
  }
  const formatted = mapOutermost(type, (leaf) =>
    leaf.kind === "date" ? { ...leaf, format } : undefined,
  );
  if (formatted === type)
    context.report(invalidDateFormat(locate(marker.node), "is not on a Date"));
  return formatted;
}
