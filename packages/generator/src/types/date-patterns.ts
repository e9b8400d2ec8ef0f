// Compiles a pattern of `@DateTimeFormat` to a regex, its *layout*, whose groups are named after the
// pattern's letters. The runtime's `asFormattedDate` makes a date of those groups.
//
//   dd.MM.yyyy     ^(?<d>\d\d)\.(?<M>\d\d)\.(?<y>\d{4})$
import { escapeRegex } from "../model/escape-regex.js";
import type { DateFormat } from "../model/type.js";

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

/** Text in quotes, a run of one letter, or any other character. */
const TOKEN = /'((?:[^']|'')*)'|([A-Za-z])\2*|[^]/g;

/** The format that Spring calls `DATE`, `TIME` or `DATE_TIME`. */
export function findIsoFormat(name: string): DateFormat | undefined {
  return ISO.find(({ iso }) => iso === name.toLowerCase().replace("_", "-"));
}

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

/** The format of a pattern, or the words for what is wrong with it. */
export function compileDatePattern(pattern: string): DateFormat | string {
  let layout = "";
  const groups = new Set<string>();
  for (const [token, quoted, letter] of pattern.matchAll(TOKEN)) {
    if (token === "'") return "has a quote that is not closed";
    if (letter === undefined) {
      // Two quotes stand for one, both inside quoted text and on their own.
      layout += escapeRegex(quoted === undefined ? token : quoted.replaceAll("''", "'") || "'");
      continue;
    }
    const field = fieldOf(letter, token.length);
    if (field === undefined) return `does not know the letters "${token}"`;
    const group = field.charAt("(?<".length);
    if (groups.has(group)) return `has the field "${token}" twice`;
    groups.add(group);
    layout += field;
  }
  if (groups.size === 0) return "has no field in its pattern";
  if (groups.has("h") && !groups.has("a")) {
    return 'has "h" without "a" for AM or PM; "H" is the hour of the day';
  }
  return { iso: undefined, pattern, layout: `^${layout}$` };
}
