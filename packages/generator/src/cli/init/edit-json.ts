import { applyEdits, modify } from "jsonc-parser";

/**
 * Sets one value in a JSON text, and keeps its comments, order, indentation and line endings.
 *
 * @param place Where a new entry goes. In a file with comments use `first`, since `last` could
 *   separate the entry before it from a comment at the end of its line.
 */
export function withValue(
  text: string,
  path: readonly string[],
  value: unknown,
  place: "first" | "last" = "last",
): string {
  const byteOrderMark = text.startsWith("\ufeff") ? "\ufeff" : "";
  const json = text.slice(byteOrderMark.length);
  const indent = /^[ \t]+(?=["/])/m.exec(json)?.[0] ?? "  ";
  const edits = modify(json, [...path], value, {
    formattingOptions: { insertSpaces: !indent.includes("\t"), tabSize: indent.length },
    getInsertionIndex: (others) => (place === "first" ? 0 : others.length),
  });
  return byteOrderMark + applyEdits(json, edits);
}
