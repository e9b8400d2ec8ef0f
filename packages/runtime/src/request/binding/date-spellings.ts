// Rewrites the dates that programs print as ISO 8601, which dates.ts then holds to the calendar:
//
//   2024-03-01 10:30:00.5+00                 Postgres, Python     2024-03-01T10:30:00.5+00:00
//   2024-03-01 10:30:00 +0100 CET            Go                   2024-03-01T10:30:00+01:00
//   Fri, 01 Mar 2024 10:30:00 GMT            HTTP, RSS            2024-03-01T10:30:00+00:00
//   Fri Mar 01 2024 10:30:00 GMT+0100 (…)    JavaScript           2024-03-01T10:30:00+01:00
//
// `new Date(text)` reads some of these, but it guesses at `01/02/2024`, takes a time without an offset
// for the server's local time, and differs from host to host. Nothing is guessed here.

export const MONTHS = [
  ...["january", "february", "march", "april", "may", "june"],
  ...["july", "august", "september", "october", "november", "december"],
];
const WEEKDAYS = ["sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"];

/** The hours east of UTC of the abbreviations that only one offset goes by. */
const ZONES: Readonly<Record<string, number>> = {
  ...{ z: 0, ut: 0, utc: 0, gmt: 0, wet: 0, west: 1, cet: 1, cest: 2, eet: 2, eest: 3 },
  ...{ jst: 9, kst: 9, aest: 10, aedt: 11, nzst: 12, nzdt: 13 },
  ...{ edt: -4, est: -5, mdt: -6, mst: -7, pdt: -7 },
};
/** Elsewhere these also stand for China, Cuba and the Philippines, but RFC 5322 defines them. */
const MAIL_ZONES: Readonly<Record<string, number>> = { ...ZONES, cdt: -5, cst: -6, pst: -8 };

const WEEKDAY = String.raw`(?:(?<weekday>[a-z]{3,9}),? )?`;
const MONTH = String.raw`(?<month>[a-z]{3,9})\.?`;
const DAY = String.raw`(?<day>\d\d?)`;
const YEAR = String.raw`(?<year>\d{4})`;
const FRACTION = String.raw`(?:[.,](?<fraction>\d+))?`;
const CLOCK = String.raw`(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)${FRACTION})?`;
const TIME = String.raw`${CLOCK}(?: ?(?<half>am|pm)\b)?(?<zone>.*?)`;
const MAYBE_TIME = `(?:(?:,| at)? ${TIME})?`;

const layout = (source: string): RegExp => new RegExp(`^${source}$`);

/** Mail, RSS and HTTP: `Fri, 01 Mar 2024 …`, and the older `Friday, 01-Mar-24 10:30:00 GMT`. */
const MAIL = layout(
  String.raw`${WEEKDAY}${DAY}[ -]${MONTH}[ -](?<year>\d{4}|\d\d(?= \d))${MAYBE_TIME}`,
);

const LAYOUTS = [
  // 2024-03-01 10:30:00, 2024/3/1
  layout(String.raw`${YEAR}(?<mark>[-/.])(?<month>\d\d?)\k<mark>${DAY}(?:[t ]${TIME})?`),
  // 20240301T103000Z
  layout(
    String.raw`${YEAR}(?<month>\d\d)(?<day>\d\d)t(?<hour>\d\d)(?<minute>\d\d)(?:(?<second>\d\d)${FRACTION})?(?<zone>.*)`,
  ),
  MAIL,
  // Fri Mar 01 2024 10:30:00, March 1, 2024
  layout(`${WEEKDAY}${MONTH} ${DAY},? ${YEAR}${MAYBE_TIME}`),
  // C's `asctime`, and Postgres with a zone after it: Fri Mar  1 10:30:00 2024
  layout(`${WEEKDAY}${MONTH} ${DAY} ${CLOCK} ${YEAR}(?<zone>.*)`),
  // Java's `Date`: Fri Mar 01 10:30:00 UTC 2024
  layout(`${WEEKDAY}${MONTH} ${DAY} ${TIME} ${YEAR}`),
];

