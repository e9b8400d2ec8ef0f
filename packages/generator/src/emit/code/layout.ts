// Line breaks and indentation, so that generated code can be read without a formatter too.

/** No string in generated code holds a raw line break, so every line can be moved. */
function indent(text: string): string {
  return text.replace(/^(?=.)/gm, "  ");
}

/** Statements or members in braces, each on a line of its own. */
export function block(lines: readonly string[]): string {
  return lines.length === 0 ? "{}" : `{\n${indent(lines.join("\n"))}\n}`;
}

/** A list with a line for each item. `brackets` is `"[]"`, `"{}"` or `"()"`. */
export function rows(brackets: "[]" | "{}" | "()", items: readonly string[]): string {
  if (items.length === 0) return brackets;
  const lines = items.map((item) => `${item},`).join("\n");
  return `${brackets[0]}\n${indent(lines)}\n${brackets[1]}`;
}

/** A call on one line. Arguments that are undefined are left out. */
export function call(callee: string, ...args: readonly (string | number | undefined)[]): string {
  return `${callee}(${args.filter((argument) => argument !== undefined).join(", ")})`;
}

/** An array literal on one line. */
export function list(items: readonly (string | number)[]): string {
  return `[${items.join(", ")}]`;
}
