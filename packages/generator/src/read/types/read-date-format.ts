import { escapeRegex } from "../../model/escape-regex.js";
import { invalidDateFormat } from "../../diagnostics/messages/binding.js";
import { mapOutermost } from "../../types/walk.js";
import type { DateFormat, TypeModel } from "../../model/type.js";
import { Attributes } from "../constants/attributes.js";
import type { Marker } from "../constants/constant.js";
import { type Context, locate } from "../project/context.js";

const OFFSET = "(?<X>Z|[+-]\\d\\d(?::?\\d\\d)?)";
const DATE = "(?<y>\\d{4})-(?<M>\\d\\d)-(?<d>\\d\\d)";
const TIME = `(?<H>\\d\\d):(?<m>\\d\\d)(?::(?<s>\\d\\d)(?:\\.(?<S>\\d{1,9}))?)?${OFFSET}?`;

const ISO: readonly DateFormat[] = [
  { iso: "date", pattern: "yyyy-MM-dd", layout: `^${DATE}$` },
  { iso: "time", pattern: "HH:mm:ss", layout: `^${TIME}$` },
  { iso: "date-time", pattern: "yyyy-MM-dd'T'HH:mm:ss", layout: `^${DATE}T${TIME}$` },
];

const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );

/** The regex for a run of one pattern letter, in the letters of Java's `DateTimeFormatter`. */
function fieldOf(letter: string, width: number): string | undefined {
  const digits = width === 1 ? "\\d\\d?" : "\\d\\d";
  if (letter === "y" || letter === "u") return `(?<y>\\d{${width === 2 ? 2 : 4}})`;
  if (letter === "M" && width > 2)
    return `(?<M>${MONTHS.map((month) => (width === 3 ? month.slice(0, 3) : month)).join("|")})`;
  if (letter === "h" && width <= 2) return `(?<h>0${width === 1 ? "?" : ""}[1-9]|1[0-2])`;
  if ("MdHms".includes(letter) && width <= 2) return `(?<${letter}>${digits})`;
  if (letter === "S" && width <= 9) return `(?<S>\\d{${width}})`;
  if (letter === "a") return "(?<a>AM|PM)";
  return "XxZ".includes(letter) ? OFFSET : undefined;
}

/** Gives what is wrong if the pattern is not one. */
function compilePattern(pattern: string): DateFormat | string {
  let layout = "";
  for (const [token, quoted, letter] of pattern.matchAll(/'((?:[^']|'')*)'|([A-Za-z])\2*|[^]/g)) {
    if (token === "'") return "has a quote that is not closed";
    const field = letter && fieldOf(letter, token.length);
    if (letter && !field) return `does not know the letters "${token}"`;
    if (field && layout.includes(field.slice(0, 5))) return `has the field "${token}" twice`;
    layout +=
      field || escapeRegex(quoted === undefined ? token : quoted.replaceAll("''", "'") || "'");
  }
  if (layout.includes("(?<h>") && !layout.includes("(?<a>"))
    return 'has "h" without "a" for AM or PM; "H" is the hour of the day';
  return layout.includes("(?<")
    ? { iso: undefined, pattern, layout: `^${layout}$` }
    : "has no field in its pattern";
}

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
  const named = ISO.find((format) => format.iso === given?.value.toLowerCase().replace("_", "-"));
  const format =
    named ?? (pattern ? compilePattern(pattern.value) : "needs a pattern or a known `iso`");
  if (typeof format === "string") {
    context.report(invalidDateFormat(given?.at ?? locate(marker.node), format));
    return type;
  }
  const formatted = mapOutermost(type, (leaf) =>
    leaf.kind === "date" ? { ...leaf, format } : leaf,
  );
  if (formatted === type)
    context.report(invalidDateFormat(locate(marker.node), "is not on a Date"));
  return formatted;
}
