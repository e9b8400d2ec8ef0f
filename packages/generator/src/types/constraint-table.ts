// Every constraint tag is one row of `TAGS`. A row has a reader for the text after the tag, and says
// what the tag means with that argument. From `@minimum 1` on `age: Int`, the row `minimum` gives
//
//   in the router    const MINIMUM_1 = { code: "minimum", bound: 1, expected: "at least 1" };
//                    requireMinimum(asInt(value, check, "age"), check, "age", MINIMUM_1)
//   in a 400         "must be at least 1"
//   in OpenAPI       { "minimum": 1 }
//
// To add a tag, add its row here, its function to the runtime's request/binding/constraints.ts if none
// there will do, its line to the table in docs/validation.md, and a case to
// test/binding/constraints.test.ts. Nothing else has to know of it. After adding a function, run
// `npm run golden`, which records the names that routers may import.
import type * as runtimeChecks from "#runtime/request/binding/constraints.js";
import type * as runtimeFormats from "#runtime/request/binding/formats.js";
import { counted } from "../diagnostics/wording.js";
import type { Constraint } from "../model/type.js";
import { compileRegex, portablePattern } from "./patterns.js";
import {
  aCount,
  aNumber,
  aPositiveNumber,
  aRegex,
  aSwitch,
  type ArgumentReader,
  formatAmong,
  noArgument,
} from "./tag-arguments.js";

/** The types that a tag may stand on. Numbers include `Int` and `bigint`; lists are arrays and Sets. */
export type Subject = "numbers" | "strings" | "dates" | "lists";

/** What a tag means, given its argument. */
export interface Meaning {
  readonly on: Subject;
  /** How the router enforces it. A tag without one only describes. */
  readonly check?: RuntimeCheck;
  /** The JSON Schemas that say the same in an OpenAPI document. A value has to meet them all. */
  readonly keywords: readonly Readonly<Record<string, unknown>>[];
  /** Other constraints that come with it. */
  readonly implies?: readonly Constraint[];
  /** Whether it makes an `Int` of a `number`. */
  readonly integer?: true;
  /** Types on which it does nothing, but is no mistake. */
  readonly harmlessOn?: Subject;
  /** The formats that let it stand on a string too. */
  readonly onFormats?: readonly string[];
}

/** A call of a runtime function. All but `run` goes into the `Rule` that the function is given. */
export interface RuntimeCheck {
  readonly run: keyof typeof runtimeChecks;
  /** What a right value is, in words that follow "must be". */
  readonly expected: string;
  /** The whole message, where "must be …" would read badly. */
  readonly message?: string;
  readonly regex?: RegExp | undefined;
  readonly test?: keyof typeof runtimeFormats;
}

export interface Tag {
  readonly read: ArgumentReader<Constraint["value"]>;
  readonly meaning: (value: Constraint["value"]) => Meaning;
  /** Whether a wrong use is only a warning, because release 0.1.0 builds a program that has one. */
  readonly lenient?: true;
}

const INT32_RANGE = [
  { tag: "minimum", value: -(2 ** 31) },
  { tag: "maximum", value: 2 ** 31 - 1 },
];

/** What each `@format` means. Its OpenAPI keyword is its own name, unless it gives others. */
const FORMATS: Readonly<Record<string, Omit<Meaning, "keywords"> & Partial<Meaning>>> = {
  email: textFormat("isEmail", "an email address"),
  uuid: textFormat("isUuid", "a UUID"),
  uri: textFormat("isUri", "an absolute URI"),
  url: {
    ...textFormat("isHttpUrl", "an http or https URL"),
    // JSON Schema has no format `url`.
    keywords: [{ format: "uri" }, { pattern: "^[Hh][Tt][Tt][Pp][Ss]?://" }],
  },
  hostname: textFormat("isHostname", "a host name"),
  ipv4: textFormat("isIpv4", "an IPv4 address"),
  ipv6: textFormat("isIpv6", "an IPv6 address"),
  date: textFormat("isDate", "a date such as 2031-12-31"),
  time: textFormat("isTime", "a time such as 23:59:00Z"),
  "date-time": textFormat("isDateTime", "a date and time such as 2031-12-31T23:59:00Z"),
  byte: textFormat("isBase64", "Base64"),
  password: { on: "strings" },
  binary: { on: "strings" },
  int32: { on: "numbers", integer: true, implies: INT32_RANGE },
  int64: { on: "numbers", integer: true },
  float: { on: "numbers" },
  double: { on: "numbers" },
};

