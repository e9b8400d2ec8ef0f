// Faults in one mapping's paths and conditions, and mappings that are equal.

import { METHODS } from "#runtime/routing/methods.js";
import type { Located, Location } from "../../model/location.js";
import type { Diagnostic, Label } from "../diagnostic.js";
import { suggest } from "../suggest.js";
import { listOf } from "../wording.js";
import { idsOf, labelOf, type RouteSummary } from "./routes.js";

/** What is wrong with a pattern's text, and where in it. */
export interface PatternFault {
  readonly fault:
    | "unclosed-brace"
    | "stray-brace"
    | "variable-name"
    | "regex"
    | "empty-segment"
    | "dot-segment"
    | "control-character"
    | "misplaced-rest"
    | "repeated-variable";
  readonly start: number;
  readonly end: number;
  /** The variable's name, or the reason why a regex is refused. */
  readonly detail?: string;
}

/** A `${…}` that cannot be filled. */
export interface PlaceholderFault {
  readonly fault: "missing" | "circular" | "unclosed";
  readonly key: string;
}

/** Two paths that each end in an extension of their own. */
export interface ExtensionClash {
  readonly extensions: readonly [string, string];
}

export type ConditionFault = "no-name" | "misplaced-not" | "spaces" | "header-name" | "value";

const quote = (text: string): string => JSON.stringify(text);

function error(
  code: string,
  message: string,
  labels: readonly Label[],
  fixes: readonly string[],
  notes: readonly string[] = [],
): Diagnostic {
  return { code, severity: "error", message, labels, notes, fixes };
}

/** The place of a stretch of a string, if the string is spelt out at `at`. Otherwise all of `at`. */
function within(at: Location, value: string, start: number, end: number): Location {
  const spell = (text: string): string => text.replaceAll("\\", "\\\\");
  if (at.source.text.slice(at.start + 1, at.end - 1) !== spell(value)) return at;
  const offset = (position: number): number =>
    at.start + 1 + spell(value.slice(0, position)).length;
  return { source: at.source, start: offset(start), end: offset(end) };
}

function explainPattern({ fault, detail = "" }: PatternFault): [problem: string, fix: string] {
  switch (fault) {
    case "unclosed-brace":
      return ["a { is never closed", "Close the variable with }, as in {id}."];
    case "stray-brace":
      return ["a } closes nothing", "Remove it, or open the variable with {, as in {id}."];
    case "variable-name":
      return detail === ""
        ? ["a variable has no name", "Name it, as in {id}, or write * to capture nothing."]
        : [
            `${quote(detail)} cannot name a variable`,
            detail.endsWith("?")
              ? "A variable cannot be optional: list two paths, one with it and one without."
              : "Write {name} or {name:regex}, with no spaces, braces, slashes or wildcards in the name.",
          ];
    case "regex":
      return [
        `a regex is invalid (${detail})`,
        "Write a JavaScript regex after the colon, doubling each backslash in a string: {id:\\\\d+}.",
      ];
    case "empty-segment":
      return ["an empty segment matches no request", "Remove one of the two slashes."];
    case "dot-segment":
      return ["a request with a dot segment gets 400", "Write the path without . and .. segments."];
    case "control-character":
      return ["no request can hold a NUL or half a surrogate pair", "Remove the character."];
    case "misplaced-rest":
      return [
        `{*${detail}} must be the whole of the last segment`,
        `End the path with /{*${detail}}, or write ** to match segments without capturing them.`,
      ];
    case "repeated-variable":
      return [`the variable ${detail} appears twice`, "Give one of the two another name."];
  }
}

function patternCode({ fault }: PatternFault): string {
  return fault === "repeated-variable" ? fault : "invalid-pattern";
}

/** `text` is the path with its placeholders filled. */
export function invalidPattern(
  path: Located<string>,
  text: string,
  fault: PatternFault,
): Diagnostic {
  const [problem, fix] = explainPattern(fault);
  const at = within(path.at, text, fault.start, fault.end);
  return error(patternCode(fault), `In the path ${quote(text)}, ${problem}`, [{ at }], [fix]);
}

/** `at` is an escape such as `\d`, in a string that takes its backslash away. */
export function lostBackslash(at: Location): Diagnostic {
  const escape = at.source.text.slice(at.start, at.end);
  const result = escape === "\\b" ? "a backspace" : `a plain ${escape.slice(1)}`;
  const message = `In a string, ${escape} is ${result}, so the regex never sees it`;
  return error("invalid-pattern", message, [{ at }], [`Double the backslash: \\${escape}.`]);
}

export function invalidJoin(
  outer: Location,
  inner: Location,
  text: string,
  fault: PatternFault,
): Diagnostic {
  const [problem, fix] = explainPattern(fault);
  const labels = [
    { at: inner, text: "the method's path" },
    { at: outer, text: "the class's path" },
  ];
  return error(patternCode(fault), `In the merged path ${quote(text)}, ${problem}`, labels, [fix]);
}

