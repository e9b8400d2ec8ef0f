// Parses a pattern into segments, and each segment into parts.
//
// /files/**/{name}.pdf has the literal segment "files", a deep one, and a glob whose parts are the
// variable `name` and the text ".pdf". A slash inside a variable's regex does not end a segment.

import type { PatternFault } from "../../diagnostics/messages/mapping.js";
import { regexFault } from "./regex.js";

/** A piece of a segment: text, `?`, `*`, or `{name}` with or without a regex. */
export type Part =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "one" }
  | { readonly kind: "any" }
  | { readonly kind: "variable"; readonly name: string; readonly regex: string | undefined };

/** `text` is the segment as written. A `deep` one is `**`, or `{*name}`. */
export type Segment =
  | { readonly kind: "literal"; readonly text: string }
  | { readonly kind: "glob"; readonly text: string; readonly parts: readonly Part[] }
  | { readonly kind: "deep"; readonly text: string; readonly name: string | undefined };

export interface Pattern {
  readonly text: string;
  readonly segments: readonly Segment[];
  /** Whether it ends in a slash, as `/` does. */
  readonly slash: boolean;
  /** In the order in which they are written. */
  readonly variables: readonly string[];
}

export const ROOT: Pattern = { text: "/", segments: [], slash: true, variables: [] };

/** Parses one pattern. A missing leading slash is added, and faults count from the given text. */
export function parsePattern(written: string): Pattern | PatternFault {
  const segments: Segment[] = [];
  const variables: string[] = [];
  const unsendable = /[\0\p{Cs}]/u.exec(written)?.index;
  if (unsendable !== undefined) {
    return { fault: "control-character", start: unsendable, end: unsendable + 1 };
  }
  for (let start = written.startsWith("/") ? 1 : 0; start < written.length;) {
    const segment = parseSegment(written, start, variables);
    if ("fault" in segment) return segment;
    segments.push(segment);
    start += segment.text.length + 1;
  }
  const text = written.startsWith("/") ? written : `/${written}`;
  return { text, segments, slash: text.endsWith("/"), variables };
}

const PLAIN_TEXT = /[^/{}*?]*/y;

function parseSegment(source: string, start: number, variables: string[]): Segment | PatternFault {
  const parts: Part[] = [];
  let at = start;
  while (at < source.length && source[at] !== "/") {
    const character = source[at];
    if (character === "}") return { fault: "stray-brace", start: at, end: at + 1 };
    if (character === "*" || character === "?") {
      parts.push({ kind: character === "*" ? "any" : "one" });
      at++;
    } else if (character === "{") {
      // A brace in a character class, as in {a:[}]}, closes nothing, unless the class never ends.
      const end = closingBrace(source, at, true) ?? closingBrace(source, at, false);
      if (end === undefined) return { fault: "unclosed-brace", start: at, end: source.length };
      const place = { start: at, end };
      const [, star, name = "", regex] = /^(\*?)([^:]*)(?::(.*))?$/s.exec(
        source.slice(at + 1, end - 1),
      )!;
      if (!/^[^\s{}/*?\\]+$/.test(name)) return { fault: "variable-name", ...place, detail: name };
      if (variables.includes(name)) return { fault: "repeated-variable", ...place, detail: name };
      variables.push(name);
      if (star) {
        return at === start && end === source.length && regex === undefined
          ? { kind: "deep", text: source.slice(start), name }
          : { fault: "misplaced-rest", ...place, detail: name };
      }
      parts.push({ kind: "variable", name, regex });
      const detail = regex === undefined ? undefined : regexFault(parts);
      if (detail !== undefined) return { fault: "regex", ...place, detail };
      at = end;
    } else {
      PLAIN_TEXT.lastIndex = at;
      PLAIN_TEXT.test(source);
      parts.push({ kind: "text", text: source.slice(at, PLAIN_TEXT.lastIndex) });
      at = PLAIN_TEXT.lastIndex;
    }
  }
  const text = source.slice(start, at);
  if (text === "") return { fault: "empty-segment", start: start - 1, end: at + 1 };
  if (text === "." || text === "..") return { fault: "dot-segment", start, end: at };
  if (text === "**") return { kind: "deep", text, name: undefined };
  const isLiteral = parts.length === 1 && parts[0]!.kind === "text";
  return isLiteral ? { kind: "literal", text } : { kind: "glob", text, parts };
}

/** The position after the brace that closes the one at `open`. */
function closingBrace(source: string, open: number, skipClasses: boolean): number | undefined {
  let depth = 0;
  let inClass = false;
  for (let at = open; at < source.length; at++) {
    const character = source[at];
    if (character === "\\") at++;
    else if (inClass) inClass = character !== "]";
    else if (character === "[") inClass = skipClasses;
    else if (character === "{") depth++;
    else if (character === "}") depth--;
    if (depth === 0) return at + 1;
  }
  return undefined;
}