export const TAGS: Readonly<Record<string, Tag>> = {
  minimum: tag(aNumber, (bound) => ({
    on: "numbers",
    check: { run: "requireMinimum", expected: `at least ${bound}` },
    keywords: [{ minimum: bound }],
  })),
  maximum: tag(aNumber, (bound) => ({
    on: "numbers",
    check: { run: "requireMaximum", expected: `at most ${bound}` },
    keywords: [{ maximum: bound }],
  })),
  exclusiveMinimum: tag(aNumber, (bound) => ({
    on: "numbers",
    check: { run: "requireExclusiveMinimum", expected: `more than ${bound}` },
    keywords: [{ exclusiveMinimum: bound }],
  })),
  exclusiveMaximum: tag(aNumber, (bound) => ({
    on: "numbers",
    check: { run: "requireExclusiveMaximum", expected: `less than ${bound}` },
    keywords: [{ exclusiveMaximum: bound }],
  })),
  minLength: tag(aCount, (count) => ({
    on: "strings",
    check: { run: "requireMinLength", expected: `at least ${counted(count, "character")} long` },
    keywords: [{ minLength: count }],
  })),
  maxLength: tag(aCount, (count) => ({
    on: "strings",
    check: { run: "requireMaxLength", expected: `at most ${counted(count, "character")} long` },
    keywords: [{ maxLength: count }],
  })),
  minItems: tag(aCount, (count) => ({
    on: "lists",
    check: { run: "requireMinItems", expected: `a list of at least ${counted(count, "item")}` },
    keywords: [{ minItems: count }],
  })),
  maxItems: tag(aCount, (count) => ({
    on: "lists",
    check: { run: "requireMaxItems", expected: `a list of at most ${counted(count, "item")}` },
    keywords: [{ maxItems: count }],
  })),
  pattern: tag(aRegex, (source) => {
    const regex = compileRegex(source);
    return {
      on: "strings",
      check: { run: "requirePattern", expected: `text that matches ${regex?.source}`, regex },
      keywords: [{ pattern: portablePattern(source) }],
    };
  }),
  format: tag(formatAmong(Object.keys(FORMATS)), (name) => ({
    keywords: [{ format: name }],
    // People write `@format date-time` on a Date for the sake of other tools.
    harmlessOn: "dates",
    ...FORMATS[name]!,
  })),
  notBlank: tag(noArgument, () => ({
    on: "strings",
    check: {
      run: "requireNotBlank",
      expected: "text that is not blank",
      message: "must not be blank",
    },
    keywords: [{ pattern: "\\S" }],
  })),
  multipleOf: lenientTag(aPositiveNumber, (step) => ({
    on: "numbers",
    check: { run: "requireMultipleOf", expected: `a multiple of ${step}` },
    keywords: [{ multipleOf: step }],
  })),
  uniqueItems: lenientTag(aSwitch, () => ({
    on: "lists",
    check: { run: "requireUniqueItems", expected: "a list without duplicates" },
    keywords: [{ uniqueItems: true }],
  })),
  past: timeTag("requirePast", "in the past"),
  pastOrPresent: timeTag("requirePastOrPresent", "in the past or the present"),
  future: timeTag("requireFuture", "in the future"),
  futureOrPresent: timeTag("requireFutureOrPresent", "in the present or the future"),
};

/** Other spellings of tags. */
export const ALIASES: ReadonlyMap<string, string> = new Map([
  ["NotBlank", "notBlank"],
  ["Past", "past"],
  ["PastOrPresent", "pastOrPresent"],
  ["Future", "future"],
  ["FutureOrPresent", "futureOrPresent"],
]);

/** Makes a row, in which `meaning` takes just the type of argument that `read` gives. */
function tag<Value extends Constraint["value"]>(
  read: ArgumentReader<Value>,
  meaning: (value: Value) => Meaning,
): Tag {
  return { read, meaning: (value) => meaning(value as Value) };
}

function lenientTag<Value extends Constraint["value"]>(
  read: ArgumentReader<Value>,
  meaning: (value: Value) => Meaning,
): Tag {
  return { ...tag(read, meaning), lenient: true };
}

/** JSON Schema cannot compare a date with the present, so the document says it in an extension. */
function timeTag(run: RuntimeCheck["run"], when: string): Tag {
  return lenientTag(noArgument, () => ({
    on: "dates",
    onFormats: ["date", "date-time"],
    check: { run, expected: `a date ${when}` },
    keywords: [{ "x-must-be": when }],
  }));
}

function textFormat(
  test: keyof typeof runtimeFormats,
  expected: string,
): Omit<Meaning, "keywords"> {
  return { on: "strings", check: { run: "requireFormat", expected, test } };
}
