import type { DateType } from "../../model/type.js";
import type { Direction } from "../wire/name-types.js";
import { anyOf, type Schema } from "./json-schema.js";

/** Any day of the calendar but 29 February. */
const DAY =
  "\\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)";
/** Two digits that divide by four, other than 00. */
const FOURTH = "(?:0[48]|[2468][048]|[13579][26])";
const LEAP_DAY = `(?:\\d\\d${FOURTH}|(?:00|${FOURTH})00)-02-29`;
const HOUR = "(?:[01]\\d|2[0-3])";
const TIME = `${HOUR}:[0-5]\\d(?::[0-5]\\d(?:\\.\\d{1,9})?)?(?:[Zz]|[+-]${HOUR}(?::?[0-5]\\d)?)?`;
/** The router also takes a date without its time, seconds or offset, which `date-time` does not. */
const ISO_DATE = `^(?:${DAY}|${LEAP_DAY})(?:[Tt]${TIME})?$`;

/** An answer has full ISO 8601. Text has what `@DateTimeFormat` asks for, and JSON may have either. */
export function dateSchema({ format }: DateType, direction: Direction): Schema {
  const full = { type: "string", format: "date-time" };
  const iso = direction === "json" ? [full, { type: "string", pattern: ISO_DATE }] : [full];
  if (format === undefined || direction === "output") return anyOf(iso);
  const own =
    format.iso === "date" || format.iso === "date-time"
      ? { type: "string", format: format.iso }
      : {
          type: "string",
          pattern: format.layout.replace(/\(\?<\w>/g, "(?:"),
          description: `In the form ${format.pattern}.`,
        };
  return direction === "json" ? anyOf([own, ...iso]) : own;
}
