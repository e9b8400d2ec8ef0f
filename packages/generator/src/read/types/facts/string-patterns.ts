// A type that allows only some strings is checked with a regex: `id_${bigint}` gives `^id_-?\d+$`.
import { ts } from "ts-morph";
import { escapeRegex } from "../../../model/escape-regex.js";
import { isOfKind } from "./type-facts.js";

const NUMBER = "-?\\d+(?:\\.\\d+)?(?:[eE][+-]?\\d+)?";

const CASE_PATTERNS: Readonly<Record<string, string>> = {
  Uppercase: "^\\P{Ll}*$",
  Lowercase: "^\\P{Lu}*$",
  Capitalize: "^(?!\\p{Ll})",
  Uncapitalize: "^(?!\\p{Lu})",
};

/** The source of a regex for a template literal type, or for one such as `Uppercase<string>`. */
export function patternOf(type: ts.Type): string | undefined {
  if (type.flags & ts.TypeFlags.StringMapping) return CASE_PATTERNS[type.symbol.name];
  if (!(type.flags & ts.TypeFlags.TemplateLiteral)) return undefined;
  const { texts, types: holes } = type as ts.TemplateLiteralType;
  const parts = holes.map((hole, index) => {
    const next = escapeRegex(texts[index + 1] ?? "");
    if (isOfKind(hole, ts.TypeFlags.NumberLike)) return NUMBER + next;
    if (isOfKind(hole, ts.TypeFlags.BigIntLike)) return `-?\\d+${next}`;
    if (index === holes.length - 1) return `[^]*${next}`;
    // As in the compiler, a hole ends where the next text first appears, so nothing backtracks. With
    // another hole directly after it, it is one character.
    return next === "" ? "[^]" : `(?:(?!${next})[^])*${next}`;
  });
  return `^${escapeRegex(texts[0] ?? "")}${parts.join("")}$`;
}

/** The source of a regex for an index signature's keys. Undefined for any string. */
export function keyPatternOf(key: ts.Type): string | undefined {
  return isOfKind(key, ts.TypeFlags.NumberLike) ? `^${NUMBER}$` : patternOf(key);
}