/** `+01:00`, `GMT+1` or `-0330`. A name may follow, as in `+0100 CET`, and says nothing more. */
const OFFSET =
  /^(?: ?(?:gmt|utc))?(?: ?([+-])| (?=\d\d:?\d\d$))(\d\d?)(?::?(\d\d))?(?: [a-z]+| [+-]\d+|\[.+\]| \(.+\))?$/;
const ZONE_NAME = /^ ?([a-z]+)(?:\[.+\]| \(.+\))?$/;
/** .NET's `/Date(1709289000000+0100)/`. Its milliseconds are in UTC, whatever offset follows. */
const DOT_NET = /^\/date\((-?\d{1,14})(?:[+-]\d{4})?\)\/$/;
const LONGEST = 120;

/** A date in ISO 8601, or why the text could mean more than one. It is empty for what is no date. */
export interface Respelled {
  readonly iso?: string;
  readonly doubt?: string;
}

export function respellDate(sent: string): Respelled {
  if (sent.length > LONGEST) return {};
  // Go prints the reading of its monotonic clock last, as in `m=+0.0012`.
  const text = sent
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/ m=[+-][\d.]+$/, "");
  const milliseconds = DOT_NET.exec(text)?.[1];
  if (milliseconds !== undefined) return { iso: new Date(Number(milliseconds)).toISOString() };
  for (const known of LAYOUTS) {
    const groups = known.exec(text)?.groups;
    if (groups !== undefined) return respellGroups(groups, known === MAIL ? MAIL_ZONES : ZONES);
  }
  if (/^-?\d{8,}(?:\.\d+)?$/.test(text))
    return { doubt: "a number does not say whether it counts seconds or milliseconds" };
  if (/^\d\d?([-/.])\d\d?\1\d{2,4}\b/.test(text))
    return { doubt: "this does not say whether the day or the month comes first" };
  return {};
}

function respellGroups(
  groups: Readonly<Record<string, string | undefined>>,
  zones: typeof ZONES,
): Respelled {
  const { year = "", month = "", day = "", weekday, half, zone = "" } = groups;
  const { hour = "0", minute = "00", second = "00", fraction = "0" } = groups;
  const monthNumber = /\d/.test(month) ? Number(month) : positionIn(MONTHS, month) + 1;
  const date = `${fullYear(year)}-${twoDigits(monthNumber)}-${twoDigits(day)}`;
  if (half !== undefined && Number(hour) > 12) return {};
  const hours = half === undefined ? hour : (Number(hour) % 12) + (half === "pm" ? 12 : 0);

  const actualWeekday = WEEKDAYS[new Date(date).getUTCDay()];
  if (weekday !== undefined && actualWeekday?.startsWith(weekday) !== true)
    return actualWeekday === undefined ? {} : { doubt: "the weekday does not fit the date" };

  const offset = offsetOf(zone, zones);
  if (offset !== undefined)
    return {
      iso: `${date}T${twoDigits(hours)}:${minute}:${second}.${fraction.slice(0, 3)}${offset}`,
    };
  return /^ ?(?:[a-z]|\[)/.test(zone)
    ? { doubt: "the name of its time zone does not give one offset from UTC" }
    : {};
}

function offsetOf(zone: string, zones: typeof ZONES): string | undefined {
  if (zone === "") return "Z";
  // A `+` that was not escaped in a query arrives as a space. A `-` would have survived.
  const [found, sign = "+", hours = "", minutes = "00"] = OFFSET.exec(zone) ?? [];
  if (found !== undefined) return `${sign}${twoDigits(hours)}:${minutes}`;
  const name = ZONE_NAME.exec(zone)?.[1] ?? "";
  const east = Object.hasOwn(zones, name) ? zones[name] : undefined;
  return east === undefined ? undefined : `${east < 0 ? "-" : "+"}${twoDigits(Math.abs(east))}:00`;
}

/** As HTTP has it, a year of two digits is the latest that is not more than 50 years ahead. */
function fullYear(year: string): string {
  if (year.length === 4) return year;
  const latest = new Date().getUTCFullYear() + 50;
  return String(latest - ((latest - Number(year)) % 100));
}

/** Where a name, or the start of one, is in a list. */
export function positionIn(names: readonly string[], start: string): number {
  return names.findIndex((name) => name.startsWith(start.toLowerCase()));
}

export function twoDigits(part: string | number): string {
  return String(part).padStart(2, "0");
}
