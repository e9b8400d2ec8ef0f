import { escapeRegex } from "../../model/escape-regex.js";
import type { Part, Pattern } from "../../routing/mappings/pattern.js";
import { flagsOf, regexOf } from "../../routing/mappings/regex.js";
import type { RoutingOptions } from "../../model/mapping.js";
import {
  encodeLiteral,
  type WireHole,
  type WirePattern,
  type WireSegment,
} from "./support/table.js";

/**
 * A pattern's segments as the client fills them. A wildcard's key is the wildcard, numbered from
 * its second use.
 */
export function planSegments(
  pattern: Pattern,
  keyOf: (variable: string) => string,
  { suffixes }: RoutingOptions,
): WirePattern["segments"] {
  const uses = new Map<string, number>();
  const wildcard = (text: string, fallback: string): WireHole => {
    const count = (uses.get(text) ?? 0) + 1;
    uses.set(text, count);
    return { key: count > 1 ? `${text}${count}` : text, name: "", fallback };
  };
  const variable = (name: string): WireHole => ({ key: keyOf(name), name });
  const fill = (part: Part): string | WireHole =>
    part.kind === "text"
      ? part.text
      : part.kind === "variable"
        ? variable(part.name)
        : wildcard(part.kind === "one" ? "?" : "*", "_");
  const ending =
    suffixes === true
      ? !pattern.text.includes(".") && "\\..*"
      : suffixes && suffixes.map((suffix) => escapeRegex(suffix.replace(/^\.?/, "."))).join("|");

  const segments = pattern.segments.map((segment, at): string | WireSegment => {
    if (segment.kind === "literal") return encodeLiteral(segment.text);
    if (segment.kind === "deep")
      return { parts: [segment.name ? variable(segment.name) : wildcard("**", "")], deep: true };
    const { parts } = segment;
    const flags = flagsOf(parts);
    // As a variable, a `?` has a group like every other hole.
    const { source, groups } = regexOf(
      parts.map((part) =>
        part.kind === "one" ? { kind: "variable", name: "", regex: "." } : part,
      ),
      flags,
    );
    const isLast = at === pattern.segments.length - 1 && !pattern.slash;
    const binds = parts.some(({ kind }) => kind === "variable");
    return {
      parts: parts.map(fill),
      ...(source !== "(.*)" && { split: [`^${source}$`, flags, groups] }),
      ...(isLast && binds && ending && { suffixed: `^${source}(?:${ending})$` }),
    };
  });
  return pattern.slash ? [...segments, ""] : segments;
}
