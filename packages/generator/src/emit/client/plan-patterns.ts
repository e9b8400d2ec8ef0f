import { escapeRegex } from "../../model/escape-regex.js";
import type { Part, Pattern } from "../../routing/mappings/pattern.js";
import { flagsOf, regexOf } from "../../routing/mappings/regex.js";
import type { RoutingOptions } from "../../model/mapping.js";
import { encodeLiteral } from "#runtime/routing/encode-literal.js";
import type { WireHole, WirePattern, WireSegment } from "./support/table.js";

/**
 * A pattern's segments as the client fills them. The caller gives a wildcard's value under the
 * wildcard itself, which is numbered from its second use: `*`, `*2` and so on.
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
  const fill = (part: Part): string | WireHole => {
    if (part.kind === "text") return part.text;
    if (part.kind === "variable") return variable(part.name);
    return wildcard(part.kind === "one" ? "?" : "*", "_");
  };
  const ending = suffixRegexOf(pattern, suffixes);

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

/** The source of a regex for the endings that the router would take for a suffix, if there are any. */
function suffixRegexOf(pattern: Pattern, suffixes: RoutingOptions["suffixes"]): string | undefined {
  if (suffixes === false) return undefined;
  if (suffixes === true) return pattern.text.includes(".") ? undefined : "\\..*";
  return suffixes.map((suffix) => escapeRegex(suffix.replace(/^\.?/, "."))).join("|");
}
