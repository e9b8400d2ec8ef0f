import type { Documentation } from "../../model/method.js";
import { isIdentifier, literal } from "../../model/source-text.js";

export { isIdentifier, literal };

/** Reads the property `name` of an expression. */
export function member(target: string, name: string): string {
  return isIdentifier(name) ? `${target}.${name}` : `${target}[${literal(name)}]`;
}

/** A key in an object literal. A plain `__proto__` would set the prototype. */
export function propertyKey(name: string): string {
  if (name === "__proto__") return `[${literal(name)}]`;
  return isIdentifier(name) ? name : literal(name);
}

/** A property of an object literal: `size: 3`, or `size` for `size: size`. */
export function property(name: string, value: string): string {
  return name === value ? name : `${propertyKey(name)}: ${value}`;
}

/** Text that is safe after `//`. */
export function commentText(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, " ");
}

/** A doc comment and its line break, or nothing if there is nothing to say. */
export function docComment({ description, deprecated }: Documentation): string {
  const lines = [...(description?.split("\n") ?? []), ...(deprecated ? ["@deprecated"] : [])].map(
    (line) => commentText(line).replaceAll("*/", "*\\/"),
  );
  if (lines.length === 0) return "";
  if (lines.length === 1) return `/** ${lines[0]} */\n`;
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}