export function cannotCombine(outer: Location, inner: Location, clash: ExtensionClash): Diagnostic {
  const [first, second] = clash.extensions;
  return error(
    "cannot-combine",
    `The class's path ends in ${first} and the method's in ${second}, so they cannot be combined`,
    [
      { at: inner, text: `has the extension ${second}` },
      { at: outer, text: `gives every method the extension ${first}` },
    ],
    [
      `Remove ${second} from the method's path, which then ends in ${first}.`,
      "End the class's path in *.* to let each method choose its extension.",
    ],
  );
}

export function unresolvedPlaceholder(
  path: Located<string>,
  { fault, key }: PlaceholderFault,
  known: readonly string[],
): Diagnostic {
  const start = path.value.indexOf(`\${${key}}`);
  const at = start < 0 ? path.at : within(path.at, path.value, start, start + key.length + 3);
  const report = (message: string, fixes: string[]): Diagnostic =>
    error("unresolved-placeholder", message, [{ at }], fixes);
  if (fault === "unclosed") {
    return report(`In ${quote(path.value)}, a \${ is never closed`, [
      "Write ${key} or ${key:default}.",
    ]);
  }
  if (fault === "circular") {
    return report(`The property ${quote(key)} is defined in terms of itself`, [
      `Give ${quote(key)} a value that does not lead back to \${${key}}.`,
    ]);
  }
  const meant = suggest(key, known);
  return report(`The property ${quote(key)} has no value`, [
    ...(meant ? [`Did you mean \${${meant}}?`] : []),
    `Set it under "properties" in premap.config.json, or pass --property ${key}=VALUE.`,
    `Give it a default: \${${key}:VALUE}.`,
  ]);
}

/** The same fault outside a path, where the text can be used as it stands. */
export function unfilledPlaceholder(
  text: Located<string>,
  fault: PlaceholderFault,
  known: readonly string[],
): Diagnostic {
  const inPath = unresolvedPlaceholder(text, fault, known);
  return {
    ...inPath,
    severity: "warning",
    notes: ["The text is used as it is written."],
    fixes: [...inPath.fixes, "If that is what you mean, write \\\\${ in place of ${."],
  };
}

export function invalidMethod({ value, at }: Located<string>): Diagnostic {
  const meant = suggest(value, METHODS);
  const fix = meant
    ? `Write ${quote(meant)}.`
    : `Use one of ${METHODS.join(", ")}, or name no method to take all but OPTIONS.`;
  return error(
    "invalid-method",
    `A mapping cannot name the method ${quote(value)}`,
    [{ at }],
    [fix],
  );
}

export function invalidCondition(
  { value, at }: Located<string>,
  key: "params" | "headers",
  fault: ConditionFault,
): Diagnostic {
  const syntax = 'Write "name", "!name", "name=value" or "name!=value".';
  const [problem, fix] = {
    "no-name": ["has no name", syntax],
    "misplaced-not": ["has its ! in the wrong place", syntax],
    spaces: [
      "has spaces around its name or value",
      `Write ${quote(value.trim().replace(/\s*(!?=)\s*/, "$1"))}.`,
    ],
    "header-name": ["does not start with the name of a header", syntax],
    value: ["holds a character that a request cannot send there", "Remove the character."],
  }[fault] as [string, string];
  const message = `The ${key} condition ${quote(value)} ${problem}`;
  return error("invalid-condition", message, [{ at }], [fix]);
}

export function invalidMediaType({ value, at }: Located<string>, key: string): Diagnostic {
  const fix = value.includes(",")
    ? `Give several types as a list: [${value
        .split(/\s*,\s*/)
        .map(quote)
        .join(", ")}].`
    : 'Write type/subtype, such as "application/json", "text/*" or "text/plain;charset=utf-8".';
  return error(
    "invalid-media-type",
    `${quote(value)} in ${key} is not a media type`,
    [{ at }],
    [fix],
  );
}

export function duplicateMapping(routes: readonly RouteSummary[]): Diagnostic {
  const handlers = idsOf(routes);
  const notes = ["Their paths, methods and conditions are equal, so no request tells them apart."];
  if (routes.some(({ priority }) => priority !== routes[0]!.priority)) {
    notes.push(
      "A priority does not help: it would leave the other handler with no request at all.",
    );
  }
  const fixes = [
    "Change the path or the method of one, or give it a condition such as params.",
    "Remove the handler that is not needed.",
  ];
  const message = `${listOf(handlers)} have the same mapping`;
  return { ...error("duplicate-mapping", message, routes.map(labelOf), fixes, notes), handlers };
}
