import { applyEdits, modify } from "jsonc-parser";

/**
 * Sets one value in a JSON text, and keeps its comments, order, indentation and line endings. Put
 * last, a new entry comes between another and the comment that follows it.
 */
export function withValue(
  text: string,
  path: readonly string[],
  value: unknown,
  place: "first" | "last" = "last",
): string {
  const mark = text.startsWith("\ufeff") ? "\ufeff" : "";
  const json = text.slice(mark.length);
  const indent = /^[ \t]+(?=["/])/m.exec(json)?.[0] ?? "  ";
  const edits = modify(json, [...path], value, {
    formattingOptions: { insertSpaces: !indent.includes("\t"), tabSize: indent.length },
    getInsertionIndex: (others) => (place === "first" ? 0 : others.length),
  });
  return mark + applyEdits(json, edits);
}
