// Line breaks and indentation, so that generated code can be read without a formatter too.

/** The longest part of a line that is left whole. What stands around it brings that to about 100. */
const MAX_PART = 72;
/** The longest line, before it is indented. */
const MAX_LINE = 92;

/** Whether an expression or a type is short enough to stay within a line. */
export function isShort(text: string): boolean {
  return text.length <= MAX_PART && !text.includes("\n");
}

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

/** A call whose arguments go on the next line if they are long, or on a line each if they must. */
export function wrappedCall(callee: string, ...args: readonly (string | undefined)[]): string {
  const given = args.filter((argument) => argument !== undefined);
  const whole = call(callee, ...given);
  if (isShort(whole)) return whole;
  const together = given.join(", ");
  return callee + rows("()", fitsLine(together) ? [together] : given);
}

/** An `if` with one statement, which gets braces and a line of its own if it is long. */
export function ifThen(condition: string, statement: string): string {
  const whole = `if (${condition}) ${statement}`;
  return fitsLine(whole) ? whole : `if (${condition}) ${block([statement])}`;
}

function fitsLine(text: string): boolean {
  return text.length <= MAX_LINE && !text.includes("\n");
}

/** A boolean argument, with its parameter's name in a comment, since a bare `true` says nothing. */
export function flag(name: string, value: boolean): string {
  return `/* ${name} */ ${value}`;
}

/** The same for a last argument that is false by default, and so is left out unless it is true. */
export function optionalFlag(name: string, value: boolean | undefined): string | undefined {
  return value ? flag(name, true) : undefined;
}

/** An array literal on one line. */
export function list(items: readonly (string | number)[]): string {
  return `[${items.join(", ")}]`;
}
